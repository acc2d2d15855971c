using System.Runtime.InteropServices;
using static SamplerGen.Generator.Graph.NarrowOperator;

namespace SamplerGen.Generator.Graph;

/// <summary>A <see cref="Graph.Value"/> that is a float. Every operation rounds to one.</summary>
internal readonly record struct Float32(Value Value)
{
    /// <summary>The least float with full precision, 2^-126.</summary>
    public const float LeastNormal = 1.17549435E-38f;

    public const int MantissaBits = 23;

    public Word32 Bits => new(NarrowOperation.Make(AsWord, Kind.Word, Value));

    public Float32 Magnitude => (Bits & int.MaxValue).AsFloat;

    /// <summary>The whole part of a float from 0 up to 2^31.</summary>
    public Word32 Truncated => new(NarrowOperation.Make(Truncate, Kind.Word, Value));

    /// <summary>The same number, as a real.</summary>
    public Value Widened => Value.Node is NarrowOperation { Operator: Narrow, Inputs: [{ Node: Input { IsWidened: true } } real] }
        ? real
        : NarrowOperation.Make(Widen, Kind.Real, Value);

    public static implicit operator Float32(float constant) => new(Value.OfSingle(constant));

    /// <summary>A term that is the constant 0 is left out, which may change the sign of a zero.</summary>
    public static Float32 operator +(Float32 left, Float32 right) =>
        left.Value.Is(0) ? right : right.Value.Is(0) ? left : Of(Add, left, right);

    public static Float32 operator -(Float32 left, Float32 right) => right.Value.Is(0) ? left : Of(Subtract, left, right);

    public static Float32 operator *(Float32 left, Float32 right) =>
        left.Value.Is(1) ? right : right.Value.Is(1) ? left : Of(Multiply, left, right);

    public static Value operator <(Float32 left, Float32 right) => NarrowOperation.Make(Less, Kind.Mask, left.Value, right.Value);

    public static Value operator >(Float32 left, Float32 right) => right < left;

    /// <summary>The float that is nearest to a real.</summary>
    public static Float32 Nearest(Value real) => real.Node is NarrowOperation { Operator: Widen, Kind: Kind.Real } widened
        ? new(widened.Inputs[0])
        : new(NarrowOperation.Make(Narrow, Kind.Single, ToReal(real)));

    public static Float32 Either(Value mask, Float32 whenTrue, Float32 whenFalse) =>
        new(NarrowOperation.Make(NarrowOperator.Select, Kind.Single, mask, whenTrue.Value, whenFalse.Value));

    public static uint BitsOf(float x) => new Overlay { Float = x }.Bits;

    public static float FromBits(uint bits) => new Overlay { Bits = bits }.Float;

    public Float32 AtMost(Float32 high) => high.Value.Is(Infinity) ? this : Of(NarrowOperator.Min, this, high);

    public Float32 AtLeast(Float32 low) => low.Value.Is(-Infinity) ? this : Of(NarrowOperator.Max, this, low);

    public Float32 Named(string name) => new(Name(name, Value));

    private static Float32 Of(NarrowOperator op, Float32 left, Float32 right) =>
        new(NarrowOperation.Make(op, Kind.Single, left.Value, right.Value));

    /// <summary>.NET Standard 2.0 has no function for the bits of a float.</summary>
    [StructLayout(LayoutKind.Explicit)]
    private struct Overlay
    {
        [FieldOffset(0)]
        public float Float;

        [FieldOffset(0)]
        public uint Bits;
    }
}
