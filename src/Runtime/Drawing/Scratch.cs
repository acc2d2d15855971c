using System.Buffers;
using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Decides where a buffer of run-time length lives.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scratch
{
    /// <summary>How much of the stack to offer a buffer: all it needs if it is short, and otherwise none.</summary>
    public static int OnStack(long length) => length <= 512 ? (int)length : 0;
}

/// <summary>A buffer on the stack if it fits there, and otherwise from the shared pool.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Scratch<T>
{
    private readonly T[]? rented;

    /// <summary>Takes <paramref name="length"/> elements, with unspecified contents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scratch(Span<T> stack, long length)
    {
        rented = length <= stack.Length ? null : ArrayPool<T>.Shared.Rent(checked((int)length));
        Span = rented is null ? stack : rented.AsSpan(0, (int)length);
    }

    /// <summary>The buffer.</summary>
    public Span<T> Span { get; }

    /// <summary>Returns what was rented.</summary>
    public void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<T>.Shared.Return(rented);
        }
    }
}
