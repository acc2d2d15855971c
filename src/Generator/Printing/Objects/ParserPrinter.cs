using SamplerGen.Generator.Laws;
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
        $"Reads text that names {Prose.List(laws.Select(law => law.Law.Name), "or")}, with its parameters in brackets.",
        [
            "Parameters in square brackets may be left out.",
            .. laws.Select(law => $"{law.Law.Name} takes {Prose.List(Forms(law).Select(each => $"({each})"), "or")}."),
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
                Choose($"private static {part} MakePart", [.. laws.Where(CanBePart)], call => $"{part}.Of({call}, \"text\")");
            }

            foreach (ParsedLaw law in laws)
            {
                Print(law);
            }
        });
    }

    private static bool CanBePart(ParsedLaw law) =>
        law.Result is NumberResult { Number: <= NumberType.Int32 } or ArrayResult { Number: NumberType.Double };

    /// <summary>The sets of parameters that the text may give. Two that differ only by the bounds are one.</summary>
    private static IEnumerable<string> Forms(ParsedLaw law)
    {
        static string Word(ParsedParameter each) => each.IsRequired ? each.Parameter.Name : $"[{each.Parameter.Name}]";

        string[][] own = [.. Enumerable.Reverse(law.Variants).Select(variant => variant.Parameters.Select(Word).ToArray())];
        string[] added = [.. law.Law.Accepted.Skip(law.Law.Parameters.Length).Select(each => $"[{each.Name}]")];
        return own
            .Where(words => !own.Any(other => other.Length > words.Length && other.Except(added).SequenceEqual(words)))
            .Concat(law.Pairs.Select(pair => pair.Parameters.Select(Word).Concat(added.Intersect(own[^1])).ToArray()))
            .Select(words => string.Join(" ", words));
    }

    private static bool IsAdjustment(string[] group) => group.Contains(Key.Min.Name) || group.Contains(Key.Location.Name);

    private static string Epithet(string[] group) => IsAdjustment(group) ? "Adjusted" : "By" + group[0];

    private static string List(IEnumerable<string> texts) => string.Join(", ", texts.Select(Literals.Quote));

    private static string Read(ParsedParameter parameter)
    {
        (Parameter own, MethodParameter argument, bool isRequired) = parameter;
        string name = Literals.Quote(own.Name);
        string Default(Func<Value, Value> convert) => isRequired ? "" : $", {Literals.Of(convert(own.Default!.Value))}";
        return argument switch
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
            $"{header}({LawText} law) => law.OneOf({List(offered.Select(law => law.Law.Name))}) switch",
            () => code.Lines(offered.Select((law, i) =>
                $"{(i == offered.Length - 1 ? "_" : Literals.Quote(law.Law.Name))} => {convert($"Make{law.Law.Name}(law)")},")),
            "};");
    }

    private void Print(ParsedLaw law)
    {
        string ClassOf(ParsedVariant variant) =>
            $"{law.Law.Name}{string.Concat(variant.Switches.Select(Epithet))}Sampler";

        code.Gap();
        code.Braces($"private static {types.Of(ObjectPrinter.SamplerOf(law.Result))} Make{law.Law.Name}({LawText} law)", () =>
        {
            var context = new PrintContext(code, new Names(["law"]), file.Tables, types);
            code.Line($"law.Match({List(Forms(law))});");
            foreach (ParsedPair pair in law.Pairs)
            {
                Print(pair, context);
            }

            foreach (ParsedVariant variant in law.Variants)
            {
                string condition = string.Join(" && ", variant.Switches.Select(group => $"law.Has({List(group)})"));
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
            new ObjectPrinter(plan, host, file) { FillsSingly = variant.Switches.Any(IsAdjustment) }
                .Print(ClassOf(variant), Text.Identifier, Text);
        }
    }

    private void Print(ParsedPair pair, PrintContext method)
    {
        code.Gap();
        code.Braces($"if (law.Has({Literals.Quote(pair.Pair.First.Name)}))", () =>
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
