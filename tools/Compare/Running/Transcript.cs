using System.Numerics;

namespace SamplerGen.Compare.Running;

/// <summary>All that the recorder noted for one case, or why it could not be run.</summary>
internal sealed class Transcript
{
    public const string OutOfTime = "it ran out of time";

    private readonly List<Entry> entries = [];

    private enum Kind : byte
    {
        Real,
        Integer,
        BigInteger,
        SourceWord,
        Call,
        Exception,
        Set,
    }

    public string? Failure { get; init; }

    /// <summary>How many numbers the sampler gave.</summary>
    public int Values => entries.Count(entry => entry.Kind <= Kind.BigInteger);

    public bool Throws => entries.Exists(entry => entry.Kind == Kind.Exception);

    public static Transcript Read(BinaryReader file)
    {
        var transcript = new Transcript { Failure = file.ReadBoolean() ? file.ReadString() : null };
        for (int left = file.ReadInt32(); left > 0; left--)
        {
            var kind = (Kind)file.ReadByte();
            transcript.entries.Add(file.ReadBoolean() ? new(kind, Text: file.ReadString()) : new(kind, file.ReadInt64()));
        }

        return transcript;
    }

    public void Write(BinaryWriter file)
    {
        file.Write(Failure is not null);
        if (Failure is not null)
        {
            file.Write(Failure);
        }

        file.Write(entries.Count);
        foreach ((Kind kind, long bits, string? text) in entries)
        {
            file.Write((byte)kind);
            file.Write(text is not null);
            if (text is null)
            {
                file.Write(bits);
            }
            else
            {
                file.Write(text);
            }
        }
    }

    public void Note(object item) =>
        entries.Add(
            item switch
            {
                double real => new(Kind.Real, BitConverter.DoubleToInt64Bits(real)),
                long integer => new(Kind.Integer, integer),
                BigInteger integer => new(Kind.BigInteger, Text: $"{integer}"),
                ulong word => new(Kind.SourceWord, unchecked((long)word)),
                int set => new(Kind.Set, set),
                Type exception => new(Kind.Exception, Text: exception.FullName),
                _ => new(Kind.Call, Text: (string)item),
            });

    /// <summary>Where the tree's transcript first departs from this one, the release's; null if it never does.</summary>
    /// <param name="tree">The tree's transcript.</param>
    /// <param name="newlyAccepted">Gets each call that only the release refused. The rest of its set is skipped.</param>
    public string? FirstDifference(Transcript tree, ICollection<string> newlyAccepted)
    {
        if (tree.Failure is not null)
        {
            return $"The release gave a result, but here {tree.Failure}";
        }

        for (int i = 0, j = 0, call = 0; i < entries.Count || j < tree.entries.Count;)
        {
            if (At(i) == tree.At(j))
            {
                call = entries[i].Kind == Kind.Call ? i : call;
                (i, j) = (i + 1, j + 1);
            }
            else if (i == call + 1 && IsBadArgument(At(i)) && tree.At(j) is { Kind: <= Kind.BigInteger })
            {
                newlyAccepted.Add(entries[call].Text!);
                (i, j) = (NextSet(i), tree.NextSet(j));
            }
            else
            {
                return $"In {entries[call].Text}, number {i - call - 1} was {Describe(At(i))} and is {Describe(tree.At(j))}";
            }
        }

        return null;
    }

    private static bool IsBadArgument(Entry? entry) =>
        entry is { Kind: Kind.Exception, Text: { } name } && typeof(ArgumentException).IsAssignableFrom(Type.GetType(name));

    private static string Describe(Entry? entry) =>
        entry switch
        {
            { Kind: Kind.Real, Bits: long bits } => $"{BitConverter.Int64BitsToDouble(bits):R} (0x{bits:X16})",
            { Kind: Kind.Integer, Bits: long bits } => $"{bits}",
            { Kind: Kind.SourceWord, Bits: long bits } => $"the word 0x{bits:X16}",
            { Kind: Kind.BigInteger or Kind.Exception, Text: string text } => text,
            _ => "absent",
        };

    private int NextSet(int index) =>
        entries.FindIndex(index, entry => entry.Kind == Kind.Set) is >= 0 and var next ? next : entries.Count;

    private Entry? At(int index) => index < entries.Count ? entries[index] : null;

    private readonly record struct Entry(Kind Kind, long Bits = 0, string? Text = null);
}
