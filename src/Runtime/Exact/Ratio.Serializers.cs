using System.ComponentModel;
using System.Xml.Serialization;

namespace SamplerGen;

// Every name here is part of a stored format: docs/reproducibility.md lists them.
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.RatioJsonConverter))]
#endif
public readonly partial struct Ratio
{
    /// <summary>
    /// The fraction as <see cref="ToString"/> writes it. It is public only for serialisers, which load nothing that they
    /// cannot set.
    /// </summary>
    /// <exception cref="FormatException">The text is not a fraction.</exception>
    [XmlText]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string Text
    {
        get => ToString();
        init => this = Parse(value);
    }
}
