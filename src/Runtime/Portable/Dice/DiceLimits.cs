namespace SamplerGen.CompilerServices;

/// <summary>What keeps the work on any notation to a fraction of a second, since players type it.</summary>
internal static class DiceLimits
{
    public const int Characters = 1000;

    /// <summary>How deeply brackets may nest.</summary>
    public const int Depth = 32;

    /// <summary>The most dice in the whole notation.</summary>
    public const int Dice = 1000;

    public const int Sides = 10_000;

    /// <summary>The most dice in a pool that keeps or drops some. Its binomial terms then stay well inside the doubles.</summary>
    public const int RankedDice = 100;

    /// <summary>The most multiplications that ranking all such pools may take.</summary>
    public const long RankingSteps = 200_000_000;

    /// <summary>The most entries in the table of totals. Adding dice takes up to half its square in multiplications.</summary>
    public const int Totals = 16_384;

    public const string TooManyTotals = "the totals may span at most # values";
}
