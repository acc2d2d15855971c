using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Core;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Vectors;
using static SamplerGen.Generator.Laws.SinglePrecision.SingleMaths;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>
/// One draw of a vector in single precision. One that is too long to unroll takes the same uniforms and normals, but combines
/// them in a loop of doubles.
/// </summary>
internal sealed class SingleShapes(Arguments given, Value n)
{
    /// <summary>2^-40. A constant share that is less cannot change a float beside it, and could underflow.</summary>
    private const double LeastShare = 1.0 / (1L << 40);

    /// <summary>2^-14 half turns, whose cosine is 1 to the last bit of a float.</summary>
    private const double LeastAngle = 1.0 / (1 << 14);

    private Word32? spare;

    private bool IsUnrolled => (n <= UnrollLimit).IsTrue;

    /// <summary>Null for a law that has no such draw.</summary>
    public static Func<Series>? For(RandomVector law, Arguments given)
    {
        SingleShapes Fresh() => new(given, law.Dimension);
        return given.Law switch
        {
            MultivariateNormalLaw => () => Fresh().Correlated(),
            OnSphereLaw => () => Fresh().Round(given[Key.Radius]),
            InBallLaw => () => Fresh().Round(given[Key.InnerRadius]),
            InBoxLaw => () => Fresh().InBox(),
            InConeLaw => () => Fresh().InCone(),
            _ => null,
        };
    }

    private static Float32 Share(Value share) => (share < LeastShare).IsTrue ? 0 : Float32.Nearest(share);

    /// <summary>The halves of a word serve two values in turn. In a loop each pass takes a word.</summary>
    private Word32 Bits()
    {
        (Word32 next, Word32? after) = spare is { } left ? (left, null) : ((Word32, Word32?))Word32.RandomPair();
        spare = IsUnrolled ? after : null;
        return next;
    }

    /// <summary>A multiple of 2^-24 from 0 up to 1.</summary>
    private Float32 Uniform() => (SingleNumbers.UniformStep * SingleNumbers.Steps(Bits())).Named("u");

    private Float32 Normal() => SingleNumbers.Constant(Standard.Normal.Measure, given, Bits()).Value.Named("z");

    private (Float32 Sine, Float32 Cosine) OnCircle() =>
        SineAndCosine(2 * SingleNumbers.UniformStep * SingleNumbers.Steps(Bits()));

    private Float32[] Several(Func<Float32> draw) => [.. Enumerable.Range(0, (int)n.Integer).Select(_ => draw())];

    private Series Correlated()
    {
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance);
        if (!IsUnrolled)
        {
            return CovarianceRoot.AddMeans(given, n)(root.Times(Series.Generate(n, _ => Normal().Widened).Named("z")));
        }

