using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.Exact;

/// <summary>
/// <c>Accuracy.ErrorBounded</c>. A law keeps its own parameters and checks, and its draw becomes a call of an integer-only
/// algorithm in the runtime, which <see cref="ExactRecipes"/> prepares.
/// </summary>
internal static class ErrorBounded
{
    public const int DefaultPrecision = 53;

    public static Parameter Precision => new(Key.Precision, Domain.Integers(0, ExactLimits.Precision), DefaultPrecision);

    public static Described Describe(string name, Arguments given)
    {
        Law law = given.Law;
        foreach (Parameter bound in Truncator.Parameters.Where(bound => given.Has(bound.Key)))
        {
            if (law.Parameters.All(parameter => parameter.Name != bound.Name))
            {
                throw given.Refusal(
                    Rules.ConflictingParameters, bound.Key, $"An error-bounded {law.Name} cannot be truncated by {bound.Name}");
            }
        }

        // A law checks and describes itself in doubles, so it can do neither for an argument that is finer than they are.
        var fractions = new Fractions(given);
        var floating = (Variate?)(fractions.AreAllDoubles ? law.Describe(given) : null);
        fractions.CheckDomains();
        ExactLaw exact = ExactRecipes.ByLaw[law.Name](fractions);
        return new Described(name, given, floating?.DrawnBy(exact.Draw).WithPeak(null) ?? exact.Outline) { Exact = exact };
    }
}
