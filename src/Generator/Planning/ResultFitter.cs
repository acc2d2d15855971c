using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>A draw whose components need only a cast to become the result.</summary>
/// <param name="Components">One value for a law of numbers, and one for each component of a vector.</param>
/// <param name="Types">The type of each component, or one type for them all; none where the result is not made of
/// numbers.</param>
internal sealed record FittedResult(Series Components, IReadOnlyList<NumberType> Types)
{
    /// <summary>Whether the law is known to stay within an int, which then needs no saturation.</summary>
    public bool FitsInt32 { get; init; }

    /// <summary>The enum or the string that each component stands for, if they are not returned as numbers.</summary>
    public ResultType? Label { get; init; }

    /// <summary>The strings that they are indices of, or that a function's points are looked up in.</summary>
    public NameTable? Names { get; init; }

    /// <summary>The values that must be computed for one draw.</summary>
    public IReadOnlyList<Value> Roots => Components.Items ?? [Components.Span, Components.Length];

    public NumberType? TypeOf(int component) => Types.Count == 0 ? null : Types[Math.Min(component, Types.Count - 1)];
}

/// <summary>Checks that a form's result type suits its law, and draws in that type without leaving the support.</summary>
internal static class ResultFitter
{
    public static FittedResult Fit(Described sampler, Form form) =>
        Labels.Fit(sampler, form) ?? (sampler.Outcome is RandomVector vector
            ? FitVector(sampler, vector, form)
            : form.ComponentSpans is [var stray, ..] ? throw StraySpan(sampler.Given.Law, stray.Identifier.TrimStart('@'))
            : FitNumber(sampler, (Variate)sampler.Outcome, form.Result));

    private static FittedResult FitNumber(Described sampler, Variate variate, ResultType result)
    {
        switch (result)
        {
            case NumberResult { Number: var type } when Holds(type, variate):
                Kind kind = type switch { NumberType.Single => Kind.Single, NumberType.Int32 => Kind.Word, _ => Kind.Real };
                Value x = sampler.SingleDraw?.Invoke(kind)
                    ?? (IsReal(type) ? sampler.Exact?.DrawReal(type == NumberType.Single) : null) ?? variate.Draw();
                return new FittedResult(Series.Of(Convert(sampler, x, type, variate.Support)), [type])
                {
                    FitsInt32 = x.Node is NarrowOperation
                        || ((variate.Support.Low >= int.MinValue) & (variate.Support.High <= int.MaxValue)).IsTrue,
                };
            case OtherResult when sampler.Exact is { } exact && result.Type == ShortNames.Ratio:
                return new FittedResult(Series.OfMixed([exact.DrawFraction()]), []);
            default:
                string[] types =
                [
                    "double",
                    "float",
                    .. variate.IsDiscrete ? ["long", "int"] : Array.Empty<string>(),
                    .. variate.IsCoin ? ["bool"] : Array.Empty<string>(),
                    .. variate.Categories is null ? Array.Empty<string>() : ["an enum"],
                    .. sampler.EnumType is { } own ? [own.Replace("global::", "")] : Array.Empty<string>(),
                    .. variate.Categories is null || sampler.Given.Rows is null ? Array.Empty<string>() : ["string"],
                    .. sampler.Exact is null ? Array.Empty<string>() : ["Ratio"],
                ];
                throw WrongType(sampler, result, Prose.List(types, "or"));
        }
    }

    private static FittedResult FitVector(Described sampler, RandomVector vector, Form form)
    {
        IReadOnlyList<NumberType>? types = form.Result switch
        {
            NumberResult number when form.Span is not null => [number.Number],
            ArrayResult array => [array.Number],
            CompositeResult composite => Constructor(sampler, vector, composite),
            _ => null,
        };
        bool HoldsAt(NumberType type, int i) =>
            Holds(type, vector) || (form.Result is CompositeResult && type != NumberType.Boolean && vector.IsWholeAt(i));
        if (types is null || form.Result.Element is not null || types.Select(HoldsAt).Contains(false))
        {
            string numbers = vector.IsDiscrete ? "double, float, long or int" : "double or float";
            throw WrongType(sampler, form.Result, $"a tuple, array, struct or filled span of {numbers}");
        }

        Series drawn = vector.Draw();
        Value Component(Value i, NumberType type) =>
            Convert(sampler, drawn[i], type, vector.SupportAt?.Invoke(i) ?? vector.Support);
        if (form.Result is CompositeResult)
        {
            return new FittedResult(Series.OfMixed([.. types.Select((type, i) => Component(i, type))]), types);
        }

        if (vector.Dimension.Node is { ReadsElement: true } varying)
        {
            string name = Walk.Reachable([new Value(varying)]).Find(node => node is Input { ReadsElement: true }).Name!;
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(name),
                $"'{name}' sets the number of components, which must be the same for every draw, so it cannot be a span");
        }

