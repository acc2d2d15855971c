using System.Text;

namespace SamplerGen;

/// <summary>
/// Hashes words and text to the seed and stream of an <see cref="Rng"/>. Each word keys one round of a Feistel network on
/// 128 bits. Worlds are stored as their seeds, so no step here may ever change.
/// </summary>
/// <param name="near">The half that the last round wrote.</param>
/// <param name="far">The other half.</param>
internal readonly struct SeedHash(ulong near, ulong far)
{
    private const int LabelledPlace = 8, TextAlone = 16;

    /// <summary>How many characters are encoded at a time, on the stack. Each takes at most three bytes.</summary>
    private const int Chunk = 64;

    public static SeedHash OfPlace(ulong seed, int coordinates) => new SeedHash(0, (ulong)coordinates).Add((long)seed);

    public static SeedHash OfPlace(ulong seed, string label, int coordinates) =>
        OfPlace(seed, LabelledPlace + coordinates).Add(label ?? throw new ArgumentNullException(nameof(label)));

    public static SeedHash OfText(string text) =>
        new SeedHash(0, TextAlone).Add(text ?? throw new ArgumentNullException(nameof(text)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SeedHash Add(long word) => new(far + SplitMix64.At(near ^ (ulong)word, 1), near);

    public Rng ToRng() => new(near, far);

    /// <summary>Adds the UTF-8 bytes, eight to a word with the first lowest; a word of any left over; and the count.</summary>
    private SeedHash Add(ReadOnlySpan<char> text)
    {
        Span<byte> bytes = stackalloc byte[3 * Chunk];
        SeedHash hash = this;
        long word = 0, count = 0;
        while (!text.IsEmpty)
        {
            int length = text.Length <= Chunk ? text.Length : char.IsHighSurrogate(text[Chunk - 1]) ? Chunk - 1 : Chunk;
            foreach (byte next in bytes[..Encoding.UTF8.GetBytes(text[..length], bytes)])
            {
                word |= (long)next << (8 * (int)(count & 7));
                if ((++count & 7) == 0)
                {
                    (hash, word) = (hash.Add(word), 0);
                }
            }

            text = text[length..];
        }

        return hash.Add(word).Add(count);
    }
}
