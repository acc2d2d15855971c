using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// Recovers what an attribute's constants have lost: what a <c>nameof</c> named, and the last digits of an integer.
/// </summary>
internal sealed class NameResolver(IMethodSymbol root, Compilation compilation, CancellationToken cancellation)
{
    /// <summary>What was recovered for the root's own attribute.</summary>
    public List<Resolution> Resolutions { get; } = [];

    /// <inheritdoc cref="SamplerSpec.Warnings"/>
    public List<string> Warnings { get; } = [];

    /// <inheritdoc cref="SamplerSpec.Doubt"/>
    public Finding? Doubt { get; private set; }

    /// <summary>The samplers that a name may mean. Among overloads, the ones that state their own law win.</summary>
    public IReadOnlyList<IMethodSymbol> Samplers(IMethodSymbol user, Site site, int index, string? name)
    {
        IMethodSymbol[] all =
        [
            .. Methods(user, site, index, name).Where(method => SamplerParser.AttributeOf(method) is not null),
        ];
        if (all is [var guess, ..] && IsUnresolved(user, site, index))
        {
            CheckGuess(guess, user, site);
        }

        IMethodSymbol[] others = [.. all.Where(method => !SymbolEqualityComparer.Default.Equals(method, user))];
        IMethodSymbol[] originals = [.. others.Where(StatesItsLaw)];
        IMethodSymbol[] meant =
            originals.Length > 0 ? originals
            : others.Length > 0 ? others
            : all.Length > 0 ? all
            : throw new RefusalException(Rules.BadName, site, NotFound(user, name, "a [Sampler] method"));
        foreach (IMethodSymbol sampler in meant)
        {
            Record(user, site, index, MethodIds.Of(sampler.OriginalDefinition, user));
        }

        return meant;
    }

    /// <summary>Every sampler that a shader's argument names.</summary>
    public IReadOnlyList<IMethodSymbol> Overloads(IMethodSymbol user, Site site, string? name) =>
        Methods(user, site, site.Index, name).Where(method => SamplerParser.AttributeOf(method) is not null).ToArray()
            is [_, ..] samplers
            ? samplers
            : throw new RefusalException(Rules.BadName, site, NotFound(user, name, "a [Sampler] method"));