        if (form.Span is { } span && !vector.Dimension.Is(1))
        {
            Value length = Series.Over(new Value(new Input(Kind.Opaque, span.TrimStart('@')))).Length;
            string dimension = vector.Dimension.IsConstant ? ", " + Numeral(vector.Dimension) : "";
            GraphBuilder.Current.Preconditions.Add(
                new Precondition(
                    Equal(Quotient(length, vector.Dimension) * vector.Dimension, length),
                    span.TrimStart('@'),
                    $"The span's length must be a multiple of the dimension{dimension}."));
        }

        bool isUnchanged = types[0] == NumberType.Double && drawn.Items is null && drawn.Span.Kind == Kind.Reals;
        return new FittedResult(isUnchanged ? drawn : Series.Generate(drawn.Length, i => Component(i, types[0])), types);
    }

    private static EquatableArray<NumberType> Constructor(Described sampler, RandomVector vector, CompositeResult result)
    {
        Value dimension = sampler.Given.Settle(vector.Dimension, Key.Dimension);
        if (result.Constructors.FirstOrDefault(each => dimension.Is(each.Count)) is { Count: > 0 } constructor)
        {
            return constructor;
        }

        string law = sampler.Given.Law.Name;
        string arities = Prose.List(result.Constructors.Select(each => Numeral(each.Count)), "or");
        throw new RefusalException(
            Rules.WrongDimension,
            Site.Result,
            $"This {law} has {Numeral(dimension)} components, but {result.Plain} is made from {arities}");
    }

    private static bool Holds(NumberType type, Outcome outcome) =>
        type == NumberType.Boolean
            ? outcome is Variate { IsCoin: true } || (outcome is RandomVector { IsWhole: true } && IsWithinUnit(outcome.Support))
            : IsReal(type) || outcome.IsDiscrete;

    private static bool IsReal(NumberType type) => type is NumberType.Double or NumberType.Single or NumberType.Half;

    private static bool IsWithinUnit(Interval support) => ((support.Low >= 0) & (support.High <= 1)).IsTrue;

    private static Value Convert(Described sampler, Value x, NumberType type, Interval support)
    {
        if (type == NumberType.Int64)
        {
            LastDigits.Require(sampler, x);
        }

        return type switch
        {
            NumberType.Double => ToReal(x),
            NumberType.Single when x.Node is NarrowOperation { Kind: Kind.Real } => Float32.Nearest(x).Value,
            NumberType.Single => WithinNarrower(
                ToReal(x),
                support,
                support.Low.ReadsElement || support.High.ReadsElement ? Intrinsics.SingleAtMostInLanes : Intrinsics.SingleAtMost),
            NumberType.Half => WithinNarrower(ToReal(x), support, Intrinsics.HalfAtMost),
            _ => ToInteger(x),
        };
    }

    /// <summary>Rounding to a narrower type must not cross an end of the support, unless it has no number between them.</summary>
    private static Value WithinNarrower(Value x, Interval support, Intrinsic<Func<double, double>> atMost)
    {
        Value low = -Call(atMost, -ToReal(support.Low)),
            high = Call(atMost, support.High);
        Value hasRoom = low <= high;
        return Clamp(
            x,
            Equal(low, support.Low).IsTrue ? -Infinity : Name("least", Select(hasRoom, low, -Infinity)),
            Equal(high, support.High).IsTrue ? Infinity : Name("greatest", Select(hasRoom, high, Infinity)));
    }

    private static RefusalException StraySpan(Law law, string name) =>
        new(new Finding(
            Rules.ForeignParameter,
            Site.Parameter(name),
            $"{law.Name} has no parameter '{name}', and is a law of numbers, so it fills only one span")
        {
            Suggestion = NearMiss.Of(name, [.. law.Parameters.Select(parameter => parameter.Name)]),
        });

    private static RefusalException WrongType(Described sampler, ResultType result, string allowed) =>
        new(
            Rules.WrongResultType,
            Site.Result,
            $"The result is {result.Plain}, but for this {sampler.Given.Law.Name} it must be {allowed}");
}
