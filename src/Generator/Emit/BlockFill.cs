using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Emit;

/// <summary>The local functions that fill the bulk of a span, a block at a time.</summary>
/// <param name="Name">The one to call, with the source, the span and the set-up.</param>
/// <param name="Functions">Their text.</param>
internal sealed record BlockFill(string Name, CodeWriter Functions)
{
    /// <summary>Blocks for more values than this would take too much of the stack.</summary>
    private const int MostValues = 10 * 1024;

    /// <summary>Returns null where blocks would gain nothing, or cannot hold a draw.</summary>
    public static BlockFill? TryPrint(
        Plan plan,
        ResultWriter result,
        Value[] setUp,
        string sourceType,
        bool hasVectors,
        PrintContext method)
    {
        if (plan.Result.Components.Items is null || !BlockScheduler.Suits(result.Roots))
        {
            return null;
        }

        string name = method.Names.Fresh("FillBlocks");
        CodeWriter steps = new(),
            passes = new(),
            functions = new();
        var names = new Names(["source", "values", "lanes", "length", "memory", "count", "part"]);
        Operand[] parameters = [.. setUp.Select(value => new Operand(value, names.Fresh(value.Node!)))];
        PrintContext context = method with { Code = steps, Names = names };
        TypeNames types = method.Types;
        var scheduler = new BlockScheduler(
            context,
            new Pass(context, passes, method.Names, hasVectors),
            parameters,
            result.Roots,
            result.Stride.Integer);
        PrintSteps(scheduler, result, plan.Form.Result, steps, types);

        // The blocks of one round should stay in the first-level cache. Their length shapes the stream, so the result type
        // must play no part in it.
        int longest = (scheduler.DrawnBlockCount + result.Roots.Count) switch
        {
            <= 6 => BlockLayout.MaxLength,
            <= 16 => 256,
            <= 32 => 128,
            _ => 64,
        };
        if (scheduler.BlockCount * longest > MostValues)
        {
            return null;
        }

        string draws = result.Stride.Is(1) ? "values.Length" : $"values.Length / {Numerals.Plain(result.Stride)}";
        string elements = result.Stride.Is(1) ? "count" : $"{Numerals.Plain(result.Stride)} * count";
        string span = types.Span(types.Of(plan.Form.Result.Type));

        // Inlined, it would have every call clear the lanes' stack space, which doubles the time of a span of one.
        functions.Line(types.NoInlineAttribute);
        functions.Braces(Header(name, sourceType, plan, parameters, types), () =>
        {
            functions.Line($"{types.Runtime("Lanes")}.Fork(ref source, out {types.Runtime("Lanes")} lanes);");
            functions.Line($"int length = {types.Of("global::System.Math")}.Min({draws}, {Numerals.Plain(longest)});");
            if (scheduler.BlockCount > 0)
            {
                string space = $"{types.Runtime("Block")}.Space({Numerals.Plain(scheduler.BlockCount)}, length)";
                string aligned = $"{types.Runtime("Block")}.Align<double>(stackalloc double[{space}])";
                functions.Line($"{types.Span("double")} memory = {aligned};");
            }

            functions.Braces("while (!values.IsEmpty)", () =>
            {
                functions.Line($"int count = {types.Of("global::System.Math")}.Min({draws}, length);");
                functions.Line($"{span} part = values.Slice(0, {elements});");
                functions.Gap();
                functions.Append(steps);
                functions.Line("values = values.Slice(part.Length);");
            });
        });
        functions.Gap();
        functions.Append(passes);
        return new BlockFill(name, functions);
    }

    /// <summary>The first line of a local function that takes the source, the span and the set-up.</summary>
    public static string Header(string name, string sourceType, Plan plan, IEnumerable<Operand> setUp, TypeNames types) =>
        $"static void {name}(ref {sourceType} source, {types.Span(types.Of(plan.Form.Result.Type))} values"
        + $"{string.Concat(setUp.Select(each => $", {types.Of(each.Value.Kind)} {each.Name}"))})";

    private static void PrintSteps(
        BlockScheduler scheduler, ResultWriter result, ResultType type, CodeWriter steps, TypeNames types)
    {
        Value only = result.Roots[0];
        switch (result.PlainNumber)
        {
            case NumberType.Double or NumberType.Int64:
                string block = scheduler.ComputeInto(only, "part");
                if (block != "part")
                {
                    steps.Line($"{block}.CopyTo(part);");
                }

                break;
            case NumberType.Single or NumberType.Int32:
                steps.Line($"{types.Runtime("Block")}.Narrow({scheduler.ComputeInto(only, null)}, part);");
                break;
            default:
                string stride = Numerals.Plain(result.Stride);
                scheduler.Finish(
                    result.Roots,
                    new Pass.Parameter(types.Span(types.Of(type.Type)), "part", "part"),
                    stride == "1" ? "part.Length" : $"part.Length / {stride}",
                    (printer, context, i) => result.Store(printer, context, "part", stride == "1" ? i : $"{stride} * {i}"));
                break;
        }
    }
}
