using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Printing;

/// <summary>Hands out identifiers that are unique within one function.</summary>
internal sealed class Names(IEnumerable<string> taken)
{
    private readonly HashSet<string> used = [.. taken];
    private readonly Dictionary<string, int> lastSuffix = [];

    public static string Capital(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);

    /// <summary>The recipe's name for a value, or else one that says how it is made.</summary>
    public static string Wish(Value value) => value.Node switch
    {
        null => "constant",
        { Name: { } name } => name,
        Output { Owner: Choice choice } output => FirstName(choice.Branches.Select(branch => branch[output.Index])) ?? "choice",
        Output { Owner: RejectionLoop loop } output => FirstName([loop.Results[output.Index]]) ?? "accepted",
        Output { Owner: CountedLoop loop } output when output.Index < loop.Initial.Count =>
            FirstName([loop.Body.Next[output.Index], loop.Initial[output.Index]]) ?? "carried",
        Invocation { Function.Name: { } function } call => Compound(
            call.Function == Intrinsics.ToReal ? "real" : call.Kind == Kind.Integer && call.Function.Home == Home.Maths ? "whole"
                : Lower(function),
            call.Inputs),
        Operation operation => Describe(operation),
        NarrowOperation or TableEntry => value.Kind switch { Kind.Word => "k", Kind.Mask => "holds", _ => "x" },
        _ => value.Kind.IsNumber ? "result" : "buffer",
    };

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

    public string Fresh(Node node) => Fresh(Wish(new Value(node)));

    private static bool AreVariable(IEnumerable<Value> values) => !values.Any(value => value.IsConstant);

    private static string Lower(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    private static string? FirstName(IEnumerable<Value> values) =>
        values.Select(value => value.Node?.Name).FirstOrDefault(name => name is not null);

    /// <summary>A word, and the name of the one operand that is not a constant, if that has a name.</summary>
    private static string Compound(string word, IEnumerable<Value> operands, string suffix = "") =>
        operands.Where(operand => !operand.IsConstant).ToArray() is [{ Node.Name: { } name }]
            ? word + Capital(name) + suffix
            : word + suffix;

    private static string Describe(Operation operation) => (operation.Operator, AreVariable(operation.Inputs)) switch
    {
        (Operator.Add, true) => "sum",
        (Operator.Subtract, true) => "difference",
        (Operator.Multiply, true) => "product",
        (Operator.Divide or Operator.Quotient, true) => "ratio",
        (Operator.Add or Operator.Subtract, _) => Compound("shifted", operation.Inputs),
        (Operator.Divide, _) when operation.Inputs[0].IsConstant => Compound("over", operation.Inputs),
        (Operator.Multiply or Operator.Divide or Operator.Quotient, _) => Compound("scaled", operation.Inputs),
        (Operator.Negate, _) => Compound("minus", operation.Inputs),
        (Operator.Less or Operator.AtMost, _) => Compound("is", operation.Inputs, "Low"),
        (Operator.Greater or Operator.AtLeast, _) => Compound("is", operation.Inputs, "High"),
        (Operator.Equal, _) => Compound("is", operation.Inputs, "Equal"),
        (Operator.And or Operator.Or or Operator.Not, _) => "holds",
        (Operator.Select, _) => FirstName(operation.Inputs.Skip(1)) is { } name ? "chosen" + Capital(name) : "chosen",
        (Operator.Length, _) => Compound("lengthOf", operation.Inputs),
        _ => "entry",
    };
}
