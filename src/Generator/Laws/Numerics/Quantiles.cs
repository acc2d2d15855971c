namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>Quantile functions, found by searching the distribution function where a law has none of its own.</summary>
internal static class Quantiles
{
    /// <summary>Secants may take this many steps. Halving then needs at most 64 more.</summary>
    private const int MostSecantSteps = 48;

    private const int MostSteps = 160;

    /// <summary>A secant is of use once the misses at the ends differ by less than this.</summary>
    private const double WidestMiss = 50;

    /// <summary>It also needs a range that is narrower than this times its distance from 0.</summary>
    private const double WidestRatio = 16;

    /// <summary>A miss that is only rounding.</summary>
    private const double HitMiss = 5e-16;

    /// <summary>A constant continuous law is cut into this many cells of equal mass, and a search starts from one.</summary>
    private const int Cells = 128;

    /// <summary>A constant discrete law's table leaves this mass to the search on each side, where rounding would show.</summary>
    private const double UnlistedMass = 1e-6;

    private const int MaxListed = 2048;

    /// <summary>The law's own quantile function, or one derived from its distribution function; null if it has neither.</summary>
    public static Func<Tails, Value>? Of(Measure law) =>
        law.Quantile ?? (law.Cdf is null ? null : p =>
            AreConstant(p.Below, p.Above) ? Solve(law, p) : law.IsDiscrete ? FromList(law, p) : FromCells(law, p));

    /// <summary>
    /// A continuous law's own quantile, or else a search of a range that holds it. Unlike that of <see cref="Of"/>, which
    /// draws are made by, this search does not stop inside a gap.
    /// </summary>
    public static Value Within(Measure law, Tails p, Interval range) => law.Quantile?.Invoke(p)
        ?? SolveReal(law, p, new Interval(ToReal(range.Low), ToReal(range.High)), -Infinity, Infinity, avoidsGaps: true);

    /// <summary>The greatest whole double below a whole number.</summary>
    public static Value WholeBefore(Value k) => Min(k - 1.0, Call(Intrinsics.NextDown, k));

    private static Value Solve(Measure law, Tails p) => law.IsDiscrete
        ? SolveWhole(law, p)
        : SolveReal(law, p, new Interval(ToReal(law.Support.Low), ToReal(law.Support.High)), -Infinity, Infinity);

    private static Value FromList(Measure law, Tails p)
    {
        Value first = Solve(law, Tails.Of(UnlistedMass)), last = Solve(law, Tails.Of(UnlistedMass).Mirrored);
        if (!(Abs(first) < SafeWhole).IsTrue || !last.IsConstant)
        {
            return Solve(law, p);
        }

        int count = (int)Math.Min(last.Real - first.Real + 1, MaxListed);
        Value[] levels = [.. Enumerable.Range(-1, count + 1).Select(k => ToReal(law.TailsAt(first + k).Below))];
        Value top = Min(levels[count], 1 - UnlistedMass);
        if (!AreConstant(levels) || !(top > 0.1).IsTrue)
        {
            return Solve(law, p);
        }

        Explain($"Its quantile is looked up among {count} values that the compiler listed, and searched for beyond them.");
        return Choose(
            (p.Below > levels[0]) & (p.Below <= top),
            () => Call(Intrinsics.FirstAtLeast, Series.Of(levels).Span, p.Below) + (first.Integer - 1),
            () => Solve(law, p));
    }

    private static Value FromCells(Measure law, Tails p)
    {
        Value Knot(int i) =>
            i == 0 ? ToReal(law.Support.Low) : i == Cells ? ToReal(law.Support.High) : Solve(law, Tails.Of((double)i / Cells));

        if (!Knot(Cells / 2).IsConstant)
        {
            return Solve(law, p);
        }

        Series knots = Series.Of([.. Enumerable.Range(0, Cells + 1).Select(Knot)]);
        Value cell = Name("cell", Clamp(ToInteger(Ceiling(p.Below * Cells)) - 1, 0, Cells - 1));
        Value MissAt(Value i) => Miss(p, () => Tails.Of(i / Cells));
        return SolveReal(law, p, new Interval(knots[cell], knots[cell + 1]), MissAt(cell), MissAt(cell + 1));
    }

