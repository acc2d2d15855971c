using System.Buffers.Binary;
using System.Security.Cryptography;

namespace SamplerGen;

/// <summary>Lets samplers draw from a <see cref="RandomNumberGenerator"/>. Give each thread its own.</summary>
/// <remarks>
/// The bits are unpredictable, but no sampler is constant-time: how long a draw takes says something about its value.
/// </remarks>
public sealed class CryptoSource : IRandomSource
{
    private const int BufferSize = 256;

    private readonly RandomNumberGenerator? generator;
    private readonly byte[] buffer = new byte[BufferSize];
    private int position = BufferSize;

    /// <summary>Reads from the operating system's generator.</summary>
    public CryptoSource()
    {
    }

    /// <summary>Reads from <paramref name="generator"/>, which the caller still disposes of.</summary>
    public CryptoSource(RandomNumberGenerator generator) =>
        this.generator = generator ?? throw new ArgumentNullException(nameof(generator));

    /// <inheritdoc/>
    public ulong NextUInt64()
    {
        if (position == BufferSize)
        {
            if (generator is null)
            {
                RandomNumberGenerator.Fill(buffer);
            }
            else
            {
                generator.GetBytes(buffer);
            }

            position = 0;
        }

        var bytes = buffer.AsSpan(position, sizeof(ulong));
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes);
        bytes.Clear();
        position += sizeof(ulong);
        return word;
    }
}
