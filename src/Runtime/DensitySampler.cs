using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>Builds a sampler at run time from a density that the compiler cannot read.</summary>
public static class DensitySampler
{
    /// <summary>The share of the mass that may be left in doubt, and the relative noise that the function may have.</summary>
    private const double Tolerance = 1e-7, MostNoise = 1e-5;

    /// <summary>Each side of an end, of 0 and of a hint is read at so many even steps, and at so many in each octave.</summary>
    private const int EvenSteps = 512, StepsInOctave = 4;

    /// <summary>An octave within a factor of this from 1 is read at <see cref="FineSteps"/> times as many.</summary>
    private const double Ordinary = 1 << 20;

    private const int FineSteps = 8;

    /// <summary>It keeps the steps off the round numbers at which a formula is likeliest to be 0/0.</summary>
    private const double Offbeat = 0.6180339887498949;

    /// <summary>Tabulates a density, which need not be normalised.</summary>
    /// <remarks>
    /// It only sees the function at some thousands of points, so <b>it can miss a narrow peak</b>. Give the place of any such
    /// peak as a hint, or use <c>Distribution.FromDensity</c>, which cannot miss one. The sampler never calls the function again.
    /// </remarks>
    /// <param name="density">The density. It is not called at the ends, where it may have a pole.</param>
    /// <param name="min">The lower end of its range, or negative infinity.</param>
    /// <param name="max">The upper end, or positive infinity.</param>
    /// <returns>A sampler that also has the law's density, distribution function and quantile.</returns>
    /// <exception cref="ArgumentException">
    /// The range is empty; or the density is negative or not a number in it, has no mass, or cannot be followed.
    /// </exception>
    public static Sampler<double> Create(Func<double, double> density, double min, double max) => Create(density, min, max, []);

    /// <inheritdoc cref="Create(Func{double, double}, double, double)"/>
    /// <param name="density">The density. It is not called at the ends or at a hint, where it may have a pole.</param>
    /// <param name="min">The lower end of its range, or negative infinity.</param>
    /// <param name="max">The upper end, or positive infinity.</param>
    /// <param name="hints">Points in the range at which it has a narrow peak, a jump or a pole.</param>
    public static Sampler<double> Create(Func<double, double> density, double min, double max, params double[] hints)
    {
        Guard.NotNull(density, nameof(density));
        Guard.NotNull(hints, nameof(hints));
        if (!(min < DensitySide.Farthest))
        {
            throw new ArgumentOutOfRangeException(nameof(min), min, "The lower end must be a number less than 4e307.");
        }

        if (!(max > min && max > -DensitySide.Farthest))
        {
            throw new ArgumentOutOfRangeException(nameof(max), max, "The upper end must be greater than min, and than -4e307.");
        }

        if (Array.FindIndex(hints, hint => !(hint >= min && hint <= max)) is var stray and >= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(hints), hints[stray], "Every hint must be from min to max.");
        }

        List<DensitySide> sides = DensitySide.Of(min, max, hints, Grain.Doubles);
        List<double> failures = [];
        sides.ForEach(side => Scan(density, side, failures));
        var source = new DensitySource((side, at) => Read(side, at, density(side.At(at))), sides, Tolerance)
        {
            HiddenNoise = MostNoise,
        };
        return DensityBuilder.Build(source, CancellationToken.None) switch
        {
            null => throw Refusal(
                $"No mass was found from {min} to {max}. If the density is a narrow peak, give its place as a hint."),
            { Unresolved: var (low, high) } when failures.FindIndex(x => x >= low && x <= high) is var i and >= 0 =>
                throw BadValue(density(failures[i]), failures[i]),
            { Unresolved: var (low, high) } => throw Refusal(
                $"The density cannot be followed from {low} to {high}. Its integral may be infinite, or a pole may need a hint."),
            var fit => new Tabulated(fit.Table, min, max),
        };
    }

#pragma warning disable CA2208 // It reports a parameter of Create.
    private static ArgumentException Refusal(FormattableString message) => new(FormattableString.Invariant(message), "density");
