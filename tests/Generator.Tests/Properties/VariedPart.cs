using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>A law that stands in for a part of a family's example, and whose parameters vary with the family's.</summary>
/// <param name="Property">The family's property. Of a list of parts, it is the first.</param>
/// <param name="Example">The law. A setting that the family could take too stays as it is here.</param>
/// <param name="Names">The settings that it takes from the family's open ones.</param>
internal sealed record VariedPart(string Property, Subject Example, string[] Names)
{
    private const string Name = "VariedPart";

    private Setting[] Fixed => [.. Example.Open.Where(setting => !Names.Contains(setting.Name))];

    /// <summary>A family's setting, which names this part if it is the property.</summary>
    public Setting Into(Setting setting, Setting[] open, bool isConstant) =>
        setting is PartsSetting named && named.Name == Property
            ? named with { Parts = [new Part(Name, Spec(open, isConstant)), .. named.Parts.Skip(1)] }
            : setting;

    /// <summary>
    /// Whether the part's standard form often underflows or overflows, or the part itself overflows. The family then gets 0
    /// or infinity, and its own distribution function is no oracle for what it makes of those.
    /// </summary>
    public bool LeavesTheDoubles(Setting[] open)
    {
        Setting[] all = [.. Fixed, .. Own(open)], shapes = [.. all.Where(setting => setting.Name is not ("Location" or "Scale"))];
        using var graph = new GraphBuilder(CancellationToken.None);
        return (Example with { Open = shapes }).Outcome is Variate { Measure.Cdf: not null, IsDiscrete: false } law
            && (Between(law, 1e-300, 1e300) + Between(law, -1e300, -1e-300) < 0.999
                || ((Example with { Open = all }).Outcome is Variate { Measure.Cdf: not null } part
                    && Between(part, double.MinValue, double.MaxValue) < 0.999));
    }

    /// <summary>Its declaration.</summary>
    public string Member(Setting[] open, bool isConstant)
    {
        Subject law = Example with { Open = isConstant ? [.. Fixed, .. Own(open)] : Fixed };
        string parameters = isConstant ? "" : string.Concat(Own(open).Select(each => $", {Caller.TypeOf(each)} {each.Name}"));
        return $"[Sampler({law.Attribute})] private static partial double {Name}(ref Rng rng{parameters});";
    }

    private static double Between(Variate law, double low, double high) =>
        (law.Measure.TailsAt(high).Below - law.Measure.TailsAt(low).Below).Real;

    private IEnumerable<Setting> Own(Setting[] open) => open.Where(setting => Names.Contains(setting.Name));

    private LawSpec Spec(Setting[] open, bool isConstant) => isConstant
        ? new LawSpec(Example.Law.Name, [.. Fixed, .. Own(open)], [], null)
        : new LawSpec(Example.Law.Name, [.. Fixed], [.. Names], null);
}
