using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Printing.Objects;

/// <summary>
/// Prints a constructor that runs the checks and the set-up of some values, and the fields that keep what their other work
/// reads. That is all that makes a graph an object's: whatever a Fill would compute before its loop is computed once.
/// </summary>
/// <param name="file">Where the class's members go.</param>
/// <param name="arguments">The constructor's parameters. Each list among them is an array that no one else has.</param>
internal sealed class SetUpPrinter(PrintContext file, IReadOnlyList<MethodParameter> arguments)
{
    private readonly List<(string Type, string Name, string Text)> fields = [];
    private readonly List<(Value Value, string Text)> kept = [];
    private readonly TypeNames types = file.Types;

    /// <summary>The values that the class's methods have, by the names of their fields.</summary>
    public IReadOnlyList<(Value Value, string Text)> Kept => kept;

    public IEnumerable<string> FieldNames => fields.Select(each => each.Name);

    /// <summary>If the checks are of a function and not of the arguments, how the message starts when one fails.</summary>
    public string? Unsupported { get; init; }

    /// <summary>The type that holds a copy of an argument.</summary>
    public static string StoredType(MethodParameter argument) => argument.Element is { } element ? element + "[]" : argument.Type;

    /// <summary>Gives an argument a field, whether or not the values read it.</summary>
    public void Keep(MethodParameter argument) => Add(types.Of(StoredType(argument)), argument.Identifier, argument.Identifier);

    /// <summary>The text of a constant, or of a value that is kept.</summary>
    public string TextOf(Value value) => value.IsConstant ? Literals.Of(value) : kept.Find(each => each.Value.Equals(value)).Text;

    public void Print(string className, IReadOnlyList<Precondition> checks, IReadOnlyList<Value> roots)
    {
        // A draw's buffer does not list its length among its inputs.
        IEnumerable<Value> lengths = Walk.Reachable(roots, node => node.Scope.Depth == 0)
            .Where(node => node.Scope.Depth > 0).Select(node => node.BufferLength).OfType<Value>();
        Value[] setUp = [.. Walk.SetUpOf([.. roots, .. lengths])];

        var body = new CodeWriter();
        var context = new PrintContext(body, new Names(arguments.Select(each => each.Name)), file.Tables, types);
        var printer = new ScalarPrinter(context, [.. checks.Select(check => check.Condition), .. setUp], []);
        foreach (Precondition check in checks)
        {
            Check(printer, body, check);
        }

        foreach (Value value in setUp)
        {
            kept.Add((value, Keep(value, printer.Bind(value).Text, context.Names)));
        }

        body.Gap();
        body.Lines(fields.Select(each => $"this.{each.Name} = {each.Text};"));
        context.Locals.AppendTo(body);

        file.Code.Lines(fields.Select(each => $"private readonly {each.Type} {each.Name};"));
        file.Code.Gap();
        string formals = string.Join(", ", arguments.Select(each => $"{types.Of(StoredType(each))} {each.Identifier}"));
        file.Code.Braces($"public {className}({formals})", () => file.Code.Append(body));
    }

    private void Check(ScalarPrinter printer, CodeWriter body, Precondition check)
    {
        if (Unsupported is null)
        {
            printer.Check(check);
            return;
        }

        string message = Literals.Quote($"{Unsupported}: {check.Message}");
        body.Braces($"if (!{printer.Bind(check.Condition)})", $"throw new global::System.NotSupportedException({message});");
        body.Gap();
    }

    private string Keep(Value value, string text, Names names)
    {
        if (arguments.FirstOrDefault(argument => argument.Identifier == text) is { } same)
        {
            Keep(same);
            return text;
        }

        string name = value.Node is Input input ? names.Fresh(input.Name + (input.Component ?? "Widened")) : text;
        (string type, string copy) = value.Kind.Element is { } element
            ? (types.Of(element) + "[]", text + ".ToArray()")
            : (types.Of(value), text);
        Add(type, name, copy);
        return name;
    }

    private void Add(string type, string name, string text)
    {
        if (!FieldNames.Contains(name))
        {
            fields.Add((type, name, text));
        }
    }
}
