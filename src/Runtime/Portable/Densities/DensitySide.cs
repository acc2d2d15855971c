namespace SamplerGen.CompilerServices;

/// <summary>The logarithm of a density at a distance from an origin, and a bound on its rounding.</summary>
internal sealed record Reading(double Distance, double Log, double Noise);

/// <summary>How finely a density can be read.</summary>
internal enum Grain
{
    /// <summary>At any offset from an origin, even one that is lost when it is added.</summary>
    Exact,
    Doubles,
    Integers,
}

/// <summary>
/// A stretch on one side of an origin. The origins are the ends of the range, 0, and the points where the density may jump or
/// have a pole. Each side reaches half-way to the next origin.
/// </summary>
internal sealed class DensitySide(double origin, int sign, double near, double far, Grain grain)
{
    /// <summary>The least distance that is read, which is the least normal double.</summary>
    public const double Nearest = 2.2250738585072014e-308;

    /// <summary>The greatest, 2^1022.</summary>
    public const double Farthest = 1 / Nearest;

    public double Origin => origin;

    public int Sign => sign;

    public double Near { get; set; } = near;

    public double Far { get; set; } = far;

    public Grain Grain => grain;

    /// <summary>Whether the range goes on to the origin, where the density cannot be read.</summary>
    public bool ReachesOrigin { get; } = near == Nearest;

    /// <summary>Whether the range goes on beyond <see cref="Far"/>, where the density cannot be read.</summary>
    public bool IsCutShort { get; set; } = far == Farthest;

    /// <summary>Readings that a fit must agree with. They are what keeps it from stepping over a peak.</summary>
    public List<Reading> Witnesses { get; } = [];

    /// <summary>The distance from the origin to the next double.</summary>
    public double Step => Maths.Max(Maths.NextUp(sign * origin) - sign * origin, Nearest);

    /// <summary>The sides of a range, from left to right.</summary>
    /// <param name="low">The lower end, which may be infinite.</param>
    /// <param name="high">The upper end, which is greater.</param>
    /// <param name="breaks">More origins.</param>
    /// <param name="grain">How the density is read.</param>
    public static List<DensitySide> Of(double low, double high, IEnumerable<double> breaks, Grain grain)
    {
        List<DensitySide> sides = [];
        void Add(double origin, int sign, double near, double far)
        {
            var side = new DensitySide(origin, sign, near, Maths.Min(far, Farthest), grain);
            side.Near = grain == Grain.Doubles && side.ReachesOrigin ? side.Step : near;
            sides.AddRange(side.Near < side.Far ? [side] : []);
        }

        // Well beyond an origin, offsets from 0 are as good, and are exact.
        void Reach(double origin, int sign, double end)
        {
            double size = sign * origin;
            bool isLong = size > Nearest && sign * end > 4 * size;
            Add(0, -1, 2 * size, isLong && sign < 0 ? -end : 2 * size);
            Add(origin, sign, Nearest, isLong ? size : sign * (end - origin));
            Add(0, 1, 2 * size, isLong && sign > 0 ? end : 2 * size);
        }

        if (grain == Grain.Integers)
        {
            Add(-0.5, -1, Maths.Max(-high - 1, 0), -low);
            Add(-0.5, 1, Maths.Max(low, 0), high + 1);
            return sides;
        }

        (low, high) = (low <= -Farthest ? double.NegativeInfinity : low, high >= Farthest ? double.PositiveInfinity : high);
        List<double> origins = [0, low, high, .. breaks];
        origins.RemoveAll(x => !(x >= low && x <= high && Maths.Abs(x) < Farthest));
        origins = origins.ConvertAll(x => x + 0);
        origins.Sort();
        for (int i = 0; i < origins.Count; i++)
        {
            Reach(origins[i], -1, i > 0 ? 0.5 * origins[i - 1] + 0.5 * origins[i] : low);
            Reach(origins[i], 1, i + 1 < origins.Count ? 0.5 * origins[i] + 0.5 * origins[i + 1] : high);
        }

        return sides;
    }

    /// <summary>Where to cut a stretch. One of many octaves is cut near the scale of 1, where the mass usually is.</summary>
    public static double Middle(double near, double far)
    {
        double mean = Maths.Sqrt(near) * Maths.Sqrt(far);
        return far <= 4 * near ? 0.5 * near + 0.5 * far
            : near < 0.5 && far > 2 ? 1
            : far <= 2 ? Maths.Max(mean, 0.25 * far * Maths.Min(far, 1))
            : Maths.Min(mean, 4 * near * Maths.Max(near, 1));
    }

    /// <summary>The witnesses strictly between two distances, once they are sorted.</summary>
    public List<Reading> WitnessesBetween(double from, double to)
    {
        int CountUpTo(double distance)
        {
            int low = 0, high = Witnesses.Count;
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = Witnesses[middle].Distance <= distance ? (middle + 1, high) : (low, middle);
            }

            return low;
        }

        int first = CountUpTo(from);
        return Witnesses.GetRange(first, Math.Max(CountUpTo(Maths.NextDown(to)) - first, 0));
    }

    public double At(double distance) => origin + sign * distance;

    /// <summary>The nearest distance at which a piece may end.</summary>
    public double Edge(double distance) =>
        grain == Grain.Integers ? Maths.Floor(distance + 0.5) : distance < Step ? distance : Maths.Abs(At(distance) - origin);

    /// <summary>The nearest distance at which the density can be read, strictly inside a stretch if that has room.</summary>
    public double Inside(double distance, double from, double to)
    {
        if (grain == Grain.Integers)
        {
            return Maths.Min(Maths.Max(Maths.Floor(distance), from), to - 1) + 0.5;
        }

        double Spacing(double at)
        {
            double size = grain == Grain.Exact ? at : Maths.Max(at, Maths.Abs(At(at)));
            return Maths.NextUp(size) - size;
        }

        double inside = Maths.Max(Maths.Min(Maths.Max(distance, from + Spacing(from)), to - Spacing(to)), from);
        return grain == Grain.Exact ? inside : Edge(inside);
    }

    /// <summary>The values at two distances, the lesser first. Where the side is cut short, it stands for all beyond.</summary>
    public (double Low, double High) Between(double from, double to)
    {
        double shrink = grain == Grain.Integers ? 0.5 : 0, first = from <= Near && ReachesOrigin ? origin : At(from + shrink);
        double last = IsCutShort && to >= Far ? sign * double.PositiveInfinity : At(to - shrink);
        return sign > 0 ? (first, last) : (last, first);
    }
}
