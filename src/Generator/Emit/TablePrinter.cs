using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Emit;

/// <summary>
/// Builds a table and prints its file. The arrays are static, read-only and indexed directly, as Burst requires.
/// </summary>
internal static class TablePrinter
{
    private const int NumbersInALine = 5;

    public static string Print(
        Table table,
        string space,
        string name,
        CancellationToken cancellation,
        string runtimeAlias = ShortNames.Global)
    {
        var types = TypeNames.InFull(runtimeAlias);
        var tables = new TableCatalog(space, runtimeAlias);
        var code = new CodeWriter();
        code.Braces($"namespace {space}", () =>
        {
            code.Line(SourceFile.GeneratedCodeAttribute);
            string header = $"internal readonly struct {name} : ";
            switch (table)
            {
                case ArrayTable array:
                    code.Braces($"internal static class {name}", () =>
                        PrintArray(code, $"public static readonly {array.Element.TypeName}[] Values", array.Items, cancellation));
                    break;
                case ExactTable exact:
                    code.Braces(header + types.Runtime(exact.Interface), () => code.Append(exact.Members(tables, types)));
                    break;
                case AliasTable alias:
                    code.Braces(header + types.Runtime("IAliasTable"), () => PrintAliases(code, alias.Build(), cancellation));
                    break;
                case ZigguratTable ziggurat:
                    code.Braces(header + types.Runtime("IZiggurat"), () =>
                        PrintZiggurat(code, ziggurat, tables, types, cancellation));
                    break;
                case DensityTable density:
                    code.Braces(header + types.Runtime("IDensity"), () => code.Append(LogDensity(density, tables, types)));
                    break;
            }
        });
        return SourceFile.Finish(code, types, []);
    }

    public static CodeWriter LogDensity(DensityTable table, TableCatalog tables, TypeNames types)
    {
        var code = new CodeWriter();
        var printer = new ScalarPrinter(new PrintContext(code, new Names(["offset"]), tables, types), [table.Formula], []);
        code.Braces("public double LogDensity(double offset)", () =>
            code.Line($"return {printer.PrintForStore(table.Formula)};"));
        return code;
    }

    private static void PrintZiggurat(
        CodeWriter code, ZigguratTable table, TableCatalog tables, TypeNames types, CancellationToken cancellation)
    {
        Ziggurat ziggurat = ZigguratBuilder.Build(table, cancellation);
        const string Field = "private static readonly double[]";
        PrintArray(code, $"{Field} CornerEdges", ziggurat.Corners.Select(corner => (Value)corner.Edge), cancellation);
        PrintArray(code, $"{Field} CornerHeights", ziggurat.Corners.Select(corner => (Value)corner.Height), cancellation);
        PrintAliases(code, new AliasTable(ziggurat.BoxAreas).Build(), cancellation);
        PrintMembers(
            code,
            $"double Mode => {Numerals.Literal(table.Mode)}",
            $"bool IsSymmetric => {Numerals.Literal(table.IsSymmetric)}",
            $"int FirstLayer => {Numerals.Plain(ziggurat.FirstLayer)}",
            "double[] Edges => CornerEdges",
            "double Edge(int corner) => CornerEdges[corner]",
            "double Height(int corner) => CornerHeights[corner]");
        if (Cost.IsWorthInlining(table))
        {
            code.Line(types.InlineAttribute);
        }

        code.Append(LogDensity(table, tables, types));
    }

    private static void PrintAliases(CodeWriter code, long[] entries, CancellationToken cancellation)
    {
        PrintArray(code, "private static readonly long[] AliasEntries", entries.Select(entry => (Value)entry), cancellation);
        PrintMembers(
            code,
            $"int Columns => {Numerals.Plain(entries.Length)}",
            "long[] Entries => AliasEntries",
            "long Entry(int column) => AliasEntries[column]");
    }

    private static void PrintMembers(CodeWriter code, params string[] members)
    {
        foreach (string member in members)
        {
            code.Line($"public {member};");
            code.Gap();
        }
    }

    private static void PrintArray(CodeWriter code, string declaration, IEnumerable<Value> values, CancellationToken cancellation)
    {
        string[] numbers =
        [
            .. values.Select(value =>
            {
                cancellation.ThrowIfCancellationRequested();
                return Numerals.Literal(value, isShort: false);
            }),
        ];
        PrintArray(code, declaration, numbers, NumbersInALine);
    }

    public static void PrintArray(CodeWriter code, string declaration, string[] numbers, int inALine)
    {
        code.Braces(
            $"{declaration} =",
            () =>
            {
                for (int start = 0; start < numbers.Length; start += inALine)
                {
                    code.Line(string.Join(", ", numbers, start, Math.Min(inALine, numbers.Length - start)) + ",");
                }
            },
            "};");
        code.Gap();
    }
}
