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
        JsonTokenType token = reader.TokenType;
        string text = token switch
        {
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.StartObject => TextIn(JsonElement.ParseValue(ref reader), options),
            _ => null,
        } ?? throw new JsonException($"A saved Rng is a JSON string, but this is {token}.");

        try
        {
            return Rng.Parse(text);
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

    // The .NET Standard build has no converter, so what it stored is an object with the text as a property.
    private static string? TextIn(JsonElement saved, JsonSerializerOptions options) =>
        saved.TryGetProperty(options.PropertyNamingPolicy?.ConvertName(nameof(Rng.Text)) ?? nameof(Rng.Text), out var text)
        && text.ValueKind == JsonValueKind.String ? text.GetString() : null;
}
#endif