    /// <summary>The least whole number whose tails reach a level, by a search of the distribution function.</summary>
    public static Value SolveWhole(Measure law, Tails p)
    {
        Value least = ToReal(law.Support.Low), origin = law.Peak is { } peak ? ToReal(peak.Mode) : Max(least, 0.0);
        Bisection start = Bisection.OfWholes(WholeBefore(least), ToReal(law.Support.High), origin);
        return Name("quantile", While(MostSteps, start, range => range.IsOpen, range =>
        {
            Value k = range.Next;
            Value isReached = Choose(
                p.Below < p.Above, () => law.TailsAt(k).Below >= p.Below, () => law.TailsAt(k).Above <= p.Above);
            return Bisection.OfWholes(Select(isReached, range.Low, k), Select(isReached, k, range.High), origin);
        }).High);
    }

    /// <summary>
    /// The Illinois method (Dowell and Jarratt, 1971) on the logarithm of the lesser tail. It halves the range instead
    /// while that spans magnitudes, and when the secants are slow, as they are at an atom.
    /// </summary>
    private static Value SolveReal(
        Measure law, Tails p, Interval range, Value missBelow, Value missAbove, bool avoidsGaps = false)
    {
        static Illinois Aim(Value low, Value high, Value lowMiss, Value highMiss, Value lastMiss, Value steps)
        {
            Value secant = low + (high - low) * (lowMiss / (lowMiss - highMiss));
            Value inside = Clamp(secant, Call(Intrinsics.NextUp, low), Call(Intrinsics.NextDown, high));
            Value isUseful = (highMiss - lowMiss < WidestMiss) & (high - low < WidestRatio * Min(Abs(low), Abs(high)))
                & (steps < MostSecantSteps);
            var bracket = new Bisection(low, high, Select(isUseful, inside, Bisection.OfReals(low, high).Next));
            return new Illinois(bracket, lowMiss, highMiss, lastMiss, steps);
        }

        Illinois start = Aim(range.Low, range.High, missBelow, missAbove, 0.0, 0);
        Bisection final = While(MostSteps, start, now => now.Bracket.IsOpen, now =>
        {
            Value x = now.Bracket.Next, miss = Name("miss", Miss(p, () => law.TailsAt(x)));
            Value isShort = miss < 0, isHit = Abs(miss) < HitMiss, kept = Select(miss * now.LastMiss > 0, 0.5, 1.0);
            isHit = !avoidsGaps ? isHit
                : law.LogDensity is null ? false
                : Choose(isHit, () => law.LogDensityAt(x), () => -Infinity) > -Infinity;
            return Aim(
                Select(isShort | isHit, x, now.Bracket.Low),
                Select(isShort & !isHit, now.Bracket.High, x),
                Select(isShort, miss, kept * now.LowMiss),
                Select(isShort, kept * now.HighMiss, miss),
                miss,
                now.Steps + 1);
        }).Bracket;

        // The lower end is never tried, so a search that closes on it has found an atom there, or an underflow.
        return Name("quantile", Select(Equal(final.Low, range.Low), range.Low, final.High));
    }

    /// <summary>The logarithm of the factor by which a point's lesser tail overshoots. It rises with the point.</summary>
    private static Value Miss(Tails p, Func<Tails> reached) =>
        Log(Choose(p.Below < p.Above, () => Max(reached().Below, 0.0) / p.Below, () => p.Above / Max(reached().Above, 0.0)));

    /// <summary>A bracket, the misses at its ends and at the last point tried, and the steps so far.</summary>
    private readonly record struct Illinois(Bisection Bracket, Value LowMiss, Value HighMiss, Value LastMiss, Value Steps)
        : ILoopState<Illinois>
    {
        public Value[] Slots => [.. Bracket.Slots, LowMiss, HighMiss, LastMiss, Steps];

        public Illinois From(Value[] slots) => new(Bracket.From(slots), slots[3], slots[4], slots[5], slots[6]);
    }
}
