using System.Text;
using SamplerGen.Generator.Planning.Shaders;

namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>
/// Prints a shader include. Each part of it has a guard that is named after its content, so that several includes can stand in
/// one shader and share what they have in common.
/// </summary>
internal sealed class IncludePrinter(ShaderPlan plan)
{
    private const string Inexact =
        "run-time parameters go through steps that a GPU cannot repeat exactly, so the last bits may differ from those of C#.";

    private readonly Dialect dialect = Dialect.Of(plan.Language);
    private readonly StringBuilder text = new();
    private readonly List<string> definitions = ["Rng", "NewRng"], caveats = [];

    /// <summary>Writes the body of the C# method, and returns its summary and its remarks.</summary>
    public (string Summary, IEnumerable<string> Remarks) Print(CodeWriter body)
    {
        long bytes = plan.Bytes;
        Lines(ShaderText.Comment(
            $"Written by SamplerGen, for {dialect.Name}. On a GPU that rounds to nearest even, each function gives the bits "
            + "that its C# sampler gives from the same Rng, unless its comment says otherwise."
            + (bytes <= ShaderPlan.MostBytesInUse ? ""
                : $" The tables take {Prose.Size(bytes)}, but those of the functions that one shader calls must fit in "
                    + $"{Prose.Size(ShaderPlan.MostBytesInUse)}.")));
        if (dialect == Dialect.Glsl)
        {
            Lines(["", "precision highp float;", "precision highp int;"]);
        }

        Guarded("RNG", ["", ShaderRng.Text(dialect.Pair).Replace("\r", ""), ""]);
        foreach (NarrowTable table in plan.Tables)
        {
            Guarded(ShaderPlan.NameOf(table).ToUpperInvariant(), Table(table));
        }

        PrintFunctions();

        // The text has no quotation mark and no backslash.
        body.Line($"return @\"{text}\";");
        return ($"The text of a shader include, in {dialect.Name}.", [$"It defines {Prose.List(definitions)}.", .. caveats]);
    }

    private void PrintFunctions()
    {
        Dictionary<(string Name, string Types), string> defined = [];
        foreach (ShaderFunction function in plan.Functions)
        {
            var printer = new ShaderPrinter(function, dialect);
            (Func<string, string> header, CodeWriter body) = printer.Print();
            string wish = NameOf(function), name = wish, types = printer.ParameterTypes, content = header("") + body;

            // C# tells overloads apart by more types than a shader has. Equal ones are printed once, and others get a number.
            for (int count = 2; defined.TryGetValue((name, types), out string? rival) && rival != content; count++)
            {
                name = ShaderText.Identifier($"{wish}_{Numerals.Plain(count)}");
            }

            if (defined.ContainsKey((name, types)))
            {
                continue;
            }

            defined[(name, types)] = content;
            var code = new CodeWriter();
            code.Lines(ShaderText.Comment(function.Sampler.Declaration));
            code.Lines(ShaderText.Comment(function.Summary
                + (function.Parameters.Count > 0 ? " Arguments are not checked." : "")
                + (function.IsExact ? "" : " Its " + Inexact)));
            code.Braces(header(name), () => code.Append(body));
            Guarded(StableHash.Of(name + content), [code.ToString().TrimEnd()]);
            definitions.Add(header(name));
            caveats.AddRange(function.IsExact ? [] : [$"In {name}, the {Inexact}"]);
        }
    }

    /// <summary>
    /// Samplers of one name in several types each get their type's name too, so that no call can mean the wrong one.
    /// </summary>
    private string NameOf(ShaderFunction function)
    {
        (string owner, string name) = (function.Sampler.Owner, function.Sampler.Name);
        bool isShared = plan.Functions.Any(other => other.Sampler.Name == name && other.Sampler.Owner != owner);
        return ShaderText.Identifier(isShared ? $"{owner}_{name}" : name);
    }

    private IEnumerable<string> Table(NarrowTable table)
    {
        const int Width = NarrowTable.RowLength;
        string type = dialect.Type(table.Element, Width);
        string[] entries = [.. table.Items.Select(dialect.Literal), .. Enumerable.Repeat("0u", -table.Words.Count & (Width - 1))];
        int count = entries.Length / Width;
        (string opening, string closing) = dialect.Array(type, ShaderPlan.NameOf(table), count);
        return
        [
            opening,
            .. Enumerable.Range(0, count).Select(row =>
                $"    {type}({string.Join(", ", entries, Width * row, Width)}){(row < count - 1 ? "," : "")}"),
            closing,
        ];
    }

    private void Guarded(string name, IEnumerable<string> lines) =>
        Lines(["", $"#ifndef SAMPLERGEN_{name}", $"#define SAMPLERGEN_{name}", .. lines, "#endif"]);

    private void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            text.Append(line).Append('\n');
        }
    }
}
