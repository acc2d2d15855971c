using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Densities;

/// <summary>A density that gives no law is one error, at the expression. The formulas are in a file of their own.</summary>
public sealed class FromDensityErrorTests
{
    private const string Named = "Of = nameof(Varies)";

    /// <summary>The settings, the body, the rule, what is underlined, and words of the message.</summary>
    private static readonly (string Settings, string Body, string Rule, string Underlined, string Words)[] Cases =
    [
        ("Min = 0, Max = 5", "=> x < 1 ? 1 : Math.Sin(x);", "SMPL024", "Math.Sin(x)", "is negative at"),
        ("Min = 0, Max = 1", "=> 1 - 2 * Math.Exp(-Math.Pow((x - 0.4321) * 1e7, 2));", "SMPL024", "1 - 2", "negative at 0.432"),
        ("Min = -1, Max = 1", "=> 1 + Math.Sqrt(x);", "SMPL024", "Math.Sqrt(x)", "has no value at -"),
        ("Min = 0, Max = 2", "=> x > 1 ? throw new Exception() : 1;", "SMPL024", "throw", "has no value at 1"),
        ("Min = 0, Max = 1", "=> x > 2 ? 1 : 0;", "SMPL024", "x > 2", "has no mass from 0 to 1"),
        ("Min = 0", "=> 1 / (1 + x);", "SMPL024", "1 / (1 + x)", "to Infinity"),
        ("Min = 0, Max = 1", "=> 1 / x;", "SMPL024", "1 / x", "cannot be bounded from 0 to"),
        ("Min = 0, Max = 3", "=> Math.Pow(x - 1.7, -2);", "SMPL024", "Math.Pow", "cannot be bounded near 1.7"),
        ("", "=> Math.Exp(-x * x) + 1e12 * Math.Exp(-Math.Pow((x - 1e6) * 1e12, 2));", "SMPL024", "Math.Exp(-x", "1000000"),
        ("", "=> Math.Exp(-x * x / Mutable);", "SMPL024", "Mutable", "DensitySampler.Create"),
        ("", "=> Math.Exp(-x * x / Assigned.Later);", "SMPL024", "Assigned.Later", "may change at run time"),
        ("", "=> Math.Exp(-x * x / Early);", "SMPL024", "Late", "DensitySampler.Create"),
        ("", "=> SpecialFunctions.NormalQuantile(x);", "SMPL024", "SpecialFunctions", "DensitySampler.Create"),
        ("", "{ while (x > 1) x /= 2; return x; }", "SMPL024", "while", "is a loop"),
        ("", "=> Again(x);", "SMPL024", "Again(t / 2)", "is recursive"),
        ("", "{ double y = 1; double Set() { y = 2; return y; } return Set() * y; }", "SMPL024", "y = 2", "changes"),
        ("Min = 2, Max = 1", "=> 1;", "SMPL001", "Max = 1", "at least Min"),
        ("LogDensity = nameof(F.Again)", "=> 1;", "SMPL024", "Again(t / 2)", "is recursive"),
        ("LogDensity = nameof(F.Plain)", "=> 1;", "SMPL003", "LogDensity", "not both"),
        (Named, "=> x;", "SMPL016", Named, "constant parameters"),
    ];

    [Fact]
    public async Task EachIsOneErrorAtItsCause()
    {
        IEnumerable<string> samplers = Cases.Select((each, i) =>
            $"[Sampler(Distribution.FromDensity, Density = nameof(F.F{i})"
            + $"{(each.Settings.Length > 0 ? ", " : "")}{each.Settings})] "
            + $"private static partial double M{i}(ref Rng rng{(each.Settings == Named ? ", double shape" : "")});");
        string formulas = UserProject.Usings + $$"""
            static class Assigned { public static readonly double Later = 1; static Assigned() { Later = 2; } }
            static class F
            {
                public static double Mutable = 1;
                static readonly double Early = Late, Late = Math.Sqrt(2);
                public static double Again(double t) => t < 1 ? 1 : Again(t / 2);
                public static double Plain(double t) => -t * t;
                {{string.Join("\n", Cases.Select((each, i) => $"public static double F{i}(double x) {each.Body}"))}}
            }
            """;
        string declarations = UserProject.Usings + $$"""
            static partial class S
            {
                [Sampler(Distribution.Gamma)] private static partial double Varies(ref Rng rng, double shape);
                {{string.Join("\n", samplers)}}
            }
            """;

        Diagnostic[] errors = await UserProject.Of(declarations, formulas).DiagnoseAsync();

        Assert.Equal(Cases.Length, errors.Length);
        Assert.All(Cases.Zip(errors), pair =>
        {
            Location place = pair.Second.Location;
            Assert.Equal(pair.First.Rule, pair.Second.Id);
            Assert.StartsWith(
                pair.First.Underlined, place.SourceTree!.GetText().ToString(place.SourceSpan), StringComparison.Ordinal);
            Assert.Contains(pair.First.Words, pair.Second.GetMessage(null), StringComparison.Ordinal);
        });
    }

    [Fact]
    public async Task AnotherAssemblyCanCallItButNotNameIt()
    {
        UserProject library = UserProject.OfMembers("""
            [Sampler(Distribution.FromDensity, Density = nameof(Ramp), Min = 2, Max = 3)]
            public static partial double M(ref Rng rng);
            public static double Ramp(double x) => x;
            """);
        MetadataReference reference = MetadataReference.CreateFromImage(library.Emit());
        string text = UserProject.Usings + """
            static partial class T
            {
                public static double Calls(ref Rng rng) => S.M(ref rng);
                [Sampler(nameof(S.M))] private static partial void Fill(ref Rng rng, Span<double> values);
                [Sampler(Distribution.FromDensity, Density = nameof(S.Ramp))] private static partial double Own(ref Rng rng);
            }
            """;

        Diagnostic[] errors =
            await new UserProject(UserProject.Compile([text]).WithAssemblyName("Other").AddReferences(reference)).DiagnoseAsync();

        Assert.Equal(["SMPL015", "SMPL024"], errors.Select(error => error.Id));
        Assert.Contains("is in another assembly", errors[0].GetMessage(null), StringComparison.Ordinal);
        var rng = new Rng(1);
        Assert.InRange(library.Method<Draws>("M")(ref rng), 2, 3);
    }

    [Fact]
    public void OnlyAnEditOfTheFormulaRegenerates()
    {
        static string Formula(string lead, string body) =>
            $"{lead} static class F {{ public static double Ramp(double x) => {body}; }}";

        UserProject project = UserProject.Of(
            Formula("", "x"),
            UserProject.Usings + """
                static partial class S
                {
                    [Sampler(Distribution.FromDensity, Density = nameof(F.Ramp), Min = 2, Max = 3)]
                    private static partial double M(ref Rng rng);
                }
                """);
        IncrementalStepRunReason After(string text)
        {
            SyntaxTree tree = project.Input.SyntaxTrees[0];
            Compilation edited = project.Input.ReplaceSyntaxTree(
                tree, tree.WithChangedText(Microsoft.CodeAnalysis.Text.SourceText.From(text)));
            return project.Driver.RunGenerators(edited).GetRunResult().Results[0]
                .TrackedSteps[SamplerGenerator.SamplersStep].SelectMany(step => step.Outputs).Single().Reason;
        }

        Assert.Equal(IncrementalStepRunReason.Cached, After(Formula("\n\n", "(x)")));
        Assert.Equal(IncrementalStepRunReason.Modified, After(Formula("", "x + 1")));
    }

    private delegate double Draws(ref Rng rng);
}
