using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>
/// An integer that lives in a machine word while it fits, and in a <see cref="BigInteger"/> after. It lets each algorithm be
/// written once, and allocate nothing at ordinary sizes; BigInteger alone allocates from 32 bits up.
/// </summary>
internal readonly struct Whole
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly long word;
    private readonly object? big;

    [MethodImpl(Inline)]
    private Whole(long word, object? big) => (this.word, this.big) = (word, big);

    public bool IsWord => big is null;

    /// <summary>The value, or the nearer end of <see cref="long"/>.</summary>
    public long Saturated => word;

    public bool IsZero => word == 0;

    public BigInteger Big => big is null ? word : (BigInteger)big;

    /// <summary>How many binary digits a value that is not negative has.</summary>
    public int Length => IsWord ? Binary.Length((ulong)word) : Binary.Length(Big);

    [MethodImpl(Inline)]
    public static implicit operator Whole(long value) => new(value, null);

    public static implicit operator Whole(BigInteger value) =>
        value > long.MaxValue ? new Whole(long.MaxValue, value)
        : value < long.MinValue ? new Whole(long.MinValue, value)
        : new Whole((long)value, null);

    [MethodImpl(Inline)]
    public static Whole operator +(Whole a, Whole b)
    {
        long sum = a.word + b.word;
        return a.IsWord && b.IsWord && ((a.word ^ sum) & (b.word ^ sum)) >= 0 ? sum : Add(a, b);
    }

    [MethodImpl(Inline)]
    public static Whole operator -(Whole a, Whole b)
    {
        long difference = a.word - b.word;
        return a.IsWord && b.IsWord && ((a.word ^ b.word) & (a.word ^ difference)) >= 0 ? difference : Subtract(a, b);
    }

    [MethodImpl(Inline)]
    public static Whole operator *(Whole a, Whole b) => a.WordLength + b.WordLength < 63 ? a.word * b.word : Multiply(a, b);

    /// <summary>The quotient by a positive divisor, rounded towards 0.</summary>
    [MethodImpl(Inline)]
    public static Whole operator /(Whole a, Whole b) => a.IsWord && b.IsWord ? a.word / b.word : Divide(a, b);

    [MethodImpl(Inline)]
    public static Whole operator <<(Whole a, int places) => a.WordLength + places < 63 ? a.word << places : Shift(a, places);

    [MethodImpl(Inline)]
    public static Whole operator >>(Whole a, int places) => a.IsWord ? a.word >> Math.Min(places, 63) : Shift(a, -places);

    [MethodImpl(Inline)]
    public static bool operator <(Whole a, Whole b) => a.IsWord && b.IsWord ? a.word < b.word : Less(a, b);

    [MethodImpl(Inline)]
    public static bool operator >(Whole a, Whole b) => b < a;

    [MethodImpl(Inline)]
    public static bool operator <=(Whole a, Whole b) => !(b < a);

    [MethodImpl(Inline)]
    public static bool operator >=(Whole a, Whole b) => !(a < b);

    /// <summary>The quotient by a positive divisor, rounded up.</summary>
    public static Whole Ceiling(Whole a, Whole b) => a.word > 0 ? (a - 1) / b + 1 : a / b;

    /// <summary>The binary digit worth 2^<paramref name="place"/>.</summary>
    [MethodImpl(Inline)]
    public int Digit(int place) => IsWord ? (int)(word >> Math.Min(place, 63)) & 1 : (Big >> place).IsEven ? 0 : 1;

    // A big value's word is saturated, so it is too long for any of the fast paths.
    private int WordLength
    {
        [MethodImpl(Inline)]
        get => Binary.Length((ulong)(word ^ (word >> 63)));
    }

    // The slow paths stay out of line, so that the fast ones are small enough to inline.
    private static Whole Add(Whole a, Whole b) => a.Big + b.Big;

    private static Whole Subtract(Whole a, Whole b) => a.Big - b.Big;

    private static Whole Multiply(Whole a, Whole b) => a.Big * b.Big;

    private static Whole Divide(Whole a, Whole b) => a.Big / b.Big;

    private static Whole Shift(Whole a, int places) => a.Big << places;

    private static bool Less(Whole a, Whole b) => a.Big < b.Big;
}
