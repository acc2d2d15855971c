namespace SamplerGen.Generator.Parsing;

/// <summary>The first line of a method, as its implementation must repeat it.</summary>
/// <param name="Result">The modifiers, the return type, and the name with its type parameters.</param>
/// <param name="Parameters">The parameters. Default values belong to the definition alone.</param>
/// <param name="Clauses">The constraints of its type parameters.</param>
internal sealed record Signature(
    Declarator Result,
    EquatableArray<Declarator> Parameters,
    EquatableArray<ConstraintClause> Clauses);

/// <summary>Modifiers, each with a space after it; a fully qualified type; and an escaped name.</summary>
internal sealed record Declarator(string Modifiers, string Type, string Name);

/// <summary>A type parameter, and the keywords and fully qualified types that constrain it.</summary>
internal sealed record ConstraintClause(string Parameter, EquatableArray<string> Constraints);
