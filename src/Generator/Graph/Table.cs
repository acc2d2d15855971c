namespace SamplerGen.Generator.Graph;

/// <summary>Data that the compiler builds. Equal tables are built and printed once, after the cache boundary.</summary>
internal abstract class Table(string title, long bytes)
{
    /// <summary>The most that a table may take, unless it holds the user's own data.</summary>
    public const int MaxBytes = 32 * 1024;

    /// <summary>What kind of table it is, in one word.</summary>
    public string Title => title;

    public long Bytes => bytes;

    /// <summary>A draw from the table, made inside the compiler; null if it cannot be made there.</summary>
    public virtual Value? Sample(ref TrialSource source) => null;
}

/// <summary>A list of constants.</summary>
internal sealed class ArrayTable(Kind element, IReadOnlyList<Value> items) : Table("Constants", 8L * items.Count)
{
    private double[]? reals;

    public Kind Element => element;

    public double[] Reals => reals ??= [.. items.Select(item => item.Real)];

    public IReadOnlyList<Value> Items => items;
}
