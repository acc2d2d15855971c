using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning.Objects;

namespace SamplerGen.Generator.Planning;

/// <summary>A sampler, or a function of its law, that is ready to print.</summary>
/// <param name="Form">How it is called.</param>
/// <param name="Sampler">Its law.</param>
/// <param name="Result">One draw, fitted to the result type.</param>
/// <param name="Preconditions">The checks of its run-time arguments.</param>
/// <param name="Explanations">Sentences on what was picked, and why.</param>
internal sealed record Plan(
    Form Form,
    Described Sampler,
    FittedResult Result,
    IReadOnlyList<Precondition> Preconditions,
    IReadOnlyList<string> Explanations)
{
    /// <summary>A sentence that says what it does.</summary>
    public string Summary => Form.Function is { } function
        ? LawFunctions.Summary(Sampler, function, Form.Span is not null)
        : Form.IsObject ? $"Makes an object that draws from {Sampler.Given}."
        : $"{(Form.Span is null ? "Draws from" : "Fills a span from")} {Sampler.Given}.";

    /// <summary>
    /// Where a span's results are one function of points, what stands for each: an element, its position, or a uniform draw.
    /// </summary>
    public Value? Each { get; init; }

    /// <summary>The spans that have an element for each draw.</summary>
    public IReadOnlyList<ElementSpan> Elements { get; init; } = [];

    public bool IsOfVectors => Sampler.Outcome is RandomVector;

    /// <summary>Whether its draw is made of the nodes in Narrow.cs, between the set-up and the result's own type.</summary>
    public bool IsSinglePrecision { get; init; }

    public Finding? Warning { get; init; }

    /// <summary>Another draw, and the condition on the arguments under which a call makes it instead.</summary>
    public (Value IsNeeded, FittedResult Result)? LastResort { get; init; }

    /// <summary>An object's draw from a table, and the condition on the arguments under which it has that table.</summary>
    public (Value Fits, FittedResult Result)? Shortcut { get; init; }
}

/// <summary>Either a plan, or the one error that stops it.</summary>
internal sealed record Verdict(Plan? Plan, Finding? Error)
{
    /// <summary>What a <c>[SamplerParser]</c> has in place of a plan.</summary>
    public IReadOnlyList<ParsedLaw>? ParsedLaws { get; init; }

    /// <summary>What a <c>[SamplerShader]</c> has in place of a plan.</summary>
    public Shaders.ShaderPlan? Shader { get; init; }
}

/// <summary>The one validator, which the analyzer and the generator both call.</summary>
internal static class Planner
{
    public static Verdict Judge(SamplerSpec spec, CancellationToken cancellation)
    {
        try
        {
            if (spec.Form is not { } form)
            {
                return spec.Shader is { } shader
                    ? new Verdict(null, null) { Shader = Shaders.ShaderPlanner.Plan(shader, cancellation) }
                    : new Verdict(null, spec.Fault);
            }

            return spec.Law is { } law
                ? new Verdict(PartArguments.Trimmed(Plan(form, law, cancellation)), null)
                : new Verdict(null, null) { ParsedLaws = new ParserPlanner(form, cancellation).Plan(spec.ParsedLaws) };
        }
        catch (RefusalException refusal)
        {
            return new Verdict(null, refusal.Finding);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // One declaration must not take down the others.
            return new Verdict(null, OwnFault(fault));
        }
    }

    public static Finding OwnFault(Exception fault) =>
        new(Rules.GeneratorFault, Site.Law, $"This is a fault in SamplerGen: {fault.Message}");

    /// <summary>Binds and describes a declaration's law, in the current graph.</summary>
    public static (Described Sampler, Wiring Wiring, RunTimeArguments Arguments) Describe(
        Form form, LawSpec law, Target target) =>
        Describe(form, law, target, PartArguments.NeedDensities(form, () => Describe(form, law, target, false).Sampler.Outcome));

    private static (Described Sampler, Wiring Wiring, RunTimeArguments Arguments) Describe(
        Form form, LawSpec law, Target target, bool needsDensities)
    {
        var wiring = new Wiring(law);
        var arguments = new RunTimeArguments(form.Parameters)
        {
            Elements = form is { Span: not null, Function: null } ? new ElementArguments() : null,
            NeedsDensities = needsDensities,
        };
        Supply SupplyOf(Need need) => new(arguments.Find(need.Name), null);

        var binder = new Binder(law, wiring, new Composition(law, arguments), SupplyOf, finding => finding);
        return (binder.Describe(law.Distribution, target), wiring, arguments);
    }

    private static Plan Plan(Form form, LawSpec law, CancellationToken cancellation)
    {
        using var graph = new GraphBuilder(cancellation);
        var target = new Target(IsFill: form.Span is not null || form.IsObject)
        {
            IsComplete = form.Function is not null,
            IsPrepared = form.IsObject,
        };
        (Described sampler, Wiring wiring, RunTimeArguments arguments) = Describe(form, law, target);
        if (form.Function is { } function)
        {
            (FittedResult atPoint, Value? each) = LawFunctions.Fit(sampler, form, function);
            return new Plan(form, sampler, atPoint, graph.Preconditions, graph.Explanations) { Each = each };
        }

        FittedResult result = ResultFitter.Fit(sampler, form);
        (Value, FittedResult)? lastResort = sampler.Outcome is Variate { LastResort: { } other } variate
            ? (other.Suits, ResultFitter.Fit(sampler with { Outcome = variate.DrawnBy(other.Draw) }, form))
            : null;
        string[] explanations =
        [
            .. graph.Explanations.Count > 0 ? graph.Explanations : [sampler.Given.Law.Page.Algorithm],
            graph.IsApproximate ? "The method is approximate."
            : sampler.Exact is not null ? "The method is error-bounded."
            : "The method is exact, up to the rounding of doubles.",
        ];
        var plan = new Plan(form, sampler, result, graph.Preconditions, explanations)
        {
            LastResort = lastResort,
            IsSinglePrecision = form.Function is null && sampler.Given.Accuracy == Accuracy.SinglePrecision,
            Elements = arguments.Elements?.Spans ?? [],
            Each = wiring.Method == SamplerMethod.Quantile ? ByQuantile.UniformOf(result.Components[0]) : (Value?)null,
            Warning = SharedNames.In(wiring, arguments, sampler.Outcome is RandomVector).FirstOrDefault(),
        };
        return ObjectPlanner.WithShortcut(plan);
    }
}
