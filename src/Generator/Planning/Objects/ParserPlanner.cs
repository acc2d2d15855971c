using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Objects;

/// <summary>A parameter as a parser reads it from the text, and passes it on.</summary>
internal sealed record ParsedParameter(Parameter Parameter, MethodParameter Argument, bool IsRequired);

/// <summary>One class of a parsed law.</summary>
/// <param name="Switches">The text must give a parameter from each of these groups.</param>
/// <param name="Parameters">What the class takes.</param>
/// <param name="Law">Its declaration.</param>
/// <param name="Draws">Its draw.</param>
internal sealed record ParsedVariant(string[][] Switches, ParsedParameter[] Parameters, LawSpec Law, Plan Draws);

/// <summary>How a natural pair becomes the law's own parameters.</summary>
internal sealed record ParsedPair(
    NaturalPair Pair, ParsedParameter[] Parameters, IReadOnlyList<Precondition> Checks, (string Name, Value Value)[] Derived);

/// <summary>A law that a parser offers. One that does not suit the result type may still be a part of another.</summary>
internal sealed record ParsedLaw(Law Law, ResultType Result, ParsedVariant[] Variants, ParsedPair[] Pairs)
{
    public bool TakesParts => Variants.Any(variant => variant.Parameters.Any(each => each.Argument.Shape is not null));
}

/// <summary>
/// Plans a <c>[SamplerParser]</c>. A default is passed like any number, and a natural pair is converted, so a law needs a
/// class only for each choice that changes its recipe.
/// </summary>
internal sealed class ParserPlanner(Form form, CancellationToken cancellation)
{
    private static readonly NumberResult Real = new("double", NumberType.Double);

    /// <summary>The reason for the last variant that was refused.</summary>
    private Finding? refusal;

    public ParsedLaw[] Plan(IEnumerable<string> names)
    {
        (string Name, ParsedLaw? Planned, Finding? Fault)[] laws =
            [.. names.Select(name => (name, Plan(name, form.Result), refusal))];
        bool hasParts = laws.Any(law => law.Planned is { TakesParts: true });
        return
        [
            .. laws.Select(law => law.Planned
                ?? (hasParts && law.Fault!.Rule == Rules.WrongResultType ? Plan(law.Name, Real) : null)
                ?? throw new RefusalException(
                    law.Fault!.Rule,
                    law.Fault.Rule == Rules.WrongResultType ? Site.Result : Site.Law,
                    $"A parser cannot offer {law.Name}: {law.Fault.Message}")),
        ];
    }

    /// <summary>Every way to take one item from each list.</summary>
    private static IEnumerable<T[]> Product<T>(IEnumerable<T[]> lists) => lists.Aggregate(
        (IEnumerable<T[]>)[[]], (soFar, list) => soFar.SelectMany(chosen => list.Select(item => (T[])[.. chosen, item])));

    private static bool IsWritable(Parameter parameter) =>
        parameter.Kind is ParameterKind.Number or ParameterKind.List or ParameterKind.Flag or ParameterKind.Sampler;

    private static ParsedParameter Passed(Parameter parameter, bool isWhole, PartShape shape)
    {
        string name = char.ToLowerInvariant(parameter.Name[0]) + parameter.Name.Substring(1);
        bool isList = parameter.Kind == ParameterKind.List || PartArguments.IsList(parameter);
        (string type, NumberType? number) = parameter switch
        {
            { Kind: ParameterKind.Sampler } => (PartArguments.Untyped, (NumberType?)null),
            { Kind: ParameterKind.Flag } => ("bool", NumberType.Boolean),
            { Kind: ParameterKind.Number, Domain: { } domain } when domain.IsInteger || (domain.KeepsIntegers && isWhole) =>
                ("long", NumberType.Int64),
            _ => ("double", NumberType.Double),
        };
        var argument = new MethodParameter(name, Symbols.Escape(name), isList ? type + "[]" : type, number, isList)
        {
            Element = isList ? type : null,
            Shape = parameter.Kind == ParameterKind.Sampler ? shape : null,
        };
        return new ParsedParameter(parameter, argument, parameter.Default is null || parameter.IsOptional);
    }

    private static LawSpec Declare(Law law, IEnumerable<ParsedParameter> parameters, ResultType result) => new(
        law.Name,
        [],
        [.. parameters.Select(each => each.Argument.Name)],
        (result as CompositeResult)?.Constructors.Max(constructor => constructor.Count));

