using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>An array or a span of <c>int</c> or <c>float</c> weights, which converts to this by itself.</summary>
/// <remarks>
/// Overloads for those spans would make <c>new WeightTable([])</c> ambiguous, and would round the <c>long</c>s in a collection
/// expression to floats. No collection expression converts to this type.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct WidenedWeights
{
    private WidenedWeights(double[] values) => Values = values;

    internal double[]? Values { get; }

    /// <summary>Copies the weights. That this exists makes a span of doubles the better overload wherever both apply.</summary>
    public static implicit operator WidenedWeights(ReadOnlySpan<double> weights) => new(weights.ToArray());

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(ReadOnlySpan<int> weights) => Widen(weights, weight => weight);

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(ReadOnlySpan<float> weights) => Widen(weights, weight => weight);

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(Span<int> weights) => (ReadOnlySpan<int>)weights;

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(Span<float> weights) => (ReadOnlySpan<float>)weights;

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(int[] weights) => new ReadOnlySpan<int>(weights);

    /// <summary>Widens the weights, exactly.</summary>
    public static implicit operator WidenedWeights(float[] weights) => new ReadOnlySpan<float>(weights);

    private static WidenedWeights Widen<T>(ReadOnlySpan<T> weights, Func<T, double> widen)
    {
        double[] values = new double[weights.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = widen(weights[i]);
        }

        return new WidenedWeights(values);
    }
}
