using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Compares every trial's uniform number with p at once, a binary place at a time. Each place settles about half of the
/// trials that are left (Farach-Colton and Tsai, 2015).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactBinomial(long trials, Ratio p) : IIntegerLaw
{
    private readonly Whole numerator = p.Numerator, denominator = p.Denominator;

    /// <inheritdoc/>
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        if (numerator >= denominator)
        {
            return trials;
        }

        long successes = 0;
        var rest = numerator;
        for (long open = trials; open > 0 && !rest.IsZero;)
        {
            long settled = bits.Heads(open);
            open -= settled;
            var gap = denominator - rest;
            (rest, successes) = rest >= gap ? (rest - gap, successes + settled) : (rest + rest, successes);
        }

        return successes;
    }
}
