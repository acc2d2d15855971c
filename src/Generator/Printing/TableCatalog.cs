namespace SamplerGen.Generator.Printing;

/// <summary>
/// A table's file. Its name is a hash of what determines its content, so equal tables are one, and an edit elsewhere leaves
/// it cached. It is built when it is printed.
/// </summary>
/// <param name="Namespace">The namespace of all the tables.</param>
/// <param name="Name">Its type's name.</param>
/// <param name="RuntimeAlias">The extern alias of the runtime.</param>
/// <param name="MayBePacked">Whether the runtime can unpack it. That for .NET Standard cannot, as Burst could not follow.</param>
/// <param name="Table">Its content, which plays no part in its equality.</param>
internal sealed record TableSource(string Namespace, string Name, string RuntimeAlias, bool MayBePacked, Table Table)
{
    public string HintName => $"{Name}.g.cs";

    public string Print(bool allowsPacking, CancellationToken cancellation) =>
        new TablePrinter(new(Namespace, RuntimeAlias), TypeNames.InFull(RuntimeAlias), MayBePacked && allowsPacking, cancellation)
            .Print(Table, Name);

    public bool Equals(TableSource? other) =>
        (Namespace, Name, RuntimeAlias, MayBePacked) == (other?.Namespace, other?.Name, other?.RuntimeAlias, other?.MayBePacked);

    public override int GetHashCode() => Name.GetHashCode();
}

/// <summary>The tables that one sampler's code refers to.</summary>
internal sealed class TableCatalog(string space, string runtimeAlias)
{
    private readonly Dictionary<Table, TableSource> sources = [];

    public string Namespace => space;

    public bool MayBePacked { get; init; }

    public IEnumerable<TableSource> Used => sources.Values.Distinct();

    public string NameOf(Table table)
    {
        if (!sources.TryGetValue(table, out TableSource? source))
        {
            string name = $"{table.Title}_{TablePrinter.Fingerprint(table, this)}";
            sources[table] = source = new TableSource(space, name, runtimeAlias, MayBePacked, table);
        }

        return $"global::{space}.{source.Name}";
    }
}
