namespace SamplerGen.Generator.Tables;

/// <summary>A log-density that is printed as a function, so that the runtime's rare paths can call it.</summary>
internal class DensityTable : Table
{
    /// <summary>The name of that function's parameter.</summary>
    public const string Offset = "offset";

    public DensityTable(Func<Value, Value> logDensity, string title = "Density", long bytes = 0)
        : base(title, bytes)
    {
        LogDensity = offset => logDensity(offset).Real;
        Formula = logDensity(new Value(new Input(Kind.Real, Offset)));
    }

    /// <summary>The log-density at an offset from the mode, for use at compile time.</summary>
    public Func<double, double> LogDensity { get; }

    /// <summary>The same function as a graph.</summary>
    public Value Formula { get; }
}
