using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Emit;

/// <summary>
/// Builds a table and prints its file. The arrays are static, read-only and indexed directly, as Burst requires.
/// </summary>
internal static class TablePrinter
{
    private const string Runtime = ExpressionPrinter.Runtime;
    private const int NumbersInALine = 5;

    public static string Print(Table table, string space, string name, CancellationToken cancellation)
    {
        var code = new CodeWriter();
        code.Braces($"namespace {space}", () =>
        {
            code.Line(SourceFile.GeneratedCodeAttribute);
            if (table is ArrayTable array)
            {
                code.Braces($"internal static class {name}", () =>
                    PrintArray(code, $"public static readonly {array.Element.TypeName}[] Values", array.Build(), cancellation));
                return;
            }

            if (table is ExactTable exact)
            {
                code.Braces($"internal readonly struct {name} : {exact.Interface}", () => code.Append(exact.Members(new(space))));
                return;
            }

            code.Braces($"internal readonly struct {name} : {Runtime}{(table is ZigguratTable ? "IZiggurat" : "IDensity")}", () =>
            {
                if (table is ZigguratTable ziggurat)
                {
                    PrintLayers(code, ziggurat, cancellation);
                }

                code.Append(LogDensity((DensityTable)table, new TableCatalog(space)));
            });
        });

        // Nothing is known here of the user's own names, so ours stay qualified.
        return SourceFile.Finish(code, [.. ShortNames.Namespaces.Keys], null);
    }

    public static CodeWriter LogDensity(DensityTable table, TableCatalog tables)
    {
        var code = new CodeWriter();
        var printer = new ScalarPrinter(new PrintContext(code, new Names(["offset"]), tables), [table.Formula], []);
        code.Braces("public double LogDensity(double offset)", () =>
            code.Line($"return {printer.PrintForStore(table.Formula)};"));
        return code;
    }

    private static void PrintLayers(CodeWriter code, ZigguratTable table, CancellationToken cancellation)
    {
        ZigguratLayers layers = ZigguratBuilder.Build(table, cancellation);
        PrintArray(
            code,
            "private static readonly double[] LayerWidths",
            layers.Widths.Select(width => (Value)width),
            cancellation);
        PrintArray(
            code,
            "private static readonly double[] LayerFloors",
            layers.Floors.Select(floor => (Value)floor),
            cancellation);
        string[] members =
        [
            $"public bool IsSymmetric => {Numerals.Literal(table.IsSymmetric)};",
            $"public double Area => {Numerals.Literal(layers.Area)};",
            "public double[] Widths => LayerWidths;",
            "public double Width(int layer) => LayerWidths[layer];",
            "public double Floor(int layer) => LayerFloors[layer];",
        ];
        foreach (string member in members)
        {
            code.Line(member);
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
