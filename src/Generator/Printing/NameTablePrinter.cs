namespace SamplerGen.Generator.Printing;

/// <summary>Prints the array of a <see cref="NameTable"/>.</summary>
internal static class NameTablePrinter
{
    /// <summary>More names than this are split from joined strings, so that no method has a store for each.</summary>
    private const int MostApart = 256, InALine = 64;

    /// <summary>The names with a null between them, which none of them holds.</summary>
    public static string Joined(IEnumerable<string> names) => string.Join("\0", names);

    /// <summary>The index of a string, or -1.</summary>
    public static string IndexOf(string name, NameTable table, PrintContext context) =>
        $"{context.Types.Of("global::System.Array")}.IndexOf({context.NameOf(table)}.Values, {name})";

    public static void Print(CodeWriter code, NameTable table)
    {
        const string Declaration = "public static readonly string[] Values =";
        IReadOnlyList<string> names = table.Names;
        if (names.Count <= MostApart)
        {
            code.Braces(Declaration, () => code.Lines(names.Select(name => $"{Literals.Quote(name)},")), "};");
            return;
        }

        IEnumerable<string> lines =
            names.Select((name, i) => (name, i)).GroupBy(each => each.i / InALine, each => each.name).Select(Joined);
        code.Braces(
            $"{Declaration} string.Join(\"\\0\", new string[]",
            () => code.Lines(lines.Select(line => $"{Literals.Quote(line)},")),
            "}).Split('\\0');");
    }
}
