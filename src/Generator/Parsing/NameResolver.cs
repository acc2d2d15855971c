using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// Recovers what an attribute's constants have lost: what a <c>nameof</c> named, and the last digits of an integer.
/// </summary>
internal sealed class NameResolver(Compilation compilation, CancellationToken cancellation)
{
    /// <summary>The samplers that a name may mean. Among overloads, the ones that state their own law win.</summary>
    public IReadOnlyList<IMethodSymbol> Samplers(IMethodSymbol user, Site site, int index, string? name)
    {
        IMethodSymbol[] all =
        [
            .. Methods(user, site, index, name).Where(method => SamplerParser.AttributeOf(method) is not null),
        ];
        IMethodSymbol[] others = [.. all.Where(method => !SymbolEqualityComparer.Default.Equals(method, user))];
        IMethodSymbol[] originals = [.. others.Where(StatesItsLaw)];
        return originals.Length > 0 ? originals
            : others.Length > 0 ? others
            : all.Length > 0 ? all
            : throw new RefusalException(Rules.BadName, site, $"'{name}' is not the name of a [Sampler] method");
    }

    public FunctionSetting Function(IMethodSymbol user, Site site, string name, INamedTypeSymbol caller)
    {
        IMethodSymbol[] methods = [.. Methods(user, site, 0, name)];
        if (methods.Length == 0)
        {
            throw new RefusalException(Rules.BadName, site, $"'{name}' is not the name of a method");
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
        return compilation.IsSymbolAccessibleWithin(function, caller)
            ? new FunctionSetting(
                site.Name,
                function.ContainingType.Qualified(),
                function.Identifier(),
                function.Parameters[0].Type.AsNumber() == NumberType.Int64)
            : throw new RefusalException(
                Rules.UnsuitablePart,
                site,
                $"'{name}' is not accessible from {caller.Name}, whose code must call it");
    }

    /// <summary>The integer that was written for a <c>double</c> property, before the compiler rounded it.</summary>
    public long? ExactInteger(IMethodSymbol user, Site site) =>
        Argument(user, site) is { } expression
            ? Model(expression).GetConstantValue(expression, cancellation).Value switch
            {
                long exact => exact,
                ulong exact and <= long.MaxValue => (long)exact,
                _ => null,
            }
            : null;

    private static bool StatesItsLaw(IMethodSymbol method) =>
        SamplerParser.AttributeOf(method)!.ConstructorArguments is [{ Kind: TypedConstantKind.Enum }];

    private IEnumerable<IMethodSymbol> Methods(IMethodSymbol user, Site site, int index, string? name)
    {
        ExpressionSyntax? argument = Argument(user, site);
        InitializerExpressionSyntax? list = (argument as ImplicitArrayCreationExpressionSyntax)?.Initializer
            ?? (argument as ArrayCreationExpressionSyntax)?.Initializer;

        // A collection expression has no type in the oldest Roslyn that we load in: its children each hold one element.
        SyntaxNode? mention =
            list is not null ? list.Expressions.ElementAtOrDefault(index)
            : argument is null or InvocationExpressionSyntax ? argument
            : argument.ChildNodes().ElementAtOrDefault(index)?.ChildNodes().FirstOrDefault();
        ExpressionSyntax? named = mention is InvocationExpressionSyntax { ArgumentList.Arguments: [var only] }
            ? only.Expression
            : null;

        // Binding is slow, and a simple name is nearly always a member of a containing type.
        ISymbol[] found =
            named is MemberAccessExpressionSyntax || name is null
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

    private ExpressionSyntax? Argument(IMethodSymbol user, Site site) =>
        SamplerParser.AttributeOf(user)?.ApplicationSyntaxReference is { } reference
        && compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? (reference.GetSyntax(cancellation) as AttributeSyntax)
                ?.ArgumentList?.Arguments.FirstOrDefault(argument =>
                    (argument.NameEquals?.Name.Identifier.ValueText ?? "") == site.Name)
                ?.Expression
            : null;

    private SemanticModel Model(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree);
}
