using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Tests.SinglePrecision;

/// <summary>What single precision serves and refuses, and what its graphs are made of.</summary>
public sealed class SinglePlanTests
{
    private const string Parts = """
        [Sampler(Distribution.Normal)] private static partial double Noise(ref Rng rng);
        [Sampler(Distribution.Normal)] private static partial double Moved(ref Rng rng, double mean);
        [Sampler(Distribution.Poisson, Mean = 2)] private static partial int Count(ref Rng rng);
        static double Half(long k) => Environment.TickCount;
        """;

    private static readonly (string Attribute, string Parameters, string Type, string Rule, string Words)[] Faults =
    [
        ("Gamma", ", float shape", "float", "SMPL022", "the shape of this Gamma is not constant"),
        ("Poisson", ", double mean", "int", "SMPL022", "the shape of this Poisson is not constant"),
        ("Normal, Min = 0", ", float mean", "float", "SMPL022", "is not constant"),
        ("Exponential", ", float max", "float", "SMPL022", "is not constant"),
        ("""Mixture, Components = new[] { "Noise", "Moved" }, Weights = new[] { 1.0, 1 }""", ", double mean", "float", "SMPL022",
            "is not constant"),
        ("""StoppedSum, Of = "Noise", Number = "Count" """, "", "float", "SMPL022", "has no quantile function"),
        ("""GeneralizedGeometric, Function = "Half" """, "", "int", "SMPL022", "cannot evaluate"),
        ("Dirichlet, Alphas = new[] { 1.0, 2 }", "", "float[]", "SMPL022", "serves only MultivariateNormal"),
        ("Normal, Method = SamplerMethod.Quantile", "", "float", "SMPL005", "Method is Quantile"),
        ("Normal", "", "int", "SMPL007", "must be double"),
        ("OnSphere, Dimension = 2, Radius = 1e39", "", "float[]", "SMPL001", "within the range of a float"),
    ];

    private static readonly (string Attribute, string Type)[] Constants =
    [
        ("Normal", "float"), ("Normal, StdDev = 1e-36", "float"), ("Gamma, Shape = 0.2", "float"),
        ("Gamma, Shape = 0.02", "float"),
        ("LogNormal, Sigma = 30", "float"), ("Uniform, Min = -1e-37, Max = 1e-37", "float"),
        ("Uniform, Min = -0.1, Max = 0", "float"),
        ("""Inflated, Of = "Noise", P = 0.2""", "float"), ("Poisson, Mean = 4", "int"), ("Bernoulli, P = 0.3", "bool"),
        ("Zeta, Exponent = 1.2", "int"), ("Zeta, Exponent = 1.2", "float"), ("UniformInteger, Max = 99999", "int"),
        ("OnSphere, Dimension = 3, Radius = 1e-35", "float[]"), ("InBall, Dimension = 4, InnerRadius = 1e-9", "float[]"),
        ("InCone, Means = new[] { 1, 1e-30, 1 }, Angle = 1e-25", "float[]"),
        ("InCone, Means = new[] { 1.0, 2 }, Angle = 2e-4", "float[]"),
        ("InBox, Points = new[] { -1e-36, 0, 1e-36, 1 }", "float[]"),
        ("MultivariateNormal, Covariance = new[] { 1e-70, 1e-80, 1e-80, 1 }", "float[]"),
    ];

    [Fact]
    public async Task EachRefusalIsOneErrorThatSaysWhy()
    {
        string methods = string.Concat(Faults.Select((fault, i) => Method(i, fault.Attribute, fault.Type, fault.Parameters)));
        Diagnostic[] errors = await UserProject.OfMembers(methods + Parts).DiagnoseAsync();

        Assert.Equal(Faults.Length, errors.Length);
        Assert.All(errors.OrderBy(error => error.Location.SourceSpan.Start).Zip(Faults), each => Assert.True(
            each.First.Id == each.Second.Rule
                && each.First.GetMessage(CultureInfo.InvariantCulture).Contains(each.Second.Words, StringComparison.Ordinal),
            $"{each.Second.Attribute}: {each.First}"));
    }

