using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Objects;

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

    private static bool IsChoice(Parameter parameter) => parameter.IsOptional || parameter.InPlaceOf is not null;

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
        return new ParsedParameter(parameter.Name, argument, IsChoice(parameter) ? null : parameter.Default);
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

        // A parameter, or one in its place; or nothing, if it is optional.
        Parameter?[] Rivals(Parameter head) =>
            [.. own.Where(other => other.InPlaceOf == head.Key), head, .. head.IsOptional ? new Parameter?[1] : []];

        // The location and the bounds come together, with their defaults. An enum, for one, can be bounded but not shifted.
        Parameter[] added = [.. law.Accepted.Skip(law.Parameters.Length)];
        Parameter[][] adjustments = [added, Array.FindAll(added, each => each.Key != Key.Location)];
        ParsedVariant? Adjusted(Parameter[] taken) => adjustments.Where(each => each.Length > 0)
            .Select(each => Plan(law, taken, each, result)).FirstOrDefault(variant => variant is not null);

        ParsedVariant[] variants =
        [
            .. Product(own.Where(each => each.InPlaceOf is null).Select(Rivals))
                .Select(chosen => chosen.OfType<Parameter>().ToArray())
                .SelectMany(taken => Plan(law, taken, [], result) is { } plain ? new[] { Adjusted(taken), plain } : [])
                .OfType<ParsedVariant>()
                .OrderByDescending(variant => variant.Choices.Length),
        ];
        return variants.Length == 0
            ? null
            : new ParsedLaw(name, result, variants, [.. law.NaturalPairs.Select(pair => Plan(law, pair, own))]);
    }

    /// <summary>The variant whose parts have the first shape that suits the result.</summary>
    private ParsedVariant? Plan(Law law, Parameter[] taken, Parameter[] adjustments, ResultType result)
    {
        PartShape[] shapes = taken.Any(each => each.Kind == ParameterKind.Sampler)
            ? [PartShape.Real, PartShape.Whole, PartShape.Vector]
            : [PartShape.Real];
        Finding? first = null;
        foreach (PartShape shape in shapes)
        {
            bool isWhole = result is NumberResult { Number: not (NumberType.Double or NumberType.Single) };
            ParsedParameter[] parameters = [.. taken.Concat(adjustments).Select(each => Passed(each, isWhole, shape))];
            LawSpec spec = Declare(law, parameters, result);
            Verdict verdict = Planner.Judge(new SamplerSpec(FormOf(parameters, result), spec, null), cancellation);
            if (verdict.Plan is { } plan)
            {
                string[] choices = [.. taken.Where(IsChoice).Select(each => each.Name)];
                return new ParsedVariant(choices, [.. adjustments.Select(each => each.Name)], parameters, spec, plan);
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
            parameters, graph.Preconditions, [.. plain.Select(each => (each.Name, ToReal(given[(NumberKey)each.Key])))]);
    }
}
