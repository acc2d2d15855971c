using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints how a function takes spans of parameters, and reads a block from the start of each.</summary>
internal sealed class ElementLoads(Plan plan, ElementSchedule schedule, TypeNames types)
{
    private readonly MethodParameter[] spans =
        [.. plan.Elements.Where(each => schedule.Loaded.Values.Contains(each.Element)).Select(each => each.Span).Distinct()];

    public IEnumerable<Formal> Formals =>
        spans.Select(span => new Formal(types.ReadOnlySpan(types.Of(span.Element!)), span.Identifier));

    public Action<Value, string> In(PrintContext function) => (value, block) =>
    {
        MethodParameter span = plan.Elements.First(each => each.Element.Equals(schedule.Loaded[value])).Span;
        if (span.Number == NumberType.SmallInteger)
        {
            string j = function.Names.Fresh("j");
            function.Code.Braces($"for (int {j} = 0; {j} < {block}.Length; {j}++)", $"{block}[{j}] = {span.Identifier}[{j}];");
            return;
        }

        function.Code.Line(span.Number is NumberType.Double or NumberType.Int64
            ? $"{span.Identifier}.Slice(0, {block}.Length).CopyTo({block});"
            : $"{types.Runtime("Block")}.Widen({span.Identifier}, {block});");
    };

    public void Advance(CodeWriter code, string count) =>
        code.Lines(spans.Select(span => $"{span.Identifier} = {span.Identifier}.Slice({count});"));
}
