using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Mass proportional to exp(-|k|/scale) (Canonne, Kamath and Steinke, 2020, algorithm 2).</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactDiscreteLaplace(Ratio scale)
{
    private readonly Whole t = scale.Numerator, s = scale.Denominator;

    /// <summary>Draws a value, which saturates.</summary>
    public long Sample<TSource>(ref BitReader<TSource> bits)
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
                    return (negative ? 0 - magnitude : magnitude).Saturated;
                }
            }
        }

        return 0;
    }
}
