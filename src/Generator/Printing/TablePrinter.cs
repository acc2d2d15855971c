using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Printing;

/// <summary>
/// Builds a table and prints its file. The arrays are static, read-only and indexed directly, as Burst requires.
/// </summary>
/// <param name="tables">The tables that this one may refer to.</param>
/// <param name="types">The file's names for types.</param>
/// <param name="packs">Whether a long array is one string, which compiles far quicker than its literals.</param>
/// <param name="cancellation">Ends the work.</param>
internal sealed class TablePrinter(TableCatalog tables, TypeNames types, bool packs, CancellationToken cancellation)
{
    /// <summary>An array of up to this many numbers is always written out, to be read.</summary>
    private const int MostUnpacked = 64;
    private const int PackedLine = 96;

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(double[])] = "double",
        [typeof(float[])] = "float",
        [typeof(long[])] = "long",
        [typeof(ulong[])] = "ulong",
        [typeof(int[])] = "int",
        [typeof(uint[])] = "uint",
    };

    private readonly CodeWriter code = new();

    /// <summary>What determines a table's content, short of building it.</summary>
    public static string Fingerprint(Table table, TableCatalog tables)
    {
        var printer = new TablePrinter(tables, TypeNames.InFull(Parsing.ShortNames.Global), packs: false, CancellationToken.None);
        switch (table)
        {
            case ArrayTable array:
                return StableHash.Of(array.Items
                    .Select(item => item.IsInteger ? item.Integer : BitConverter.DoubleToInt64Bits(item.Real))
                        .Append((long)array.Element));
            case NarrowTable narrow:
                return StableHash.Of(narrow.Words.Select(word => (long)word).Append((long)narrow.Element));
            case NameTable names:
                return StableHash.Of(NameTablePrinter.Joined(names.Names));
            case AliasTable alias:
                return StableHash.Of(alias.Weights.Select(BitConverter.DoubleToInt64Bits));
            case QuantileTable quantiles:
                return quantiles.Fingerprint;
            case ExactTable exact:
                printer.PrintExact(exact);
                break;
            case DensityTable density:
                printer.PrintLogDensity(density);
                break;
        }

        return StableHash.Of(printer.code + (table is ZigguratTable { Shape: var shape }
            ? $"{shape.IsSymmetric} {Numerals.Plain(shape.Mode)} {Numerals.Plain(shape.Left)} {Numerals.Plain(shape.Right)}"
            : ""));
    }

    public string Print(Table table, string name)
    {
        (string? contract, Action members) = table switch
        {
            ArrayTable array => (null, () => PrintValues(array)),
            NarrowTable narrow => (null, () => PrintValues(narrow)),
            NameTable names => (null, () => NameTablePrinter.Print(code, names)),
            ExactTable exact => (exact.DrawsFractions ? "IFractionLaw" : "IIntegerLaw", () => PrintExact(exact)),
            AliasTable alias => ("IAliasTable", () => PrintAliases(alias.Entries)),
            ZigguratTable ziggurat => ("IZiggurat", () => PrintZiggurat(ziggurat)),
            QuantileTable quantiles => ("IQuantileTable", () => PrintQuantiles(quantiles.Build(cancellation))),
            _ => ((string?)"IDensity", (Action)(() => PrintLogDensity((DensityTable)table))),
        };
        code.Braces($"namespace {tables.Namespace}", () =>
        {
            code.Line(SourceFile.GeneratedCodeAttribute);
            code.Braces(contract is null
                ? $"internal static class {name}"
                : $"internal readonly struct {name} : {types.Runtime(contract)}", members);
        });
        return SourceFile.Finish(code, types, []);
    }

    private ScalarPrinter PrinterOf(Value root, IEnumerable<(Value, string)> inScope) =>
        new(new PrintContext(code, new Names([DensityTable.Offset]), tables, types), [root], inScope);

    private void PrintValues(ArrayTable array) => PrintArray(
        "public", "Values", array.Element == Kind.Real
            ? array.Items.Select(x => x.Real).ToArray()
            : array.Items.Select(x => x.Integer).ToArray());

    private void PrintValues(NarrowTable table) => PrintArray(
        "public", "Values", table.Element == Kind.Word ? table.Words.ToArray() : table.Words.Select(Float32.FromBits).ToArray());

    private void PrintLogDensity(DensityTable table) =>
        code.Braces($"public double LogDensity(double {DensityTable.Offset})", () =>
        code.Line($"return {PrinterOf(table.Formula, []).PrintForStore(table.Formula)};"));

    private void PrintZiggurat(ZigguratTable table)
    {
        BuiltZiggurat ziggurat = table.Build(cancellation);
        PrintArray("private", "CornerEdges", ziggurat.Edges);
        PrintArray("private", "CornerHeights", ziggurat.Heights);
        PrintAliases(ziggurat.Entries);
        PrintMembers(
            ("double Mode", Literals.Of(ziggurat.Mode)),
            ("bool IsSymmetric", Literals.Of(ziggurat.IsSymmetric)),
            ("int FirstLayer", Numerals.Plain(ziggurat.FirstLayer)),
            ("double[] Edges", "CornerEdges"),
            ("double Edge(int corner)", "CornerEdges[corner]"),
            ("double Height(int corner)", "CornerHeights[corner]"));
        code.Lines(Inlining.Suits(table) ? [types.InlineAttribute] : []);
        PrintLogDensity(table);
    }

    private void PrintQuantiles(QuantileFit fit)
    {
        PrintArray("private", "Rows", fit.Coefficients);
        PrintMembers(
            ("int PieceBits", Numerals.Plain(fit.PieceBits)), ("double[] Coefficients", "Rows"),
            ("double Coefficient(int index)", "Rows[index]"));
    }

    private void PrintAliases(long[] entries)
    {
        PrintArray("private", "AliasEntries", entries);
        PrintMembers(
            ("int Columns", Numerals.Plain(entries.Length)), ("long[] Entries", "AliasEntries"),
            ("long Entry(int column)", "AliasEntries[column]"));
    }

    private void PrintExact(ExactTable table)
    {
        foreach (Literal array in table.Arrays)
        {
            PrintArray("private", array.Name!, (Array)array.Constant);
        }

        Code prepared = PrinterOf(table.Prepared, table.Arrays.Select(array => (new Value(array), array.Name!)))
            .PrintForStore(table.Prepared);
        (string result, string method) = table.DrawsFractions ? (types.Of(Kind.Fraction), "SampleFraction") : ("long", "Sample");
        code.Line($"private static readonly {types.Of(table.Prepared)} Law = {prepared};");
        code.Gap();
        code.Line(types.InlineAttribute);
        code.Line($"public {result} {method}<TSource>(ref {types.Runtime("BitReader")}<TSource> bits)");
        code.Line($"    where TSource : {types.Of("global::SamplerGen.IRandomSource")} => Law.{method}(ref bits);");
    }

    /// <summary>Mono inlines no member of a type with static arrays, however short, unless it is asked to.</summary>
    private void PrintMembers(params (string Header, string Value)[] members)
    {
        foreach ((string header, string value) in members)
        {
            if (header.EndsWith(")", StringComparison.Ordinal))
            {
                code.Lines([types.InlineAttribute, $"public {header} => {value};"]);
            }
            else
            {
                code.Braces($"public {header}", () => code.Lines([types.InlineAttribute, $"get => {value};"]));
            }

            code.Gap();
        }
    }

    private void PrintArray(string access, string name, Array values)
    {
        string element = Keywords[values.GetType()];
        string declaration = $"{access} static readonly {element}[] {name} =";
        cancellation.ThrowIfCancellationRequested();
        if (packs && values.Length > MostUnpacked && element != "int" && Buffer.ByteLength(values) % 8 == 0
            && BitConverter.IsLittleEndian)
        {
            byte[] bytes = new byte[Buffer.ByteLength(values)];
            Buffer.BlockCopy(values, 0, bytes, 0, bytes.Length);
            string packed = types.Runtime("PackedAttribute");
            code.Line($"{declaration} {packed}.Read<{element}>(typeof(Packed{name}));");
            code.Gap();
            code.Line($"[{packed}(\"\"\"");
            code.Lines(Runs(bytes.Length, PackedLine / 4 * 3, (start, count) => Convert.ToBase64String(bytes, start, count)));
            code.Line("\"\"\")]");
            code.Line($"private struct Packed{name} {{ }}");
        }
        else
        {
            string Row(int start, int count) =>
                string.Join(" ", Enumerable.Range(start, count).Select(i => $"{Literals.Of(values.GetValue(i), types)},"));
            code.Braces(declaration, () => code.Lines(Runs(values.Length, element == "int" ? 12 : 4, Row)), "};");
        }

        code.Gap();
    }

    private static IEnumerable<string> Runs(int total, int length, Func<int, int, string> print) =>
        Enumerable.Range(0, (total + length - 1) / length)
            .Select(run => print(run * length, Math.Min(length, total - run * length)));
}
