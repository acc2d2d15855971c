#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SamplerGen.CompilerServices;

/// <summary>Stores an <see cref="Rng"/> as its text. It is public for System.Text.Json's own generator.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RngJsonConverter : JsonConverter<Rng>
{
    /// <inheritdoc/>
    public override Rng Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
        {
            throw new JsonException($"A saved Rng is a JSON string, but this is {reader.TokenType}.");
        }

        try
        {
            return Rng.Parse(reader.GetString()!);
        }
        catch (FormatException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Rng value, JsonSerializerOptions options)
    {
        if (value == default)
        {
            throw new JsonException("This Rng has no seed, so its saved state could not be restored.");
        }

        writer.WriteStringValue(value.ToString());
    }
}
#endif
