namespace SamplerGen.Generator.Emit;

/// <summary>A block or a scalar that a pass takes, under the name that its caller has for it.</summary>
internal readonly record struct Operand(Value Value, string Name, bool IsOutput = false);

/// <summary>Prints the loops of a Fill as local functions, and the calls that pick the one for the processor.</summary>
/// <param name="calls">Where the calls go.</param>
/// <param name="functions">Where the functions go.</param>
/// <param name="functionNames">The names that are free in the sampler's method.</param>
/// <param name="hasVectors">Whether to print vector widths as well as scalar code.</param>
internal sealed class Pass(PrintContext calls, CodeWriter functions, Names functionNames, bool hasVectors)
{
    private const int Scalar = 0;

    private readonly int[] widths = hasVectors ? [512, 256, 128, Scalar] : [Scalar];
    private readonly TypeNames types = calls.Types;

    /// <summary>
    /// The per-call values that per-draw code reads. Tables and strings are in scope everywhere, and so left out.
    /// </summary>
    public static IEnumerable<Value> SetUpOf(IEnumerable<Value> roots) =>
        Walk.Frontier(roots, node => node.Scope.Depth == 0)
            .Where(value => value.Node is not TableReference && value.Kind != Kind.Text);

    /// <summary>A fused pass that computes blocks from blocks.</summary>
    /// <param name="inputs">What it reads.</param>
    /// <param name="outputs">What it writes.</param>
    /// <param name="watched">A mask, and a variable that the call sets to whether it held for every value.</param>
    public void Transform(IReadOnlyList<Operand> inputs, IReadOnlyList<Operand> outputs, Operand? watched = null)
    {
        Parameter[] Parameters(int width) => [.. inputs.Concat(outputs).Select(operand => Declare(operand, width))];

        (string returns, string assignment) = watched is null ? ("void", "") : ("bool", $"{watched.Value.Name} = ");
        Dispatch("Transform", returns, assignment, Parameters, (width, context, i) =>
        {
            Operand[] computed = watched is null ? [.. outputs] : [.. outputs, watched.Value];
            ExpressionPrinter printer = Printer(width, context, [.. computed.Select(each => each.Value)], inputs, i);
            string all = watched is null ? "" : context.Names.Fresh("all");
            if (watched is not null)
            {
                context.Code.Line($"bool {all} = true;");
            }

            printer.Braces($"for (int {i} = 0; {i} < {outputs[0].Name}.Length; {i}++)", () =>
            {
                foreach (Operand output in outputs)
                {
                    context.Code.Line($"{output.Name}[{i}] = {printer.PrintForStore(output.Value)};");
                }

                if (watched is not null)
                {
                    context.Code.Line($"{all} &= {types.Runtime("Block")}.All({printer.Print(watched.Value.Value)});");
                }
            });
            if (watched is not null)
            {
                context.Code.Gap();
                context.Code.Line($"return {all};");
            }
        });
    }

    /// <summary>A fused pass that tests attempts under masks, and appends the results of those that pass, in order.</summary>
    /// <param name="loop">The tests and the results.</param>
    /// <param name="inputs">What they are computed from, with at least one block.</param>
    /// <param name="outputs">The blocks to append to.</param>
    /// <param name="filled">The variable that counts the results so far, which the call updates.</param>
    public void Accept(RejectionLoop loop, IReadOnlyList<Operand> inputs, IReadOnlyList<Operand> outputs, string filled)
    {
        Parameter[] Parameters(int width) =>
            [
                .. inputs.Select(input => Declare(input, width)),
                .. outputs.Select(output => Declare(output, Scalar)),
                new("int", filled, filled),
            ];

        Dispatch("Accept", "int", $"{filled} = ", Parameters, (width, context, i) =>
        {
            Value[] roots =
            [
                .. loop.Tests.SelectMany(test => new[] { test.Squeeze, test.Condition }),
                .. outputs.Select(output => output.Value),
            ];
            ExpressionPrinter printer = Printer(width, context, roots, inputs, i);
            Code Lanewise(Value value) => printer is VectorPrinter vector ? vector.Broadcast(value) : printer.Print(value);

            string Test(AcceptTest test)
            {
                Code first = Lanewise(test.Squeeze.IsFalse ? test.Condition : test.Squeeze);
                string passed = context.Names.Fresh("passed");
                context.Code.Line($"{(width == Scalar ? "bool" : types.Vector(width, Kind.Mask))} {passed} = {first};");
                if (!test.Squeeze.IsFalse)
                {
                    printer.Braces($"if (!{types.Runtime("Block")}.All({passed}))", () =>
                        context.Code.Line($"{passed} |= {Lanewise(test.Condition)};"));
                    context.Code.Gap();
                }

                return passed;
            }

            printer.Braces($"for (int {i} = 0; {i} < {inputs.First(input => input.Value.IsPerDraw).Name}.Length; {i}++)", () =>
            {
                string[] masks = [.. loop.Tests.Select(Test)];
                foreach (string other in masks.Skip(1))
                {
                    context.Code.Line($"{masks[0]} &= {other};");
                }

                foreach (Operand output in outputs)
                {
                    Code value = Lanewise(output.Value);
                    context.Code.Line($"{types.Runtime("Block")}.Keep({output.Name}, {filled}, {value}, {masks[0]});");
                }

                context.Code.Line($"{filled} += {types.Runtime("Block")}.Count({masks[0]});");
            });
            context.Code.Gap();
            context.Code.Line($"return {filled};");
        });
    }