    [Fact]
    public void AConstantDrawIsPlainStepsOf32BitsAndMakesNoSubnormal()
    {
        // Sixteen from each octave of each tail.
        uint[] inputs = [.. from shift in Enumerable.Range(0, 32)
                            from top in Enumerable.Range(16, 16)
                            let tail = (uint)top << 27 >> shift
                            from input in new[] { tail, ~tail, tail ^ 0x80000000 }
                            select input];
        Assert.All(Judge(Constants.Select((each, i) => Method(i, each.Attribute, each.Type, ""))), verdict =>
        {
            IReadOnlyList<Value> draw = verdict.Plan!.Result.Components.Items!;
            foreach (uint input in inputs)
            {
                Dictionary<Node, Value> steps = [];
                Assert.All(draw, root => Run(root, input, steps));
                Assert.DoesNotContain(steps.Values, x => x.Kind == Kind.Single && float.IsSubnormal((float)x.Real));
            }
        });
    }

    [Fact]
    public void EveryLawTakesItsLocationAndScaleAtRunTime()
    {
        // A law that is an integral takes too long to tabulate here, and is placed as the others are.
        string[] integrals =
            ["Stable", "Linnik", "MittagLeffler", "GeometricStable", "NormalInverseGaussian", "GammaExponential"];
        Law[] laws =
        [
            .. Law.All.Where(law => law.Page.ExampleMembers.Length == 0 && !integrals.Contains(law.Name)
                && !law.GetType().Namespace!.EndsWith("Vectors", StringComparison.Ordinal)
                && law.Parameters.Any(each => each.Key == Key.Location) && law.Parameters.Any(each => each.Key == Key.Scale)),
        ];
        string Shape(Law law) => string.Join(", ", law.Page.Example.Split(", ")
            .Where(setting => setting.Split(' ')[0] is not ("Location" or "Scale" or "")).Prepend(law.Name));
        Verdict[] verdicts = Judge(laws.Select((law, i) => Method(i, Shape(law), "float", ", float location, float scale")));

        Assert.True(laws.Length > 30);
        Assert.Empty(verdicts.Select(verdict => verdict.Error?.Message).OfType<string>());
    }

    private static string Method(int number, string attribute, string type, string parameters) =>
        $"[Sampler(Distribution.{attribute}, Accuracy = Accuracy.SinglePrecision)] "
        + $"public static partial {type} M{number}(ref Rng rng{parameters});\n";

    private static Verdict[] Judge(IEnumerable<string> methods)
    {
        Compilation project =
            UserProject.Compile([$"{UserProject.Usings}static partial class S {{ {string.Concat(methods)}{Parts} }}"]);
        return
        [
            .. project.GetTypeByMetadataName("S")!.GetMembers().OfType<IMethodSymbol>()
                .Where(method => char.IsDigit(method.Name[1]))
                .Select(method =>
                    Planner.Judge(SamplerParser.Parse(method, project, CancellationToken.None), CancellationToken.None)),
        ];
    }

    /// <summary>It fails on any node that a shader could not repeat.</summary>
    private static Value Run(Value value, uint input, Dictionary<Node, Value> steps) =>
        value.Node is not { } node ? value
        : steps.TryGetValue(node, out Value known) ? known
        : steps[node] = node switch
        {
            NarrowOperation { Operator: NarrowOperator.HighHalf or NarrowOperator.LowHalf } => Value.OfWord(input),
            NarrowOperation operation => NarrowOperation.Make(
                operation.Operator, node.Kind, [.. node.Inputs.Select(each => Run(each, input, steps))]),
            TableEntry { Kind: Kind.Word } entry => Value.OfWord(entry.Table.Words[(int)Run(entry.Row, input, steps).Integer]),
            TableEntry entry => Value.OfSingle(BitConverter.UInt32BitsToSingle(
                entry.Table.Words[NarrowTable.RowLength * (int)Run(entry.Row, input, steps).Integer + entry.Column])),
            _ => throw new InvalidOperationException($"{node} is no step of 32 bits."),
        };
}
