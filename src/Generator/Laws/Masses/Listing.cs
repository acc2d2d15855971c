using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Masses;

/// <summary>A constant law's functions at its likely values, as tables. The entries are what the functions would give.</summary>
internal sealed class Listing
{
    private const int MostValues = 512;

    /// <summary>The list ends where the logarithm of the mass is below this.</summary>
    private const double LeastLogMass = -30;

    /// <summary>A list with less of the mass is not worth its size.</summary>
    private const double LeastShare = 0.9;

    private readonly Measure law;
    private readonly double first, last;
    private readonly double[] logMasses;
    private readonly Lazy<Tails[]> tails;

    private Listing(Measure law, double first, double[] logMasses)
    {
        (this.law, this.first, last, this.logMasses) = (law, first, first + logMasses.Length - 1, logMasses);
        tails = new(() => [.. Enumerable.Range(-1, logMasses.Length + 1).Select(i => law.TailsAt(first + i))]);
    }

    private bool IsWhole => law.Support.Low.Is(first) && law.Support.High.Is(last);

    /// <summary>The law with a quantile function, and with tables if it is constant and mostly near a whole number.</summary>
    public static Measure Around(Value centre, Measure law)
    {
        var listing = new Lazy<Listing?>(() => Of(law, ToReal(centre)));
        Listing? For(Value point) => point.IsConstant ? null : listing.Value;

        Measure listed = law with
        {
            LogDensity = k => For(k)?.LogMassAt(k) ?? law.LogDensity!(k),
            Density = k => For(k)?.MassAt(k) ?? Exp(law.LogDensity!(k)),
            Cdf = k => For(k)?.TailsAt(k) ?? law.Cdf!(k),
            Quantile = p => (For(p.Below) ?? For(p.Above))?.QuantileAt(p) ?? Quantiles.SolveWhole(law, p),
        };
        return listed.Stepped();
    }

    private static Listing? Of(Measure law, Value centre)
    {
        if (!(Abs(centre) < SafeWhole).IsTrue || !AreConstant(law.Support.Low, law.Support.High)
            || !law.LogDensity!(centre).IsConstant)
        {
            return null;
        }

        double LogAt(double k) => law.LogDensityAt(k).Real;

        bool fitsWhole = law.Support.High.Real - law.Support.Low.Real < MostValues;
        if (!fitsWhole && MostValues * Maths.Exp(LogAt(centre.Real)) < LeastShare)
        {
            return null;
        }

        double first = fitsWhole ? law.Support.Low.Real : centre.Real;
        List<double> logs = [LogAt(first)];
        double before = LogAt(first - 1), after = LogAt(first + 1);
        while (fitsWhole
            ? first + logs.Count <= law.Support.High.Real
            : logs.Count < MostValues && Math.Max(before, after) > LeastLogMass)
        {
            if (before > after)
            {
                logs.Insert(0, before);
                before = LogAt(--first - 1);
            }
            else
            {
                logs.Add(after);
                after = LogAt(first + logs.Count);
            }
        }

        return logs.Sum(Maths.Exp) >= LeastShare ? new Listing(law, first, [.. logs]) : null;
    }

    private Value LogMassAt(Value k) => LookUp(k, () => [law.LogDensity!(k)], logMasses)[0];

    private Value MassAt(Value k) => LookUp(k, () => [Exp(law.LogDensity!(k))], logMasses.Select(Maths.Exp))[0];

    private Tails TailsAt(Value k)
    {
        IEnumerable<Tails> listed = tails.Value.Skip(1);
        Value[] Computed() => law.Cdf!(k) switch { var at => [at.Below, at.Above] };

        Value[] both = LookUp(k, Computed, listed.Select(each => each.Below.Real), listed.Select(each => each.Above.Real));
        return new Tails(both[0], both[1]);
    }

    private Value QuantileAt(Tails p)
    {
        Series keys = Series.Of([.. tails.Value.Select(Steps.KeyOf)]);
        Value key = Steps.KeyOf(p), isListed = IsWhole ? true : (key > keys[0]) & (key <= keys[logMasses.Length]);
        return Choose(isListed, () => Steps.FirstReaching(keys, p) + ((long)first - 1), () => Quantiles.SolveWhole(law, p));
    }

    private Value[] LookUp(Value k, Func<Value[]> computed, params IEnumerable<double>[] tables)
    {
        // The index is safe at any point, because a look-up may be made before its branch is taken.
        Value index = Name("index", ToInteger(Clamp(ToReal(k) - first, 0.0, last - first)));
        return Choose(
            IsWhole ? true : (k >= first) & (k <= last),
            () => [.. tables.Select(table => Series.OfConstants(table)[index])],
            computed);
    }
}