        // No normal reaches 8, so no sum overflows.
        Series? means = given.List(Key.Means);
        Value reach = 8 * Series.Generate(n, row => Sum(row + 1, column => Abs(root[row, column]))).Max();
        RequireFinite(
            Plus(reach, means is null ? 0.0 : Series.Generate(n, i => Abs(means[i])).Max()), given, "The vector's reach");
        Float32[] z = Several(Normal);
        return Series.Generate(n, row => Linear(
            means?[row] ?? 0.0, [.. z.Take((int)row.Integer + 1).Select((each, column) => (root[row, column], each))]).Widened);
    }

    private Series InBox()
    {
        Series points = given.List(Key.Points)!;
        Value InLoop(Value low, Value high, Value u) => Clamp(low * (1 - u) + high * u, low, high);
        return Series.Generate(n, i => IsUnrolled
            ? SingleNumbers.Uniform(points[i], points[n + i], isClosed: true, given, Bits()).Widened
            : InLoop(points[i], points[n + i], Uniform().Widened));
    }

    /// <summary>A point of a shell. A sphere is one with no width.</summary>
    private Series Round(Value inner)
    {
        Value radius = given[Key.Radius], ratio = inner.Is(0) ? 0.0 : Select(inner < radius, inner / radius, 1.0);
        bool isSphere = inner.Equals(radius);

        // The share of the whole ball's volume that lies inside the point, which is never 0.
        Float32 Inside(Value hole) => Share(hole) + Share(1 - hole) * (1 - Uniform());

        if (!IsUnrolled)
        {
            Series z = Series.Generate(n, _ => Normal().Widened).Named("z");
            Value length = Name("length", Sqrt(Spheres.Dot(z, z)));
            Value reach = isSphere ? radius : Name("distance", radius * Pow(Inside(Pow(ratio, n)).Widened, 1 / ToReal(n)));
            return z.Map(each => reach * (each / length));
        }

        Float32[] point = Direction();
        if (!isSphere)
        {
            Value hole = Name("hole", Fold(n, 1.0, (_, power) => power * ratio));
            Float32 distance = Root(Inside(hole).Named("inside"), (int)n.Integer).AtMost(1).Named("distance");
            point = [.. point.Select(each => each * distance)];
        }

        // A radius that rounds up could carry a component out of the support.
        Value rounded = Argument(radius, given, "Radius").Widened;
        Interval range = rounded.Equals(radius) || (rounded < radius).IsTrue ? Interval.Line : new(-radius, radius);
        return Series.Generate(n, i => Confine(Linear(0.0, (radius, point[i.Integer])), range).Widened);
    }

    private Float32[] Direction()
    {
        switch (n.Integer)
        {
            case 1:
                return [((Bits() & 0x80000000) | ((Float32)1).Bits).AsFloat];
            case 2:
                (Float32 sine, Float32 cosine) = OnCircle();
                return [cosine, sine];
            case 3:
                return OnCap(1.0);
            default:
                Float32[] z = Several(Normal);
                Float32 factor =
                    InverseSqrt(z.Select(each => each * each).Aggregate((sum, square) => sum + square)).Named("factor");
                return [.. z.Select(each => (factor * each).AtMost(1).AtLeast(-1))];
        }
    }

    /// <summary>
    /// A point on a cap about the third axis, with the first two components over <paramref name="reach"/>, the sine of half
    /// the cap's angle. The square of the sine of half a point's angle is uniform.
    /// </summary>
    private Float32[] OnCap(Value reach)
    {
        Float32 u = Uniform(), haversine = (Share(Square(reach)) * u).Named("haversine");
        Float32 ring = (2 * SquareRoot(u * (1 - haversine))).AtMost(reach.Is(1) ? 1 : float.PositiveInfinity).Named("ring");
        (Float32 sine, Float32 cosine) = OnCircle();
        return [ring * cosine, ring * sine, 1 - 2 * haversine];
    }

    private Series InCone()
    {
        Cone cone = Cone.Read(given);
        Value[] Combine(params (Value[] Vector, Value Factor, Float32 Share)[] terms) =>
        [
            .. Enumerable.Range(0, 3)
                .Select(i => Linear(0.0, [.. terms.Select(term => (Times(term.Vector[i], term.Factor), term.Share))])
                .AtMost(1).AtLeast(-1).Widened),
        ];

        Value[] InPlane()
        {
            Float32 side = 2 * Uniform() - 1;

            // So small an angle is its own sine, and its powers could underflow.
            if ((cone.HalfTurns < LeastAngle).IsTrue)
            {
                return Combine((cone.Axis, 1.0, 1), (cone.Sideways, Pi * cone.HalfTurns, side));
            }

            (Float32 sine, Float32 cosine) = SineAndCosine(Float32.Nearest(cone.HalfTurns) * side);
            return Combine((cone.Axis, 1.0, cosine), (cone.Sideways, 1.0, sine));
        }

        Value[] InSpace()
        {
            Value reach = Name("reach", SinPi(0.5 * cone.HalfTurns));
            (Value[] across, Value[] up) = cone.Basis();
            Float32[] point = OnCap(reach);
            return Combine((cone.Axis, 1.0, point[2]), (across, reach, point[0]), (up, reach, point[1]));
        }

        Series direction = Series.Of(Choose(n < 3, InPlane, InSpace));
        return Series.Generate(n, i => direction[i]);
    }
}
