using System.Reflection;

namespace SamplerGen.Engines.Tests.Unity;

/// <summary>The forms that jobs use, against Burst's subset: run-time numbers, vectors, Fill and single precision.</summary>
public sealed class JobFormTests
{
    private const string SinglePrecision = "Accuracy = Accuracy.SinglePrecision";

    /// <summary>Stands in for what every Unity project has.</summary>
    private const string Engine = """
        namespace Unity.Burst { public sealed class BurstDiscardAttribute : System.Attribute { } }
        public struct Float3 { public float x, y, z; public Float3(float a, float b, float c) { x = a; y = b; z = c; } }
        """;

    /// <summary>A law, its constants, and the parameters that may come at run time in their place.</summary>
    private static readonly (string Law, string Constants, string[] Parameters)[] Numbers =
    [
        ("Uniform", "Min = 1, Max = 3", ["min", "max"]),
        ("UniformInteger", "Max = 6", ["max"]),
        ("Bernoulli", "P = 0.3", ["p"]),
        ("Normal", "Mean = 1, StdDev = 2", ["mean", "stdDev"]),
        ("Normal", "Min = 1, Max = 2", ["min", "max"]),
        ("LogNormal", "Mu = 1, Sigma = 0.5", ["mu", "sigma"]),
        ("Exponential", "Rate = 2", ["rate"]),
        ("Gamma", "Shape = 0.2", ["shape"]),
        ("Beta", "Alpha = 2, Beta = 5", ["alpha", "beta"]),
        ("Poisson", "Mean = 30", ["mean"]),
        ("Binomial", "Trials = 50, P = 0.3", ["trials", "p"]),
        ("Weibull", "Shape = 1.5", ["shape"]),
    ];

    private static readonly (string Law, string Parameters)[] Vectors =
    [
        ("OnSphere", ", float radius"),
        ("InBall", ", float radius"),
        ("InCone, Means = new[] { 0.0, 1, 0 }", ", float angle"),
        ("InCone, Angle = 0.3", ", Float3 means"),
        ("MultivariateNormal, Covariance = new[] { 2, 0.5, 0, 0.5, 1, 0, 0, 0, 1 }", ", Float3 means"),
    ];

    private static readonly Lazy<Type> Scripts = new(() => UserProject.Of(
        Engine,
        $"{UserProject.Usings}public static partial class S\n{{\n"
            + string.Join("\n", Inside().Concat(Outside).Select((each, i) =>
                $"[Sampler(Distribution.{each.Attribute})] public static partial "
                    + $"{each.Signature.Replace("X(", $"X{i}(ref Rng rng")};"))
            + "\npublic static void Bad() { var rng = new Rng(1); Events(ref rng, new[] { 1.0, -2 }, new int[2]); }"
            + "\n[Sampler(Distribution.Poisson)] public static partial void Events(ref Rng rng, double[] mean, Span<int> k);\n}")
        .Load().GetType("S")!);

    /// <summary>One case of each row of the manual's table.</summary>
    private static (string Attribute, string Signature, string Breach)[] OutsideWithBreaches =>
    [
        ("Categorical", "int X(, ReadOnlySpan<double> weights)", "has a string"),
        ("OnSphere, Dimension = 3", "double[] X()", "allocates"),
        ("OnSphere", "void X(, int dimension, Span<double> points)", "has a try"),
    ];

    private static IEnumerable<(string Attribute, string Signature)> Outside =>
        OutsideWithBreaches.Select(each => (each.Attribute, each.Signature));

    [Fact]
    public void TheFormsThatTheManualListsSuitBurst()
    {
        List<string> breaches = [];
        foreach ((int i, (string attribute, string signature)) in Inside().Index())
        {
            // Only a throw in the sampler itself may warn, since there the user can silence it.
            MethodInfo sampler = Scripts.Value.GetMethod($"X{i}")!;
            IEnumerable<string> warnings = BurstSubset.UnguardedThrows(sampler).Where(each => each != sampler)
                .Select(each => $"{each.Name} throws");
            breaches.AddRange(BurstSubset.Breaches(sampler).Concat(warnings).Select(each => $"{attribute}; {signature}: {each}"));
        }

        Assert.True(breaches.Count == 0, string.Join("\n", breaches));
    }

    [Fact]
    public void TheFormsThatItLeavesOutDoNot() => Assert.All(OutsideWithBreaches, (each, i) => Assert.Contains(
        BurstSubset.Breaches(Scripts.Value.GetMethod($"X{Inside().Count() + i}")!),
        breach => breach.Contains(each.Breach, StringComparison.Ordinal)));

    [Fact]
    public void OutsideBurstAnExceptionStillHasTheIndexAndTheValue()
    {
        var fault = Assert.Throws<ArgumentOutOfRangeException>(Scripts.Value.GetMethod("Bad")!.CreateDelegate<Action>());
        Assert.Contains("mean[1]", fault.Message, StringComparison.Ordinal);
        Assert.Equal(-2.0, fault.ActualValue);
    }

    private static IEnumerable<(string Attribute, string Signature)> Inside()
    {
        foreach ((string law, string constants, string[] parameters) in Numbers)
        {
            string Each(string type) => string.Concat(parameters.Select(name => $", {type} {name}"));
            yield return ($"{law}, {constants}", "void X(, Span<float> values)");
            yield return (law, $"float X({Each("float")})");
            yield return (law, $"void X({Each("double")}, Span<double> values)");
            yield return (law, $"void X({Each("ReadOnlySpan<float>")}, Span<float> values)");
            yield return ($"{law}, {constants}, {SinglePrecision}", "float X()");
            yield return ($"{law}, {constants}, {SinglePrecision}", "void X(, Span<float> values)");
        }

        yield return ("Categorical, Weights = new[] { 1.0, 2, 3, 4, 5, 6, 7, 8, 9 }", "void X(, Span<byte> values)");
        yield return ($"Normal, {SinglePrecision}", "void X(, ReadOnlySpan<float> mean, float stdDev, Span<float> values)");
        foreach ((string law, string parameters) in Vectors)
        {
            foreach (string attribute in new[] { law, $"{law}, {SinglePrecision}" })
            {
                yield return (attribute, $"Float3 X({parameters})");
                yield return (attribute, $"void X({parameters}, Span<Float3> values)");
                yield return (attribute, $"void X({parameters}, Span<float> x, Span<float> y, Span<float> z)");
            }
        }
    }
}
