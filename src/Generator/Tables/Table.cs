namespace SamplerGen.Generator.Tables;

/// <summary>Data that the compiler builds. Equal tables are built and printed once, after the cache boundary.</summary>
internal abstract class Table(string title, long bytes)
{
    /// <summary>The most that a table may take, unless it holds the user's own data.</summary>
    public const int MaxBytes = 32 * 1024;

    /// <summary>What kind of table it is, as an identifier.</summary>
    public string Title => title;

    public long Bytes => bytes;
}

/// <summary>An array of constants.</summary>
/// <param name="title">What kind of table it is.</param>
/// <param name="element">The kind of its entries.</param>
/// <param name="length">How many entries it has.</param>
/// <param name="inputs">The constants that determine its content.</param>
/// <param name="build">Computes the entries.</param>
internal sealed class ArrayTable(
    string title,
    Kind element,
    int length,
    IReadOnlyList<Value> inputs,
    Func<IEnumerable<Value>> build
) : Table(title, 8L * length)
{
    public Kind Element => element;

    public IReadOnlyList<Value> Inputs => inputs;

    public static ArrayTable Of(Kind element, Value[] items) => new("Constants", element, items.Length, items, () => items);

    public IEnumerable<Value> Build() => build();
}

/// <summary>A log-density that is printed as a struct, so that the runtime's rare paths can call it.</summary>
internal class DensityTable : Table
{
    public DensityTable(Func<Value, Value> logDensity, string title = "Density", long bytes = 0)
        : base(title, bytes)
    {
        LogDensity = offset => logDensity(offset).Real;
        Formula = logDensity(new Value(new Given(Kind.Real, "offset")));
    }

    /// <summary>The log-density at an offset from the mode, for use at compile time.</summary>
    public Func<double, double> LogDensity { get; }

    /// <summary>The same function as a graph, of a parameter called <c>offset</c>.</summary>
    public Value Formula { get; }
}

/// <summary>A ziggurat under a unimodal density whose value at the mode is 1.</summary>
/// <param name="logDensity">The log-density at an offset from the mode.</param>
/// <param name="left">How far the support reaches below the mode.</param>
/// <param name="right">How far it reaches above.</param>
/// <param name="isSymmetric">Whether both sides can share their layers.</param>
internal sealed class ZigguratTable(Func<Value, Value> logDensity, double left, double right, bool isSymmetric)
    : DensityTable(logDensity, "Ziggurat", 8 * (2 * ZigguratLayout.Layers + 1))
{
    public double Left => left;

    public double Right => right;

    public bool IsSymmetric => isSymmetric;
}
