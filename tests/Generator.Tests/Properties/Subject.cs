using System.Runtime.CompilerServices;
using CsCheck;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Truncation;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Printing;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// A law with a value for each of its numbers and lists. It starts as the example on the law's page, which says how long
/// the lists are and which samplers are named, so a new law needs nothing here.
/// </summary>
/// <param name="Law">The law.</param>
/// <param name="Example">Its example, parsed as a Fill of doubles.</param>
/// <param name="Open">The settings that can come at run time.</param>
internal sealed record Subject(Law Law, SamplerSpec Example, Setting[] Open)
{
    /// <summary>A verdict may cost a trial. It is no field, because <c>with</c> would copy it to another subject.</summary>
    private static readonly ConditionalWeakTable<Subject, Verdict> Judged = [];

    public SamplerMethod Method { get; init; }

    public VariedPart? Part { get; private init; }

    /// <summary>The attribute's text, with every setting a constant.</summary>
    public string Attribute => Head + Text(Own);

    /// <summary>The attribute's text without the open settings.</summary>
    public string Head =>
        $"Distribution.{Law.Name}" + (Method == SamplerMethod.Default ? "" : $", Method = SamplerMethod.{Method}")
        + Text(Named(isConstant: true));

    /// <summary>The law that these constants describe, which the build must accept.</summary>
    public Outcome Outcome => Judge().Plan!.Sampler.Outcome;

    private Setting MethodSetting => new OptionSetting("Method", (int)Method);

    /// <summary>The open settings that are not the part's.</summary>
    private IEnumerable<Setting> Own => Open.Where(setting => Part?.Names.Contains(setting.Name) != true);

    /// <summary>A law and its settings, given as "Normal, Mean = 1".</summary>
    public static Subject Declared(string declaration) => Of(declaration.Split(',')[0], declaration.Split(',', 2)[1]);

    /// <summary>The law's example, or other settings that name only what the example does.</summary>
    public static Subject Of(string name, string? settings = null)
    {
        Law law = Law.Find(name)!;
        string attribute = $"Distribution.{name}, {settings ?? law.Page.Example}".TrimEnd(',', ' ');
        SamplerSpec example = Parse(law, $"[Sampler({attribute})] static partial void M(ref Rng rng, Span<double> output);");
        Setting[] given = [.. example.Law!.Settings];
        bool IsSupplied(Parameter parameter) => given.Any(setting =>
            setting.Name == parameter.Name
                || law.Parameters.Any(other => other.Name == setting.Name && other.InPlaceOf == parameter.Key));
        Setting Typed(Setting setting) => setting is NumberSetting number
            && law.Parameters.Any(each => each.Name == number.Name && each.Domain is { IsInteger: true })
            ? number with { Constant = Number.Of(number.Constant.ToValue().Integer) }
            : setting;
        return new Subject(law, example, [
            .. given.Where(setting => setting is NumberSetting or ArraySetting).Select(Typed),
            .. law.Parameters.Where(each => each.Default is not null && !IsSupplied(each))
                .Select(each => new NumberSetting(each.Name, each.Default!.Value.ToNumber())),
        ]);
    }

    /// <summary>This, and the same law by each named method and with each alternative parameter.</summary>
    public IEnumerable<Subject> Variants()
    {
        string Group(string name) => Law.Parameters.FirstOrDefault(each => each.Name == name)?.InPlaceOf?.Name ?? name;
        IEnumerable<Subject> alternatives =
            from parameter in Law.Parameters
            from old in Open
            where old.Name != parameter.Name && Group(old.Name) == Group(parameter.Name)
            where parameter.Kind == (old is ArraySetting ? ParameterKind.List : ParameterKind.Number)
            select this with { Open = [.. Open.Where(other => other != old), old with { Name = parameter.Name }] };
        return [this, .. alternatives, .. Law.Methods.Select(method => this with { Method = method })];
    }

    /// <summary>
    /// The same law with parameters from all over their domains. Some break a condition that joins two of them.
    /// </summary>
    public Gen<Subject> Varied()
    {
        double[] thresholds = Thresholds();
        return Seeded.Each(Open.Select(setting => new DomainValues(ParameterOf(setting), thresholds).Around(setting)))
            .Select(settings => this with { Open = settings });
    }

    /// <summary>The same law with one parameter outside its domain.</summary>
    public IEnumerable<Subject> Spoiled() =>
        from setting in Open
        where ParameterOf(setting).Domain != Domain.Bound
        from bad in new DomainValues(ParameterOf(setting), []).Outside(setting)
        select this with { Open = [.. Open.Select(each => each == setting ? bad : each)] };

