using System.ComponentModel;
using System.Runtime.Serialization;
using System.Xml.Serialization;

namespace SamplerGen;

// What lets other libraries save an Rng with no attribute from the user, and no reference from us. Every name here is part
// of a stored format: docs/reproducibility.md lists them.
[Serializable]
public partial struct Rng : ISerializable
{
    // Unity saves only public fields, short of an attribute from its own assembly.
#pragma warning disable CA1051
    /// <summary>A word of the state. It is public only for serialisers that save fields, such as Unity's.</summary>
    [XmlIgnore]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long S0, S1, S2, S3;
#pragma warning restore CA1051

    /// <summary>
    /// Restores the four words of a state, for MessagePack, which needs a constructor that matches the fields. They are not
    /// a seed: use <see cref="Rng(ulong)"/> to start a sequence.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Rng(long s0, long s1, long s2, long s3)
    {
        S0 = s0;
        S1 = s1;
        S2 = s2;
        S3 = s3;
    }

    // Newtonsoft.Json and DataContractSerializer call this. No entry at all is an Rng with no seed.
    private Rng(SerializationInfo info, StreamingContext context)
    {
        foreach (SerializationEntry entry in info)
        {
            this = entry.Name switch
            {
                nameof(Text) => Parse(info.GetString(entry.Name) ?? ""),
                PrivateField.Name => ((PrivateField)info.GetValue(entry.Name, typeof(PrivateField))!).ToRng(),
                _ => throw new SerializationException($"This is not a saved Rng: it has \"{entry.Name}\", not \"Text\"."),
            };
        }
    }

    /// <summary>
    /// The state as <see cref="ToString"/> saves it, or null if there is no seed. It is public only for serialisers that
    /// save properties, such as XmlSerializer.
    /// </summary>
    /// <exception cref="FormatException">The text is not a saved state, or is damaged.</exception>
    [XmlText]
    [IgnoreDataMember]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string? Text
    {
        readonly get => this == default ? null : ToString();
        set => this = value is null ? default : Parse(value);
    }

    readonly void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context)
    {
        if (Text is { } text)
        {
            info.AddValue(nameof(Text), text);
        }
    }

    /// <summary>What Newtonsoft.Json stored of release 0.1.0's Rng, if its resolver was set to save private fields.</summary>
    private struct PrivateField(long a, long b, long c, long d)
    {
        public const string Name = "state";

        public long A = a, B = b, C = c, D = d;

        public readonly Rng ToRng() => new(A, B, C, D);
    }
}
