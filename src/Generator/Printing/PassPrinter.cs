using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the loops of a Fill as local functions, and the calls that pick the one for the processor.</summary>
/// <param name="caller">Where the calls go.</param>
/// <param name="facts">What is settled there.</param>
/// <param name="nameOf">The name of a block, which the functions keep.</param>
/// <param name="lanes">The variable that has the generators.</param>
/// <param name="hasVectors">Whether to print vector widths as well as scalar code.</param>
internal sealed class PassPrinter(PrintContext caller, Facts facts, Func<Block, string> nameOf, string lanes, bool hasVectors)
{
    private const int Scalar = 0;

    private readonly TypeNames types = caller.Types;

    /// <summary>Whether the calls are made only on a processor that has vectors.</summary>
    public bool IsInVectors { get; init; }

    private string Blocks => types.Runtime("Block");

    /// <summary>A fused pass that computes blocks from blocks.</summary>
    /// <param name="pass">What it reads and writes.</param>
    /// <param name="watched">A mask, and a variable that the call sets to whether it held for every value.</param>
    public void Compute(LanewisePass pass, (Value Mask, string Variable)? watched = null)
    {
        Value[] roots = [.. pass.Outputs.Select(output => output.Value), .. watched is { Mask: var mask } ? [mask] : (Value[])[]];
        string job = $"Computes {List(pass.Outputs)}{From(pass.Inputs)}{(watched is null ? "" : " by the usual branch")}.";
        Value[] setUp = SetUpOf(roots, pass.Inputs, isLanewise: true);
        Formal[] Formals(int width) =>
        [
            .. pass.Inputs.Select(input => Declare(input, width)),
            .. caller.Locals.Formals(setUp, types),
            .. pass.Outputs.Select(output => Declare(output, width)),
        ];

        (string, string)? result = watched is null ? null : ("bool", watched.Value.Variable);
        Dispatch(job, Title("Compute", pass.Outputs), result, Formals, (width, function, i) =>
        {
            CodeWriter code = function.Code;
            ExpressionPrinter printer = Printer(width, function, roots, pass.Inputs, setUp, i);
            string all = watched is null ? "" : function.Names.Fresh("all");
            code.Lines(watched is null ? [] : [$"bool {all} = true;"]);
            printer.Braces($"for (int {i} = 0; {i} < {nameOf(pass.Outputs[0].Block)}.Length; {i}++)", () =>
            {
                Store(pass.Outputs, printer, code, i);
                code.Lines(watched is null ? [] : [$"{all} &= {Blocks}.All({printer.Print(watched.Value.Mask)});"]);
            });
            code.Lines(watched is null ? [] : ["", $"return {all};"]);
        });
    }

    /// <summary>A fused pass that tests attempts under masks, and appends the results of those that pass, in order.</summary>
    /// <param name="rounds">The tests and the results.</param>
    /// <param name="filled">The variable that counts the results so far, which the call updates.</param>
    public void Accept(RejectionRounds rounds, string filled)
    {
        IReadOnlyList<AcceptTest> tests = rounds.Loop.Tests;
        Value[] roots =
            [.. tests.SelectMany(test => new[] { test.Squeeze, test.Condition }), .. rounds.Outputs.Select(each => each.Value)];
        Value[] setUp = SetUpOf(roots, rounds.Inputs, isLanewise: true);
        Formal[] Formals(int width) =>
        [
            .. rounds.Inputs.Select(input => Declare(input, width)),
            .. caller.Locals.Formals(setUp, types),
            .. rounds.Outputs.Select(output => Declare(output, Scalar)),
            new("int", filled),
        ];

        string job = $"Tests each attempt, and appends those that pass to {List(rounds.Outputs)}.";
        Dispatch(job, Title("Accept", rounds.Outputs), ("int", filled), Formals, (width, function, i) =>
        {
            CodeWriter code = function.Code;
            ExpressionPrinter printer = Printer(width, function, roots, rounds.Inputs, setUp, i);
            Code Lanewise(Value value) => printer is VectorPrinter vector ? vector.Broadcast(value) : printer.Print(value);
            string Test(AcceptTest test)
            {
                Code first = Lanewise(test.Squeeze.IsFalse ? test.Condition : test.Squeeze);
                string passed = function.Names.Fresh("passed");
                code.Line($"{TypeAt(width, Kind.Mask)} {passed} = {first};");
                if (!test.Squeeze.IsFalse)
                {
                    printer.Braces($"if (!{Blocks}.All({passed}))", () => code.Line($"{passed} |= {Lanewise(test.Condition)};"));
                    code.Gap();
                }

                return passed;
            }

            printer.Braces($"for (int {i} = 0; {i} < {nameOf(rounds.Inputs[0].Block)}.Length; {i}++)", () =>
            {
                string[] masks = [.. tests.Select(Test)];
                code.Lines(masks.Skip(1).Select(other => $"{masks[0]} &= {other};"));
                code.Lines(rounds.Outputs.Select(
                    each => $"{Blocks}.Keep({nameOf(each.Block)}, {filled}, {Lanewise(each.Value)}, {masks[0]});"));
                code.Line($"{filled} += {Blocks}.Count({masks[0]});");
            });
            code.Lines(["", $"return {filled};"]);
        });
    }

    public void OneByOne(ScalarPass pass) => OneByOne(
        $"Computes {List(pass.Outputs)}{From(pass.Inputs)}, one by one.",
        Title("Find", pass.Outputs),
        [.. pass.Outputs.Select(output => output.Value)],
        pass.Inputs,
        [.. pass.Outputs.Select(output => Declare(output, Scalar))],
        $"{nameOf(pass.Outputs[0].Block)}.Length",
        (printer, function, i) => Store(pass.Outputs, printer, function.Code, i));

