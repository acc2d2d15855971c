using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>A sampler that is ready to print.</summary>
/// <param name="Form">How it is called.</param>
/// <param name="Sampler">Its law.</param>
/// <param name="Result">One draw, fitted to the result type.</param>
/// <param name="Preconditions">The checks of its run-time arguments.</param>
/// <param name="Explanations">What was picked, and why.</param>
/// <param name="IsApproximate">Whether an approximate method was asked for.</param>
internal sealed record Plan(
    Form Form,
    Described Sampler,
    FittedResult Result,
    IReadOnlyList<Precondition> Preconditions,
    IReadOnlyList<string> Explanations,
    bool IsApproximate)
{
    public Finding? Warning { get; init; }
}

/// <summary>Either a plan, or the one error that stops it.</summary>
internal sealed record Verdict(Plan? Plan, Finding? Error);

/// <summary>The one validator, which the analyzer and the generator both call.</summary>
internal static class Planner
{
    public static Verdict Judge(SamplerSpec spec, CancellationToken cancellation)
    {
        if (spec is not { Form: { } form, Law: { } law })
        {
            return new Verdict(null, spec.Fault);
        }

        try
        {
            using var graph = new GraphBuilder(cancellation) { IsForFill = form.Span is not null };
            var wiring = new Wiring(law);
            var arguments = new RunTimeArguments(form.Parameters);
            Described sampler = new Binder(law, wiring, arguments.Supply, finding => finding).Describe(law.Distribution);
            FittedResult result = ResultFitter.Fit(sampler, form);
            var plan = new Plan(form, sampler, result, graph.Preconditions, graph.Explanations, graph.IsApproximate)
            {
                Warning = SharedNames.In(wiring, arguments, sampler.Outcome is RandomVector).FirstOrDefault(),
            };
            return new Verdict(plan, null);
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
}
