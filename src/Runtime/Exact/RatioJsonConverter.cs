#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SamplerGen.CompilerServices;

/// <summary>Stores a <see cref="Ratio"/> as its text. It is public for System.Text.Json's own generator.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RatioJsonConverter : JsonConverter<Ratio>
{
    /// <inheritdoc/>
    public override Ratio Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement saved = JsonElement.ParseValue(ref reader);
        JsonElement Member(string name) =>
            saved.TryGetProperty(options.PropertyNamingPolicy?.ConvertName(name) ?? name, out var member) ? member : default;

        // The .NET Standard build stores the properties. So did release 0.1.0, which had no Text, and stored no digits unless
        // the user had a converter for BigInteger. The rest of such a file must still open.
        string text = saved.ValueKind != JsonValueKind.Object ? saved.ToString()
            : Member(nameof(Ratio.Text)) is { ValueKind: not JsonValueKind.Undefined } stored ? stored.ToString()
            : Member(nameof(Ratio.Numerator)).ValueKind == JsonValueKind.Object ? "0"
            : $"{Member(nameof(Ratio.Numerator))}/{Member(nameof(Ratio.Denominator))}";
        return Ratio.TryParse(text, out var value)
            ? value
            : throw new JsonException("A saved Ratio is a JSON string such as \"-1/3\", and its denominator is not 0.");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Ratio value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
#endif