    /// <summary>A pass that has no vector form. It draws, if it must, from the spare generator.</summary>
    /// <param name="job">What it does.</param>
    /// <param name="title">What to call it.</param>
    /// <param name="roots">The values that it computes.</param>
    /// <param name="inputs">What they are computed from.</param>
    /// <param name="targets">The spans that it writes.</param>
    /// <param name="count">How many values there are, in terms of the parameters.</param>
    /// <param name="store">Prints the statements that write value number i.</param>
    public void OneByOne(
        string job,
        string title,
        IReadOnlyList<Value> roots,
        IReadOnlyList<Operand> inputs,
        Formal[] targets,
        string count,
        Action<ScalarPrinter, PrintContext, string> store)
    {
        Value[] setUp = SetUpOf(roots, inputs, isLanewise: false);
        Formal[] formals =
            [.. inputs.Select(input => Declare(input, Scalar)), .. caller.Locals.Formals(setUp, types), .. targets];
        string name = caller.Locals.Fresh(title), rng = types.Of("global::SamplerGen.Rng");
        caller.Declare(job, function =>
        {
            string i = function.Names.Fresh("i");
            var printer = (ScalarPrinter)Printer(Scalar, function, roots, inputs, setUp, i);
            if (printer.Draws(roots))
            {
                printer.Source = new SourceVariable(function.Names.Fresh("spare"), rng);
                formals = [new($"ref {rng}", printer.Source.Name, $"ref {lanes}.Spare"), .. formals];
            }

            function.Code.Braces(Formal.Header("void", name, formals), () =>
                printer.Braces($"for (int {i} = 0; {i} < {count}; {i}++)", () => store(printer, function, i)));
        }, formals.Select(formal => formal.Name));
        caller.Code.Comment(job);
        caller.Code.Line($"{Formal.Call(name, formals)};");
    }

    private string List(IEnumerable<Operand> operands) => Prose.List(operands.Select(operand => nameOf(operand.Block)));

    private string From(IReadOnlyList<Operand> inputs) => inputs.Count is 0 or > 6 ? "" : $" from {List(inputs)}";

    private string Title(string verb, IReadOnlyList<Operand> outputs) => verb + Names.Capital(nameOf(outputs[0].Block));

    private string TypeAt(int width, Kind kind) => width == Scalar ? types.Of(kind) : types.Vector(width, kind);

    private void Store(IEnumerable<Operand> outputs, ExpressionPrinter printer, CodeWriter code, string i) =>
        code.Lines(outputs.Select(output => $"{nameOf(output.Block)}[{i}] = {printer.PrintForStore(output.Value)};"));

    private Formal Declare(Operand operand, int width)
    {
        string name = nameOf(operand.Block);
        return new(types.Span(TypeAt(width, operand.Block.Kind)), name, width == Scalar ? name : $"{Blocks}.As{width}({name})");
    }

    /// <summary>The values of the call that a pass reads. A lanewise one does without what a settled selection drops.</summary>
    private Value[] SetUpOf(IEnumerable<Value> roots, IEnumerable<Operand> inputs, bool isLanewise)
    {
        HashSet<Node> given = [.. inputs.Select(input => input.Value.Node!)];
        List<Node> read = Walk.Along(roots, node =>
            node.Scope.Depth == 0 || given.Contains(node) ? []
            : isLanewise && facts.Selected(node) is { } kept ? [kept]
            : node.Inputs);
        return [.. Walk.SetUpOf(read.Where(node => node.Scope.Depth == 0).Select(node => new Value(node)))];
    }

    private ExpressionPrinter Printer(
        int width, PrintContext function, IReadOnlyList<Value> roots, IEnumerable<Operand> inputs, Value[] setUp, string i)
    {
        (Value, string)[] inScope =
            [.. inputs.Select(input => (input.Value, $"{nameOf(input.Block)}[{i}]")), .. caller.Locals.InScope(setUp)];
        return width == Scalar
            ? new ScalarPrinter(function, roots, inScope) { Facts = facts }
            : new VectorPrinter(width, function, roots, inScope) { Facts = facts };
    }

    private void Dispatch(
        string job, string title, (string Type, string Variable)? result, Func<int, Formal[]> formalsAt,
        Action<int, PrintContext, string> body)
    {
        string stem = caller.Locals.Fresh(title);
        int[] widths = IsInVectors ? [512, 256, 128] : hasVectors ? [512, 256, 128, Scalar] : [Scalar];
        caller.Code.Comment(job);
        foreach (int width in widths)
        {
            Formal[] formals = formalsAt(width);
            string name = width == Scalar ? stem : caller.Locals.Fresh($"{stem}At{width}");
            string guard = (width == widths[0] ? "" : "else ")
                + (width == widths[widths.Length - 1] ? "" : $"if ({types.Vector(width)}.IsHardwareAccelerated)");
            caller.Code.Braces(
                guard.Trim(), $"{(result is null ? "" : $"{result.Value.Variable} = ")}{Formal.Call(name, formals)};");

            string comment =
                width == widths[0] ? job : width == Scalar ? "The same, without vectors." : $"The same, at {width} bits.";
            caller.Declare(comment, function =>
            {
                // Inlined in its caller, a loop could run out of budget for the maths that it calls.
                function.Code.Line(types.NoInlineAttribute);
                function.Code.Braces(
                    Formal.Header(result?.Type ?? "void", name, formals), () => body(width, function, function.Names.Fresh("i")));
            }, formals.Select(formal => formal.Name));
        }

        caller.Code.Gap();
    }
}
