using System.ComponentModel;
using System.Runtime.InteropServices;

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
    /// <remarks>An odd float at the span's end goes unseen, but it is written after the list's last use.</remarks>
    public static ReadOnlySpan<double> Apart<T>(ReadOnlySpan<double> list, Span<T> output)
        where T : struct =>
        !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && list.Overlaps(MemoryMarshal.Cast<T, double>(output))
            ? list.ToArray()
            : list;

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

    private static void BadResult(double result, string function, double argument, string expected) =>
        Fail(FormattableString.Invariant($"{function}({argument}) returned {result}, but must return {expected}."));

    [System.Diagnostics.CodeAnalysis.DoesNotReturn]
    private static void Null(string parameter) => throw new ArgumentNullException(parameter);
}
