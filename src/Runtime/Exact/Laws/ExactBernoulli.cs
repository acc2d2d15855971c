using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Compares random bits with a probability's binary expansion: two bits a draw at most, on average.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactBernoulli : IIntegerLaw
{
    private readonly ulong expansion;
    private readonly Ratio p;

    /// <summary>Expands a probability.</summary>
    public ExactBernoulli(Ratio p)
        : this(p, Expansion.Of(p.Numerator, p.Denominator))
    {
    }

    /// <summary>Takes the expansion that the compiler worked out.</summary>
    public ExactBernoulli(Ratio p, ulong expansion) => (this.p, this.expansion) = (p, expansion);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        if (bits.IsBelow(expansion) is not bool below)
        {
            var copy = bits;
            (below, bits) = (copy.ChanceAfterTie(p.Numerator, p.Denominator), copy);
        }

        return below ? 1 : 0;
    }
}
