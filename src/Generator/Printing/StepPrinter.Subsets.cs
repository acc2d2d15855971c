using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

// The steps of a Fill whose draws each have their own parameters.
internal sealed partial class StepPrinter
{
    /// <summary>For a packed result, the start of an expression that gives it its final place if none is left out.</summary>
    private readonly Dictionary<Block, string> unpacked = [];

    /// <summary>Prints what fills a block, whose value and name it is given, from a span of parameters.</summary>
    public Action<Value, string>? LoadElements { get; init; }

    private string Positions => types.Runtime("Positions");

    private string Rent(string space)
    {
        string rented = function.Names.Fresh("rented");
        code.Line($"using {types.Runtime("Scratch")}<double> {rented} = new(default, {space});");
        return $"{rented}.Span";
    }

    private void Print(SplitStep step)
    {
        Declare([step.Positions, .. step.Outputs]);
        code.Lines(step.Defaults.Select((each, i) => each.Block is { } block
            ? $"{NameOf(block)}.CopyTo({NameOf(step.Outputs[i])});"
            : $"{NameOf(step.Outputs[i])}.Fill({Scalar(each.Value)});"));
        foreach ((int pick, Subset steps) in step.Branches)
        {
            string picked = function.Names.Fresh("picked"), picks = NameOf(step.Picks), branch = Numerals.Plain(pick);
            code.Comment($"Finds {Prose.List(step.Outputs.Select(NameOf))} where {picks} is {branch}.");
            code.Line($"{Positions} {picked} = new {Positions}({NameOf(step.Positions)}).Where({picks}, {branch});");
            code.Braces($"if ({picked}.Count > 0)", () => Print(steps, picked, step.Outputs));
        }
    }

    private void Print(RetryStep step)
    {
        AttemptLimit? limit = step.Loop.Limit;
        string open = function.Names.Fresh("open"), futile = limit is null ? "" : function.Names.Fresh("futile");
        Declare([step.Positions, .. step.Outputs]);
        code.Comment("Makes one attempt for each value, and then another for each that missed, until few have.");
        code.Line($"{Positions} {open} = new({NameOf(step.Positions)});");
        code.Lines(limit is null ? [] : [$"long {futile} = 0;"]);
        code.Braces($"while ({open}.Count >= {Numerals.Plain(RetryStep.FewestInARound)})", () =>
        {
            Print(step.Attempts, open, step.Outputs);
            string before = limit is null ? "" : function.Names.Fresh("before");
            code.Lines(limit is null ? [] : [$"int {before} = {open}.Count;"]);
            code.Line($"{open} = {open}.Where({NameOf(step.Attempts.Region.Results[step.Outputs.Count])}, 1);");
            if (limit is not null)
            {
                code.Line($"{futile} = {open}.Count == {before} ? {futile} + {before} : 0;");
                GiveUp(futile, limit);
            }
        });
        code.Gap();
        code.Braces($"if ({open}.Count > 0)", () => Print(step.LastFew, open, step.Outputs));
    }

    private void Print(Subset subset, string positions, IReadOnlyList<Block> outputs)
    {
        string count = subset.IsInRows ? $"{Blocks}.Pad({positions}.Count)" : $"{positions}.Count";
        code.Line($"int {Name(subset.Region.Extent, "packed")} = {count};");
        foreach ((Block whole, Block packed) in subset.Inputs)
        {
            string name = names[packed] = function.Names.Fresh(Names.Wish(packed.Holds!.Value));
            code.Line($"{types.Span(types.Of(packed.Kind))} {name} = {positions}.Gather({NameOf(whole)}, {Room(packed)});");
        }

        for (int i = 0; i < outputs.Count; i++)
        {
            unpacked[subset.Region.Results[i]] = $"{positions}.IsWhole ? {NameOf(outputs[i])} : ";
        }

        Print(subset.Region);
        code.Lines(outputs.Select((output, i) => $"{positions}.Scatter({NameOf(subset.Region.Results[i])}, {NameOf(output)});"));
    }
}
