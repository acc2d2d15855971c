using System.ComponentModel;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>Throws for generated code, out of line, so that its quick path stays small.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Guard
{
    /// <summary>Throws for an argument outside its range.</summary>
    public static void OutOfRange<T>(string parameter, T value, string message) =>
        throw new ArgumentOutOfRangeException(parameter, value, message);

    /// <summary>Throws for an argument that is wrong in another way.</summary>
    public static void Invalid(string parameter, string message) => throw new ArgumentException(message, parameter);

    /// <summary>Throws for an element of a span that is outside its range.</summary>
    public static void OutOfRangeAt<T>(string parameter, int index, T value, string message) =>
        OutOfRange(parameter, value, FormattableString.Invariant($"{parameter}[{index}] is not allowed: {message}"));

    /// <summary>Throws for the elements at an index, which another check has refused.</summary>
    public static void InvalidAt(int index, ArgumentException fault) => throw new ArgumentException(
        FormattableString.Invariant($"At index {index}: {fault.Message}"), fault.ParamName, fault);

    /// <summary>Whether two spans share any memory, whatever their types.</summary>
    public static unsafe bool Overlap<TLeft, TRight>(ReadOnlySpan<TLeft> left, ReadOnlySpan<TRight> right)
    {
        if (left.IsEmpty || right.IsEmpty)
        {
            return false;
        }

#pragma warning disable CS8500 // The pointers are only compared.
        fixed (TLeft* leftStart = left)
        fixed (TRight* rightStart = right)
        {
            return (void*)leftStart < rightStart + right.Length && (void*)rightStart < leftStart + left.Length;
        }
#pragma warning restore CS8500
    }

    /// <summary>Throws for a null argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void NotNull<T>([System.Diagnostics.CodeAnalysis.NotNull] T value, string parameter)
    {
        if (value is null)
        {
            Null(parameter);
        }
    }

    /// <summary>A list that writing to a span leaves as it is: the list itself, or a copy if the two share memory.</summary>
    public static ReadOnlySpan<double> Apart<T>(ReadOnlySpan<double> list, Span<T> output)
        where T : struct => Overlap<double, T>(list, output) ? list.ToArray() : list;

    /// <summary>Throws if a span of results overlaps its points, unless it starts where they do.</summary>
    public static void SameOrApart<T>(ReadOnlySpan<T> points, Span<T> results, string parameter)
    {
        if (points.Overlaps(results, out int offset) && offset != 0)
        {
            Invalid(parameter, "The results may take the place of the points, but must not overlap them otherwise.");
        }
    }

    /// <summary>Throws unless every number is in [0, 1].</summary>
    public static void Probabilities(ReadOnlySpan<double> numbers, string parameter)
    {
        int i = 0;
#if NET
        foreach (Vector<double> row in MemoryMarshal.Cast<double, Vector<double>>(numbers))
        {
            if (!Vector.GreaterThanOrEqualAll(row, Vector<double>.Zero) || !Vector.LessThanOrEqualAll(row, Vector<double>.One))
            {
                break;
            }

            i += Vector<double>.Count;
        }
#endif
        for (; i < numbers.Length; i++)
        {
            Probability(numbers[i], i, parameter);
        }
    }

    /// <inheritdoc cref="Probabilities(ReadOnlySpan{double}, string)"/>
    public static void Probabilities(ReadOnlySpan<float> numbers, string parameter)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            Probability(numbers[i], i, parameter);
        }
    }

    /// <summary>Throws for a draw that cannot be finished.</summary>
    public static void Fail(string message) => throw new InvalidOperationException(message);

    /// <summary>Passes on a count of steps, or throws if it went past its limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long AtMost(long steps, long limit, string message)
    {
        if (steps > limit)
        {
            Fail(message);
        }

        return steps;
    }

    /// <summary>Passes on what a user's function returned, or throws if that is NaN or outside a closed range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Returned(double result, double low, double high, string function, double argument, string expected)
    {
        if (!(result >= low && result <= high))
        {
            BadResult(result, function, argument, expected);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Probability(double number, int index, string parameter)
    {
        if (number is not (>= 0 and <= 1))
        {
            BadProbability(number, index, parameter);
        }
    }

    private static void BadProbability(double number, int index, string parameter) =>
        OutOfRange(parameter, number, FormattableString.Invariant($"{parameter}[{index}] must be a probability in [0, 1]."));

    private static void BadResult(double result, string function, double argument, string expected) =>
        Fail(FormattableString.Invariant($"{function}({argument}) returned {result}, but must return {expected}."));

    [System.Diagnostics.CodeAnalysis.DoesNotReturn]
    private static void Null(string parameter) => throw new ArgumentNullException(parameter);
}
