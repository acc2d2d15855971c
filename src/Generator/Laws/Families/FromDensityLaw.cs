using SamplerGen.Generator.Enclosures;
using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class FromDensityLaw : Law
{
    public override LawPage Page => new(
        "A law of your own, from a formula that the compiler reads. It need not be normalised. One that takes a long gives a "
            + "discrete law.",
        "Density = nameof(Planck)",
        "The compiler bounds the formula by interval arithmetic, so that no peak is missed, and fits polynomials to it. A draw "
            + "is uniform in one of many boxes under them, and the little that they leave is drawn by rejection.",
        "Makino and Berz (2003), Taylor models and other validated functional inclusion methods")
    {
        Formula =
        [
            "f(x) = Density(x)/c, for Min ≤ x ≤ Max, and likewise for a mass",
            "c is the integral of Density, which stands for exp(LogDensity) if that is given, and is multiplied by f_Of if Of is",
        ],
        Limits = "The mass that the table may misplace is below 1e-12, or 1e-9 with Of, beyond the formula's own rounding. "
            + "A formula for which that cannot be shown is refused.",
        ExampleMembers = [ExampleParts.Function("Planck", "x <= 0 ? 0 : x * x * x / (System.Math.Exp(x) - 1)")],
    };

    public override Parameter[] Parameters =>
    [
        Parameter.Function(Key.Density, "a static method of one double or long, which is not negative"),
        Parameter.Function(Key.LogDensity, "a static method that gives the logarithm of that") with { InPlaceOf = Key.Density },
        Parameter.Sampler(Key.Of, "a sampler with constant parameters, whose density is multiplied") with { IsOptional = true },
        .. Truncator.Parameters.Select(bound => bound with { YieldsToParts = true }),
    ];

    public override Outcome Describe(Arguments given)
    {
        FunctionKey key = given.Has(Key.Density) ? Key.Density : Key.LogDensity;
        Expression formula = given.Formula(key);
        Measure? of = given.Has(Key.Of) ? Factor(given, key, formula) : null;
        bool isDiscrete = of?.IsDiscrete ?? formula.TakesInteger;
        Value min = given[Key.Min], max = given[Key.Max];
        if (given.Has(Key.Min) && given.Has(Key.Max))
        {
            given.Require(min <= max, Key.Max, min.IsConstant ? $"at least Min, which is {Numeral(min)}" : "at least Min");
        }

        // A constant bound ends the formula's range. One that comes at run time truncates the law.
        double low = Math.Max(min.IsConstant ? min.Real : -Infinity, of?.Support.Low.Real ?? -Infinity);
        double high = Math.Min(max.IsConstant ? max.Real : Infinity, of?.Support.High.Real ?? Infinity);
        (low, high) = isDiscrete ? (Math.Ceiling(low) + 0, Math.Floor(high)) : (low, high);
        if (!(low <= high && low < Infinity && high > -Infinity))
        {
            throw given.Refusal(
                Rules.OutOfRange, given.Has(Key.Min) ? Key.Min : Key.Max, "Min and Max leave FromDensity no values");
        }

        var problem =
            new DensityProblem(formula, key == Key.LogDensity, isDiscrete, low, high, of is null ? null : Known(given, of));
        Variate law = problem.IsOnePoint ? Standard.Constant(low) : Tabulated(given, problem);
        return AreConstant(min, max) ? law : Truncator.Apply(law, given);
    }

    public override Measure Complete(Arguments given, Measure known) => known.IsDiscrete ? known.Stepped(Steps.LogSlack) : known;

    private static Variate Tabulated(Arguments given, DensityProblem problem)
    {
        Expression formula = problem.Formula;
        DensitySolution solution = problem.Solve(GraphBuilder.Current.Cancellation);
        if (solution.Fault is { } fault)
        {
            throw given.Refusal(Rules.BadDensity, Expression.SiteOf(formula.Id, fault.Term), $"'{formula.Name}' {fault.Message}");
        }

        Variate law = DensityTables.Of(solution, problem.Low, problem.High);
        double median = PiecewiseDensity.Quantile(solution.Table, 0.5, 0.5);
        return !problem.IsDiscrete || Math.Abs(median) < SafeWhole ? law : throw given.Refusal(
            Rules.BadDensity,
            Expression.SiteOf(formula.Id, formula.Result),
            $"'{formula.Name}' has most of its mass beyond {Numeral(SafeWhole)}, where it cannot be read at every integer");
    }

    private static Measure Factor(Arguments given, FunctionKey key, Expression formula)
    {
        Described part = given.CompleteParts(Key.Of)[0];
        RefusalException Refusal(string fault) =>
            given.Refusal(Rules.UnsuitablePart, Key.Of, $"In '{part.Name}': this {part.Given.Law.Name} {fault}");

        Measure law = (part.Outcome as Variate)?.Measure ?? throw Refusal("is a law of vectors, but Of must be a law of numbers");
        return law.LogDensity is null || law.Cdf is null || law is { HasAtoms: true, IsDiscrete: false }
            ? throw Refusal("lacks a density or a distribution function, which Of needs")
            : !AreConstant(law.Support.Low, law.Support.High) ? throw Varying(given)
            : formula.TakesInteger && !law.IsDiscrete
            ? throw given.Refusal(Rules.UnsuitablePart, key, $"'{formula.Name}' takes a long, but must take a double here")
            : law;
    }

    private static RefusalException Varying(Arguments given) => given.Refusal(
        Rules.UnsuitablePart, Key.Of, "The compiler cannot compute the density of Of, which must have constant parameters");

    private static KnownLaw Known(Arguments given, Measure law)
    {
        double Folded(Value x) => x.IsConstant && !double.IsNaN(x.Real) ? x.Real : throw Varying(given);

        string key = GraphBuilder.Current.Aside(() =>
        {
            var x = new Value(new Input(Kind.Real, "x"));
            return Fingerprints.Of([law.LogDensityAt(x), law.TailsAt(x).Below], x);
        }) ?? throw Varying(given);

        // Its logarithm is -∞ where it underflows too, so a gap cannot be told from a tail.
        return new KnownLaw(
            key,
            x => Math.Max(Folded(law.LogDensityAt(x)), 2 * DensityPiece.Vanishing),
            x => law.TailsAt(x) switch { var tails => (Folded(tails.Below), Folded(tails.Above)) });
    }
}
