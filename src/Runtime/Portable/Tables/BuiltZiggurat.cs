namespace SamplerGen.CompilerServices;

/// <summary>A ziggurat in memory. The compiler prints its numbers, or draws from it as it is.</summary>
internal readonly struct BuiltZiggurat(
    Func<double, double> logDensity, PeakShape shape, int firstLayer, Corner[] corners, double[] boxAreas) : IZiggurat
{
    public double Mode => shape.Mode;

    public bool IsSymmetric => shape.IsSymmetric;

    public int FirstLayer => firstLayer;

    public double[] Edges { get; } = Array.ConvertAll(corners, corner => corner.Edge);

    public double[] Heights { get; } = Array.ConvertAll(corners, corner => corner.Height);

    public long[] Entries { get; } = AliasMethod.Build(boxAreas);

    public int Columns => Entries.Length;

    public double Edge(int corner) => Edges[corner];

    public double Height(int corner) => Heights[corner];

    public long Entry(int column) => Entries[column];

    public double LogDensity(double offset) => logDensity(offset);
}
