namespace SamplerGen.Generator.Graph;

/// <summary>The names of a data file's rows. A graph computes with their indices.</summary>
internal sealed class NameTable(IReadOnlyList<string> names) : Table("Names", names.Sum(name => 2L * name.Length))
{
    public IReadOnlyList<string> Names => names;
}
