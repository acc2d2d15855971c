using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Emit;

/// <summary>Hands out identifiers that are unique within one function.</summary>
internal sealed class Names(IEnumerable<string> taken)
{
    private readonly HashSet<string> used = [.. taken];
    private readonly Dictionary<string, int> lastSuffix = [];

    public string Fresh(string wish)
    {
        string name = wish;
        lastSuffix.TryGetValue(wish, out int suffix);
        while (SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || !used.Add(name))
        {
            suffix = Math.Max(suffix + 1, 2);
            name = wish + Numerals.Plain(suffix);
        }

        lastSuffix[wish] = suffix;
        return name;
    }

    public string Fresh(Node node) =>
        Fresh(
            node.Name
                ?? (
                    node.Kind == Kind.Mask ? "holds"
                    : node.Kind == Kind.Integer ? "k"
                    : "x"));
}
