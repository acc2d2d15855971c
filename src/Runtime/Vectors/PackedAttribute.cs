using System.Buffers.Binary;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

// An attribute is the one place where the compiler takes long text cheaply. It makes a node of each byte of a UTF-8
// literal, and all the plain literals of an assembly must fit in 16 MB.

/// <summary>Holds a long table of generated code, which compiles far quicker as one string than as numbers.</summary>
/// <param name="text">Lines of Base64, of 64-bit numbers with the least significant byte first.</param>
[AttributeUsage(AttributeTargets.Struct)]
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CA1019 // Only Read needs the text.
public sealed class PackedAttribute(string text) : Attribute
#pragma warning restore CA1019
{
    private readonly string text = text;

    /// <summary>The numbers in a type's attribute.</summary>
    public static T[] Read<T>(Type holder)
        where T : struct
    {
        PackedAttribute packed = holder.GetCustomAttribute<PackedAttribute>(inherit: false)
            ?? throw new InvalidOperationException($"A table is lost: a tool has removed the attribute of {holder}.");
        Span<long> words = MemoryMarshal.Cast<byte, long>(Convert.FromBase64String(packed.text).AsSpan());
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(words, words);
        }

        return MemoryMarshal.Cast<long, T>(words).ToArray();
    }
}
