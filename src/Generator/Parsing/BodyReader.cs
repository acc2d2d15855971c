using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Enclosures;

namespace SamplerGen.Generator.Parsing;

/// <summary>A static method of the user's, which the compiler has read.</summary>
internal sealed record FormulaSetting(string Name, Expression Formula) : Setting(Name)
{
    public string Method => Formula.Name;
}

/// <summary>Lowers the body of a method to an <see cref="Expression"/>. This part reads expressions.</summary>
internal sealed partial class BodyReader
{
    private const int MostTerms = 2000, MostDepth = 200, MostOperations = 50_000;

    /// <summary>How much of an expression a message quotes.</summary>
    private const int MostQuoted = 40;

    private readonly IMethodSymbol root;
    private readonly string id;
    private readonly Compilation compilation;
    private readonly Places places;
    private readonly CancellationToken cancellation;
    private readonly TermBuilder terms = new();

    /// <summary>The methods and fields that are being read, outermost first.</summary>
    private readonly List<ISymbol> path = [];
    private Frame frame = new([], 0, null);
    private int placed, depth, operations;

    private BodyReader(IMethodSymbol root, Compilation compilation, Places places, CancellationToken cancellation) =>
        (this.root, id, this.compilation, this.places, this.cancellation) =
            (root, root.ToDisplayString(), compilation, places, cancellation);

    /// <summary>Reads a method, and notes in <paramref name="places"/> where each term came from.</summary>
    public static Expression Read(
        IMethodSymbol method, Site site, Compilation compilation, Places places, CancellationToken cancellation)
    {
        var reader = new BodyReader(method, compilation, places, cancellation);
        int result = reader.Call(method, [reader.terms.Make(Step.Argument)], null)
            ?? throw new RefusalException(Rules.BadDensity, site, reader.Unreadable("its body is not in this project's source"));
        return new Expression(reader.id, method.Name, IsInteger(method.Parameters[0].Type), reader.terms.Terms, result);
    }

