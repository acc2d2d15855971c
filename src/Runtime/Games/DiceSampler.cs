using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

/// <summary>Parsed dice. Single rolls are those of a <c>[Sampler]</c> method with the same notation.</summary>
internal sealed class DiceSampler : Sampler<int>
{
    /// <summary>A level within this share of a step counts as on it, as in a generated quantile function.</summary>
    private const double Slack = 1e-14;

    private readonly string notation;
    private readonly DiceOdds odds;
    private readonly double[] minusAbove;
    private readonly long[] aliases;
    private readonly long first, stride;

    public DiceSampler(string notation, DiceOdds odds)
    {
        (this.notation, this.odds, stride, minusAbove) = (notation, odds, odds.Stride, [.. odds.Above.Select(tail => -tail)]);
        (first, double[] weights) = odds.Likely(odds.Least, odds.Greatest);
        aliases = AliasMethod.Build(weights);
    }

    public override double Density(double x) =>
        x >= odds.Least && x <= odds.Greatest && odds.TotalAt(IndexOf(x)) == x ? odds.Chances[IndexOf(x)]
        : double.IsNaN(x) ? x
        : 0;

    public override double Cdf(double x, bool upper = false) =>
        x >= odds.Least ? (upper ? odds.Above : odds.AtMost)[IndexOf(Math.Min(x, odds.Greatest))]
        : double.IsNaN(x) ? x
        : upper ? 1 : 0;

    public override int Quantile(double p, bool upper = false)
    {
        if (p is not (>= 0 and <= 1))
        {
            throw ExactLimits.OutOfRange(p, nameof(p), "from 0 to 1");
        }

        double slack = Slack * Math.Min(p, 1 - p);
        long index = p == (upper ? 0 : 1) ? odds.Count - 1
            : upper ? Bracket.FirstAtLeast(minusAbove, -p - slack)
            : Bracket.FirstAtLeast(odds.AtMost, p - slack);
        return (int)odds.TotalAt((int)index);
    }

    public override string ToString() => notation;

    protected override int DrawOne<TSource>(ref TSource rng) => Roll(ref rng);

    protected override int DrawFromRng(ref Rng rng) => Roll(ref rng);

    protected override void DrawMany<TSource>(ref TSource rng, Span<int> values)
    {
        foreach (ref int value in values)
        {
            value = Roll(ref rng);
        }
    }

    // A certain total takes no word, as in generated code.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Roll<TSource>(ref TSource rng)
        where TSource : IRandomSource =>
        (int)(aliases.Length == 1 ? first : first + stride * CompilerServices.Draw.Alias(ref rng, aliases));

    /// <summary>The index of the greatest total that is at most a number between the least and the greatest.</summary>
    private int IndexOf(double x) => (int)(((long)Math.Floor(x) - odds.Least) / stride);
}
