using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Parsing.Data;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// Reads a <c>[Sampler]</c> attribute, and those of the samplers that it names, as a <see cref="SamplerSpec"/>.
/// </summary>
internal sealed class SamplerParser(IMethodSymbol root, Compilation compilation, CancellationToken cancellation)
{
    /// <summary>How deeply samplers may name one another.</summary>
    public const int MaxDepth = 32;

    /// <summary>How many samplers one may be built from, counting each mention.</summary>
    public const int MaxParts = 1000;

    /// <summary>The sizes between which a double may be a long that has lost its last digits.</summary>
    private const double Inexact = 1L << 53, PastLong = 1UL << 63;

    private readonly NameResolver names = new(root, compilation, cancellation);
    private readonly List<IMethodSymbol> path = [];
    private int parts;

    /// <summary>Says which spans are a law's parameters. Without it, all but the last are taken to be.</summary>
    public TakesName? Takes { get; init; }

    /// <summary>Gets the positions of the terms of any formula that is read.</summary>
    public Places Places { get; init; } = [];

    public static AttributeData? AttributeOf(IMethodSymbol method) =>
        method.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is("SamplerGen", "SamplerAttribute"));

    public static SamplerSpec Parse(
        IMethodSymbol method, Compilation compilation, CancellationToken cancellation, TakesName? takes = null,
        Places? places = null)
    {
        try
        {
            if (ShaderParser.IsShader(method))
            {
                return ShaderParser.Parse(
                    method, compilation, sampler => Parse(sampler, compilation, cancellation, takes), cancellation);
            }

            if (Attributes.On(method).FirstOrDefault(each => each.AttributeClass!.Name == ObjectParser.Attribute) is { } listing)
            {
                return ObjectParser.ReadParser(method, listing, compilation);
            }

            var parser = new SamplerParser(method, compilation, cancellation) { Takes = takes, Places = places ?? [] };
            (Form form, LawSpec law) = parser.ReadRoot();
            return new SamplerSpec(form, law, null)
            {
                Resolutions = form.Function is null ? [.. parser.names.Resolutions] : [],
                Warnings = [.. parser.names.Warnings],
                Doubt = parser.names.Doubt,
            };
        }
        catch (RefusalException refusal)
        {
            return new SamplerSpec(null, null, refusal.Finding);
        }
    }

    private (Form Form, LawSpec Law) ReadRoot()
    {
        AttributeData[] attributes = [.. Attributes.On(root)];
        if (attributes.Select(each => each.AttributeClass!.Name).Distinct().Count() > 1)
        {
            throw new RefusalException(
                Rules.ConflictingParameters,
                Site.Method,
                $"'{root.Name}' can have only one of [Sampler], [Density], [Cdf] and [Quantile]");
        }

        if (Attributes.FunctionOf(attributes[0]) is not { } function)
        {
            return Read(root);
        }

        if (attributes[0].ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive } first])
        {
            throw new RefusalException(Rules.Unreadable, Site.Law, "The attribute needs the name of a sampler");
        }

        Form form = FormParser.ParseFunction(root, attributes[0], function, compilation);
        LawSpec law = ReadPart(root, Site.Law, 0, first.Value as string).Law;
        law = EnumLaws.Returning(law, function == LawFunction.Quantile ? form.Result : form.Function!.PointType);
        return (form, Extend(law, [], [.. form.Parameters.Select(parameter => parameter.Name)], null));
    }

    private (Form Form, LawSpec Law) Read(IMethodSymbol method)
    {
        cancellation.ThrowIfCancellationRequested();
        AttributeData attribute = AttributeOf(method)!;
        if (attribute.ConstructorArguments is not [{ Kind: not (TypedConstantKind.Error or TypedConstantKind.Array) } first])
        {
            throw new RefusalException(
                Rules.Unreadable,
                Site.Law,
                "The attribute needs a Distribution, or the name of another sampler");
        }

        Form form = FormParser.Parse(method, compilation);
        path.Add(method);
        Setting[] settings = [.. attribute.NamedArguments.Select(named => ReadSetting(method, named.Key, named.Value))];
        LawSpec? original =
            first.Kind == TypedConstantKind.Enum ? null : ReadPart(method, Site.Law, 0, first.Value as string).Law;
        LawSpec LawOf(Form read)
        {
            string[] runTimeNames = [.. read.Parameters.Select(parameter => parameter.Name)];
            int? dimension = (read.Result as CompositeResult)?.Constructors.Max(constructor => constructor.Count);
            return original is null
                ? new LawSpec(MemberName(first, Site.Law), [.. settings], [.. runTimeNames], dimension)
                : Extend(original, settings, runTimeNames, dimension);
        }

        form = Takes is null ? form : ComponentSpans.Split(form, method, name => Takes(LawOf(form), name), compilation);
        LawSpec law = LawOf(form);
        path.RemoveAt(path.Count - 1);
        return (form, EnumLaws.Returning(law, form.Result));
    }

    /// <summary>Another form of a law. It may fix, with constants, what the original leaves to run time.</summary>
    private static LawSpec Extend(LawSpec original, Setting[] settings, string[] runTimeNames, int? dimension)
    {
        StringComparer anyCase = StringComparer.OrdinalIgnoreCase;
        string[] untaken = [.. original.RunTimeNames.Except(runTimeNames, anyCase)];
        string[] stillOpen = [.. untaken.Except(settings.Select(setting => setting.Name), anyCase)];
        string[] added = [.. runTimeNames.Except(original.RunTimeNames, anyCase)];
        Setting Marked(Setting setting) => setting with { FixesArgument = untaken.Contains(setting.Name, anyCase) };

        return new LawSpec(
            original.Distribution,
            [.. original.Settings, .. settings.Select(Marked)],
            [.. runTimeNames, .. stillOpen],
            dimension ?? original.Dimension)
        {
            Members = original.Members,
            ReplacedNames =
            [
                .. original.ReplacedNames.Except(runTimeNames, anyCase),
                .. stillOpen.Where(name => added.Any(each => each.EndsWith(name, StringComparison.OrdinalIgnoreCase))),
            ],
        };
    }

    private Setting ReadSetting(IMethodSymbol method, string name, TypedConstant constant)
    {
        Site site = Site.Setting(name);
        if (constant.Kind == TypedConstantKind.Error
            || (constant is { Kind: TypedConstantKind.Array, IsNull: false } && constant.Values.Any(IsError)))
        {
            throw new RefusalException(Rules.Unreadable, site, $"The value of {name} is not a constant of the right type");
        }

        return constant switch
        {
            { IsNull: true } => throw new RefusalException(Rules.OutOfRange, site, $"{name} is null, but must have a value"),
            { Kind: TypedConstantKind.Enum } when MemberName(constant, site) is not null => new OptionSetting(
                name,
                (int)constant.Value!),
            { Type: IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_String } } => new PartsSetting(
                name,
                [.. constant.Values.Select((item, index) => ReadPart(method, site, index, item.Value as string))]),
            { Kind: TypedConstantKind.Array } =>
                new ArraySetting(name, [.. constant.Values.Select(item => Number.Of(item.Value))]),
            { Value: string text } when name is "Density" or "LogDensity" =>
                new FormulaSetting(
                    name, BodyReader.Read(names.Formula(method, site, text), site, compilation, Places, cancellation)),
            { Value: string text } when name is "Function" or "Cdf" => names.Function(method, site, text),
            { Value: string text } when name is "Notation" => new TextSetting(name, text),
            { Value: string text } when name is ColumnSetting.Property => new ColumnSetting(text),
            { Value: string text } when name is FileSetting.Property => FileSetting.Read(text, method, compilation),
            { Value: string text } => new PartsSetting(name, [ReadPart(method, site, 0, text)]),
            { Value: double rounded } when name is "Min" or "Max" or "Value" && Math.Abs(rounded) is >= Inexact and <= PastLong =>
                names.LargeNumber(method, site, rounded),
            _ => new NumberSetting(name, Number.Of(constant.Value)),
        };
    }

    private Part ReadPart(IMethodSymbol user, Site site, int index, string? name)
    {
        if (path.Count > MaxDepth || ++parts > MaxParts)
        {
            throw new RefusalException(
                Rules.PastLimit,
                site,
                path.Count > MaxDepth
                    ? $"Samplers are nested more than {MaxDepth} deep here"
                    : $"This sampler is built from more than {MaxParts} parts");
        }

        LawSpec[] laws = [.. names.Samplers(user, site, index, name).Select(method => Follow(method, site))];

        // Overloads are one sampler although only some of them return an enum.
        return laws.All(law => law with { Members = null } == laws[0] with { Members = null })
            ? new Part(name!, Array.Find(laws, law => law.Members is not null) ?? laws[0])
            : throw new RefusalException(
                Rules.BadName,
                site,
                $"'{name}' is ambiguous: it names {laws.Length} different samplers");
    }

    private LawSpec Follow(IMethodSymbol part, Site site)
    {
        if (path.FindIndex(method => SymbolEqualityComparer.Default.Equals(method, part)) is var start and >= 0)
        {
            string cycle = string.Join(" → ", path.Skip(start).Append(part).Select(method => method.Name));
            throw new RefusalException(Rules.BadName, site, $"Samplers name each other in a cycle: {cycle}");
        }

        try
        {
            return Read(part).Law;
        }
        catch (RefusalException refusal)
        {
            Finding inner = refusal.Finding;
            throw inner.Rule == Rules.BadName || inner.Rule == Rules.PastLimit
                ? new RefusalException(inner with { Site = site })
                : new RefusalException(Rules.UnsuitablePart, site, $"In '{part.Name}': {inner.Message}");
        }
    }

    private static bool IsError(TypedConstant constant) => constant.Kind == TypedConstantKind.Error;

    public static string MemberName(TypedConstant constant, Site site) =>
        constant
            .Type!.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(member => Equals(member.ConstantValue, constant.Value))
            ?.Name
        ?? throw new RefusalException(
            Rules.OutOfRange,
            site,
            $"{Numerals.Plain(Number.Of(constant.Value).Bits)} is not a member of {constant.Type.Name}");
}