    private Form FormOf(IEnumerable<ParsedParameter> parameters, ResultType result) =>
        form with { Parameters = [.. parameters.Select(each => each.Argument)], Result = result };

    private ParsedLaw? Plan(string name, ResultType result)
    {
        Law law = Law.Find(name) ?? throw new RefusalException(Rules.PastLimit, Site.Law, $"{name} is not in this release");
        Key[] natural = [.. law.NaturalPairs.SelectMany(pair => pair.Parameters).Select(each => each.Key)];
        Parameter[] own = [.. law.Parameters.Where(each => IsWritable(each) && !(each.IsOptional && natural.Contains(each.Key)))];

        // A choice is the parameters that it brings in, and whether the text must name one of them to get it.
        (Parameter[] Taken, bool IsSwitch)[] Choices(Parameter head) =>
        [
            .. own.Where(other => other.InPlaceOf == head.Key).Select(other => ((Parameter[])[other], true)),
            .. head.IsOptional ? [([head], true), ([], false)] : ((Parameter[], bool)[])[([head], false)],
        ];

        // The location and the bounds come together, with their defaults. An enum, for one, can be bounded but not shifted.
        Parameter[] added = [.. law.Accepted.Skip(law.Parameters.Length)];
        Parameter[][] adjustments = [added, Array.FindAll(added, each => each.Key != Key.Location)];
        ParsedVariant? Adjusted((Parameter[], bool)[] choices) => adjustments.Where(each => each.Length > 0)
            .Select(each => Plan(law, [.. choices, (each, true)], result)).FirstOrDefault(variant => variant is not null);

        ParsedVariant[] variants =
        [
            .. Product(own.Where(each => each.InPlaceOf is null).Select(Choices))
                .SelectMany(choices => Plan(law, choices, result) is { } plain ? new[] { Adjusted(choices), plain } : [])
                .OfType<ParsedVariant>()
                .OrderByDescending(variant => variant.Switches.Length),
        ];
        return variants.Length == 0
            ? null
            : new ParsedLaw(law, result, variants, [.. law.NaturalPairs.Select(pair => Plan(law, pair, own))]);
    }

    /// <summary>The variant whose parts have the first shape that suits the result.</summary>
    private ParsedVariant? Plan(Law law, (Parameter[] Taken, bool IsSwitch)[] choices, ResultType result)
    {
        Parameter[] taken = [.. choices.SelectMany(choice => choice.Taken)];
        PartShape[] shapes = taken.Any(each => each.Kind == ParameterKind.Sampler)
            ? [PartShape.Real, PartShape.Whole, PartShape.Vector]
            : [PartShape.Real];
        Finding? first = null;
        foreach (PartShape shape in shapes)
        {
            bool isWhole = result is NumberResult { Number: not (NumberType.Double or NumberType.Single) };
            ParsedParameter[] parameters = [.. taken.Select(each => Passed(each, isWhole, shape))];
            LawSpec spec = Declare(law, parameters, result);
            Verdict verdict = Planner.Judge(new SamplerSpec(FormOf(parameters, result), spec, null), cancellation);
            if (verdict.Plan is { } plan)
            {
                string[][] switches =
                    [.. choices.Where(choice => choice.IsSwitch).Select(choice => choice.Taken.Select(p => p.Name).ToArray())];
                return new ParsedVariant(switches, parameters, spec, plan);
            }

            first ??= verdict.Error!.Rule == Rules.GeneratorFault ? throw new RefusalException(verdict.Error) : verdict.Error;
        }

        refusal = first;
        return null;
    }

    private ParsedPair Plan(Law law, NaturalPair pair, Parameter[] own)
    {
        Parameter[] plain = [.. own.Where(each => each.InPlaceOf is null)];
        ParsedParameter[] parameters =
        [
            .. pair.Parameters.Concat(plain.Where(each => !pair.Replaced.Contains(each.Key)))
                .Select(each => Passed(each, isWhole: false, PartShape.Real)),
        ];
        using var graph = new GraphBuilder(cancellation);
        Arguments given =
            Planner.Describe(FormOf(parameters, Real), Declare(law, parameters, Real), new Target(IsFill: false)).Sampler.Given;
        return new ParsedPair(
            pair, parameters, graph.Preconditions, [.. plain.Select(each => (each.Name, ToReal(given[(NumberKey)each.Key])))]);
    }
}
