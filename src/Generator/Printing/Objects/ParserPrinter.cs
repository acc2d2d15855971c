using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning.Objects;

namespace SamplerGen.Generator.Printing.Objects;

/// <summary>Prints a <c>[SamplerParser]</c>: for each law, a method that checks the text's names and picks a class.</summary>
/// <param name="laws">What it offers.</param>
/// <param name="form">The method's form.</param>
/// <param name="host">Where the method is.</param>
/// <param name="file">Where the class that holds it all goes.</param>
/// <param name="cancellation">Ends the work.</param>
internal sealed class ParserPrinter(
    IReadOnlyList<ParsedLaw> laws, Form form, Host host, PrintContext file, CancellationToken cancellation)
{
    private static readonly MethodParameter Text = new("written", "written", "string", null, IsList: false);

    private readonly CodeWriter code = file.Code;
    private readonly TypeNames types = file.Types;

    private string LawText => types.Runtime("LawText");

    /// <summary>What the method's comment says.</summary>
    public static (string Summary, IReadOnlyList<string> Sentences) Explain(IReadOnlyList<ParsedLaw> laws) => (
        $"Reads text that names {Prose.List(laws.Select(law => law.Name), "or")}, with its parameters in brackets.",
        [
            "Parameters in square brackets may be left out.",
            .. laws.Select(law => $"{law.Name} takes {Prose.List(law.Forms.Select(each => $"({each})"), "or")}."),
        ]);

    public void Print(CodeWriter body)
    {
        string name = FactoryPrinter.ClassName(host, "Parser");
        MethodParameter text = form.Parameters[0];
        body.Line($"return {name}.Make({LawText}.Read({text.Identifier}, {Literals.Quote(text.Name)}));");
        code.Line(SourceFile.GeneratedCodeAttribute);
        code.Braces($"private static class {name}", () =>
        {
            ParsedLaw[] whole = [.. laws.Where(law => law.Result == form.Result)];
            Choose($"public static {types.Of(ObjectPrinter.SamplerOf(form.Result))} Make", whole, call => call);
            if (laws.Any(law => law.TakesParts))
            {
                string part = types.Of(PartArguments.Untyped);
                ParsedLaw[] parts = [.. laws.Where(law => law.CanBePart)];
                Choose($"private static {part} MakePart", parts, call => $"{part}.Of({call}, \"text\")");
            }

            foreach (ParsedLaw law in laws)
            {
                Print(law);
            }
        });
    }

    private static string List(IEnumerable<string> texts) => string.Join(", ", texts.Select(Literals.Quote));

    private static string Has(string[] names) => $"law.Has({List(names)})";

    private static string Read(ParsedParameter parameter)
    {
        string name = Literals.Quote(parameter.Name);
        string Default(Func<Value, Value> convert) => parameter.Default is { } x ? $", {Literals.Of(convert(x))}" : "";
        return parameter.Argument switch
        {
            { Shape: not null, IsList: true } => $"global::System.Array.ConvertAll(law.Parts({name}), MakePart)",
            { Shape: not null } => $"MakePart(law.Part({name}))",
            { IsList: true } => $"law.Reals({name})",
            { Number: NumberType.Boolean } => $"law.Flag({name})",
            { Number: NumberType.Int64 } => $"law.Whole({name}{Default(ToInteger)})",
            _ => $"law.Real({name}{Default(ToReal)})",
        };
    }

    private void Choose(string header, ParsedLaw[] offered, Func<string, string> convert)
    {
        code.Gap();
        code.Braces(
            $"{header}({LawText} law) => law.OneOf({List(offered.Select(law => law.Name))}) switch",
            () => code.Lines(offered.Select((law, i) =>
                $"{(i == offered.Length - 1 ? "_" : Literals.Quote(law.Name))} => {convert($"Make{law.Name}(law)")},")),
            "};");
    }

    private void Print(ParsedLaw law)
    {
        string ClassOf(ParsedVariant variant) =>
            $"{(variant.Adjustments.Length > 0 ? "Adjusted" : "")}{string.Join("By", [law.Name, .. variant.Choices])}Sampler";

        code.Gap();
        code.Braces($"private static {types.Of(ObjectPrinter.SamplerOf(law.Result))} Make{law.Name}({LawText} law)", () =>
        {
            var context = new PrintContext(code, new Names(["law"]), file.Tables, types);
            code.Line($"law.Match({List(law.Forms)});");
            foreach (ParsedPair pair in law.Pairs)
            {
                Print(pair, context);
            }

            foreach (ParsedVariant variant in law.Variants)
            {
                string[][] groups = [.. variant.Choices.Select(choice => new[] { choice }), variant.Adjustments];
                string condition = string.Join(" && ", groups.Where(each => each.Length > 0).Select(Has));
                string arguments = string.Join(", ", [.. variant.Parameters.Select(Read), "law.Written()"]);
                string header = variant == law.Variants[^1] ? "" : $"if ({condition})";
                code.Gap();
                code.Braces(header, $"return new {ClassOf(variant)}({arguments});");
            }

            context.Locals.AppendTo(code);
        });
        foreach (ParsedVariant variant in law.Variants)
        {
            code.Gap();

            // The blocks of every way to truncate would be a third of the parser's code.
            ObjectPlan plan = ObjectPlanner.Complete(variant.Draws, variant.Law, cancellation);
            new ObjectPrinter(plan, host, file) { FillsSingly = variant.Adjustments.Length > 0 }
                .Print(ClassOf(variant), Text.Identifier, Text);
        }
    }

    private void Print(ParsedPair pair, PrintContext method)
    {
        code.Gap();
        code.Braces($"if ({Has([pair.Parameters[0].Name])})", () =>
        {
            code.Lines(pair.Parameters.Select(each => $"{each.Argument.Type} {each.Argument.Identifier} = {Read(each)};"));
            var names = new Names(["law", .. pair.Parameters.Select(each => each.Argument.Name)]);
            Value[] roots = [.. pair.Checks.Select(check => check.Condition), .. pair.Derived.Select(each => each.Value)];
            var printer = new ScalarPrinter(method with { Names = names }, roots, []);
            foreach (Precondition check in pair.Checks)
            {
                printer.Check(check);
            }

            foreach ((string name, Value value) in pair.Derived)
            {
                code.Line($"law.Derive({Literals.Quote(name)}, {printer.PrintForStore(value)});");
            }
        });
    }
}