    public Subject Within(double min, double max) => this with
    {
        Open = [.. Open.Where(each => each.Name is not ("Min" or "Max")), new NumberSetting("Min", Number.Of(min)),
            new NumberSetting("Max", Number.Of(max))],
    };

    /// <summary>The family over another part, whose settings are open too, but for those that are kept.</summary>
    public Subject WithPart(string property, Subject part, string[] kept)
    {
        Setting[] added = [.. part.Open.ExceptBy(Law.Parameters.Select(own => own.Name).Concat(kept), setting => setting.Name)];
        return this with { Open = [.. Open, .. added], Part = new(property, part, [.. added.Select(setting => setting.Name)]) };
    }

    /// <summary>What the build says of these constants.</summary>
    public Verdict Judge() => Judged.GetValue(this, _ => Planner.Judge(
        Example with { Law = Example.Law! with { Settings = [MethodSetting, .. Named(isConstant: true), .. Own] } },
        CancellationToken.None));

    /// <summary>What the build says when the open settings come at run time.</summary>
    public Verdict JudgeAtRunTime()
    {
        MethodParameter[] parameters = [.. Open.Select(setting => new MethodParameter(
            setting.Name,
            setting.Name,
            Caller.TypeOf(setting),
            Caller.TypeOf(setting) switch { "long" => NumberType.Int64, "bool" => NumberType.Boolean, _ => NumberType.Double },
            setting is ArraySetting))];
        LawSpec law = Example.Law! with
        {
            Settings = [MethodSetting, .. Named(isConstant: false)],
            RunTimeNames = [.. Open.Select(setting => setting.Name)],
        };
        return Planner.Judge(
            new SamplerSpec(Example.Form! with { Parameters = [.. parameters] }, law, null), CancellationToken.None);
    }

    /// <summary>The sizes of the settings with these names.</summary>
    public IEnumerable<double> SizesOf(params string[] names) => Open.Where(setting => names.Contains(setting.Name))
        .SelectMany(setting => setting is ArraySetting list ? [.. list.Constants] : new[] { ((NumberSetting)setting).Constant })
        .Select(x => Math.Abs(x.Real));

    public override string ToString() => Attribute + (Part is null ? "" : $" over {Part.Member(Open, isConstant: true)}");

    private static SamplerSpec Parse(Law law, string method)
    {
        Compilation project = UserProject.Compile(
            [$"{UserProject.Usings}static partial class S {{ {string.Join("\n", law.Page.ExampleMembers)}\n{method} }}"]);
        var symbol = (IMethodSymbol)project.GetTypeByMetadataName("S")!.GetMembers("M").Single();
        return SamplerParser.Parse(symbol, project, CancellationToken.None);
    }

    private static string Text(IEnumerable<Setting> settings) =>
        string.Concat(settings.Select(setting => $", {setting.Name} = {Text(setting)}"));

    private static string Text(Setting setting) => setting switch
    {
        NumberSetting number => Literals.Of(number.Constant.ToValue()),
        ArraySetting list => $"new[] {{ {string.Join(", ", list.Constants.Select(item => Literals.Of(item.ToValue())))} }}",
        TextSetting text => $"\"{text.Text}\"",
        FormulaSetting read => $"nameof({read.Formula.Name})",
        FunctionSetting function => $"nameof({function.Method})",
        PartsSetting named when typeof(SamplerAttribute).GetProperty(named.Name)!.PropertyType.IsArray =>
            $"new[] {{ {string.Join(", ", named.Parts.Select(part => $"nameof({part.Name})"))} }}",
        _ => $"nameof({((PartsSetting)setting).Parts[0].Name})",
    };

    private IEnumerable<Setting> Named(bool isConstant) => Example.Law!.Settings
        .Where(setting => setting is PartsSetting or FunctionSetting or FormulaSetting or TextSetting)
        .Select(setting => Part?.Into(setting, Open, isConstant) ?? setting);

    private Parameter ParameterOf(Setting setting) => Law.Parameters.Concat(Part?.Example.Law.Parameters ?? [])
        .Concat(Truncator.Parameters).First(each => each.Name == setting.Name);

    /// <summary>The constants that the set-up compares with or clamps to, read from the graph.</summary>
    private double[] Thresholds() => JudgeAtRunTime().Plan is not { } plan ? [] :
    [
        .. Walk.Reachable(plan.Result.Components.Items ?? [plan.Result.Components.Span])
            .Where(node => node.Scope.Depth == 0)
            .Where(node => node is Operation { Operator: >= Operator.Less and <= Operator.Equal }
                or Invocation { Function.Name: "Min" or "Max" })
            .SelectMany(node => node.Inputs).Where(input => input.IsConstant).Select(input => input.Real).Distinct(),
    ];
}
