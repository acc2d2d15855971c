using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Printing;

/// <summary>
/// Prints the checks that the spans of a Fill have one element for each draw, and do not write over each other.
/// </summary>
internal sealed class SpanChecks(Plan plan, ResultWriter result, PrintContext method)
{
    private readonly IReadOnlyList<OutputSpan> outputs = plan.Form.Outputs;

    public void Print(ScalarPrinter printer)
    {
        for (int i = 1; i < outputs.Count; i++)
        {
            (string span, string first) = (outputs[i].Identifier, outputs[0].Identifier);
            Refuse($"{span}.Length != {first}.Length", span, $"must be as long as {Plain(first)}");
            foreach (OutputSpan other in outputs.Take(i))
            {
                Refuse(Overlap(span, outputs[i].Element, other), span, $"must not overlap {Plain(other.Identifier)}");
            }
        }

        foreach (MethodParameter input in plan.Elements.Select(each => each.Span).Distinct())
        {
            string span = input.Identifier;
            Refuse($"{span}.Length != {Draws(printer)}", span,
                $"must have one element for each draw in {Plain(plan.Form.Span!)}");
            foreach (OutputSpan output in outputs)
            {
                string overlap = Overlap(span, input.Element!, output), name = Plain(output.Identifier);
                if (input.Element == output.Element)
                {
                    Refuse($"{overlap} && {span} != {output.Identifier}", span,
                        $"may be {name} itself, but must not overlap it otherwise");
                }
                else
                {
                    Refuse(overlap, span, $"must not overlap {name}");
                }
            }
        }
    }

    private static string Plain(string identifier) => identifier.TrimStart('@');

    private string Draws(ScalarPrinter printer) =>
        $"{plan.Form.Span}.Length{(result.Stride.Is(1) ? "" : $" / {printer.Bind(result.Stride)}")}";

    private string Overlap(string span, string element, OutputSpan output)
    {
        TypeNames types = method.Types;
        return $"{types.Runtime("Guard")}.Overlap<{types.Of(element)}, {types.Of(output.Element)}>({span}, {output.Identifier})";
    }

    private void Refuse(string condition, string span, string rule)
    {
        method.Code.Braces($"if ({condition})", () => BadArguments.Invalid(method, Plain(span), $"{Plain(span)} {rule}."));
        method.Code.Gap();
    }
}
