using CsCheck;

namespace SamplerGen.Generator.Tests.Properties;

internal enum TermKind
{
    Constant,

    /// <summary>A run-time argument, a loop's variable, or a value that an enclosing <see cref="Let"/> shares.</summary>
    Shared,
    Draw,
    Unary,
    Binary,
    Integers,
    Select,
    Let,
    Choose,
    Pick,
    Rejection,
    Fold,
}

/// <summary>A random recipe for one real. <paramref name="variety"/> says which constant, operation or draw it is.</summary>
internal sealed class Term(TermKind kind, int variety, Term[] operands)
{
    private static readonly Dictionary<TermKind, int> Arities = new()
    {
        [TermKind.Unary] = 1,
        [TermKind.Binary] = 2,
        [TermKind.Integers] = 2,
        [TermKind.Select] = 4,
        [TermKind.Let] = 2,
        [TermKind.Choose] = 4,
        [TermKind.Pick] = 4,
        [TermKind.Rejection] = 3,
        [TermKind.Fold] = 3,
    };

    public TermKind Kind => kind;

    public int Variety => variety;

    /// <summary>The terms in it that make a draw of their own.</summary>
    public Term[] Draws => field ??=
        [.. kind is TermKind.Draw or TermKind.Rejection ? [this]
            : Array.Empty<Term>(), .. operands.SelectMany(each => each.Draws)];

    public Term this[int index] => operands[index];

    /// <summary>Terms up to a depth, of these kinds, inside two shared values.</summary>
    public static Gen<Term> Of(int depth, params TermKind[] kinds)
    {
        Gen<Term> leaf =
            Make(Gen.OneOf(TermKind.Constant, TermKind.Shared, TermKind.Shared, TermKind.Shared, TermKind.Draw), null);
        Gen<Term> tree = Enumerable.Range(0, depth)
            .Aggregate(leaf, (below, level) => Gen.Frequency((depth - 1 - level, leaf), (3, Make(Gen.OneOf(kinds), below))));
        Gen<Term> draw = Make(Gen.Const(TermKind.Draw), null);
        return Gen.Select(draw, Gen.OneOf(draw, tree), tree, (first, second, body) =>
            new Term(TermKind.Let, 0, [first, new Term(TermKind.Let, 0, [second, body])]));
    }

    public override string ToString() =>
        $"{kind}{variety}{(operands.Length > 0 ? $"({string.Join<Term>(", ", operands)})" : "")}";

    private static Gen<Term> Make(Gen<TermKind> kinds, Gen<Term>? below) => kinds.SelectMany(kind => Gen.Int[0, 839].Select(
        below?.Array[Arities[kind]] ?? Gen.Const(Array.Empty<Term>()), (variety, operands) => new Term(kind, variety, operands)));
}
