extern alias runtime;

using System.Numerics;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using static SamplerGen.Generator.Tests.Families.Parts;
using Runtime = runtime::SamplerGen;

namespace SamplerGen.Generator.Tests.Limits;

/// <summary>Input past each limit of docs/limits.md is refused under a cap on allocation and a guard against a hang.</summary>
public sealed class LimitTests
{
    private const long Megabyte = 1 << 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Parts of their own, because one that is named many times is planned once.</summary>
    private static readonly string[] Wide = [.. Enumerable.Range(0, SamplerParser.MaxParts).Select(i => $"Wide{i}")];

    private static readonly Dictionary<string, (string Members, string Cause)> Declarations = new()
    {
        ["dimension"] = (Part("M", "OnSphere, Dimension = int.MaxValue", "double[]"), "1048576"),
        ["precision"] = (Part("M", "Normal, Accuracy = Accuracy.ErrorBounded, Precision = int.MaxValue"), "4096"),
        ["nesting"] = (Chain("Normal", "Reciprocal, Of = @P", 320) + Part("M", "Reciprocal, Of = @P320"), "deep"),
        ["parts"] = (Chain("Normal", "Mixture, Components = new[] { @P, @P }", 30) + Part("M", "Reciprocal, Of = @P30"), "parts"),
        ["operations"] = (
            string.Concat(Wide.Select(name =>
                Part(name, "StudentTCopula, Correlation = 0.5, Dimension = 16, DegreesOfFreedom = 32", "double[]")))
                + Part("M", $"Mixture, Components = new[] {{ @{string.Join(", @", Wide)} }}", "double[]"),
            "operations"),
        ["mass"] = (Part("M", "Stable, Alpha = 1.5, Beta = 0.5, Min = 1e30, Max = 2e30"), "too little mass"),
        ["terms"] = (
            Part("Share", "Uniform") + Part("Many", "Constant, Value = 1e15")
                + Part("M", "StoppedSum, Of = @Share, Number = @Many"),
            "terms"),
    };

    private static readonly Dictionary<string, (Func<object> Call, string Cause)> Calls = new()
    {
        ["weights"] = (() => new Runtime.WeightTable(Unread((1 << 28) + 1)), "268435456"),
        ["changing weights"] = (() => new Runtime.DynamicWeightTable(Unread((1 << 26) + 1)), "67108864"),
        ["changing count"] = (() => new Runtime.DynamicWeightTable(int.MaxValue), "67108864"),
        ["rows"] = (() => new Runtime.CovarianceFactor(Unread(10_001 * 10_001)), "10000"),
    };

    public static TheoryData<string> DeclarationNames => [.. Declarations.Keys];

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    [Theory]
    [MemberData(nameof(DeclarationNames))]
    public async Task ADeclarationIsRefused(string limit)
    {
        (string members, string cause) = Declarations[limit];
        Assert.Contains(cause, await RefusalAsync(() => Parse(members)), StringComparison.Ordinal);
    }

    /// <summary>The list is put in after parsing, because the compiler itself needs seconds to read a million numbers.</summary>
    [Theory]
    [InlineData("MultivariateNormal, Covariance = new[] { 1.0 }", "double[]", 1001 * 1001, "a constant may have 1000")]
    [InlineData("Categorical, Weights = new[] { 1.0 }, Accuracy = Accuracy.ErrorBounded", "int", (1 << 20) + 1, "1048576")]
    public async Task ALongConstantIsRefused(string attribute, string type, int length, string cause)
    {
        SamplerSpec spec = Parse(Part("M", attribute, type));
        Setting list = new ArraySetting(spec.Law!.Settings[0].Name, [.. Enumerable.Repeat(Number.Of(1.0), length)]);
        spec = spec with { Law = spec.Law with { Settings = [list, .. spec.Law.Settings.Skip(1)] } };
        Assert.Contains(cause, await RefusalAsync(() => spec), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(CallNames))]
    public async Task ATableIsRefused(string limit) => await AssertRefusedAsync(Calls[limit].Call, Calls[limit].Cause);

    [Fact]
    public async Task AnArgumentIsRefused()
    {
        UserProject project = UserProject.OfMembers("""
            [Sampler(Distribution.OnSphere)] public static partial double[] Point(ref Rng rng, int dimension);
            [Sampler(Distribution.Exponential, Accuracy = Accuracy.ErrorBounded)]
            public static partial double Wait(ref Rng rng, Ratio rate);
            public static object Wide() { var rng = new Rng(1); return Point(ref rng, int.MaxValue); }
            public static object Long(Ratio rate) { var rng = new Rng(1); return Wait(ref rng, rate); }
            """);
        var wait = project.Method<Func<Runtime.Ratio, object>>("Long");
        Runtime.Ratio rate = new(BigInteger.One << 100_000, 1);

        await AssertRefusedAsync(project.Method<Func<object>>("Wide"), "1048576");
        await AssertRefusedAsync(() => wait(rate), "8192");
    }

    /// <summary>A span that claims more than it has: a limit must be checked before any entry is read.</summary>
    private static ReadOnlySpan<double> Unread(int length) =>
        MemoryMarshal.CreateReadOnlySpan(ref MemoryMarshal.GetArrayDataReference(new[] { double.NaN }), length);

    private static SamplerSpec Parse(string members)
    {
        (IMethodSymbol method, CSharpCompilation input) = Declare(members);
        return SamplerParser.Parse(method, input, CancellationToken.None);
    }

    private static Task<string?> RefusalAsync(Func<SamplerSpec> spec) =>
        CappedAsync(() => Planner.Judge(spec(), CancellationToken.None).Error?.Message, 512 * Megabyte);

    private static async Task AssertRefusedAsync(Func<object> call, string cause) => Assert.Contains(
        cause, await CappedAsync(() => Assert.ThrowsAny<ArgumentException>(call).Message, Megabyte), StringComparison.Ordinal);

    private static Task<T> CappedAsync<T>(Func<T> work, long mostBytes) => Task.Factory.StartNew(
        () =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            T result = work();
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, mostBytes);
            return result;
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default).WaitAsync(Patience);
}
