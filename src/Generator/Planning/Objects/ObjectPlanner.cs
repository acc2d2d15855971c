using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Objects;

/// <summary>One of an object's functions, in both its forms, which share their set-up.</summary>
/// <param name="Function">Which it is.</param>
/// <param name="Point">What stands for the point or the probability.</param>
/// <param name="Plain">The density, or the form by the lower tail. It has the checks of both forms.</param>
/// <param name="Other">The logarithm, or the form by the upper tail.</param>
internal sealed record ObjectFunction(LawFunction Function, Value Point, Plan Plain, Plan Other);

/// <summary>All that is planned for a class that derives from <c>Sampler&lt;T&gt;</c>.</summary>
internal sealed record ObjectPlan(Plan Draws, IReadOnlyList<ObjectFunction> Functions)
{
    public string LawName => Draws.Sampler.Given.Law.Name;

    /// <summary>The names of the law's parameters, in the order in which a description lists them.</summary>
    public IEnumerable<string> ParameterNames => Draws.Sampler.Given.Law.Accepted.Select(parameter => parameter.Name);

    /// <summary>The ends of its support, and whether it is discrete.</summary>
    public Value[] Outline => Draws.Sampler.Outcome switch { var law => [law.Support.Low, law.Support.High, law.IsDiscrete] };
}

/// <summary>Plans what an object has beyond a method's draw.</summary>
internal static class ObjectPlanner
{
    private static readonly NumberResult Real = new("double", NumberType.Double);

    /// <summary>Where the draw is a table's if that fits, takes the two apart, so that the table's needs no conversion.</summary>
    public static Plan WithShortcut(Plan plan)
    {
        if (PreparedMasses.Of(plan.Sampler.Outcome) is not { } masses)
        {
            return plan;
        }

        var law = (Variate)plan.Sampler.Outcome;
        FittedResult Fit(Func<Value> draw) => ResultFitter.Fit(plan.Sampler with { Outcome = law.DrawnBy(draw) }, plan.Form);
        return plan with { Result = Fit(masses.DrawUnlisted), Shortcut = (masses.Fits, Fit(masses.DrawListed)) };
    }

    /// <summary>Adds the functions that the law has. It may lack any, and that is no error.</summary>
    public static ObjectPlan Complete(Plan draws, LawSpec law, CancellationToken cancellation) => new(
        draws,
        draws.IsOfVectors
            ? []
            : [
                .. Enum.GetValues(typeof(LawFunction)).Cast<LawFunction>()
                    .Select(function => Plan(draws, law, function, cancellation)).OfType<ObjectFunction>(),
            ]);

    private static ObjectFunction? Plan(Plan draws, LawSpec law, LawFunction function, CancellationToken cancellation)
    {
        using var graph = new GraphBuilder(cancellation);
        var plain = new FunctionForm(function, new MethodParameter("x", "x", Real.Type, Real.Number, IsList: false), Real);
        Form form = draws.Form with
        {
            IsObject = false,
            Function = plain,
            Result = function == LawFunction.Quantile ? draws.Form.Result : Real,
        };
        try
        {
            Described sampler = Planner.Describe(form, law, new Target(IsFill: false) { IsComplete = true }).Sampler;

            // As a variable, the point leaves all that does not depend on it to the set-up.
            Value point = new(new Variable(Kind.Real, graph.Scope));
            Value? place = function != LawFunction.Quantile && draws.Form.Result is EnumResult named
                ? Position(sampler, named, point)
                : point;
            if (place is not { } at || LawFunctions.Lack(sampler.Outcome, function) is not null)
            {
                return null;
            }

            FittedResult lower = LawFunctions.At(sampler, form, plain, at);
            FittedResult upper = LawFunctions.At(sampler, form, plain with { IsLog = true, IsUpper = true }, at);

            // The object passed the checks of its draws when it was made.
            Precondition[] checks =
            [
                .. PartArguments.Needed(graph.Preconditions, [.. lower.Roots, .. upper.Roots]).Where(check =>
                    check.Condition.Kind == Kind.Mask && !draws.Preconditions.Any(made =>
                        (made.Parameter, made.Message) == (check.Parameter, check.Message))),
            ];
            return new ObjectFunction(
                function, point, new Plan(form, sampler, lower, checks, []), new Plan(form, sampler, upper, [], []));
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>The category of the member that has a value, or -1. Null if two members have one value.</summary>
    private static Value? Position(Described sampler, EnumResult type, Value x) =>
        Labels.DrawsMembersOf(sampler, type) ? x
        : Labels.MembersOf(sampler, type) is var members && members.Distinct().Count() == members.Length
            ? ToReal(Labels.PositionOf(x, members))
            : (Value?)null;
}
