using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace SamplerGen.Generator.Parsing.Data;

/// <summary>
/// Gives a file the same text on every machine. The compiler decodes what is not Unicode by the system's code page on Windows,
/// and elsewhere loses each byte above 127. Such a file is decoded again, as Windows-1252.
/// </summary>
internal static class Decoding
{
    /// <summary>What a decoder puts for bytes that it cannot read.</summary>
    public const char Lost = '\uFFFD';

    /// <summary>The characters of Windows-1252 from 128 on, as far as they differ from Latin-1's.</summary>
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static string Of(SourceText source, string path)
    {
        string text = source.ToString();
        Encoding used = source.Encoding ?? Encoding.UTF8;
        byte[]? bytes = text.Contains(Lost) ? Saved(path, text, used)
            : used is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding) || text.Take(2).Contains('\0') ? used.GetBytes(text)
            : null;
        return bytes is null ? text : Decode(bytes) ?? text;
    }

    /// <summary>Null for what a byte-order mark declares, which the compiler has read as well as it can be.</summary>
    private static string? Decode(byte[] bytes)
    {
        switch (bytes)
        {
            case [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]:
                return null;
            case [not 0, 0, ..]:
                return Encoding.Unicode.GetString(bytes);
            case [0, not 0, ..]:
                return Encoding.BigEndianUnicode.GetString(bytes);
        }

        try
        {
            return Strict.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return new string(Array.ConvertAll(bytes, code => code is >= 128 and < 160 ? Windows1252[code - 128] : (char)code));
        }
    }

    /// <summary>The file's bytes, if they are the ones that the compiler read, and an editor holds no newer text.</summary>
    private static byte[]? Saved(string path, string text, Encoding used)
    {
        try
        {
#pragma warning disable RS1035 // The compiler has no way to give an additional file's bytes, and it tracks this file's edits.
            byte[] bytes = File.ReadAllBytes(path);
#pragma warning restore RS1035
            return used.GetString(bytes) == text ? bytes : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException
            or NotSupportedException)
        {
            return null;
        }
    }
}
