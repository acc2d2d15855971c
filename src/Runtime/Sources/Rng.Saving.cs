using System.Buffers.Binary;
using System.Globalization;

namespace SamplerGen;

// Every later release must read these formats: docs/reproducibility.md defines them.
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.RngJsonConverter))]
#endif
public partial struct Rng
{
    /// <summary>The length of the array that <see cref="ToBytes"/> returns.</summary>
    public const int ByteCount = ChecksumOffset + sizeof(uint);

    private const byte FormatVersion = 1;
    private const int ChecksumOffset = 1 + 4 * sizeof(ulong);
    private const string TextPrefix = "rng";

    /// <summary>
    /// Restores a state that <see cref="ToString"/> saved. Letter case and surrounding white space are ignored.
    /// </summary>
    /// <exception cref="FormatException">The text is not a saved state, or is damaged.</exception>
    public static Rng Parse(string text)
    {
        string? fault = Read(text ?? throw new ArgumentNullException(nameof(text)), out Rng rng);
        return fault is null ? rng : throw new FormatException($"This is not a saved Rng: {fault}.");
    }

    /// <summary>As <see cref="Parse"/>, but returns <see langword="false"/> instead of throwing.</summary>
    public static bool TryParse(string? text, out Rng rng) => Read(text ?? "", out rng) is null;

    /// <summary>Restores a state that <see cref="ToBytes"/> saved.</summary>
    /// <exception cref="ArgumentException">The bytes are not a saved state, or are damaged.</exception>
    public static Rng FromBytes(ReadOnlySpan<byte> bytes)
    {
        string? fault = Read(bytes, out Rng rng);
        return fault is null ? rng : throw new ArgumentException($"This is not a saved Rng: {fault}.", nameof(bytes));
    }

    /// <summary>Saves the whole state, with a format version and a checksum.</summary>
    /// <exception cref="InvalidOperationException">This is <c>default(Rng)</c>, which could not be restored.</exception>
    public readonly byte[] ToBytes()
    {
        RequireSeed();
        return Write();
    }

    /// <summary>Saves the whole state as text, for <see cref="Parse"/>.</summary>
    public override readonly string ToString() =>
        TextPrefix + string.Concat(Write().Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));

    private readonly byte[] Write()
    {
        byte[] bytes = new byte[ByteCount];
        bytes[0] = FormatVersion;
        BinaryPrimitives.WriteInt64BigEndian(bytes.AsSpan(1), S0);
        BinaryPrimitives.WriteInt64BigEndian(bytes.AsSpan(9), S1);
        BinaryPrimitives.WriteInt64BigEndian(bytes.AsSpan(17), S2);
        BinaryPrimitives.WriteInt64BigEndian(bytes.AsSpan(25), S3);
        BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(ChecksumOffset), Crc32(bytes.AsSpan(0, ChecksumOffset)));
        return bytes;
    }

    private static string? Read(string text, out Rng rng)
    {
        rng = default;

        // A byte order mark is not white space to Trim, yet editors put one at the start of a file.
        ReadOnlySpan<char> digits = text.AsSpan().TrimStart('\uFEFF').Trim();
        if (!digits.StartsWith(TextPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return $"it does not start with \"{TextPrefix}\"";
        }

        digits = digits[TextPrefix.Length..];
        if (digits.Length != 2 * ByteCount)
        {
            return $"it has {digits.Length} characters after \"{TextPrefix}\", not {2 * ByteCount}";
        }

        Span<byte> bytes = stackalloc byte[ByteCount];
        for (int i = 0; i < digits.Length; i++)
        {
            if (!Uri.IsHexDigit(digits[i]))
            {
                return $"character {TextPrefix.Length + i + 1} is not a hexadecimal digit";
            }

            bytes[i / 2] = (byte)((bytes[i / 2] << 4) | Uri.FromHex(digits[i]));
        }

        return Read(bytes, out rng);
    }

    private static string? Read(ReadOnlySpan<byte> bytes, out Rng rng)
    {
        rng = default;
        if (bytes.Length != ByteCount)
        {
            return $"it has {bytes.Length} bytes, not {ByteCount}";
        }

        if (bytes[0] != FormatVersion)
        {
            return $"its format version is {bytes[0]}, and this release reads version {FormatVersion}";
        }

        var state = new Rng(
            BinaryPrimitives.ReadUInt64BigEndian(bytes[1..]),
            BinaryPrimitives.ReadUInt64BigEndian(bytes[9..]),
            BinaryPrimitives.ReadUInt64BigEndian(bytes[17..]),
            BinaryPrimitives.ReadUInt64BigEndian(bytes[25..]));
        if (state == default)
        {
            return "its state is all zero, as that of an Rng with no seed is";
        }

        if (BinaryPrimitives.ReadUInt32BigEndian(bytes[ChecksumOffset..]) != Crc32(bytes[..ChecksumOffset]))
        {
            return "its checksum does not match, so it is damaged";
        }

        rng = state;
        return null;
    }

    // The CRC-32 of zlib and PNG.
    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        uint remainder = uint.MaxValue;
        foreach (byte part in bytes)
        {
            remainder ^= part;
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder >> 1) ^ ((remainder & 1) * 0xEDB88320);
            }
        }

        return ~remainder;
    }
}
