using SamplerGen.Generator.Laws;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>Every family, over parts whose parameters come at run time, against a plain loop over those parts.</summary>
/// <remarks>
/// By the Dvoretzky–Kiefer–Wolfowitz inequality, each of the two samples strays by 0.0164 less than once in 10^9. So the
/// 560 comparisons raise a false alarm about once in 10^6.
/// </remarks>
public sealed class RunTimePartTests
{
    private const int Draws = 40_000;
    private const double Tolerance = 0.033;
    private const string Pair = "Marginals = new[] { @Wait, @Die }";

    private static readonly Dictionary<string, (string Law, string[] Names)> Pieces = new()
    {
        ["Wait"] = ("Exponential", ["scale", "max"]),
        ["Band"] = ("Uniform", ["min", "max"]),
        ["Die"] = ("UniformInteger, Min = 1", ["max"]),
        ["Noise"] = ("Normal", ["stdDev"]),
        ["Link"] = ("Logistic", ["scale"]),
        ["Share"] = ("Power", ["shape"]),
    };

    private static readonly Dictionary<string, Func<Loop, double[]>> Families = new()
    {
        ["Mixture, Components = new[] { @Wait, @Band }"] = l =>
            [Loop.Until(() => l.U() < 0.5 ? l["Wait"] : l["Band"], l.IsInRange)],
        ["Inflated, Of = @Band, P = 0.3, Value = 20"] = l => [l.U() < 0.3 ? 20 : l["Band"]],
        ["Reciprocal, Of = @Band"] = l => [1 / l["Band"]],
        ["Rounded, Of = @Band"] = l => [Math.Round(l["Band"])],
        ["Clamped, Of = @Noise, Min = -1, Max = 0.5"] = l => [Math.Clamp(l["Noise"], -1, 0.5)],
        ["Unit, Of = @Band"] = l => [Math.Exp(-l["Band"])],
        ["ExpG, Baseline = @Wait, Lambda = 2"] = l => [l.Q("Wait", -Math.Log(1 - l.U() * (1 - Math.Exp(-2))) / 2)],
        ["AlphaPowerG, Baseline = @Band, Alpha = 5"] = l => [l.Q("Band", Math.Log(1 + 4 * l.U(), 5))],
        ["ExponentiatedG, Baseline = @Wait, Shape = 2"] = l => [Math.Max(l["Wait"], l["Wait"])],
        ["TransmutedG, Baseline = @Die, Eta = 1"] = l => [Math.Min(l["Die"], l["Die"])],
        ["CubicTransmutedG, Baseline = @Band, Lambda = 0, Lambda2 = 0"] = l => [l.Several(3, "Band").Max()],
        ["GFamily, Of = @Share, Baseline = @Band"] = l => [l.Q("Band", l["Share"])],
        ["TransformedTransformer, Of = @Band, Baseline = @Wait, Through = @Link"] = l => [l.Q("Wait", l.Logistic(l["Band"]))],
        ["Minimum, Of = @Band, Number = @Die"] = l => [l.Several(l["Die"], "Band").Min()],
        ["Maximum, Of = @Wait, Number = @Die"] = l => [l.Several(l["Die"], "Wait").Max()],
        ["StoppedSum, Of = @Band, Number = @Die"] = l => [l.Several(l["Die"], "Band").Sum()],
        ["Episode, Of = @Wait, Number = @Die"] = l => l.Several(l["Die"], "Wait") is var terms ? [terms.Sum(), terms.Length] : [],
        ["CdfQuantile, Of = @Noise, Baseline = @Link, Mu = 0.5"] = l => [l.Logistic(0.5 + l["Noise"])],
        ["TwoPiece, Of = @Link, LeftScale = 1, RightScale = 3"] = l => [(l.U() < 0.25 ? -1 : 3) * Math.Abs(l["Link"])],
        ["Weighted, Of = @Band, Function = @Odds"] = l => [Loop.Until(() => l["Band"], x => l.U() < x / (1 + x))],
        ["SkewSymmetric, Of = @Noise, Baseline = @Link, Function = @Itself"] = l =>
            l["Noise"] is var x ? [l["Link"] < x ? x : -x] : [],
        ["BitFlips, Bits = new[] { 0, 0, 0, 0, 0, 0, 0, 0, 0 }, Number = @Die"] = l =>
            l["Die"] is var flips ? [.. Enumerable.Range(0, 9).OrderBy(_ => l.U()).Select(i => i < flips ? 1.0 : 0)] : [],
        ["TPoisson, Of = @Both, Rates = new[] { 1.0, 2 }"] = l => [l.Poisson(l["Wait"]), l.Poisson(2 * l["Die"])],
        [$"IndependenceCopula, {Pair}"] = l => [l["Wait"], l["Die"]],
        [$"ComonotoneCopula, {Pair}"] = Joined,
        [$"CountermonotoneCopula, {Pair}"] = Joined,
        [$"GaussianCopula, Correlation = 0.7, {Pair}"] = Joined,
        [$"StudentTCopula, Correlation = -0.5, DegreesOfFreedom = 4, {Pair}"] = Joined,
        [$"ClaytonCopula, Theta = 2, {Pair}"] = Joined,
        [$"GumbelCopula, Theta = 2, {Pair}"] = Joined,
        [$"FrankCopula, Theta = 4, {Pair}"] = Joined,
        [$"JoeCopula, Theta = 2, {Pair}"] = Joined,
        [$"AliMikhailHaqCopula, Theta = 0.8, {Pair}"] = Joined,
    };

