namespace SamplerGen.Generator.Printing;

/// <summary>The local functions of one method, in the order in which they were begun.</summary>
internal sealed class LocalFunctions(Names names)
{
    private readonly List<CodeWriter> functions = [];
    private readonly Dictionary<object, string> once = [];
    private readonly Dictionary<Node, string> setUp = [];

    /// <summary>The method's spans that its functions take too, under the same names.</summary>
    public List<string> SpanNames { get; } = [];

    public IEnumerable<string> SetUpNames => setUp.Values.Concat(SpanNames);

    public string Fresh(string wish) => names.Fresh(wish);

    public void Add(CodeWriter function) => functions.Add(function);

    /// <summary>The name of the function for a key, which is printed when it is first asked for.</summary>
    public string Once(object key, string wish, Action<string> print)
    {
        if (!once.TryGetValue(key, out string? name))
        {
            once[key] = name = names.Fresh(wish);
            print(name);
        }

        return name;
    }

    /// <summary>Records the method's name for a value of the set-up, unless it has one.</summary>
    public void Share(Value value, string name) =>
        setUp[value.Node!] = setUp.TryGetValue(value.Node!, out string? first) ? first : name;

    public string NameOf(Value value) => setUp[value.Node!];

    /// <summary>The parameters that pass these values of the set-up on.</summary>
    public Formal[] Formals(IEnumerable<Value> values, TypeNames types) =>
        [.. values.Select(value => new Formal(types.Of(value), NameOf(value)))];

    public IEnumerable<(Value, string)> InScope(IEnumerable<Value> values) => values.Select(value => (value, NameOf(value)));

    public void AppendTo(CodeWriter code)
    {
        foreach (CodeWriter function in functions)
        {
            code.Gap();
            code.Append(function);
        }
    }
}
