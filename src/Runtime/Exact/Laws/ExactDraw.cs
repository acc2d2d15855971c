using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A prepared law whose values are integers. Those beyond <see cref="long"/> saturate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIntegerLaw
{
    /// <summary>Draws a value.</summary>
    long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource;
}

/// <summary>A prepared law whose values are fractions, or integers of any size.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFractionLaw
{
    /// <summary>Draws a value.</summary>
    Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource;
}

/// <summary>What an error-bounded sampler calls for each value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactDraw
{
    /// <summary>Draws an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Whole<TSource, TLaw>(ref TSource source, TLaw law)
        where TSource : IRandomSource
        where TLaw : IIntegerLaw
    {
        var bits = new BitReader<TSource>(source);
        long value = law.Sample(ref bits);
        source = bits.Close();
        return value;
    }

    /// <summary>Draws a fraction.</summary>
    public static Ratio Fraction<TSource, TLaw>(ref TSource source, TLaw law)
        where TSource : IRandomSource
        where TLaw : IFractionLaw
    {
        var bits = new BitReader<TSource>(source);
        var value = law.SampleFraction(ref bits);
        source = bits.Close();
        return value;
    }

    /// <summary>The nearest double.</summary>
    public static double ToDouble(Ratio value) => value.ToDouble();

    /// <summary>The nearest float, which a double holds exactly.</summary>
    public static double ToSingle(Ratio value) => value.ToSingle();
}
