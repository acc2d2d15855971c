namespace SamplerGen.Generator.Printing;

/// <summary>What every printer of one function needs.</summary>
/// <param name="Code">Where the function's statements go.</param>
/// <param name="Names">The names that are free in it.</param>
/// <param name="Tables">The file's tables.</param>
/// <param name="Types">The file's names for types.</param>
internal sealed record PrintContext(CodeWriter Code, Names Names, TableCatalog Tables, TypeNames Types)
{
    /// <summary>The local functions of the method that this function is, or is in.</summary>
    public LocalFunctions Locals { get; private init; } = new(Names);

    /// <inheritdoc cref="Parsing.Host.HasBurst"/>
    public bool HasBurst { get; init; }

    public string NameOf(Table table) => Types.Of(Tables.NameOf(table));

    /// <summary>
    /// Prints a static local function. Every such function knows the set-up by the names that the method has for it.
    /// </summary>
    /// <param name="comment">What it does.</param>
    /// <param name="print">Prints it.</param>
    /// <param name="taken">The names of its parameters, if they were chosen by its caller.</param>
    public void Declare(string comment, Action<PrintContext> print, params IEnumerable<string> taken)
    {
        var function = new CodeWriter();
        Locals.Add(function);
        function.Comment(comment);
        print(this with { Code = function, Names = new Names([.. taken, .. Locals.SetUpNames]) });
    }
}