    private static bool IsInteger(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static bool IsNumber(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Boolean or (>= SpecialType.System_SByte and <= SpecialType.System_Double);

    private string Unreadable(string reason) =>
        $"'{root.Name}' cannot be read as a formula: {reason}. DensitySampler.Create takes any function, at run time";

    private RefusalException Refuse(SyntaxNode node, string fault)
    {
        string text = string.Join(" ", node.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        Site site = Expression.SiteOf(id, -1);
        places[site] = node.GetLocation();
        string quoted = text.Length > MostQuoted ? text.Substring(0, MostQuoted) + "…" : text;
        return new RefusalException(Rules.BadDensity, site, Unreadable($"'{quoted}' {fault}"));
    }

    private int Lower(IOperation operation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (++depth > MostDepth || ++operations > MostOperations || terms.Terms.Count > MostTerms)
        {
            throw Refuse(operation.Syntax, $"takes it past {MostTerms} operations, or {MostDepth} levels");
        }

        int term = operation.ConstantValue is { HasValue: true, Value: { } constant } && IsNumber(operation.Type)
            ? terms.Constant(Convert.ToDouble(constant, CultureInfo.InvariantCulture))
            : LowerVarying(operation) ?? throw Refuse(operation.Syntax, Objection(operation));
        for (depth--; placed < terms.Terms.Count; placed++)
        {
            places[Expression.SiteOf(id, placed)] = operation.Syntax.GetLocation();
        }

        return term;
    }

    private static string Objection(IOperation operation) => operation switch
    {
        IInvocationOperation => "calls a method that is neither a function of Math nor a static one in this project's source",
        IFieldReferenceOperation or IPropertyReferenceOperation or IArrayElementReferenceOperation => "may change at run time",
        _ => "is not arithmetic, a condition or a call",
    };

    private int? LowerVarying(IOperation operation) => operation switch
    {
        IThrowOperation or IConversionOperation { Operand: IThrowOperation } => terms.Make(Step.Undefined),
        _ when !IsNumber(operation.Type) => null,
        ILocalReferenceOperation local => frame.Find(local.Local),
        IParameterReferenceOperation parameter => frame.Find(parameter.Parameter),
        IConversionOperation { OperatorMethod: null } cast when IsNumber(cast.Operand.Type) =>
            IsInteger(cast.Type) && !IsInteger(cast.Operand.Type) ? terms.Truncate(Lower(cast.Operand)) : Lower(cast.Operand),
        IUnaryOperation { OperatorMethod: null } unary => unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => Lower(unary.Operand),
            UnaryOperatorKind.Minus => terms.Negate(Lower(unary.Operand)),
            UnaryOperatorKind.Not => terms.Not(Lower(unary.Operand)),
            _ => null,
        },
        IBinaryOperation { OperatorMethod: null } binary =>
            Binary(binary.OperatorKind, binary.LeftOperand.Type, Lower(binary.LeftOperand), Lower(binary.RightOperand)),
        IConditionalOperation { WhenFalse: { } otherwise } choice =>
            terms.Select(Lower(choice.Condition), Lower(choice.WhenTrue), Lower(otherwise)),
        IIsPatternOperation test => Matches(Lower(test.Value), test.Pattern),
        ISwitchExpressionOperation choice => Switch(choice),
        IInvocationOperation call => Invoke(call),
        IPropertyReferenceOperation { Property: { IsStatic: true, GetMethod: { } getter } } => Call(getter, [], operation.Syntax),
        IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field } => Initial(field),
        _ => null,
    };

    private int? Binary(BinaryOperatorKind kind, ITypeSymbol? type, int x, int y) => kind switch
    {
        BinaryOperatorKind.Add => terms.Add(x, y),
        BinaryOperatorKind.Subtract => terms.Subtract(x, y),
        BinaryOperatorKind.Multiply => terms.Multiply(x, y),
        BinaryOperatorKind.Divide => IsInteger(type) ? terms.Truncate(terms.Divide(x, y)) : terms.Divide(x, y),
        BinaryOperatorKind.Remainder => terms.Remainder(x, y),
        BinaryOperatorKind.LessThan => terms.Less(x, y),
        BinaryOperatorKind.GreaterThan => terms.Less(y, x),
        BinaryOperatorKind.LessThanOrEqual => terms.Not(terms.Less(y, x)),
        BinaryOperatorKind.GreaterThanOrEqual => terms.Not(terms.Less(x, y)),
        BinaryOperatorKind.Equals => terms.Equal(x, y),
        BinaryOperatorKind.NotEquals => terms.Not(terms.Equal(x, y)),
        BinaryOperatorKind.And when IsInteger(type) && terms.Terms[y] is { Step: Step.Constant, Constant: 1 } =>
            terms.Modulo(x, 2),
        _ when IsInteger(type) => null,
        BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And => terms.Select(x, y, terms.False),
        BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or => terms.Select(x, terms.True, y),
        BinaryOperatorKind.ExclusiveOr => terms.Select(x, terms.Not(y), y),
        _ => null,
    };

    private int Matches(int x, IPatternOperation pattern) => pattern switch
    {
        IDiscardPatternOperation => terms.True,
        IConstantPatternOperation { Value.ConstantValue.Value: double.NaN or float.NaN } => terms.False,
        IConstantPatternOperation constant => terms.Equal(x, Lower(constant.Value)),
        IRelationalPatternOperation relation => Binary(relation.OperatorKind, null, x, Lower(relation.Value)),
        INegatedPatternOperation negation => terms.Not(Matches(x, negation.Pattern)),
        IBinaryPatternOperation both =>
            Binary(both.OperatorKind, null, Matches(x, both.LeftPattern), Matches(x, both.RightPattern)),
        IDeclarationPatternOperation { DeclaredSymbol: { } local } => Declare(local, x),
        _ => null,
    } ?? throw Refuse(pattern.Syntax, "is not a pattern of constants");

    private int Declare(ISymbol local, int value)
    {
        frame.Values[local] = value;
        return terms.True;
    }

    private int Guarded(int x, IPatternOperation pattern, IOperation? guard) =>
        terms.Select(Matches(x, pattern), guard is null ? terms.True : Lower(guard), terms.False);

    private int Switch(ISwitchExpressionOperation choice)
    {
        int x = Lower(choice.Value);
        (int Test, int Value)[] arms = [.. choice.Arms.Select(arm => (Guarded(x, arm.Pattern, arm.Guard), Lower(arm.Value)))];
        return Enumerable.Reverse(arms)
            .Aggregate(terms.Make(Step.Undefined), (rest, arm) => terms.Select(arm.Test, arm.Value, rest));
    }

    private int? Invoke(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (!(method.IsStatic || method.MethodKind == MethodKind.LocalFunction)
            || method.Parameters.Any(each => !IsNumber(each.Type) || each.RefKind is RefKind.Ref or RefKind.Out))
        {
            return null;
        }

        int[] arguments = [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(each => Lower(each.Value))];
        INamedTypeSymbol owner = method.ContainingType;
        bool isReal = owner.SpecialType is SpecialType.System_Double or SpecialType.System_Single;
        return isReal && method.Name is "IsNaN" or "IsInfinity" or "IsFinite" ? terms.Constant(method.Name == "IsFinite" ? 1 : 0)
            : isReal || owner.Is("System", "Math") || owner.Is("System", "MathF") || owner.Is("SamplerGen", "ElementaryFunctions")
                ? terms.Function(method.Name, arguments)
            : Call(method, arguments, call.Syntax);
    }

    /// <summary>The initial value of a read-only field, unless a static constructor could give it another.</summary>
    private int? Initial(IFieldSymbol field)
    {
        if (field.ContainingType.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared)
            || SyntaxOf(field) is not VariableDeclaratorSyntax { Initializer: { } initializer }
            || OperationOf(initializer) is not IFieldInitializerOperation { Value: var value })
        {
            return null;
        }

        // An initializer that reads a later field of its type sees 0.
        bool RunsFirst(IFieldSymbol reader) =>
            SymbolEqualityComparer.Default.Equals(reader.ContainingType, field.ContainingType)
            && !(SyntaxOf(reader) is { } at && at.SyntaxTree == initializer.SyntaxTree && at.SpanStart >= initializer.Span.End);
        if (path.OfType<IFieldSymbol>().Any(RunsFirst))
        {
            return null;
        }

        path.Add(field);
        int term = Lower(value);
        path.RemoveAt(path.Count - 1);
        return term;
    }

    private SyntaxNode? SyntaxOf(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences is [var reference] && compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? reference.GetSyntax(cancellation)
            : null;

    private IOperation? OperationOf(SyntaxNode node) =>
        compilation.GetSemanticModel(node.SyntaxTree).GetOperation(node, cancellation);
}
