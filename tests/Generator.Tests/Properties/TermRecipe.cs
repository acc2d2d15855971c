using SamplerGen.Generator.Graph;
using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// Turns a term into a graph that yields every draw beside the result. Given those draws as constants, the same walk folds
/// to the result that the compiled code must have had.
/// </summary>
internal sealed class TermRecipe
{
    private static readonly double[] Constants =
        [0, -0.0, 1, -1, 2, 0.5, -0.25, 3, 0.1, -7.5, 1e300, 5e-324, double.PositiveInfinity, double.NaN];

    private static readonly Func<Value, Value>[] Unaries =
    [
        x => -x, x => -x, x => Name("x", x), Abs, Sqrt, Floor, Ceiling, Log, Log1p, Log1pMinus, Exp,
        Expm1, SinPi, CosPi, TanPi, Atan,
        NormalCdf, NormalQuantile, x => LogGamma(Abs(x)), x => ToReal(ToInteger(x)), x => Series.Of(1.5, -2.0, 0.0)[Index(x)],
    ];

    private static readonly Func<Value, Value, Value>[] Binaries =
    [
        (x, y) => x + y, (x, y) => x - y, (x, y) => x * y, (x, y) => x / y, (x, y) => x + y, (x, y) => x - y, (x, y) => x * y,
        Min, Max, Hypot, (x, y) => Pow(Abs(x), y), (x, y) => x / y,
    ];

    private static readonly Func<Value, Value, Value>[] OnIntegers =
        [(j, k) => j + k, (j, k) => -j - k, (j, k) => j * k, Min, Max, (j, k) => Quotient(j, Max(k, 1)), (j, k) => j & k];

    private static readonly Func<Value, Value, Value>[] Comparisons =
    [
        (x, y) => x < y, (x, y) => !(x > y), (x, y) => x <= y, Equal, (x, y) => (x >= y) & (y > 0.5),
        (x, y) => (x < 0.5) | !(y < 1),
        (x, y) => Small(x) < Small(y), (x, y) => Select(x < 0.5, y > 0.5, y < x),
    ];

    private readonly Dictionary<Term, Value> draws;
    private readonly bool isReplay;

    private TermRecipe(Dictionary<Term, Value> draws, bool isReplay) => (this.draws, this.isReplay) = (draws, isReplay);

    /// <summary>The result, then each draw: that of the last attempt or pass, and 0 in a branch that was not taken.</summary>
    public static Value[] Build(Term term, Value[] arguments)
    {
        var recipe = new TermRecipe([], isReplay: false);
        return recipe.Export([term], term, recipe.Evaluate(term, arguments));
    }

    public static double Replay(Term term, Value[] arguments, IEnumerable<double> drawn) =>
        new TermRecipe(term.Draws.Zip(drawn).ToDictionary(pair => pair.First, pair => (Value)pair.Second), isReplay: true)
            .Evaluate(term, arguments).Real;

    private static Value Small(Value x) => ToInteger(Clamp(4 * x, -1000.0, 1000.0));

    private static Value Index(Value x) => Clamp(Small(x), 0, 2);

    private static T Among<T>(T[] choices, Term term) => choices[term.Variety % choices.Length];

    private Value Evaluate(Term term, Value[] shared)
    {
        Value Operand(int i, params Value[] more) => Evaluate(term[i], [.. shared, .. more]);
        Value Test() => Among(Comparisons, term)(Operand(0), Operand(1));
        Func<Value[]> Branch(Term[] all, int i) => () => Export(all, term[i], Operand(i));

        switch (term.Kind)
        {
            case TermKind.Constant:
                return Among(Constants, term);
            case TermKind.Shared:
                return Among(shared, term);
            case TermKind.Draw:
                return isReplay ? draws[term] : draws[term] = Among<Func<Value>>([Uniform, Normal, Exponential], term)();
            case TermKind.Unary:
                return Among(Unaries, term)(Operand(0));
            case TermKind.Binary:
                return Among(Binaries, term)(Operand(0), Operand(1));
            case TermKind.Integers:
                return ToReal(Among(OnIntegers, term)(Small(Operand(0)), Small(Operand(1))));
            case TermKind.Select:
                return Select(Test(), Operand(2), Operand(3));
            case TermKind.Let:
                return Operand(1, Operand(0));
            case TermKind.Choose:
                Term[] two = [term[2], term[3]];
                return Import(two, Choose(Test(), Branch(two, 2), Branch(two, 3)));
            case TermKind.Pick:
                Term[] three = [term[1], term[2], term[3]];
                return Import(three, Pick(Index(Operand(0)), [Branch(three, 1), Branch(three, 2), Branch(three, 3)]));
            case TermKind.Rejection:
                return Reject(term, Test, () => Operand(2));
            default:
                // Only the last pass's draws can be kept, so only a value that the next pass does not read depends on them.
                Value start = Operand(0), count = term.Variety % 3 == 0 ? UnrollLimit + 1 : 1 + Index(Operand(1));
                Value[] initial = [start, 0.0, .. term[2].Draws.Select(_ => (Value)0.0)];
                Value[] end = Fold(count, initial, (i, state) =>
                    [0.5 * state[0] + Among(shared, term), .. Export([term[2]], term[2], Operand(2, ToReal(i), state[0]))]);
                return end[0] + Import([term[2]], end[1..]);
        }
    }

    /// <summary>
    /// Half of all attempts pass whatever the test says. A replay of one that should have failed gives a marker.
    /// </summary>
    private Value Reject(Term term, Func<Value> test, Func<Value> result)
    {
        if (isReplay)
        {
            Value passes = test() | (draws[term] < 0.5);
            return Select(passes, result(), -12345.0);
        }

        return Import([term], Rejection(attempt =>
        {
            Value u = draws[term] = Uniform();
            attempt.Require(test() | (u < 0.5), squeeze: term.Variety % 3 == 0 ? u < 0.25 : false);
            return Export([term], term, result());
        }));
    }

    private Value[] Export(Term[] branches, Term taken, Value result) =>
    [
        result,
        .. branches.SelectMany(branch => branch.Draws.Select(draw => branch == taken ? draws.GetValueOrDefault(draw, 0.0) : 0.0)),
    ];

    private Value Import(Term[] branches, Value[] outputs)
    {
        foreach ((Term draw, Value value) in branches.SelectMany(branch => branch.Draws).Zip(outputs.Skip(1))
            .Where(_ => !isReplay))
        {
            draws[draw] = value;
        }

        return outputs[0];
    }
}