    private delegate void Caller(ref Rng rng, double[] arguments, Span<double> values);

    public static TheoryData<string> Declarations => [.. Families.Keys];

    [Fact]
    public void EveryFamilyIsListed() => Assert.Equal(
        Law.All.Where(law => law.Parameters.Any(each => each.Kind == ParameterKind.Sampler)).Select(law => law.Name)
            .Where(name => name != "FromDensity").Order(), // Its part must be constant.
        Families.Keys.Select(law => law.Split(',')[0]).Order());

    [Theory]
    [MemberData(nameof(Declarations))]
    public void ItFollowsAPlainLoopWithPlainAndWithQualifiedNames(string law)
    {
        string[] parts = [.. Pieces.Keys.Where(law.Replace("@Both", Pair, StringComparison.Ordinal).Contains)];
        int dimension = law.Split(',')[0] switch
        {
            "BitFlips" => 9,
            "Episode" or "TPoisson" => 2,
            _ => law.EndsWith(Pair, StringComparison.Ordinal) ? 2 : 1,
        };
        static string Plain(string part, string name) => name;
        static string Qualified(string part, string name) =>
            $"{part.ToLowerInvariant()}{char.ToUpperInvariant(name[0])}{name[1..]}";
        string[] Names(Func<string, string, string> naming) =>
            [.. parts.SelectMany(part => Pieces[part].Names.Select(name => naming(part, name))).Distinct()];

        UserProject project = UserProject.OfMembers(
            "static double Odds(double x) => x / (1 + x); static double Itself(double x) => x;"
            + string.Concat(parts.Select(part => Singly(part, Pieces[part].Law, Pieces[part].Names, 1)))
            + (law.Contains("@Both", StringComparison.Ordinal)
                ? Singly("Both", $"IndependenceCopula, {Pair}", Names(Plain), 2)
                : "")
            + (law.EndsWith(Pair, StringComparison.Ordinal) ? Singly("Bare", law[..^(Pair.Length + 2)], [], 2) : "")
            + Singly("Plain", law, Names(Plain), dimension)
            + ByFill("Qualified", law, Names(Qualified)));

        var random = new Random(law.Length);
        foreach ((string method, Func<string, string, string> naming) in new[] { ("Plain", Plain),
            ("Qualified", (Func<string, string, string>)Qualified) })
        {
            for (int round = 0; round < 3; round++)
            {
                Dictionary<string, double> values = Names(naming).ToDictionary(
                    name => name, name => IsWhole(name) ? random.Next(3, 10) : 0.5 + 2 * random.NextDouble());
                var loop = new Loop(project, part => [.. Pieces[part].Names.Select(name => values[naming(part, name)])], values);
                double[] drawn = new double[Draws * dimension];
                var rng = new Rng(7);
                project.Method<Caller>($"Call{method}")(ref rng, [.. values.Values], drawn);

                double[][] expected = [.. Enumerable.Range(0, Draws).Select(_ => Families[law](loop))];
                double[][] actual = [.. drawn.Chunk(dimension)];
                foreach (Func<double[], double> view in (Func<double[], double>[])[x => x[0], x => x[^1], x => x.Sum()])
                {
                    double distance = Distance([.. expected.Select(view)], [.. actual.Select(view)]);
                    Assert.True(distance < Tolerance, $"{law} with {string.Join(", ", values)} is off by {distance}");
                }
            }
        }
    }

