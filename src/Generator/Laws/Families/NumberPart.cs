namespace SamplerGen.Generator.Laws.Families;

/// <summary>A law of numbers that a property names, with the demands that families make of it.</summary>
internal sealed class NumberPart
{
    /// <summary>How far the two tails of a symmetric law may differ.</summary>
    private const double SymmetryTolerance = 1e-7;

    /// <summary>Where symmetry is tested. None is a likely atom, and they span the usual scales.</summary>
    private static readonly double[] SymmetryPoints = [1.1e-12, 1.1e-6, 0.011, 0.31, 1.1, 3.1, 101.1, 1.000_000_1e6];

    private readonly Arguments user;
    private readonly PartKey property;
    private readonly Described part;

    public NumberPart(Arguments user, PartKey property)
        : this(user, property, user.Parts(property)[0])
    {
    }

    private NumberPart(Arguments user, PartKey property, Described part)
    {
        (this.user, this.property, this.part) = (user, property, part);
        Variate = part.Outcome as Variate ?? throw Refusal($"is a law of vectors, but {property} must be a law of numbers");
    }

    public static Parameter Of => Parameter.Sampler(Key.Of, "a sampler of numbers");

    public static Parameter Baseline => Parameter.Sampler(Key.Baseline, "a sampler that has a quantile function");

    public Variate Variate { get; }

    /// <summary>The part's own law and parameters.</summary>
    public Arguments Given => part.Given;

    /// <summary>Whether it is that law, and is neither truncated nor shifted from outside.</summary>
    public bool Is<TLaw>()
        where TLaw : Law => Given.Law is TLaw && !Given.Has(Key.Min) && !Given.Has(Key.Max) && !Shifts.IsGiven(Given);

    /// <summary>The law that <c>Baseline</c> names, with its own quantile function or one that is found by search.</summary>
    public static Measure ReadBaseline(Arguments user)
    {
        var part = new NumberPart(user, Key.Baseline, user.InvertibleParts(Key.Baseline)[0]);
        return part.Variate.Measure.Quantile is null
            ? throw part.Refusal("has no quantile function, which Baseline needs")
            : part.Variate.Measure;
    }

    public Variate WithCdf() =>
        Variate.Measure.Cdf is null ? throw Refusal($"has no distribution function, which {property} needs") : Variate;

    public Variate Continuous() =>
        Variate.IsDiscrete ? throw Refusal($"is discrete, but {property} must be continuous") : Variate;

    /// <summary>The law, which must count: its values are whole numbers of at least <paramref name="least"/>.</summary>
    public Variate Counting(int least)
    {
        string advice = least > 0 ? $"; set Min = {least} on it" : "";
        return Variate.IsDiscrete
            ? Where(Variate.Support.Low > least - 1, $"at least {least}{advice}")
            : throw Refusal($"is not discrete, but {property} must yield whole numbers");
    }

    /// <summary>The law, whose support must meet a condition: "The values of 'X' must be " and then the words.</summary>
    public Variate Where(Value condition, string words)
    {
        Interval support = Variate.Support;
        if (condition.IsFalse && AreConstant(support.Low, support.High))
        {
            string range = $"from {Numeral(support.Low)} to {Numeral(support.High)}";
            throw Refusal($"takes values {range}, but those of {property} must be {words}");
        }

        user.Require(condition, property, $"The values of '{part.Name}' must be {words}", Rules.UnsuitablePart);
        return Variate;
    }

    /// <summary>The law, unless its support or its constant distribution function is not symmetric about 0.</summary>
    public Variate Symmetric()
    {
        // A uniform law's greatest value is one step short of its bound.
        Interval support = Variate.Measure.SupportAtRunTime ?? Variate.Support;
        Value low = ToReal(support.Low), high = ToReal(support.High);
        Where((-low >= high) & (-low <= Call(Intrinsics.NextUp, high)), "symmetric about 0");
        bool IsLopsided(double x) =>
            (Abs(Variate.Measure.TailsAt(-x).Below - Variate.Measure.TailsAt(x).Above) > SymmetryTolerance).IsTrue;
        return Variate.Measure.Cdf is not null && SymmetryPoints.Any(IsLopsided)
            ? throw Refusal($"is lopsided, but {property} must be symmetric about 0")
            : Variate;
    }

    /// <summary>The user's function that is applied to this law's values.</summary>
    public UserFunction Function() => Variate.IsDiscrete ? user.Function(Key.Function) : user.FunctionOfReals(Key.Function);

    private RefusalException Refusal(string fault) =>
        user.Refusal(Rules.UnsuitablePart, property, $"In '{part.Name}': this {part.Given.Law.Name} {fault}");
}
