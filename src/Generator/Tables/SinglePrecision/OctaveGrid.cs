namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>
/// Cuts the inputs into cells that shrink towards each tail, as Giles and Sheridan-Methven (2023) do. An input, taken as
/// signed, plus a half is the lesser tail times 2^32, and is negative above the median. As a float, its exponent and top
/// mantissa bits pick the cell, and its other bits are the place in that cell.
/// </summary>
/// <param name="Bits">How many bits of the mantissa pick a cell of an octave.</param>
internal readonly record struct OctaveGrid(int Bits)
{
    public const int MostBits = 5;

    private const uint One = 0x3F800000, Half = 0x3F000000, Mantissa = (1u << Float32.MantissaBits) - 1;

    /// <summary>
    /// The sides take turns, from the ends inwards. The last two cells have the inputs that round to the median.
    /// </summary>
    public int Cells => (64 << Bits) + 2;

    public bool IsMedian(int cell) => cell >= Cells - 2;

    /// <summary>The bits of the float that stands for an input.</summary>
    public static Word32 Tail(Word32 input) => (input.SignedFloat + 0.5f).Bits.Named("tail");

    public Word32 Cell(Word32 tail) => ((((tail >> (Float32.MantissaBits - 1 - Bits)) & ((512u << Bits) - 2)) | (tail >> 31))
        - (Half >> (Float32.MantissaBits - 1 - Bits))).Named("cell");

    /// <summary>The place in the cell, from 1 up to 2.</summary>
    public Float32 Argument(Word32 tail) => (((tail << Bits) & Mantissa) | One).AsFloat.Named("t");

    /// <summary>The level that an argument stands for.</summary>
    public double Level(int cell, double argument)
    {
        double tail = (TailAt(cell) + (argument - 1) * (TailAt(cell + 2) - TailAt(cell))) / PlainLaw.Inputs;
        return cell % 2 == 0 ? tail : 1 - tail;
    }

    /// <summary>The inputs of a cell. Far out there may be none, and then the last is less than the first.</summary>
    public (long First, long Last) Inputs(int cell)
    {
        const long Side = PlainLaw.Inputs / 2;
        bool isUpper = cell % 2 == 1;

        // How many inputs of this side come before a tail. It rounds, so the count is found by the draw's own steps.
        long Before(float tail)
        {
            long count = Math.Min(Math.Max((long)tail - 128, 0), Side);
            while (count < Side && Math.Abs((float)((float)(isUpper ? ~count : count) + 0.5f)) < tail)
            {
                count++;
            }

            return count;
        }

        (long outer, long inner) = (Before(TailAt(cell)), Before(TailAt(cell + 2)) - 1);
        return isUpper ? (PlainLaw.Inputs - 1 - inner, PlainLaw.Inputs - 1 - outer) : (outer, inner);
    }

    private float TailAt(int cell) => Float32.FromBits(Half + ((uint)cell >> 1 << (Float32.MantissaBits - Bits)));
}