    public FunctionSetting Function(IMethodSymbol user, Site site, string name)
    {
        IMethodSymbol[] methods = [.. Methods(user, site, 0, name)];
        if (methods.Length == 0)
        {
            throw new RefusalException(Rules.BadName, site, NotFound(user, name, "a method"));
        }

        IMethodSymbol function = methods
            .Where(method =>
                method
                    is { IsStatic: true, IsAbstract: false, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None } only] }
                && only.Type.AsNumber() is NumberType.Double or NumberType.Int64
                && method.ReturnType.AsNumber() == NumberType.Double)
            .OrderBy(method => method.Parameters[0].Type.AsNumber())
            .FirstOrDefault()
            ?? throw new RefusalException(
                Rules.UnsuitablePart,
                site,
                $"'{name}' must be a static method that takes one double or long, and returns double");
        if (IsUnresolved(user, site, 0) && UnresolvedLibrary.CallsAnother(function, user, compilation))
        {
            string message = Unclear(user, name, $"is not the one in {function.ContainingType.Name}");
            throw new RefusalException(Rules.BadName, site, message);
        }

        Record(user, site, 0, MethodIds.Of(function, user));
        Warnings.AddRange(UseWarnings.OfCall(function, compilation));
        INamedTypeSymbol caller = root.ContainingType;
        return compilation.IsSymbolAccessibleWithin(function, caller)
            ? new FunctionSetting(
                site.Name,
                function.ContainingType.QualifiedWithoutKeywords(compilation),
                function.Identifier(),
                function.Parameters[0].Type.AsNumber() == NumberType.Int64)
            : throw new RefusalException(
                Rules.UnsuitablePart,
                site,
                $"'{name}' is not accessible from {caller.Name}, whose code must call it");
    }

    /// <summary>A method whose body is to be read. No code calls it, so it need not be accessible.</summary>
    public IMethodSymbol Formula(IMethodSymbol user, Site site, string name)
    {
        static bool Suits(IMethodSymbol method) =>
            method is { IsStatic: true, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None or RefKind.In } only] }
            && only.Type.AsNumber() <= NumberType.Int32 && method.ReturnType.AsNumber() <= NumberType.Int32;

        if (IsImported(user))
        {
            throw new RefusalException(
                Rules.BadName,
                site,
                $"'{user.Name}' is in another assembly, from which the body of its '{name}' cannot be read. "
                    + "It can be called from here, but not named");
        }

        IMethodSymbol[] methods = [.. Methods(user, site, 0, name)];
        return methods.Length == 0 ? throw new RefusalException(Rules.BadName, site, NotFound(user, name, "a method"))
            : methods.Where(Suits)
                .OrderBy(method => Attributes.On(method).Any())
                .ThenBy(method => method.Parameters[0].Type.AsNumber())
                .FirstOrDefault()
            ?? throw new RefusalException(
                Rules.UnsuitablePart, site,
                $"'{name}' must be a static method that takes one double or long, and returns double");
    }

    /// <summary>A number in a <c>double</c> property, which is exact again if it was written as an integer.</summary>
    public NumberSetting LargeNumber(IMethodSymbol user, Site site, double rounded)
    {
        // Value was a double in release 0.1.0, on both sides of an assembly. Where that lost nothing, it stays one.
        bool isBound = site.Name != "Value";
        long? exact = IsImported(user) ? RecordedInteger(user, site) : WrittenInteger(user, site);
        exact = isBound || exact != Maths.ToInteger(rounded) ? exact : null;
        Record(user, site, 0, exact?.ToString(CultureInfo.InvariantCulture) ?? "");
        return new NumberSetting(site.Name, Number.Of((object?)exact ?? rounded))
        {
            MayBeRounded = isBound && IsUnresolved(user, site, 0),
        };
    }

    private static long? RecordedInteger(IMethodSymbol user, Site site) =>
        Resolution.Read(user, site.Name, 0) is [var text]
        && long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long exact)
            ? exact
            : null;

    private long? WrittenInteger(IMethodSymbol user, Site site) =>
        Argument(user, site) is { } expression
            ? Model(expression).GetConstantValue(expression, cancellation).Value switch
            {
                long exact => exact,
                ulong exact and <= long.MaxValue => (long)exact,
                _ => null,
            }
            : null;

    private void Record(IMethodSymbol user, Site site, int index, string meaning)
    {
        if (SymbolEqualityComparer.Default.Equals(user, root))
        {
            Resolutions.Add(new Resolution(site.Name, index, meaning));
        }
    }

    private static bool StatesItsLaw(IMethodSymbol method) =>
        SamplerParser.AttributeOf(method)!.ConstructorArguments is [{ Kind: TypedConstantKind.Enum }];

    private static string Unclear(IMethodSymbol user, string name, string doubt) =>
        $"'{user.Name}' is in another assembly, and the '{name}' that it names {doubt}. "
        + $"Rebuild {user.ContainingAssembly.Name} with this release of SamplerGen, which records what each name means";

    /// <summary>Refuses the nearest sampler of a name, or doubts it, if an older library may have meant another.</summary>
    private void CheckGuess(IMethodSymbol guess, IMethodSymbol user, Site site)
    {
        IMethodSymbol? visible = UnresolvedLibrary.Namesake(guess, user);
        IMethodSymbol? rival = visible ?? UnresolvedLibrary.HiddenNamesake(guess, user, compilation);
        string message = Unclear(
            user, guess.Name, $"may be in {guess.ContainingType.Name} or {rival?.ContainingType.Name ?? "another type"}");

        // A mixture has no reason to list one sampler twice, so two mentions of a word are two samplers if they can be.
        bool isRepeated = site.Name == "Components" && SamplerParser.AttributeOf(user)!.NamedArguments
            .Any(named => named.Key == site.Name && named.Value.Values.Count(item => Equals(item.Value, guess.Name)) > 1);
        if (visible is not null || (isRepeated && (rival is not null || UnresolvedLibrary.IsStripped(user.ContainingAssembly))))
        {
            throw new RefusalException(Rules.BadName, site, message);
        }

        Doubt ??= rival is null ? null : new Finding(Rules.GuessedName, Site.Law, message);
    }

    private bool IsUnresolved(IMethodSymbol user, Site site, int index) =>
        IsImported(user) && Resolution.Read(user, site.Name, index).Length == 0;

    /// <summary>If so, its source is out of reach, and private members are hidden.</summary>
    private bool IsImported(IMethodSymbol user) =>
        !SymbolEqualityComparer.Default.Equals(user.ContainingAssembly, compilation.Assembly);

    private string NotFound(IMethodSymbol user, string? name, string wanted) =>
        IsImported(user)
            ? $"'{user.Name}' is in another assembly, so the '{name}' that it names must be a visible member"
                + (user.HasAttribute($"{ShortNames.CompilerServices}.{Resolution.Attribute}Attribute") ? "" : " of its own type")
            : $"'{name}' is not the name of {wanted}";

    private IEnumerable<IMethodSymbol> Methods(IMethodSymbol user, Site site, int index, string? name)
    {
        if (name is not null && IsImported(user) && Resolution.Read(user, site.Name, index) is { Length: > 0 } ids)
        {
            return ids.Select(id => MethodIds.Find(id, name, user)).OfType<IMethodSymbol>();
        }

        ExpressionSyntax? argument = Argument(user, site);
        InitializerExpressionSyntax? list = (argument as ImplicitArrayCreationExpressionSyntax)?.Initializer
            ?? (argument as ArrayCreationExpressionSyntax)?.Initializer;

        // A collection expression has no type in the oldest Roslyn that we load in: its children each hold one element.
        SyntaxNode? mention =
            list is not null ? list.Expressions.ElementAtOrDefault(index)
            : argument?.GetFirstToken().Text == "[" ? argument.ChildNodes().ElementAtOrDefault(index)?.ChildNodes().First()
            : argument;
        ExpressionSyntax? named = NamedBy(mention);

        // Binding is slow, and a simple name is nearly always a member of a containing type.
        bool isElsewhere = named is MemberAccessExpressionSyntax || (named is not null && !argument!.Contains(named));
        ISymbol[] found =
            isElsewhere || name is null
                ? []
                : user.Containers()
                    .SelectMany(Symbols.AndBases)
                    .Select(type => type.GetMembers(name).ToArray())
                    .FirstOrDefault(members => members.Length > 0)
                    ?? [];
        if (found.Length == 0 && named is not null)
        {
            SymbolInfo bound = Model(named).GetSymbolInfo(named, cancellation);
            found = bound.Symbol is { } symbol ? [symbol] : [.. bound.CandidateSymbols];
        }

        return found.OfType<IMethodSymbol>();
    }

    /// <summary>What is inside a <c>nameof</c>, which may be in brackets, or be the value of a constant.</summary>
    private ExpressionSyntax? NamedBy(SyntaxNode? mention) => mention switch
    {
        InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } => only.Expression,
        ParenthesizedExpressionSyntax brackets => NamedBy(brackets.Expression),
        IdentifierNameSyntax or MemberAccessExpressionSyntax
            when Model(mention).GetSymbolInfo(mention, cancellation).Symbol
                is IFieldSymbol { ConstantValue: string, DeclaringSyntaxReferences: [var constant] }
            && compilation.ContainsSyntaxTree(constant.SyntaxTree) =>
            NamedBy((constant.GetSyntax(cancellation) as VariableDeclaratorSyntax)?.Initializer?.Value),
        _ => null,
    };

    private ExpressionSyntax? Argument(IMethodSymbol user, Site site) =>
        Attributes.On(user).FirstOrDefault()?.ApplicationSyntaxReference is { } reference
        && compilation.ContainsSyntaxTree(reference.SyntaxTree)
        && reference.GetSyntax(cancellation) is AttributeSyntax attribute
            ? site.Kind == SiteKind.Mention
                ? ShaderParser.Mention(attribute, site.Index)?.Expression
                : attribute.ArgumentList?.Arguments
                    .FirstOrDefault(argument => (argument.NameEquals?.Name.Identifier.ValueText ?? "") == site.Name)?.Expression
            : null;

    private SemanticModel Model(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree);
}
