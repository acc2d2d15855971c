namespace SamplerGen.Generator.Printing;

/// <summary>The variable that draws take by reference.</summary>
internal sealed record SourceVariable(string Name, string Type)
{
    /// <summary>Whether drawing from a copy, and then assigning that back, comes to the same.</summary>
    public bool MayBeCopied { get; init; }
}

// The source, and what passes between a function and the local functions that it calls.
internal sealed partial class ScalarPrinter
{
    /// <summary>The source, if anything is drawn.</summary>
    public SourceVariable? Source { get; set; }

    /// <summary>Whether these values need draws that have not been made.</summary>
    public bool Draws(IEnumerable<Value> values) =>
        Walk.Reachable(values, IsBound).Exists(node => node.IsRandom && !IsBound(node));

    /// <summary>A copy of the generator stays in registers; the original would be stored and loaded for every word.</summary>
    public void WithLocalSource(IReadOnlyList<Value> values, Action draws)
    {
        if (Source is not { MayBeCopied: true } original || Inlining.CallsOut(values))
        {
            draws();
            return;
        }

        Source = original with { Name = Context.Names.Fresh("state") };
        Out.Line($"{original.Type} {Source.Name} = {original.Name};");
        draws();
        Out.Gap();
        Out.Line($"{original.Name} = {Source.Name};");
        Source = original;
    }

    /// <summary>Evaluates a value of the set-up, which local functions will know by the same name.</summary>
    /// <param name="value">The value.</param>
    /// <param name="apartFrom">The spans that are about to be written. An argument that may lie in one is copied.</param>
    public Code BindForFunctions(Value value, params IReadOnlyList<string> apartFrom)
    {
        Code code = Bind(value);

        // A vector's component needs a name of its own.
        if (value.Node is Input input && !IsBound(input)
            && (input is { Component: not null, Kind.IsNumber: true }
                || (apartFrom.Count > 0 && (input.Kind == Kind.Reals || input.IsReference))))
        {
            string copy = Context.Names.Fresh($"fixed{Names.Capital(input.Name!)}{input.Component}");
            string text = input.Kind == Kind.Reals
                ? apartFrom.Aggregate(code.Text, (list, span) => $"{Types.Runtime("Guard")}.Apart({list}, {span})")
                : code.Text;
            Out.Line($"{Types.Of(value)} {copy} = {text};");
            Remember(input, copy);
            code = new Code(copy);
        }

        Context.Locals.Share(value, code.Precedence == Precedence.Primary ? code.Text : Literals.Identifier(value.Node!.Name!));
        return code;
    }

    /// <summary>Gives a variable of the graph its value.</summary>
    public void Assign(Value variable, string text, string wish)
    {
        if (Uses(variable.Node!) > 0)
        {
            string name = Context.Names.Fresh(wish);
            Out.Line($"{Types.Of(variable)} {name} = {text};");
            Remember(variable.Node!, name);
        }
    }

    private string?[] PrintCall(RoutineCall call)
    {
        Routine routine = call.Routine;
        string arguments = string.Concat(routine.SetUp.Select(value => $", {BindForFunctions(value)}"));
        string function =
            Context.Locals.Once((routine, Source!.Type), $"Draw{Names.Capital(routine.Name)}", name => Declare(routine, name));
        return Receive(call, "drawn", $"{function}(ref {Source.Name}{arguments})");
    }

    private string?[] PrintCall(FormulaCall call)
    {
        Formula formula = call.Formula;
        string function = Context.Locals.Once(formula, $"{Names.Capital(formula.Name)}At", name => Declare(formula, name));
        return Receive(call, formula.Name, $"{function}({string.Join(", ", call.Inputs.Select(Bind))})");
    }

    private string?[] Receive(Structure call, string wish, string expression)
    {
        string[] results = [.. call.Outputs.Select(_ => Context.Names.Fresh(wish))];
        Out.Line($"{Tuple(results.Select((result, i) => $"{Types.Of(call.Outputs[i])} {result}"))} = {expression};");
        return results;
    }

    private void Declare(Routine routine, string name) => Context.Declare($"Draws {routine.Name}.", function =>
    {
        SourceVariable source = Source! with { Name = function.Names.Fresh("source") };
        var printer = new ScalarPrinter(function, routine.Results, function.Locals.InScope(routine.SetUp)) { Source = source };
        Formal[] formals = [new($"ref {source.Type}", source.Name), .. function.Locals.Formals(routine.SetUp, Types)];
        printer.PrintFunction(name, formals, routine.Results);
    });

    private void Declare(Formula formula, string name) => Context.Declare($"Finds the {formula.Name} at a point.", function =>
    {
        (Value Value, string Name)[] inputs =
            [.. formula.SetUp.Prepend(formula.Argument).Select(input => (input, function.Names.Fresh(input.Node!)))];
        Formal[] formals = [.. inputs.Select(input => new Formal(Types.Of(input.Value), input.Name))];
        new ScalarPrinter(function, formula.Results, inputs) { IsFormula = true }.PrintFunction(name, formals, formula.Results);
    });

    private void PrintFunction(string name, Formal[] formals, IReadOnlyList<Value> results) =>
        Out.Braces(Formal.Header(Tuple(results.Select(Types.Of)), name, formals), () =>
        {
            // Each result is evaluated in full before the next, as in a branch that is written out.
            Code[] texts = [.. results.Select(each => results.Count == 1 ? PrintForStore(each) : Bind(each))];
            Out.Line($"return {Tuple(texts.Select(result => result.Text))};");
        });

    /// <summary>Several things in brackets, or one by itself.</summary>
    private static string Tuple(IEnumerable<string> items) => items.ToArray() switch
    {
        [var only] => only,
        var all => $"({string.Join(", ", all)})",
    };
}
