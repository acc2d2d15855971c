using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Tests.Diagnostics;

public sealed class ObjectErrorTests
{
    private static readonly (string Attribute, string Signature, string Rule, string Words)[] Faults =
    [
        ("Sampler(Distribution.Normal)", "Sampler<double> M(ref Rng rng)", "SMPL014", "takes no source"),
        ("Sampler(Distribution.Normal)", "Sampler<int> M()", "SMPL007", "double or float"),
        ("Sampler(Distribution.Gamma, Shape = -1)", "Sampler<double> M()", "SMPL001", "Shape is -1"),
        ("Sampler(Distribution.Reciprocal)", "double M(Sampler<DayOfWeek> of)", "SMPL014", "Sampler<T>, where"),
        ("Sampler(Distribution.Reciprocal)", "double M(Sampler<double[]> of)", "SMPL016", "vectors"),
        ("Sampler(Distribution.Mixture)", "double M(Sampler<double> components)", "SMPL014", "ReadOnlySpan of"),
        ("Sampler(Distribution.Mixture)", "int M(Sampler<double>[] components)", "SMPL007", "double or float"),
        ("Sampler(Distribution.GumbelCopula, Theta = 2)", "double[] M(Sampler<double[]>[] components)", "SMPL014", "named in"),
        ("SamplerParser", "Sampler<double> M(string text)", "SMPL018", "one Distribution or more"),
        ("SamplerParser((Distribution)9999)", "Sampler<double> M(string text)", "SMPL001", "9999"),
        ("SamplerParser(Distribution.Normal)", "double M(string text)", "SMPL007", "must return a Sampler<T>"),
        ("SamplerParser(Distribution.Normal)", "Sampler<double> M(string text, int more)", "SMPL014", "one string"),
        ("SamplerParser(Distribution.Normal)", "Sampler<int> M(string text)", "SMPL007", "cannot offer Normal"),
        ("SamplerParser(Distribution.Weighted)", "Sampler<double> M(string text)", "SMPL002", "needs Function"),
        ("SamplerParser(Distribution.Normal), Sampler(Distribution.Normal)", "Sampler<double> M(string text)", "SMPL003", "else"),
    ];

    [Fact]
    public async Task EachFaultIsOneError()
    {
        IEnumerable<string> members = Faults.Select((fault, i) =>
            $"[{fault.Attribute}] public static partial {fault.Signature.Replace("M(", $"M{i}(", StringComparison.Ordinal)};");
        Diagnostic[] found = await UserProject.OfMembers(string.Join("\n", members)).DiagnoseAsync();

        Diagnostic[] inOrder = [.. found.OrderBy(error => error.Location.SourceSpan.Start)];
        Assert.Equal(Faults.Select(fault => fault.Rule), inOrder.Select(error => error.Id));
        Assert.All(inOrder, (error, i) =>
            Assert.Contains(Faults[i].Words, error.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }

    /// <summary>A parser plans each law as an object, with every parameter and part at run time.</summary>
    [Fact]
    public void AParserOffersEveryLawThatTextCanState()
    {
        static bool IsOffered(Law law, ResultType result)
        {
            var form = new Form(new Source(SourceKind.Thread), [], result, null) { IsObject = true };
            return Planner.Judge(new SamplerSpec(form, null, null) { ParsedLaws = [law.Name] }, default).Error is null;
        }

        static bool NeedsCode(Law law) => law.Parameters.Any(each =>
            each is { Kind: ParameterKind.Function or ParameterKind.Text, IsOptional: false, InPlaceOf: null });

        Assert.Equal(
            Law.All.Where(NeedsCode).Select(law => law.Name),
            Law.All
                .Where(law => !IsOffered(law, new NumberResult("double", NumberType.Double))
                    && !IsOffered(law, new ArrayResult("double[]", NumberType.Double)))
                .Select(law => law.Name));
    }
}
