using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Distributions;

/// <summary>
/// <c>Accuracy.ErrorBounded</c>. A law keeps its own parameters and checks, and its draw becomes a call of an integer-only
/// algorithm in the runtime, which <see cref="ExactRecipes"/> prepares.
/// </summary>
internal static class ErrorBounded
{
    public const int DefaultPrecision = 53;

    public static Parameter Precision => new("Precision", Domain.Integers(0, ExactLimits.Precision), DefaultPrecision);

    /// <summary>Refuses a law or a method that is not error-bounded. It runs before any other check of the declaration.</summary>
    public static Finding? Objection(Law law, LawSpec spec, Accuracy accuracy, SamplerMethod method)
    {
        bool hasPrecision = spec.Settings.Any(setting => setting.Name == Precision.Name);
        SamplerMethod[] own = ExactRecipes.MethodsOf(law.Name);
        if (accuracy != Accuracy.ErrorBounded)
        {
            const string Needs = "needs Accuracy = Accuracy.ErrorBounded";
            return own.Contains(method) ? new Finding(Rules.UnsuitableMethod, Site.Setting("Method"), $"{method} {Needs}")
                : hasPrecision ? new Finding(Rules.ForeignParameter, Site.Setting(Precision.Name), $"Precision {Needs}")
                : null;
        }

        return ExactRecipes.ByLaw.ContainsKey(law.Name) ? null : new Finding(
            Rules.UnsuitableMethod,
            Site.Setting("Accuracy"),
            $"{law.Name} has no error-bounded algorithm; the laws that have one are {Prose.List(ExactRecipes.ByLaw.Keys)}");
    }

    public static Described Describe(string name, Arguments given)
    {
        Law law = given.Law;
        foreach (Parameter bound in Truncation.Parameters.Where(bound => given.Has(bound.Name)))
        {
            if (law.Parameters.All(parameter => parameter.Name != bound.Name))
            {
                throw given.Refusal(
                    Rules.ConflictingParameters, bound.Name, $"An error-bounded {law.Name} cannot be truncated by {bound.Name}");
            }
        }

        // A law checks and describes itself in doubles, so it can do neither for an argument that is finer than they are.
        var fractions = new Fractions(given);
        var floating = (Variate?)(fractions.AreAllDoubles ? law.Describe(given) : null);
        fractions.CheckDomains();
        ExactLaw exact = ExactRecipes.ByLaw[law.Name](fractions);
        return new Described(name, given, (floating ?? exact.Outline) with { Draw = exact.Draw, Peak = null }) { Exact = exact };
    }

    /// <summary>A run-time argument that a double might round, or null for any other.</summary>
    public static Argument? ReadFiner(MethodParameter argument, Parameter parameter)
    {
        string ratio = Fractions.Kind.TypeName, type = argument.Type;
        bool isRatio = argument.IsList ? type.Contains($"Span<{ratio}>") || type == $"{ratio}[]" : type == ratio;
        bool fits = parameter.Kind == (argument.IsList ? ParameterKind.List : ParameterKind.Number);
        if (!fits || parameter.Domain is { IsInteger: true } || !(isRatio || argument.Number == NumberType.Int64))
        {
            return null;
        }

        if (type.EndsWith("[]", StringComparison.Ordinal))
        {
            RunTimeArguments.NotNull(argument);
        }

        Given value = isRatio || argument.IsList
            ? new Given(argument.IsList ? Fractions.ListKind : Fractions.Kind, argument.Identifier)
            : new Given(Fractions.Kind, $"){argument.Identifier}") { BeforeType = "(" };
        value.Name = argument.Name;
        return new Argument { Value = new Value(value), RunTimeName = argument.Name };
    }
}
