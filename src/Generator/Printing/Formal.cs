namespace SamplerGen.Generator.Printing;

/// <summary>A parameter of a local function, and what its caller passes for it.</summary>
internal readonly record struct Formal(string Type, string Name, string Argument)
{
    public Formal(string type, string name)
        : this(type, name, name)
    {
    }

    public static string Header(string returns, string name, IEnumerable<Formal> formals) =>
        $"static {returns} {name}({string.Join(", ", formals.Select(formal => $"{formal.Type} {formal.Name}"))})";

    public static string Call(string name, IEnumerable<Formal> formals) =>
        $"{name}({string.Join(", ", formals.Select(formal => formal.Argument))})";
}
