namespace SamplerGen.CompilerServices;

/// <summary>What any dice notation comes to: a constant, plus whole multiples of independent pools.</summary>
internal sealed class DiceSum
{
    /// <summary>Only pools that can vary, with multiples other than 0.</summary>
    private readonly (long Multiple, DicePool Pool)[] terms;

    private DiceSum(long least, long greatest, (long, DicePool)[] terms) =>
        (Least, Greatest, this.terms) = (least, greatest, least == greatest ? [] : terms);

    public long Least { get; }

    public long Greatest { get; }

    public bool IsConstant => Least == Greatest;

    /// <summary>The length of its table, which has every <see cref="Stride"/>-th number from the least total.</summary>
    public long Totals => (Greatest - Least) / Stride + 1;

    private long Stride => IsConstant ? 1 : terms.Aggregate(0L, (common, term) => Gcd(common, Math.Abs(term.Multiple)));

    public static DiceSum Of(long constant) => new(constant, constant, []);

    public static DiceSum Of(DicePool pool) => new(pool.Least, pool.Greatest, [(1, pool)]);

    public DiceSum Plus(DiceSum other) => new(Least + other.Least, Greatest + other.Greatest, [.. terms, .. other.terms]);

    public DiceSum Times(long factor) => new(
        Math.Min(Least * factor, Greatest * factor),
        Math.Max(Least * factor, Greatest * factor),
        [.. terms.Select(term => (term.Multiple * factor, term.Pool))]);

    /// <summary>Works out the chance of every total, by convolution.</summary>
    public DiceOdds Odds()
    {
        long stride = Stride;
        Tally sum = Tally.Zero;
        foreach ((long multiple, DicePool pool) in terms)
        {
            foreach (Tally addend in pool.Addends())
            {
                sum = sum.Plus(multiple < 0 ? addend.Negated() : addend, (int)(Math.Abs(multiple) / stride));
            }
        }

        return new DiceOdds(Least, stride, sum);
    }

    private static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);
}
