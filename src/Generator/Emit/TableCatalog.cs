using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Emit;

/// <summary>
/// A table's file. Its name is a hash of what determines its content, so equal tables are one, and an edit elsewhere leaves
/// it cached. It is built when first printed.
/// </summary>
internal sealed class TableSource(string space, string name, Table table, string runtimeAlias) : IEquatable<TableSource>
{
    private string? text;

    public string HintName => $"{name}.g.cs";

    public string QualifiedName { get; } = $"global::{space}.{name}";

    public Table Table => table;

    private string RuntimeAlias => runtimeAlias;

    public string Print(CancellationToken cancellation) =>
        text ??= TablePrinter.Print(table, space, name, cancellation, runtimeAlias);

    public bool Equals(TableSource? other) => QualifiedName == other?.QualifiedName && RuntimeAlias == other.RuntimeAlias;

    public override bool Equals(object? obj) => Equals(obj as TableSource);

    public override int GetHashCode() => QualifiedName.GetHashCode();
}

/// <summary>The tables that one sampler's code refers to.</summary>
internal sealed class TableCatalog(string space, string runtimeAlias)
{
    private readonly Dictionary<Table, TableSource> sources = [];
    private readonly TypeNames hashedNames = TypeNames.InFull(ShortNames.Global);

    public string Namespace => space;

    public IEnumerable<TableSource> Used => sources.Values.Distinct();

    public string NameOf(Table table)
    {
        if (!sources.TryGetValue(table, out TableSource? source))
        {
            sources[table] = source = new TableSource(space, $"{table.Title}_{Fingerprint(table)}", table, runtimeAlias);
        }

        return source.QualifiedName;
    }

    private string Fingerprint(Table table) =>
        table switch
        {
            ArrayTable array => StableHash.Of(
                array.Items
                    .Select(item => item.IsInteger ? item.Integer : BitConverter.DoubleToInt64Bits(item.Real))
                    .Append(array.Element.TypeName.Length)),
            AliasTable alias => StableHash.Of(alias.Weights.Select(BitConverter.DoubleToInt64Bits)),
            ZigguratTable ziggurat => StableHash.Of(
                $"{TablePrinter.LogDensity(ziggurat, this, hashedNames)} {ziggurat.IsSymmetric} "
                + string.Join(" ", new[] { ziggurat.Mode, ziggurat.Left, ziggurat.Right }.Select(Numerals.Plain))),
            ExactTable exact => StableHash.Of(exact.Members(this, hashedNames).ToString()),
            _ => StableHash.Of(TablePrinter.LogDensity((DensityTable)table, this, hashedNames).ToString()),
        };
}
