using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Emit;

/// <summary>Prints a sampler's XML comment: the user's own, with remarks that say how it draws.</summary>
internal static class Remarks
{
    private const int Width = 106;

    public static void Print(CodeWriter code, Documentation own, Plan? plan, long tableBytes)
    {
        IEnumerable<string> lines = plan is null ? [.. own.Before, .. own.After] : Explain(own, plan, tableBytes);
        foreach (string line in lines)
        {
            code.Line($"/// {line}".TrimEnd());
        }
    }

    private static string[] Explain(Documentation own, Plan plan, long tableBytes)
    {
        string law = $"{(plan.Form.Span is null ? "Draws from" : "Fills a span from")} {plan.Sampler.Given}.";
        bool hasComment = own.Before.Count > 0;
        string[] sentences =
        [
            .. hasComment ? [law] : Array.Empty<string>(),
            .. plan.Explanations.Count > 0 ? plan.Explanations : [plan.Sampler.Given.Law.Page.Algorithm],
            plan.IsApproximate ? "The method is approximate."
            : plan.Sampler.Given.Accuracy == Accuracy.ErrorBounded ? "The method is error-bounded."
            : "The method is exact, up to the rounding of doubles.",
            tableBytes == 0
                ? "It has no table of its own."
                : $"Its tables take {Prose.Size(tableBytes)}, and equal declarations share them.",
        ];
        string tag = own.After.Count > 0 ? "para" : "remarks";
        return
        [
            .. hasComment ? own.Before : [$"<summary>{Prose.EscapeXml(law)}</summary>"],
            $"<{tag}>",
            .. Wrap(Prose.EscapeXml(string.Join(" ", sentences))),
            $"</{tag}>",
            .. own.After,
        ];
    }

    private static IEnumerable<string> Wrap(string text)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length > Width)
            {
                yield return line;
                line = "";
            }

            line += line.Length == 0 ? word : " " + word;
        }

        yield return line;
    }
}