#pragma warning restore CA2208

    private static ArgumentException BadValue(double value, double x) =>
        Refusal($"The density is {value} at {x}, but must be a finite number of at least 0.");

    private static Reading Read(DensitySide side, double distance, double value) => value is >= 0 and <= double.MaxValue
        ? new Reading(distance, Maths.Log(value), value > 0 ? 2e-16 * Maths.Abs(Maths.Log(value)) + double.Epsilon / value : 0)
        : throw BadValue(value, side.At(distance));

    /// <summary>
    /// Finds the witnesses. Very near an origin and very far out, a formula in doubles may give 0/0 or overflow, and the side is
    /// cut back to where it does not. The builder still refuses it if that leaves mass in doubt.
    /// </summary>
    private static void Scan(Func<double, double> density, DensitySide side, List<double> failures)
    {
        List<double> distances = [];
        for (double at = side.Near * (1 + Offbeat); at < side.Far;)
        {
            distances.Add(side.Inside(at, side.Near, side.Far));
            at *= 1 + Offbeat / (at is > 1 / Ordinary and < Ordinary ? FineSteps * StepsInOctave : StepsInOctave);
        }

        for (int i = 0; i < EvenSteps && !side.IsCutShort; i++)
        {
            distances.Add(side.Inside(side.Near + (side.Far - side.Near) / EvenSteps * (i + Offbeat), side.Near, side.Far));
        }

        distances.Sort();
        List<double> values = distances.ConvertAll(distance => density(side.At(distance)));
        static bool IsBad(double value) => !(value is >= 0 and <= double.MaxValue);

        // A formula that fails at some size of its argument may do so a little before the first point that shows it.
        double near = Maths.Min(side.Far, 1) / Ordinary;
        int inner = distances.FindLastIndex(distance => distance < near);
        if (side.ReachesOrigin && inner >= 0 && values.FindLastIndex(inner, IsBad) is var last and >= 0)
        {
            side.Near = side.Edge(4 * distances[last]);
            failures.Add(side.At(distances[last]));
        }

        int outer = values.FindIndex(inner + 1, IsBad);
        if (side.IsCutShort && outer > inner + 2 && !(values[outer] < 0))
        {
            side.Far = distances[outer - 2];
            failures.Add(side.At(distances[outer]));
        }

        for (int i = 0; i < distances.Count; i++)
        {
            side.Witnesses.AddRange(
                distances[i] > side.Near && distances[i] < side.Far ? [Read(side, distances[i], values[i])] : []);
        }
    }

    private sealed class Tabulated : Sampler<double>
    {
        /// <summary>A shorter span does not repay forking the lanes.</summary>
        private const int LeastBulk = 64;

        private readonly double[] table, boxes;
        private readonly int slots;
        private readonly double min, max;

        public Tabulated(double[] table, double min, double max)
        {
            var columns = new DensityColumns(table, isWhole: false);
            (this.table, this.min, this.max) = (table, min, max);
            (boxes, slots) = (columns.Table, columns.Slots);
        }

        public override double Density(double x) => Maths.Exp(LogDensity(x));

        public override double LogDensity(double x) => double.IsNaN(x) ? x : PiecewiseDensity.LogDensity(table, x);

        public override double Cdf(double x, bool upper = false) =>
            x <= min ? (upper ? 1 : 0)
            : x >= max ? (upper ? 0 : 1)
            : double.IsNaN(x) ? x
            : PiecewiseDensity.Tail(table, x, upper);

        public override double Quantile(double p, bool upper = false) => p switch
        {
            0 or 1 => (p == 0) == upper ? max : min,
            > 0 and < 1 => PiecewiseDensity.Quantile(table, upper ? 1 - p : p, upper ? p : 1 - p),
            _ => throw new ArgumentOutOfRangeException(nameof(p), p, "The probability must be in [0, 1]."),
        };

        public override string ToString() => FormattableString.Invariant($"DensitySampler(Min = {min}, Max = {max})");

        protected override double DrawFromRng(ref Rng rng) => DrawOne(ref rng);

        protected override double DrawOne<TSource>(ref TSource rng) => Draw.Boxes(ref rng, boxes, slots, isWhole: false);

        protected override void DrawMany<TSource>(ref TSource rng, Span<double> values)
        {
            int bulk = values.Length < LeastBulk ? 0 : values.Length / Block.Lanes * Block.Lanes;
            if (bulk > 0)
            {
                Lanes.Fork(ref rng, out Lanes lanes);
                for (int start = 0; start < bulk; start += Math.Min(bulk - start, BlockLayout.MaxLength))
                {
                    Draw.Boxes(
                        ref lanes, boxes, slots, false, values.Slice(start, Math.Min(bulk - start, BlockLayout.MaxLength)));
                }
            }

            base.DrawMany(ref rng, values.Slice(bulk));
        }
    }
}
