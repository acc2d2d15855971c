using System.Buffers.Binary;

namespace SamplerGen.CompilerServices;

/// <summary>Reads words from a <see cref="Random"/>.</summary>
internal readonly struct RandomBytes(Random random) : IRandomSource
{
    public ulong NextUInt64()
    {
        Span<byte> bytes = stackalloc byte[8];
        random.NextBytes(bytes);
        return BinaryPrimitives.ReadUInt64LittleEndian(bytes);
    }
}
