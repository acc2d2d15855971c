namespace SamplerGen.CompilerServices;

/// <summary>Reads the direction numbers of Joe and Kuo (2008), one dimension after another.</summary>
internal partial struct SobolDirections
{
    private const int DegreeBits = 4;

    private int position;
    private bool isPastFirst;

    /// <summary>Writes 13 to 64 direction numbers of the next dimension, as binary fractions that fill a word.</summary>
    public void Next(Span<ulong> directions)
    {
        if (!isPastFirst)
        {
            // The van der Corput sequence.
            for (int k = 0; k < directions.Length; k++)
            {
                directions[k] = 1UL << (63 - k);
            }

            isPastFirst = true;
            return;
        }

        // A primitive polynomial's first and last coefficients are 1, and initial number k is odd and below 2^(k + 1).
        int degree = (int)Read(DegreeBits);
        ulong coefficients = (Read(degree - 1) << 1) | 1;
        for (int k = 0; k < degree; k++)
        {
            directions[k] = ((Read(k) << 1) | 1) << (63 - k);
        }

        // The recurrence of Bratley and Fox (1988).
        for (int k = degree; k < directions.Length; k++)
        {
            ulong direction = directions[k - degree] >> degree;
            for (int back = 1; back <= degree; back++)
            {
                direction ^= ((coefficients >> (degree - back)) & 1) * directions[k - back];
            }

            directions[k] = direction;
        }
    }

    private ulong Read(int bits)
    {
        ulong value = 0;
        for (int end = position + bits; position < end; position++)
        {
            value = (value << 1) | (uint)((Packed[position >> 3] >> (7 - (position & 7))) & 1);
        }

        return value;
    }
}
