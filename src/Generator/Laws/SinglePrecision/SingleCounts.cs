using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>Turns 32 random bits into a whole number from a constant discrete law.</summary>
internal static class SingleCounts
{
    /// <summary>Up to this many values, comparing the bits with every threshold is quicker than a table.</summary>
    private const int MostCompared = 6;

    /// <summary>From this size up, every float is whole.</summary>
    private const float WholeSingles = 1 << Float32.MantissaBits;

    /// <param name="law">The law.</param>
    /// <param name="given">Its arguments.</param>
    /// <param name="bits">The random bits.</param>
    /// <param name="result">A word or a float, if the result is to stay within 32 bits.</param>
    public static Value Draw(Variate law, Arguments given, Word32 bits, Kind result)
    {
        if (!ConstantLaws.IsConstant(law.Measure))
        {
            throw SingleDraws.VaryingShape(given);
        }

        Value Finish(Word32 k) => result == Kind.Single ? k.SignedFloat.Widened : k.Widened;

        (double low, double high) = (law.Support.Low.Real, law.Support.High.Real);
        if (given.Law is Core.UniformIntegerLaw && low >= int.MinValue && high <= int.MaxValue)
        {
            Explain("It scales the bits to the range, so each value's chance is within 2^-32 of the true one.");
            return Finish((uint)(int)low + ScaleTo((long)(high - low) + 1, bits));
        }

        // The user's own weights may take a table of any size.
        long most = Math.Max(Table.MaxBytes / sizeof(uint), law.Categories?.Integer ?? 0);
        double limit = result == Kind.Word ? int.MaxValue : 2.0 * float.MaxValue;
        object? table = ConstantLaws.Build(law.Measure, given, $"{result} {most}", plain =>
        {
            PlainLaw held = Saturated(plain, -limit - 1, limit);
            return (object?)Listed.Of(held, most) ?? PieceLookUp.Of(held.Marked(ConstantLaws.Landmarks(law.Measure)).Spread());
        });
        if (table is Listed listed)
        {
            return Finish(listed.At(bits));
        }

        PieceLookUp pieces = table as PieceLookUp ?? throw SingleDraws.TooIrregular(given);
        Explain($"A search with no branch finds one of {Numeral(pieces.Pieces.Count)} pieces of the quantile function.");
        (Word32 piece, Float32 offset) = pieces.At(bits);
        double[] origins = [.. pieces.Pieces.Select(each => each.Origin)];
        Word32 Origin(Func<double, uint> word) => new NarrowTable("Origins", Array.ConvertAll(origins, x => word(x))).Word(piece);
        if (pieces.Pieces.All(each => each.Origin >= int.MinValue && each.Origin + each.High * (double)each.Unit <= int.MaxValue))
        {
            return Finish(Origin(x => (uint)(int)x) + offset.Truncated);
        }

        Float32 whole = Float32.Either(offset < WholeSingles, offset.AtMost(WholeSingles).Truncated.SignedFloat, offset);
        return result == Kind.Single
            ? (Origin(x => Float32.BitsOf((float)x)).AsFloat + whole).Widened
            : law.Support.Confine(Series.OfConstants(origins)[piece.Widened] + whole.Widened);
    }

    /// <summary>The high word of the product with a count of up to 2^32, from products that fit in a word.</summary>
    private static Word32 ScaleTo(long count, Word32 bits)
    {
        const uint Half = 0xFFFF;
        if ((count & (count - 1)) == 0)
        {
            return count == 1 ? bits & 0 : bits >> Enumerable.Range(0, 32).First(shift => count << shift == PlainLaw.Inputs);
        }

        (uint upper, uint lower) = ((uint)count >> 16, (uint)count & Half);
        Word32 middle = (bits >> 16) * lower + (((bits & Half) * lower) >> 16);
        return upper == 0
            ? middle >> 16
            : (bits >> 16) * upper + (middle >> 16) + (((bits & Half) * upper + (middle & Half)) >> 16);
    }

    private static PlainLaw Saturated(PlainLaw law, double least, double greatest) => law with
    {
        Quantile = level => Math.Min(Math.Max(law.Quantile(level), least), greatest),
        Cdf = k => k < least ? 0 : k >= greatest ? 1 : law.Cdf(k),
    };

    /// <summary>Every value that some input gives, with how many inputs do.</summary>
    private sealed record Listed(int First, long[] Counts)
    {
        private readonly WordAliases? aliases = Counts.Length > MostCompared ? WordAliases.Of(Counts) : null;

        public static Listed? Of(PlainLaw law, long most)
        {
            (double first, double last) = (law.At(0), law.At(PlainLaw.Inputs - 1));
            if (last - first >= most || first < int.MinValue || last > int.MaxValue)
            {
                return null;
            }

            long[] counts = new long[(int)(last - first) + 1];
            long total = 0;
            for (int i = 0; i < counts.Length; total += counts[i++])
            {
                counts[i] = Math.Max((i == counts.Length - 1 ? PlainLaw.Inputs : law.InputsUpTo(first + i)) - total, 0);
            }

            return new Listed((int)first, counts);
        }

        public Word32 At(Word32 bits)
        {
            Explain("Each value's chance is within 2^-32 of the true one.");
            if (aliases is not null)
            {
                uint mask = (1u << aliases.Bits) - 1;
                Word32 column = (bits & mask).Named("column"), entry = aliases.Entries.Word(column).Named("entry");
                return (uint)First + Word32.Either((bits | mask) < (entry & ~mask), column, entry & mask);
            }

            // A law of one value takes its word too.
            Word32 k = Counts.Length == 1 ? (bits & 0) + (uint)First : (uint)First;
            long total = 0;
            for (int i = 1; i < Counts.Length; i++)
            {
                total += Counts[i - 1];
                k = total is 0 or PlainLaw.Inputs ? k + (bits & 0) + (total == 0 ? 1u : 0)
                    : Word32.Either(bits < (uint)total, k, (uint)(First + i));
            }

            return k;
        }
    }
}
