using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A <see cref="Sampler{T}"/> as a part of another law, which sees only doubles and longs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AnySampler
{
    private readonly object sampler;
    private readonly (double Least, double Greatest, bool IsWhole) outline;
    private readonly Func<double, double> logDensity;
    private readonly Func<double, bool, double> cdf;
    private readonly Func<double, bool, double> quantile;
    private readonly Lazy<bool> hasDensity, hasCdf, hasQuantile;
    private readonly int dimension;

    internal AnySampler(
        object sampler, (double, double, bool) outline, Func<double, double> logDensity, Func<double, bool, double> cdf)
    {
        (this.sampler, this.outline, this.logDensity, this.cdf) = (sampler, outline, logDensity, cdf);
        quantile = QuantileOf(sampler);
        hasDensity = new(() => Works(() => logDensity(0)));
        hasCdf = new(() => Works(() => cdf(0, false)));
        hasQuantile = new(() => Works(() => quantile(0.5, false)));

        // Only a draw tells a vector's length.
        var rng = new Rng(0);
        dimension = sampler is Sampler<double[]> vectors ? vectors.Sample(ref rng).Length : 0;
    }

    /// <summary>The view of a sampler, which is made once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AnySampler Of<T>(Sampler<T> sampler, string parameter)
    {
        Guard.NotNull(sampler, parameter);
        return sampler.AsPart;
    }

    /// <summary>A view that a parser has made already.</summary>
    public static AnySampler Of(AnySampler part, string parameter)
    {
        Guard.NotNull(part, parameter);
        return part;
    }

    /// <summary>No value, or no component, is below this.</summary>
    public static double Least(AnySampler part) => part.outline.Least;

    /// <summary>No value, or no component, is above this.</summary>
    public static double Greatest(AnySampler part) => part.outline.Greatest;

    /// <summary>Whether every value is a whole number.</summary>
    public static bool IsWhole(AnySampler part) => part.outline.IsWhole;

    /// <summary>The length of its vectors, or 0 if it draws numbers.</summary>
    public static long Dimension(AnySampler part) => part.dimension;

    /// <summary>Whether <see cref="LogDensity"/> works.</summary>
    public static bool HasDensity(AnySampler part) => part.hasDensity.Value;

    /// <summary>Whether <see cref="Cdf"/> works.</summary>
    public static bool HasCdf(AnySampler part) => part.hasCdf.Value;

    /// <summary>Whether <see cref="Quantile"/> works.</summary>
    public static bool HasQuantile(AnySampler part) => part.hasQuantile.Value;

    /// <summary>The logarithm of the density or mass.</summary>
    public static double LogDensity(AnySampler part, double x) => part.logDensity(x);

    /// <summary>One tail.</summary>
    public static double Cdf(AnySampler part, double x, bool upper) => part.cdf(x, upper);

    /// <summary>The quantile, from the lesser tail. It never throws, as a branch that is not taken may call it.</summary>
    public static double Quantile(AnySampler part, double below, double above) =>
        below <= above ? part.quantile(Math.Clamp(below, 0, 1), false)
        : above < below ? part.quantile(Math.Clamp(above, 0, 1), true)
        : double.NaN;

    /// <summary>Draws a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Real<TSource>(ref TSource source, AnySampler part)
        where TSource : IRandomSource => part.sampler switch
        {
            Sampler<double> doubles => doubles.Sample(ref source),
            Sampler<float> singles => singles.Sample(ref source),
            _ => (double)Whole(ref source, part),
        };

    /// <summary>Draws a whole number.</summary>
    public static long Whole<TSource>(ref TSource source, AnySampler part)
        where TSource : IRandomSource => part.sampler switch
        {
            Sampler<int> integers => integers.Sample(ref source),
            Sampler<long> longs => longs.Sample(ref source),
            Sampler<float> singles => Maths.ToInteger(singles.Sample(ref source)),
            _ => Maths.ToInteger(((Sampler<double>)part.sampler).Sample(ref source)),
        };

    /// <summary>Draws a vector.</summary>
    public static void Vector<TSource>(ref TSource source, AnySampler part, Span<double> components)
        where TSource : IRandomSource
    {
        double[] drawn = ((Sampler<double[]>)part.sampler).Sample(ref source);
        if (drawn.Length != components.Length)
        {
            Guard.Fail($"The vectors of {part} differ in length.");
        }

        drawn.CopyTo(components);
    }

    /// <inheritdoc/>
    public override string? ToString() => sampler.ToString();

    /// <summary>The outline of a sampler that states none: the ends of its quantile function, if it has one.</summary>
    internal static (double Least, double Greatest, bool IsWhole) OutlineOf(object sampler)
    {
        Func<double, bool, double> quantile = QuantileOf(sampler);
        bool isWhole = sampler is Sampler<int> or Sampler<long>;
        return Works(() => quantile(0, false))
            ? (quantile(0, false), quantile(1, false), isWhole)
            : (double.NegativeInfinity, double.PositiveInfinity, isWhole);
    }

    private static Func<double, bool, double> QuantileOf(object sampler) => sampler switch
    {
        Sampler<double> doubles => doubles.Quantile,
        Sampler<float> singles => (p, upper) => singles.Quantile(p, upper),
        Sampler<long> longs => (p, upper) => longs.Quantile(p, upper),
        Sampler<int> integers => (p, upper) => integers.Quantile(p, upper),
        _ => (_, _) => throw new NotSupportedException($"{sampler} has no quantile function."),
    };

    private static bool Works(Func<double> function)
    {
        try
        {
            function();
            return true;
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }
}