    private static double[] Joined(Loop loop) => loop.Bare() is [var u, var v] ? [loop.Q("Wait", u), loop.Q("Die", v)] : [];

    private static bool IsWhole(string name) => name.EndsWith("max", StringComparison.OrdinalIgnoreCase);

    private static string Parameters(string[] names) =>
        string.Concat(names.Select(name => $", {(IsWhole(name) ? "int" : "double")} {name}"));

    private static string Arguments(string[] names) =>
        string.Concat(names.Select((name, i) => $", {(IsWhole(name) ? "(int)" : "")}a[{i}]"));

    private static string Singly(string name, string law, string[] names, int dimension) =>
        Part(name, law, dimension == 1 ? "double" : "double[]", Parameters(names))
        + $"static void Call{name}(ref Rng rng, double[] a, Span<double> v) {{ for (int i = 0; i < v.Length; i += {dimension}) "
        + (dimension == 1 ? $"v[i] = {name}(ref rng{Arguments(names)});" : $"{name}(ref rng{Arguments(names)}).CopyTo(v[i..]);")
        + " }\n";

    private static string ByFill(string name, string law, string[] names) =>
        Part(name, law, "void", Parameters(names) + ", Span<double> v")
        + $"static void Call{name}(ref Rng rng, double[] a, Span<double> v) => {name}(ref rng{Arguments(names)}, v);\n";

    /// <summary>The Kolmogorov–Smirnov distance between two samples of one size.</summary>
    private static double Distance(double[] one, double[] other)
    {
        Array.Sort(one);
        Array.Sort(other);
        int most = 0;
        for (int i = 0, j = 0; i < one.Length && j < other.Length; most = Math.Max(most, Math.Abs(i - j)))
        {
            double next = Math.Min(one[i], other[j]);
            Assert.False(double.IsNaN(next));
            for (; i < one.Length && one[i] <= next; i++)
            {
            }

            for (; j < other.Length && other[j] <= next; j++)
            {
            }
        }

        return (double)most / one.Length;
    }

    /// <summary>What a user could do without the family: call its parts, and write out their distribution functions.</summary>
    private sealed class Loop(UserProject project, Func<string, double[]> argumentsOf, Dictionary<string, double> values)
    {
        private readonly Dictionary<string, (Caller Call, double[] Arguments)> callers = [];
        private readonly Random random = new(1);
        private Rng rng = new(2);

        public double this[string part] => Several(1, part)[0];

        public double U() => random.NextDouble();

        public double Poisson(double mean) => MathNet.Numerics.Distributions.Poisson.Sample(random, mean);

        public double[] Bare() => Several(2, "Bare");

        /// <summary>A mixture is truncated by the plain bounds that its parts take.</summary>
        public bool IsInRange(double x) => x >= values.GetValueOrDefault("min", x) && x <= values.GetValueOrDefault("max", x);

        public static double Until(Func<double> draw, Func<double, bool> keeps) =>
            draw() is var x && keeps(x) ? x : Until(draw, keeps);

        public double Q(string part, double p) => (part, argumentsOf(part)) switch
        {
            ("Wait", [var scale, var max]) => -scale * Math.Log(1 - p * (1 - Math.Exp(-max / scale))),
            ("Band", [var min, var max]) => min + p * (max - min),
            (_, var sides) => Math.Ceiling(p * sides[0]),
        };

        public double Logistic(double x) => 1 / (1 + Math.Exp(-x / argumentsOf("Link")[0]));

        public double[] Several(double count, string part)
        {
            if (!callers.TryGetValue(part, out (Caller Call, double[] Arguments) caller))
            {
                callers[part] = caller = (project.Method<Caller>($"Call{part}"), part == "Bare" ? [] : argumentsOf(part));
            }

            double[] drawn = new double[(int)count];
            caller.Call(ref rng, caller.Arguments, drawn);
            return drawn;
        }
    }
}
