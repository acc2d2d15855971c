namespace SamplerGen.Generator.Enclosures;

/// <summary>What a <see cref="Term"/> computes. A truth value is 1 or 0.</summary>
internal enum Step
{
    Constant,
    Argument,

    /// <summary>NaN, or a <c>throw</c>.</summary>
    Undefined,
    Negate,
    Abs,
    Floor,
    Exp,
    Log,
    Sin,
    Cos,
    Atan,
    IsNegative,
    Add,
    Multiply,
    Divide,
    Power,

    /// <summary>The greater of the first two operands. The third is their difference.</summary>
    Max,

    /// <summary>The second operand if the first is true, and otherwise the third.</summary>
    Select,
}

/// <summary>One step of an <see cref="Expression"/>. Its operands are the places of earlier terms, or -1.</summary>
internal sealed record Term(Step Step, int First = -1, int Second = -1, int Third = -1, double Constant = 0);

/// <summary>A user's function of one number, as a formula over the reals. It holds no position, and compares by value.</summary>
/// <param name="Id">What tells its method from any other.</param>
/// <param name="Name">The method's name.</param>
/// <param name="TakesInteger">Whether the method's parameter is an integer.</param>
/// <param name="Terms">Its steps, of which some may be unused.</param>
/// <param name="Result">The place of its value.</param>
internal sealed record Expression(string Id, string Name, bool TakesInteger, IReadOnlyList<Term> Terms, int Result)
{
    /// <summary>What a diagnostic about a term of a method underlines.</summary>
    public static Site SiteOf(string id, int term) => new(SiteKind.Expression, $"{id} {Numerals.Plain(term)}");

    public bool Equals(Expression? other) =>
        (Id, TakesInteger, Result) == (other?.Id, other?.TakesInteger, other?.Result) && Terms.SequenceEqual(other!.Terms);

    public override int GetHashCode() => Id.GetHashCode() ^ Terms.Count;
}