    /// <summary>A pass that has no vector form. It draws, if it must, from the spare generator.</summary>
    /// <param name="roots">The values that it computes.</param>
    /// <param name="inputs">What they are computed from.</param>
    /// <param name="targets">The spans that it writes.</param>
    /// <param name="count">How many values there are, in terms of the parameters.</param>
    /// <param name="spare">The caller's expression for the spare generator.</param>
    /// <param name="store">Prints the statements that write value number i.</param>
    public void OneByOne(
        IReadOnlyList<Value> roots,
        IReadOnlyList<Operand> inputs,
        Parameter[] targets,
        string count,
        string spare,
        Action<ScalarPrinter, PrintContext, string> store)
    {
        Parameter[] parameters = [.. inputs.Select(input => Declare(input, Scalar)), .. targets];
        PrintContext context = ContextFor(parameters);
        string i = context.Names.Fresh("i");
        var printer = (ScalarPrinter)Printer(Scalar, context, roots, inputs, i);
        if (
            Walk.Reachable(roots, node => printer.Has(new Value(node)))
                .Exists(node => node.IsRandom && !printer.Has(new Value(node))))
        {
            printer.Source = context.Names.Fresh("spare");
            parameters = [new($"ref {types.Of("global::SamplerGen.Rng")}", printer.Source, $"ref {spare}"), .. parameters];
        }

        string name = functionNames.Fresh("OneByOne");
        calls.Code.Line($"{name}({string.Join(", ", parameters.Select(parameter => parameter.Argument))});");
        functions.Gap();
        functions.Braces(Header("void", name, parameters), () =>
            printer.Braces($"for (int {i} = 0; {i} < {count}; {i}++)", () => store(printer, context, i)));
    }

    public Parameter Block(Operand operand) => new(types.Span(types.Of(operand.Value.Kind)), operand.Name, operand.Name);

    private PrintContext ContextFor(Parameter[] parameters) =>
        calls with { Code = functions, Names = new Names(parameters.Select(parameter => parameter.Name)) };

    private Parameter Declare(Operand operand, int width) =>
        !operand.Value.IsPerDraw && !operand.IsOutput ? new(types.Of(operand.Value.Kind), operand.Name, operand.Name)
        : width == Scalar ? Block(operand)
        : new(
            types.Span(types.Vector(width, operand.Value.Kind)),
            operand.Name,
            $"{types.Runtime("Block")}.As{width}({operand.Name})");

    private static string Header(string returns, string name, IEnumerable<Parameter> parameters) =>
        $"static {returns} {name}({string.Join(", ", parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"))})";

    private static ExpressionPrinter Printer(
        int width,
        PrintContext context,
        IReadOnlyList<Value> roots,
        IEnumerable<Operand> inputs,
        string i)
    {
        IEnumerable<(Value, string)> inScope = inputs.Select(input =>
            (input.Value, input.Value.IsPerDraw ? $"{input.Name}[{i}]" : input.Name));
        return width == Scalar ? new ScalarPrinter(context, roots, inScope) : new VectorPrinter(width, context, roots, inScope);
    }

    private void Dispatch(
        string verb,
        string returns,
        string assignment,
        Func<int, Parameter[]> parametersAt,
        Action<int, PrintContext, string> body)
    {
        string stem = functionNames.Fresh(verb);
        foreach (int width in widths)
        {
            Parameter[] parameters = parametersAt(width);
            string name = width == Scalar ? stem : functionNames.Fresh($"{stem}At{width}");
            string guard =
                (width == widths[0] ? "" : "else ")
                + (width == Scalar ? "" : $"if ({types.Vector(width)}.IsHardwareAccelerated) ");
            calls.Code.Line(
                $"{guard}{assignment}{name}({string.Join(", ", parameters.Select(parameter => parameter.Argument))});");

            PrintContext context = ContextFor(parameters);
            functions.Gap();

            // Inlined in its caller, a loop could run out of budget for the maths that it calls.
            functions.Line(types.NoInlineAttribute);
            functions.Braces(Header(returns, name, parameters), () => body(width, context, context.Names.Fresh("i")));
        }
    }

    /// <summary>A parameter of a pass, and what its caller passes for it.</summary>
    internal readonly record struct Parameter(string Type, string Name, string Argument);
}
