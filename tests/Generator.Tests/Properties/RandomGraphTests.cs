using System.Text.RegularExpressions;
using CsCheck;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Printing;
using static SamplerGen.Generator.Tests.Properties.TermKind;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// Random recipes give the same bits folded, printed as scalar code, and printed at each vector width. The code yields its
/// draws with its result, and folding the recipe on those draws must give that result: so a draw that is read twice is one
/// draw. Two draws of a run are equal by chance less than once in 10^7 runs; nothing else can raise a false alarm.
/// </summary>
public sealed partial class RandomGraphTests
{
    /// <summary>Enough for Fill to work in blocks, and then to finish one by one.</summary>
    private const int Draws = 139;

    private static readonly double[][] Arguments = [[0.3, -2], [1.75, 0.4], [-0.0, double.PositiveInfinity]];

    private static readonly Host Host = new()
    {
        HintName = "",
        Namespace = null,
        Containers = [],
        Signature = null!,
        Documentation = default,
        TakenNames = ["rng", "a", "b", "output"],
        Shadowed = [],
        TableNamespace = "Tables",
        RuntimeAlias = ShortNames.Global,
        Warnings = [],
        HasVectors = true,
        HasMethodImpl = false,
        HasGeneratedCode = false,
    };

    private delegate void Filler(ref Rng rng, double a, double b, Span<double> output);

    private delegate double[] OneDraw(ref Rng rng, double a, double b);

    [Fact]
    public void ArithmeticHasTheSameBitsEverywhere() => Seeded.AssertAll(
        Term.Of(4, Unary, Unary, Binary, Binary, Integers, Select, Let).Cases("arithmetic", 25),
        Fault);

    [Fact]
    public void NestedBranchesAndLoopsShareTheirDraws() => Seeded.AssertAll(
        Term.Of(3, Unary, Binary, Let, Choose, Pick, Rejection, Fold)
            .Where(term => term.Draws.Length <= 12).Cases("structures", 25),
        Fault);

    private static string? Fault(Term term)
    {
        UserProject project = Compile(term);
        int stride = 1 + term.Draws.Length;
        double[] Fill(int width, double[] arguments)
        {
            var rng = new Rng(1);
            double[] output = new double[Draws * stride];
            project.Assembly.GetType("S")!.GetField("Width")!.SetValue(null, width);
            project.Method<Filler>("Fill")(ref rng, arguments[0], arguments[1], output);
            return output;
        }

        using var graph = new GraphBuilder(CancellationToken.None);
        OneDraw single = project.Method<OneDraw>("One");
        foreach (double[] arguments in Arguments)
        {
            var rng = new Rng(2);
            double[] scalar = Fill(0, arguments);
            if (Array.Find([128, 256, 512], width =>
                !Fill(width, arguments).Select(Bits).SequenceEqual(scalar.Select(Bits))) is > 0 and var odd)
            {
                return $"Fill differs at {odd} bits, given {arguments[0]} and {arguments[1]}";
            }

            double[][] rows =
                [.. scalar.Chunk(stride), .. Enumerable.Range(0, 20).Select(_ => single(ref rng, arguments[0], arguments[1]))];
            double Folded(double[] row) => TermRecipe.Replay(term, [arguments[0], arguments[1]], row.Skip(1));
            if (Array.FindIndex(rows, row => Bits(row[0]) != Bits(Folded(row))) is >= 0 and var wrong)
            {
                return $"draw {wrong} is {rows[wrong][0]:R}, but folds to {Folded(rows[wrong]):R}, at {arguments[0]}";
            }

            double[] drawn = [.. rows.SelectMany(row => row.Skip(1)).Where(x => x != 0)];
            if (drawn.Distinct().Count() < drawn.Length)
            {
                return "two draws are the same";
            }
        }

        return null;
    }

    private static long Bits(double x) => double.IsNaN(x) ? -1 : BitConverter.DoubleToInt64Bits(x);

    private static UserProject Compile(Term term)
    {
        var tables = new TableCatalog(Host.TableNamespace, Host.RuntimeAlias);
        var types = TypeNames.InFull(Host.RuntimeAlias);
        string Body(ResultType result, string? span)
        {
            using var graph = new GraphBuilder(CancellationToken.None);
            Value[] roots = TermRecipe.Build(term, [new Value(new Input(Kind.Real, "a")), new Value(new Input(Kind.Real, "b"))]);
            var form = new Form(new Source(SourceKind.Rng, "rng"), [], result, span);
            var plan = new Plan(form, null!, new FittedResult(Series.Of(roots), [NumberType.Double]), [], []);
            var code = new CodeWriter();
            new MethodBody(plan, Host, new PrintContext(code, new Names(Host.TakenNames), tables, types)).Print();
            return WidthTest().Replace(code.ToString(), "Width >= $1");
        }

        string samplers = $$"""
            #pragma warning disable CS0219, CS1718 // As in a generated file.
            {{UserProject.Usings}}public static class S
            {
            public static int Width;
            public static double[] One(ref Rng rng, double a, double b)
            { {{Body(new ArrayResult("double[]", NumberType.Double), null)}} }
            public static void Fill(ref Rng rng, double a, double b, Span<double> output)
            { {{Body(new NumberResult("double", NumberType.Double), "output")}} }
            }
            """;
        return UserProject.Of([samplers, .. tables.Used.Select(table => table.Print(false, CancellationToken.None))]);
    }

    [GeneratedRegex(@"global::[\w.]+\.Vector(\d+)\.IsHardwareAccelerated")]
    private static partial Regex WidthTest();
}
