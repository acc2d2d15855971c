using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Mass proportional to exp(-|k|/scale) (Canonne, Kamath and Steinke, 2020, algorithm 2).</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactDiscreteLaplace(Ratio scale) : IIntegerLaw, IFractionLaw
{
    private readonly Whole t = scale.Numerator, s = scale.Denominator;

    /// <inheritdoc/>
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Saturated;

    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Big;

    private Whole Draw<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        while (!t.IsZero)
        {
            var u = bits.Below(t);
            if (bits.ExpMinus(u, t))
            {
                var magnitude = (u + t * bits.ExpMinusRun(1, 1)) / s;
                bool negative = bits.Next() == 1;
                if (!(negative && magnitude.IsZero))
                {
                    return negative ? 0 - magnitude : magnitude;
                }
            }
        }

        return 0;
    }
}
