using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Exact;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Checks the first parameter of a function of a law, and brings one of its points into the graph.</summary>
internal sealed class Points(Described sampler, Form form, FunctionForm function)
{
    private readonly MethodParameter parameter = function.Point;

    /// <summary>In a span form, what changes from result to result: the point, or the position of a vector.</summary>
    public Value? Each { get; private set; }

    /// <summary>What a point is looked up in, if it is a string.</summary>
    public NameTable? Names { get; private set; }

    public Value Probability()
    {
        if (function.PointType is not NumberResult { Number: <= NumberType.Single })
        {
            throw WrongType("double or float");
        }

        Value p = Read(Kind.Real);
        if (Each is null)
        {
            Require((p >= 0) & (p <= 1), parameter.Name, $"{parameter.Name} must be a probability in [0, 1].", p);
        }

        return p;
    }

    public Value Number(Variate law) => function.PointType switch
    {
        _ when parameter.Number < NumberType.Boolean => Read(Kind.Real),
        NumberResult when law.IsCoin => Select(Read(Kind.Mask), 1.0, 0.0),
        EnumResult named when Labels.DrawsMembersOf(sampler, named) => ToReal(Read(Kind.Integer)),
        EnumResult named when law.Categories is not null => PositionOf(named),
        TextResult when Labels.NamesOf(sampler, areDistinct: true) is { } names => RowIn(names),
        OtherResult { Type: ShortNames.Ratio } when sampler.Given.Accuracy == Accuracy.ErrorBounded =>
            ExactLaw.ToDouble(Read(Kind.Fraction)),
        _ => throw WrongType("double, or a type that the sampler may return"),
    };

    public Series Vector(RandomVector law)
    {
        if (parameter is not { IsList: true, Number: < NumberType.Boolean } || IsArrayOfPoints)
        {
            throw Refusal($"'{parameter.Name}' must be a ReadOnlySpan of numbers, because this is a law of vectors");
        }

        Value list = RunTimeArguments.Input(parameter, parameter.Number == NumberType.Double ? Kind.Reals : Kind.Opaque);
        Value length = Folding.Make(Operator.Length, Kind.Integer, list), n = law.Dimension;
        string dimension = n.IsConstant ? $"the dimension, {Numeral(n)}" : "the dimension";
        if (form.Span is null)
        {
            Require(Equal(length, n), parameter.Name, $"The length of {parameter.Name} must be {dimension}.");
        }
        else
        {
            Each = new Value(new Variable(Kind.Integer, GraphBuilder.Current.Scope));
            string message = $"The length of {parameter.Name} must be the number of results times {dimension}.";
            Require(Equal(length, ResultCount * n), parameter.Name, message);
        }

        Kind element = parameter.Number <= NumberType.Single ? Kind.Real : Kind.Integer;
        Value At(Value j) => ToReal(Folding.Make(Operator.Element, element, list, Each is { } i ? Plus(i * n, j) : j));
        return (list.Kind == Kind.Reals && Each is null && !n.IsConstant ? Series.Over(list, n) : Series.Generate(n, At))
            .Named("point");
    }

    private bool IsArrayOfPoints => form.Span is not null && parameter.Type.EndsWith("[]", StringComparison.Ordinal);

    private Value ResultCount => Series.Over(new Value(new Input(Kind.Opaque, form.Span!.TrimStart('@')))).Length;

    private static void Require(Value condition, string name, string message, Value? shown = null) =>
        GraphBuilder.Current.Preconditions.Add(new Precondition(condition, name, message, shown));

    private Value Read(Kind kind)
    {
        if (parameter.IsList != form.Span is not null || IsArrayOfPoints)
        {
            throw Refusal(form.Span is null
                ? $"'{parameter.Name}' holds many points, so the method must return void and take a Span<T> to fill last"
                : $"'{parameter.Name}' must be a ReadOnlySpan, with one element for each result");
        }

        if (form.Span is not { } span)
        {
            bool isWidened = kind == Kind.Integer || (kind == Kind.Real && parameter.Number != NumberType.Double);
            return RunTimeArguments.Input(parameter, kind, isWidened);
        }

        Value length = Series.Over(new Value(new Input(Kind.Opaque, parameter.Name))).Length;
        string name = span.TrimStart('@');
        Require(Equal(length, ResultCount), name, $"The length of {name} must be that of {parameter.Name}.");
        return (Each = Name("point", new Value(new Variable(kind, GraphBuilder.Current.Scope)))).Value;
    }

    /// <summary>The category that a member of an enum stands for, or -1 for a value that is none.</summary>
    private Value PositionOf(EnumResult type)
    {
        long[] members = Labels.MembersOf(sampler, type);
        return members.Distinct().Count() == members.Length
            ? ToReal(Labels.PositionOf(Read(Kind.Integer), members))
            : throw Refusal(
                $"Two members of the type of '{parameter.Name}' have one value, so take the category's index instead");
    }

    /// <summary>The index of the row that a string names, or -1 if it names none.</summary>
    private Value RowIn(NameTable names)
    {
        Value element = Read(Kind.Integer);
        Names = names;
        return Name("row", ToReal(Each is null ? new Value(new Input(Kind.Integer, parameter.Name) { Names = names }) : element));
    }

    private RefusalException WrongType(string allowed) => Refusal(
        $"'{parameter.Name}' is {parameter.Type.Replace("global::", "")}, but {(parameter.IsList ? "its elements" : "it")} "
        + $"must be {allowed}");

    private RefusalException Refusal(string message) => new(Rules.WrongParameterType, Site.Parameter(parameter.Name), message);
}
