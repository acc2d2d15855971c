using static SamplerGen.Generator.Graph.NarrowOperator;

namespace SamplerGen.Generator.Graph;

/// <summary>A <see cref="Graph.Value"/> that is an unsigned word of 32 bits. Its arithmetic wraps.</summary>
internal readonly record struct Word32(Value Value)
{
    /// <summary>The float with these bits.</summary>
    public Float32 AsFloat => new(NarrowOperation.Make(AsSingle, Kind.Single, Value));

    /// <summary>The float that is nearest to the word, taken as signed.</summary>
    public Float32 SignedFloat => new(NarrowOperation.Make(ToSingle, Kind.Single, Value));

    /// <summary>The word, taken as signed, as an integer.</summary>
    public Value Widened => NarrowOperation.Make(Widen, Kind.Integer, Value);

    public static implicit operator Word32(uint constant) => new(Value.OfWord(constant));

    public static Word32 operator +(Word32 left, Word32 right) => left.Value.Is(0) ? right : UnlessZero(Add, left, right);

    public static Word32 operator -(Word32 left, Word32 right) => UnlessZero(Subtract, left, right);

    public static Word32 operator *(Word32 left, Word32 right) => right.Value.Is(1) ? left : Of(Multiply, left, right);

    public static Word32 operator &(Word32 left, Word32 right) => Of(And, left, right);

    public static Word32 operator |(Word32 left, Word32 right) => UnlessZero(Or, left, right);

    public static Word32 operator ^(Word32 left, Word32 right) => UnlessZero(Xor, left, right);

    public static Word32 operator <<(Word32 word, int count) => UnlessZero(ShiftLeft, word, (uint)count);

    public static Word32 operator >>(Word32 word, int count) => UnlessZero(ShiftRight, word, (uint)count);

    public static Value operator <(Word32 left, Word32 right) => NarrowOperation.Make(Less, Kind.Mask, left.Value, right.Value);

    public static Value operator >(Word32 left, Word32 right) => right < left;

    /// <summary>The halves of one fresh word of the source. A Fill gives each half that is used 32 bits of a lane.</summary>
    public static (Word32 High, Word32 Low) RandomPair()
    {
        Value word = Name("word", Call(Intrinsics.Word));
        Word32 Half(NarrowOperator half) => new(Name("bits", NarrowOperation.Make(half, Kind.Word, word)));
        return (Half(HighHalf), Half(LowHalf));
    }

    public static Word32 Either(Value mask, Word32 whenTrue, Word32 whenFalse) =>
        new(NarrowOperation.Make(NarrowOperator.Select, Kind.Word, mask, whenTrue.Value, whenFalse.Value));

    public Word32 Named(string name) => new(Name(name, Value));

    private static Word32 UnlessZero(NarrowOperator op, Word32 left, Word32 right) =>
        right.Value.Is(0) ? left : Of(op, left, right);

    private static Word32 Of(NarrowOperator op, Word32 left, Word32 right) =>
        new(NarrowOperation.Make(op, Kind.Word, left.Value, right.Value));
}
