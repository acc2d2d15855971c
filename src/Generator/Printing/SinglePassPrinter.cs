using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>
/// Prints the pass of a single-precision Fill at each width, and the calls that pick the one for the processor.
/// </summary>
/// <param name="schedule">What the pass reads and makes.</param>
/// <param name="stages">Its loops, in vectors.</param>
/// <param name="caller">Where the calls go.</param>
internal sealed class SinglePassPrinter(SingleSchedule schedule, Stage[] stages, PrintContext caller)
{
    private const int Scalar = 0;

    private static readonly string Row = Numerals.Plain(SingleSchedule.Row);

    private readonly TypeNames types = caller.Types;
    private readonly Value[] setUp = SingleSchedule.SetUpOf(schedule.Outputs, [.. schedule.Loads, .. schedule.Halves]);

    private string Singles => types.Runtime("Singles");

    /// <param name="lanes">The variable that has the generators.</param>
    /// <param name="spanOf">The block of a load or an output.</param>
    /// <param name="scratch">The memory for what the stages hand over, if there are vectors.</param>
    public void Print(string lanes, Func<Value, string> spanOf, string? scratch)
    {
        int[] widths = scratch is null ? [Scalar] : [512, 256, 128, Scalar];
        foreach (int width in widths)
        {
            string name = caller.Locals.Fresh(width == Scalar ? "DrawRows" : $"DrawRowsAt{width}");
            string comment = width == widths[0] ? "Turns the halves of the lanes' words into values, a column of lanes at a time."
                : width == Scalar ? "The same, without vectors." : $"The same, at {width} bits.";
            caller.Declare(comment, function =>
            {
                Formal Block(Value value, Func<string, string> spanType) =>
                    new(spanType(types.Of(value)), function.Names.Fresh(Names.Wish(value) + "Block"), spanOf(value));
                var pass = new Signature(
                    new($"ref {types.Runtime("Lanes")}", function.Names.Fresh("lanes"), $"ref {lanes}"),
                    [.. schedule.Loads.Select(value => Block(value, types.ReadOnlySpan))],
                    [.. schedule.Outputs.Select(value => Block(value, types.Span))],
                    width != Scalar && stages.Length > 1
                        ? [new(types.Span("uint"), function.Names.Fresh("memory"), scratch!)]
                        : []);
                Formal[] formals =
                    [pass.Lanes, .. pass.Loads, .. function.Locals.Formals(setUp, types), .. pass.Stores, .. pass.Scratch];
                string guard = (width == widths[0] ? "" : "else ")
                    + (width == Scalar ? "" : $"if ({types.Vector(width)}.IsHardwareAccelerated)");
                caller.Code.Braces(guard.Trim(), $"{Formal.Call(name, formals)};");
                function.Code.Line(types.NoInlineAttribute);
                function.Code.Braces(
                    Formal.Header("void", name, formals),
                    width == Scalar ? () => PrintScalars(function, pass) : () => PrintVectors(function, pass, width));
            });
        }
    }

    /// <summary>Prints the loops over the columns of lanes and over the rows. The body gets the lanes and the position.</summary>
    private void ForEachRow(PrintContext function, Signature pass, int width, Action<string, string> body)
    {
        CodeWriter code = function.Code;
        string column = function.Names.Fresh("column"), words = function.Names.Fresh("words"), i = function.Names.Fresh("i");
        string type = types.Runtime(width == Scalar ? "WordLane" : $"WordLane{width}");
        code.Braces($"for (int {column} = 0; {column} < {Row}; {column} += {Numerals.Plain(Math.Max(width / 32, 2))})", () =>
        {
            code.Line($"{type} {words} = new(ref {pass.Lanes.Name}, {column});");
            code.Braces($"for (int {i} = {column}; {i} < {pass.Stores[0].Name}.Length; {i} += {Row})", () => body(words, i));
            code.Lines(["", $"{words}.Save(ref {pass.Lanes.Name}, {column});"]);
        });
    }

