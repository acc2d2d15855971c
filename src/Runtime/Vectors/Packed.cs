using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace SamplerGen.CompilerServices;

/// <summary>Reads the long tables of generated code, which compile far quicker as one string than as literals.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Packed
{
    /// <summary>The 64-bit numbers whose bytes, the least significant first, these lines of Base64 hold.</summary>
    public static T[] Read<T>(ReadOnlySpan<byte> text)
        where T : struct
    {
        Span<long> words = MemoryMarshal.Cast<byte, long>(Convert.FromBase64String(Encoding.ASCII.GetString(text)).AsSpan());
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(words, words);
        }

        return MemoryMarshal.Cast<long, T>(words).ToArray();
    }
}
