namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class BitFlipsLaw : Law
{
    public override LawPage Page => new(
        "Bits, with some of them flipped. Alpha or Number decides how many, and every set of that many positions is equally "
            + "likely.",
        "Bits = new[] { 1, 0, 0, 1 }, Alpha = 0.6",
        "The count by inversion, and the positions by selection sampling, in one pass.",
        "Fan, Muller and Rezucha (1962), Development of sampling plans by using sequential (item by item) selection techniques")
    {
        Formula =
        [
            "p(x) = q/choose(n, d), for an x that differs from Bits in d of its n positions",
            "q = p_Number(d), or Alpha^d/Σ[j = 0..n] Alpha^j",
        ],
    };

    public override Parameter[] Parameters =>
    [
        Parameter.List(Key.Bits, Domain.Integers(0, 1)),
        new(Key.Alpha, Domain.NonNegative),
        Parameter.Sampler(Key.Number, "a sampler of integers from 0 to the number of bits") with { InPlaceOf = Key.Alpha },
    ];

    public override Outcome Describe(Arguments given)
    {
        Series bits = given.List(Key.Bits)!;
        Value n = given.Settle(bits.Length, Key.Bits);
        Func<Value> drawCount = given.Has(Key.Number) ? ReadNumber(given, n).Draw : () => DrawCount(given[Key.Alpha], n);
        Series Draw() => Scan(n, [Name("flips", ToReal(drawCount()))], (i, left) =>
        {
            Value isFlipped = Name("isFlipped", Uniform() * (n - i) < left[0]), bit = ToInteger(bits[i]);
            return (Select(isFlipped, 1 - bit, bit), [left[0] - Select(isFlipped, 1.0, 0.0)]);
        }).Elements;

        return new RandomVector(n, Draw, new Interval(0, 1)) { IsWhole = true };
    }

    /// <summary>A geometric count cut off at n. Above an Alpha of 1 it is the bits left alone that are counted.</summary>
    private static Value DrawCount(Value alpha, Value n)
    {
        Value rate = Name("rate", Max(Abs(Log(alpha)), Minute));
        Value count = Min(Floor(-Log1p(Uniform() * Expm1(-rate * (n + 1))) / rate), n);
        return Select(alpha > 1, n - count, count);
    }

    private static Variate ReadNumber(Arguments given, Value n)
    {
        Described part = given.Parts(Key.Number)[0];
        if (part.Outcome is not Variate { IsDiscrete: true, Support: (var low, var high) } number)
        {
            throw given.Refusal(Rules.UnsuitablePart, Key.Number, $"'{part.Name}' counts the flips, so it must draw one integer");
        }

        string most = "at most the number of bits" + (n.IsConstant ? $", which is {Numeral(n)}" : "") + "; give it a Max";
        given.Require(low >= 0, Key.Number, $"The least value of '{part.Name}'", low, "at least 0", Rules.UnsuitablePart);
        given.Require(high <= n, Key.Number, $"The greatest value of '{part.Name}'", high, most, Rules.UnsuitablePart);
        return number;
    }
}
