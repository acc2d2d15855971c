using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Exact;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>What <c>Accuracy.ErrorBounded</c> changes in how a declaration is read.</summary>
internal static class ErrorBoundedBinding
{
    /// <summary>Refuses a law or a method that is not error-bounded. It runs before any other check of the declaration.</summary>
    public static Finding? Objection(Law law, LawSpec spec, Accuracy accuracy, SamplerMethod method)
    {
        string precision = ErrorBounded.Precision.Name;
        if (accuracy != Accuracy.ErrorBounded)
        {
            const string Needs = "needs Accuracy = Accuracy.ErrorBounded";
            return ExactRecipes.MethodsOf(law.Name).Contains(method)
                    ? new Finding(Rules.UnsuitableMethod, Site.Setting("Method"), $"{method} {Needs}")
                : spec.Settings.Any(setting => setting.Name == precision)
                    ? new Finding(Rules.ForeignParameter, Site.Setting(precision), $"{precision} {Needs}")
                : null;
        }

        return ExactRecipes.ByLaw.ContainsKey(law.Name) ? null : new Finding(
            Rules.UnsuitableMethod,
            Site.Setting("Accuracy"),
            $"{law.Name} has no error-bounded algorithm; the laws that have one are {Prose.List(ExactRecipes.ByLaw.Keys)}");
    }

    /// <summary>A run-time argument that a double might round, or null for any other.</summary>
    public static Argument? ReadFiner(MethodParameter argument, Parameter parameter)
    {
        const string Ratio = ShortNames.Ratio;
        string type = argument.Type;
        bool isRatio = argument.IsList ? type.Contains($"Span<{Ratio}>") || type == $"{Ratio}[]" : type == Ratio;
        bool fits = parameter.Kind == (argument.IsList ? ParameterKind.List : ParameterKind.Number);
        if (!fits || parameter.Domain is { IsInteger: true } || !(isRatio || argument.Number == NumberType.Int64))
        {
            return null;
        }

        Value value =
            RunTimeArguments.Input(argument, argument.IsList ? Kind.Fractions : Kind.Fraction, !isRatio && !argument.IsList);
        return new Argument { Value = value, RunTimeName = argument.Name };
    }
}