    private void PrintScalars(PrintContext function, Signature pass) => ForEachRow(function, pass, Scalar, (words, i) =>
    {
        CodeWriter code = function.Code;
        string j = function.Names.Fresh("j");
        string[] pairs = [.. schedule.Halves.Select(_ => function.Names.Fresh("pair"))];
        code.Lines(pairs.Select(pair => $"long {pair} = {words}.Next();"));
        code.Braces($"for (int {j} = {i}; {j} < {i} + 2; {j}++{string.Concat(pairs.Select(pair => $", {pair} >>= 32"))})", () =>
        {
            (Value, string)[] inScope =
            [
                .. schedule.Halves.Select((half, k) => Local(function, half, "uint", $"unchecked((uint){pairs[k]})")),
                .. schedule.Loads.Select((load, k) => Local(function, load, types.Of(load), $"{pass.Loads[k].Name}[{j}]")),
                .. function.Locals.InScope(setUp),
            ];
            var printer = new ScalarPrinter(function, schedule.Outputs, inScope);
            code.Lines(pass.Stores.Select((block, k) => $"{block.Name}[{j}] = {printer.PrintForStore(schedule.Outputs[k])};"));
        });
    });

    private void PrintVectors(PrintContext function, Signature pass, int width)
    {
        CodeWriter code = function.Code;
        string vector = types.Vector(width), length = $"{pass.Stores[0].Name}.Length", lanes = Numerals.Plain(width / 32);
        Dictionary<Handover, string> blocks = [];
        foreach (Handover each in stages.SelectMany(stage => stage.Writes))
        {
            string part = $"{pass.Scratch[0].Name}.Slice({Numerals.Plain(blocks.Count)} * {length}, {length})";
            blocks[each] = function.Names.Fresh(Names.Wish(each.Value) + (each.IsRowStart ? "Starts" : "Block"));
            code.Line(
                $"{types.Span(types.Vector(width, Kind.Word))} {blocks[each]} = {types.Runtime("Block")}.As{width}({part});");
        }

        void PrintStage(Stage stage, string position, string index, IEnumerable<(Value, string)> halves)
        {
            string Read(Handover each) => each.Value.Kind == Kind.Word
                ? $"{blocks[each]}[{index}]"
                : $"{vector}.AsSingle({blocks[each]}[{index}])";
            List<Node> used = Walk.Reachable(stage.Roots, node => stage.Reads.Any(each => each.Value.Node == node));
            (Value, string)[] inScope =
            [
                .. halves,
                .. stage.Reads.Where(each => !each.IsRowStart).Select(each => (each.Value, Read(each))),
                .. schedule.Loads.Zip(pass.Loads, (load, block) => (load, block)).Where(each => used.Contains(each.load.Node!))
                    .Select(each => Local(
                        function, each.load, types.Vector(width, each.load.Kind),
                        $"{Singles}.As{width}({each.block.Name}, {position})")),
                .. function.Locals.InScope(setUp),
            ];
            Value[] roots = stage.Writes.Length > 0 ? [.. stage.Writes.Select(each => each.Value)] : stage.Roots;
            var printer = new NarrowVectorPrinter(width, function, roots, inScope)
            {
                Starts = stage.Reads.Where(each => each.IsRowStart).ToDictionary(each => each.Value, Read),
            };
            code.Lines(stage.Writes.Select(each => $"{blocks[each]}[{index}] = " + (
                each.IsRowStart ? printer.RowStart(each.Value)
                : each.Value.Kind == Kind.Word ? printer.PrintForStore(each.Value).Text
                : $"{vector}.AsUInt32({printer.PrintForStore(each.Value)})") + ";"));
            code.Lines(stage.Writes.Length > 0 ? [] : pass.Stores.Select(
                (block, k) => $"{Singles}.Store({printer.PrintForStore(schedule.Outputs[k])}, {block.Name}, {position});"));
        }

        ForEachRow(function, pass, width, (words, i) => PrintStage(
            stages[0],
            i,
            $"{i} >> {Numerals.Plain(width switch { 128 => 2, 256 => 3, _ => 4 })}",
            [.. schedule.Halves.Select(half => Local(function, half, types.Vector(width, Kind.Word), $"{words}.Next()"))]));
        foreach (Stage stage in stages.Skip(1))
        {
            string k = function.Names.Fresh("k");
            code.Comment("Goes on from what is now in memory. Short loops overlap their iterations better than one long one.");
            code.Braces(
                $"for (int {k} = 0; {k} < {blocks[stage.Reads[0]]}.Length; {k}++)",
                () => PrintStage(stage, $"{lanes} * {k}", k, []));
        }
    }

    private static (Value, string) Local(PrintContext function, Value value, string type, string text)
    {
        string name = function.Names.Fresh(value.Node!);
        function.Code.Line($"{type} {name} = {text};");
        return (value, name);
    }

    /// <summary>The parameters of a pass, but for the set-up.</summary>
    private sealed record Signature(Formal Lanes, Formal[] Loads, Formal[] Stores, Formal[] Scratch);
}
