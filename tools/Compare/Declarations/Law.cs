using System.Collections.Immutable;

namespace SamplerGen.Compare.Declarations;

/// <summary>A law with its properties: what one attribute says.</summary>
internal sealed record Law(string Name, ImmutableList<Property> Properties, bool IsDiscrete, int Dimension)
{
    /// <summary>Rising values that span the law out to tails of about 1e-5, as it stood in its reference case.</summary>
    public double[] Cuts { get; init; } = [];

    public double Least { get; init; } = double.NegativeInfinity;

    public double Greatest { get; init; } = double.PositiveInfinity;

    public IEnumerable<Law> Parts => Properties.OfType<Parts>().SelectMany(property => property.Laws);

    public bool IsErrorBounded => this["Accuracy"] is Member { Name: "Accuracy", Value: "ErrorBounded" };

    public Property? this[string name] => Properties.Find(property => property.Name == name);

    public Law With(Property property) =>
        this with { Properties = Properties.RemoveAll(other => other.Name == property.Name).Add(property) };
}

internal abstract record Property(string Name);

/// <summary>A number or a list. Its text is kept, since a long may have more digits than a double.</summary>
internal sealed record Numbers(string Name, string[] Literals, bool IsList, bool IsInteger) : Property(Name);

/// <summary>A member of an enum, or a truth value if it has no type.</summary>
internal sealed record Member(string Name, string? Type, string Value) : Property(Name);

/// <summary>A user's function: its declaration from the parameter list on.</summary>
internal sealed record Function(string Name, string Text) : Property(Name);

internal sealed record Parts(string Name, Law[] Laws, bool IsList) : Property(Name);
