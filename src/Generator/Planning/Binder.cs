using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>
/// Matches a declaration's properties and parameters to its law's, checks them, and has the law describe itself.
/// </summary>
/// <param name="spec">The law to bind: the sampler's own, or a part's.</param>
/// <param name="runTime">The parameters of the method being generated, which parts draw on too.</param>
/// <param name="blame">Moves a finding about a part to the property that names it.</param>
internal sealed class Binder(LawSpec spec, RunTimeArguments runTime, Func<Finding, Finding> blame)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<string, Argument> supplied = [];

    private SamplerMethod Method => (SamplerMethod)Option("Method");

    private Accuracy Accuracy => (Accuracy)Option("Accuracy");

    private bool IsErrorBounded => Accuracy == Accuracy.ErrorBounded;

    public Described Describe(string name)
    {
        Law law = Law.Find(spec.Distribution)
            ?? throw Refuse(Rules.PastLimit, Site.Law, $"{spec.Distribution} is not available in this release");
        Parameter[] own = law.Parameters;
        Parameter[] accepted =
        [
            .. own,
            .. Truncation.Parameters.Where(bound => own.All(parameter => parameter.Name != bound.Name)),
        ];
        if (ErrorBounded.Objection(law, spec, Accuracy, Method) is { } objection)
        {
            throw new RefusalException(blame(objection));
        }

        accepted = IsErrorBounded ? [.. accepted, ErrorBounded.Precision] : accepted;
        BindSettings(law, accepted);
        BindRunTimeNames(law, accepted);
        CheckPresence(law, own);

        var given = new Arguments(law, supplied, DescribePart, blame)
        {
            Method = Method,
            Accuracy = Accuracy,
            ImpliedDimension = spec.Dimension,
        };
        CheckMethod(given);
        RoundedBounds.CheckParameters(spec, given);
        foreach (Parameter parameter in accepted.Where(parameter => parameter.Domain is not null && given.Has(parameter.Name)))
        {
            CheckDomain(given, parameter.Name, parameter.Domain!);
        }

        if (IsErrorBounded)
        {
            return ErrorBounded.Describe(name, given);
        }

        Outcome outcome = law.Describe(given);
        RoundedBounds.CheckTruncation(spec, given, outcome);
        string? bound = accepted.Skip(own.Length).FirstOrDefault(parameter => given.Has(parameter.Name))?.Name;
        return new Described(
            name,
            given,
            bound is null ? outcome
                : outcome is Variate variate ? Truncation.Apply(variate, given)
                : throw Refuse(
                    Rules.ForeignParameter,
                    Site.Setting(bound),
                    $"{law.Name} is a law of vectors, so {bound} cannot truncate it"));
    }

    private static bool PartsNeed(LawSpec law, string name) =>
        law.Parts.Any(part => part.Law.RunTimeNames.Contains(name, AnyCase) || PartsNeed(part.Law, name));

    private void BindSettings(Law law, Parameter[] accepted)
    {
        HashSet<string> seen = [];
        foreach (Setting setting in spec.Settings)
        {
            Site site = Site.Setting(setting.Name);
            if (!seen.Add(setting.Name))
            {
                throw Refuse(
                    Rules.GivenTwice,
                    site,
                    $"{setting.Name} is given twice: here, and by the sampler that this one names");
            }

            if (setting is not OptionSetting)
            {
                _ = Array.Find(accepted, parameter => parameter.Name == setting.Name) ?? throw Foreign(law, setting.Name, site);
                supplied[setting.Name] = setting switch
                {
                    NumberSetting number => new Argument { Value = number.Constant },
                    ArraySetting array => new Argument { List = Series.Of([.. array.Constants.Select(ToReal)]) },
                    _ => new Argument { Named = setting },
                };
            }
        }
    }

    private void BindRunTimeNames(Law law, Parameter[] accepted)
    {
        foreach (string name in spec.RunTimeNames)
        {
            Parameter? parameter = Array.Find(accepted, candidate => AnyCase.Equals(candidate.Name, name));
            MethodParameter argument = runTime.Find(name)
                ?? throw Refuse(
                    Rules.MissingParameter,
                    Site.Law,
                    $"The sampler takes '{name}' at run time, so this method must take it too",
                    parameter?.Name);
            Site site = Site.Parameter(argument.Name);
            if (parameter is not null && !supplied.ContainsKey(parameter.Name))
            {
                Argument? finer = IsErrorBounded ? ErrorBounded.ReadFiner(argument, parameter) : null;
                supplied[parameter.Name] = finer ?? runTime.Read(argument, parameter);
            }
            else if (!PartsNeed(spec, name))
            {
                throw parameter is null
                    ? Foreign(law, name, site)
                    : Refuse(Rules.GivenTwice, site, $"{parameter.Name} is given twice: remove '{name}', or the other");
            }
        }
    }

    private void CheckPresence(Law law, Parameter[] own)
    {
        foreach (Parameter parameter in own.Where(parameter => parameter.InPlaceOf is null))
        {
            string[] group =
            [
                .. own.Where(other => other == parameter || other.InPlaceOf == parameter.Name).Select(other => other.Name),
            ];
            string[] present = [.. supplied.Keys.Intersect(group)];
            if (present.Length > 1)
            {
                throw Refuse(
                    Rules.ConflictingParameters,
                    Site.Setting(present[1]),
                    $"{law.Name} takes {present[0]} or {present[1]}, but not both");
            }

            if (present.Length == 0 && parameter is { Default: null, IsOptional: false })
            {
                string range =
                    (parameter.Condition ?? parameter.Domain?.Words) is { } words && group.Length == 1 ? $" ({words})" : "";
                throw Refuse(
                    Rules.MissingParameter,
                    Site.Law,
                    $"{law.Name} needs {Prose.List(group, "or")}{range}",
                    parameter.Name);
            }
        }
    }

    private void CheckMethod(Arguments given)
    {
        Law law = given.Law;
        string subject = IsErrorBounded ? $"an error-bounded {law.Name}" : law.Name;
        SamplerMethod[] named = IsErrorBounded ? ExactRecipes.MethodsOf(law.Name) : law.Methods;
        SamplerMethod[] methods = [SamplerMethod.Default, SamplerMethod.TableFree, .. named];
        if (!methods.Contains(given.Method))
        {
            string offered = Prose.List(methods.Select(method => method.ToString()), "or");
            throw Refuse(
                Rules.UnsuitableMethod,
                Site.Setting("Method"),
                $"Method is {given.Method}, but for {subject} it must be {offered}");
        }
    }

    private void CheckDomain(Arguments given, string name, Domain domain)
    {
        Argument argument = supplied[name];
        if (argument.List is { } list)
        {
            given.Require(list.Length > 0, name, $"The length of {name}", list.Length, "at least 1", Rules.WrongDimension);
            if (list.Items is { } items)
            {
                int bad = items.TakeWhile(item => domain.Contains(item).IsTrue).Count();
                if (bad < items.Count)
                {
                    given.Require(false, name, $"{name}[{bad}]", items[bad], domain.WordsFor(items[bad]), Rules.OutOfRange);
                }
            }
            else
            {
                Value valid = Name("valid", Fold(list.Length, true, (i, soFar) => soFar & domain.Contains(list[i])));
                GraphBuilder.Current.Preconditions.Add(
                    new Precondition(valid, argument.RunTimeName!, $"Every entry of {name} must be {domain.Words}."));
            }
        }
        else if (argument.Value is { Kind.IsNumber: true } value)
        {
            given.Require(domain.Contains(value), name, domain.WordsFor(value));
            supplied[name] = argument with { Value = domain.Convert(value) };
        }
    }

    private Described DescribePart(string property, Part part)
    {
        Finding Blame(Finding inner) =>
            blame(
                new Finding(
                    inner.Rule == Rules.MissingParameter ? inner.Rule : Rules.UnsuitablePart,
                    Site.Setting(property),
                    $"In '{part.Name}': {inner.Message}"));

        GraphBuilder.Current.ThrowIfCancelled();
        return new Binder(part.Law, runTime, Blame).Describe(part.Name);
    }

    private int Option(string name) =>
        spec.Settings.OfType<OptionSetting>().FirstOrDefault(option => option.Name == name)?.Member ?? 0;

    private RefusalException Foreign(Law law, string name, Site site)
    {
        string[] names = [.. law.Parameters.Select(parameter => parameter.Name)];
        string[] written = [.. spec.Settings.Select(setting => setting.Name), .. spec.RunTimeNames];
        return Refuse(
            Rules.ForeignParameter,
            site,
            $"{law.Name} has no parameter '{name}'; it takes {(names.Length == 0 ? "none" : Prose.List(names))}",
            NearMiss.Of(name, [.. names.Except(written, AnyCase)]));
    }

    private RefusalException Refuse(DiagnosticDescriptor rule, Site site, string message, string? suggestion = null) =>
        new(blame(new Finding(rule, site, message) { Suggestion = suggestion }));
}
