namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// A sum whose first terms cancel at an origin, such as x - sin x or coth x - 1/x, as a quotient of two series that start after
/// those terms. It stands for the sum within a radius of the origin.
/// </summary>
/// <remarks>
/// The bound of a <see cref="TaylorModel"/> holds on the complex disc. So by Schwarz's lemma, an error that vanishes to some
/// order at the centre is at most that bound times that power of t.
/// </remarks>
internal sealed class EndSeries
{
    /// <summary>The radii that are tried are the powers of 2 within so many octaves of 1.</summary>
    private const int Octaves = 100;

    private const double MostError = 1e-9;

    private readonly TaylorModel numerator, denominator;

    private EndSeries(double radius, TaylorModel numerator, TaylorModel denominator) =>
        (Radius, this.numerator, this.denominator) = (radius, numerator, denominator);

    public double Radius { get; }

    private double Error => ErrorOf(numerator) + ErrorOf(denominator);

    /// <summary>The series with the least relative error; null if there is no good one.</summary>
    /// <remarks>The radii rise, since over a vast one a bounded term such as sin x is all error, and no longer cancels.</remarks>
    /// <param name="expand">Gives the sum as a fraction, over the offsets within a radius.</param>
    public static EndSeries? Best(Func<double, (Enclosure Numerator, Enclosure Denominator)?> expand)
    {
        EndSeries? best = null;
        double radius = Maths.Pow(2, -Octaves);
        for (int i = -Octaves; i <= Octaves; i++, radius *= 2)
        {
            if (expand(radius) is ({ Model: { } numerator }, { AnyModel: { } denominator })
                && new EndSeries(radius, numerator, denominator) is var series && series.Error < (best?.Error ?? MostError))
            {
                best = series;
            }
            else if (best is not null)
            {
                break;
            }
        }

        return best;
    }

    public Enclosure At(Enclosure offset)
    {
        Enclosure t = offset * (1 / Radius);
        int order = OrderOf(numerator) - OrderOf(denominator);
        return ((Anchored)t).Power(order).Whole * Rest(numerator, t) * Rest(denominator, t).Reciprocal();
    }

    /// <summary>The degree of the first coefficient that is not lost in the error.</summary>
    private static int OrderOf(TaylorModel model) => Array.FindIndex(model.Coefficients, c => Math.Abs(c) > model.Error);

    private static double ErrorOf(TaylorModel model) =>
        OrderOf(model) is var order and >= 0 ? model.Error / Math.Abs(model.Coefficients[order]) : double.PositiveInfinity;

    private static Enclosure Rest(TaylorModel model, Enclosure t)
    {
        Enclosure sum = Enclosure.Zero;
        for (int k = model.Coefficients.Length - 1, order = OrderOf(model); k >= order; k--)
        {
            sum = sum * t + model.Coefficients[k];
        }

        Enclosure error = new(new WideInterval(-model.Error, model.Error)), unit = new(WideInterval.Of(model.Scaled(1)));
        return (sum + error) * unit;
    }
}
