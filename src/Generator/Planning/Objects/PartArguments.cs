using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Objects;

/// <summary>Brings into the graph the parts that come at run time, with the checks of what the law asks of them.</summary>
internal static class PartArguments
{
    /// <summary>The type of a parser's parts, whose shape only the text decides.</summary>
    public const string Untyped = $"global::{ShortNames.CompilerServices}.AnySampler";

    public static bool IsList(Parameter parameter) => parameter.Key == Key.Components || parameter.Key == Key.Marginals;

    public static (bool Fits, string Expected) Judge(MethodParameter argument, Parameter parameter) => (
        argument.Shape is not null && argument.IsList == IsList(parameter),
        $"named in the attribute, or {(IsList(parameter) ? "a ReadOnlySpan of" : "a")} Sampler<T>, "
            + "where T is double, float, long, int or double[]");

    /// <summary>
    /// Whether a form asks its parts for densities, which also shows that they have no atoms. A density does, and so does a
    /// function that the law would lack if they had atoms.
    /// </summary>
    public static bool NeedDensities(Form form, Func<Outcome> withAtoms) => form.Function?.Function is { } function
        && (function == LawFunction.Density
            || (form.Parameters.Any(each => each.Shape == PartShape.Real)
                && LawFunctions.Lack(GraphBuilder.Current.Aside(withAtoms), function) is not null));

    public static Argument Read(MethodParameter argument, Parameter parameter, bool needsDensities)
    {
        string name = argument.Name;
        Value input = RunTimeArguments.Input(argument, Kind.Opaque), count = argument.IsList ? Series.Over(input).Length : 1;
        Value View(Value i) => Name("part", Call(
            Intrinsics.ViewPart, argument.IsList ? Folding.Make(Operator.Element, Kind.Opaque, input, i) : input, Message(name)));

        var parts = new ObjectParts(count, View)
        {
            IsOfVectors = argument.Shape == PartShape.Vector && parameter.Key != Key.Number,
            IsWhole = argument.Shape == PartShape.Whole || parameter.Key == Key.Number,
            HasDensity = needsDensities,
        };
        List<Precondition> checks = GraphBuilder.Current.Preconditions;
        string subject = argument.IsList ? $"Each of the {parameter.Name}" : parameter.Name;
        void Require(Func<Value, Value> holds, string demand, Intrinsic? use = null) => checks.Add(new Precondition(
            Name("suits", Fold(count, true, (i, soFar) => soFar & holds(View(i)))), name, $"{subject} must {demand}.")
        {
            Guards = use,
        });

        if (argument.IsList)
        {
            checks.Add(new Precondition(count > 0, name, $"{parameter.Name} must hold at least one sampler."));
        }

        // Looking at each part is also what finds one that is null.
        Value Dimension(Value part) => Call(Intrinsics.PartDimension, part);
        Value IsWhole(Value part) => Call(Intrinsics.PartIsWhole, part);
        if (parts.IsOfVectors)
        {
            Require(part => (Dimension(part) > 0) & Equal(Dimension(part), parts.Dimension), "draw vectors of one length");
        }
        else
        {
            Require(
                part => Equal(Dimension(part), 0) & (parts.IsWhole ? IsWhole(part) : true),
                parts.IsWhole ? "draw whole numbers" : "draw numbers");
        }

        Require(part => Call(Intrinsics.PartHasCdf, part), "have a distribution function", Intrinsics.PartCdf);
        Require(part => Call(Intrinsics.PartHasQuantile, part), "have a quantile function", Intrinsics.PartQuantile);
        if (needsDensities && !parts.IsOfVectors)
        {
            Require(
                part => Call(Intrinsics.PartHasDensity, part) & (parts.IsWhole ? true : !IsWhole(part)),
                parts.IsWhole ? "have a mass function" : "have a density, or else be a Sampler<int> or Sampler<long>");
        }

        return argument.IsList
            ? new Argument { Objects = parts }
            : new Argument { Parts = [new NamedPart(name, target => parts.Only(name, target))] };
    }

    /// <summary>The plan, without the checks of functions of parts that it turned out not to call.</summary>
    public static Plan Trimmed(Plan plan) =>
        plan with { Preconditions = Needed(plan.Preconditions, [.. plan.Result.Roots, .. plan.LastResort?.Result.Roots ?? []]) };

    public static IReadOnlyList<Precondition> Needed(IReadOnlyList<Precondition> checks, IEnumerable<Value> results)
    {
        if (checks.All(check => check.Guards is null))
        {
            return checks;
        }

        Invocation[] calls = [.. Walk.Everything([.. results, .. checks.Select(check => check.Condition)]).OfType<Invocation>()];
        bool IsCalled(Precondition check) => Array.Exists(calls, call => call.Function == check.Guards
            && call.Inputs[0].Node!.Inputs[1].Node is Literal { Constant: string name } && name == check.Parameter);
        return [.. checks.Where(check => check.Guards is null || IsCalled(check))];
    }
}
