namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>A density that is flat or straight between neighbouring points.</summary>
internal sealed class Piecewise
{
    private readonly Series points;
    private readonly Series masses;
    private readonly Value last;
    private readonly Func<Value, Value> height;

    /// <summary>For each piece, its left height's share of the sum of both. Null if the pieces are flat.</summary>
    private readonly Series? starts;

    private Piecewise(Series points, Series weights, bool isLinear)
    {
        Value count = Name("pieces", points.Length - 1), greatest = Name("greatest", weights.Max());
        Value Height(Value i) => weights[i] / greatest;
        Value MeanHeight(Value i) => isLinear ? 0.5 * (Height(i) + Height(i + 1)) : Height(i);
        (this.points, last, height) = (points, count - 1, Height);
        masses = Series.Generate(count, i => MeanHeight(i) * (points[i + 1] - points[i])).Named("masses");
        starts = isLinear ? Series.Generate(count, i => Mixtures.Shares(Height(i), Height(i + 1)).Below).Named("starts") : null;
    }

    public static Parameter[] Parameters =>
    [
        Parameter.List(Key.Points, Domain.Real) with { Condition = "two or more finite numbers in increasing order" },
        WeightList.Parameter,
    ];

    /// <summary>Reads and checks <see cref="Parameters"/>. Weights belong to points if linear, else to pieces.</summary>
    public static Variate Read(Arguments given, bool isLinear)
    {
        Series points = given.List(Key.Points)!;
        Value count = points.Length - 1;
        given.Require(count >= 1, Key.Points, "The length of Points", points.Length, "at least 2", Rules.WrongDimension);

        Value gap = Fold(count, Infinity, (i, least) => Min(points[i + 1] - points[i], least)), span = points[count] - points[0];
        given.Require(gap >= LeastNormal, Key.Points, "The least step between Points", gap, "greater than 0", Rules.OutOfRange);
        given.Require(span <= double.MaxValue, Key.Points, "The range of Points", span, "finite", Rules.OutOfRange);

        Series weights = WeightList.Read(given).Values;
        string words = isLinear ? "that of Points" : "one less than that of Points";
        given.RequireLength(Key.Weights, weights.Length, isLinear ? points.Length : count, words);
        var pieces = new Piecewise(points, weights, isLinear);
        (Measure law, Side left) = pieces.Describe(isComplete: false);
        return law.DrawnBy(() => left.PointIn(WeightList.Of(pieces.masses).DrawIndex(given), Uniform()));
    }

    /// <summary>The functions of a declaration that <see cref="Read"/> has checked.</summary>
    public static Measure Functions(Arguments given, bool isLinear) =>
        new Piecewise(given.List(Key.Points)!, WeightList.Read(given).Values, isLinear).Describe(isComplete: true).Law;

    /// <summary>The first index whose entry exceeds a number, or the last index.</summary>
    private static Value Find(Series sorted, Value x) => x.IsConstant && sorted.Constants is { } constants
        ? Weights.Find(constants, x.Real)
        : Call(Intrinsics.FirstAbove, sorted.Span, x);

    private (Measure Law, Side Left) Describe(bool isComplete)
    {
        Side left = new(this, IsRight: false, isComplete), right = new(this, IsRight: true, isComplete);
        Value LogDensity(Value x)
        {
            Value piece = Max(Find(points, x) - 1, 0), low = points[piece], high = points[piece + 1];
            Value level = starts is null
                ? height(piece)
                : height(piece) * ((high - x) / (high - low)) + height(piece + 1) * ((x - low) / (high - low));
            return Log(level) - Log(left.Total);
        }

        Tails Cdf(Value x)
        {
            Value piece = Max(Find(points, x) - 1, 0);
            return new Tails(left.MassUpTo(piece, x), right.MassUpTo(piece, x));
        }

        var law = new Measure(new Interval(points[0], points[last + 1]))
        {
            HasGaps = true,
            LogDensity = LogDensity,
            Cdf = Cdf,
            Quantile = p => Select(p.Below <= p.Above, left.PointAt(p.Below), right.PointAt(p.Above)),
        };
        return (law, left);
    }

    /// <summary>The law as seen from one end, so that each tail is summed from its own end and stays accurate.</summary>
    /// <remarks>A complete one keeps the digits of a slight height, and its quantile is the lower end of a gap.</remarks>
    private sealed record Side(Piecewise Law, bool IsRight, bool IsComplete)
    {
        /// <summary>The mass before each piece, in order from this end, and then the total.</summary>
        private readonly Series totals = Scan(Law.last + 2, [0.0], (i, sum) =>
            (sum[0], [sum[0] + Law.masses[IsRight ? Max(Law.last - i, 0) : Min(i, Law.last)]])).Elements;

        public Value Total => totals[Law.last + 1];

        public Value MassUpTo(Value piece, Value x)
        {
            Value inside = Ramps.Mass(Ends(piece), (x - Near(piece)) / (Far(piece) - Near(piece)));
            return (totals[Turned(piece)] + Law.masses[piece] * inside) / Total;
        }

        public Value PointAt(Value probability)
        {
            Value mass = probability * Total, passed = IsComplete && !IsRight ? Max(Call(Intrinsics.NextDown, mass), 0.0) : mass;
            Value rank = Max(Find(totals, passed) - 1, 0), piece = Turned(rank);
            return PointIn(piece, Min((mass - totals[rank]) / Law.masses[piece], 1.0));
        }

        public Value PointIn(Value piece, Value share)
        {
            Value far = Name("far", Far(piece)), near = Name("near", Near(piece));
            Value x = near + (far - near) * Ramps.Inverse(Ends(piece), share);
            return IsRight ? Max(x, far) : Min(x, far);
        }

        private Value Turned(Value piece) => IsRight ? Law.last - piece : piece;

        private Value Near(Value piece) => Law.points[IsRight ? piece + 1 : piece];

        private Value Far(Value piece) => Law.points[IsRight ? piece : piece + 1];

        private Tails Ends(Value piece) =>
            Law.starts is null ? Tails.Of(0.5)
            : IsComplete ? Mixtures.Shares(Law.height(piece), Law.height(piece + 1)).MirroredIf(IsRight)
            : Tails.Of(IsRight ? 1 - Law.starts[piece] : Law.starts[piece]);
    }
}
