using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Exact;
using SamplerGen.Generator.Laws.SinglePrecision;
using SamplerGen.Generator.Laws.Truncation;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>
/// Matches a declaration's properties and parameters to its law's, checks them, and has the law describe itself.
/// </summary>
/// <param name="spec">The law to bind: the sampler's own, or a part's.</param>
/// <param name="wiring">What its run-time names feed.</param>
/// <param name="whole">The declaration that it is, or is a part of.</param>
/// <param name="supply">Says where the value of one of its needs comes from.</param>
/// <param name="blame">Moves a finding about a part to the property that names it.</param>
internal sealed class Binder(
    LawSpec spec, Wiring wiring, Composition whole, Func<Need, Supply> supply, Func<Finding, Finding> blame)
{
    private readonly Dictionary<string, Argument> supplied = [];

    /// <summary>Whether only the law's functions are wanted. They are the same whatever its accuracy.</summary>
    private bool isForFunctions;

    private bool IsErrorBounded => wiring.Accuracy == Accuracy.ErrorBounded;

    public Described Describe(string name, Target target) => NestedTables.Apply(DescribeLaw(name, target), spec);

    private Described DescribeLaw(string name, Target target)
    {
        isForFunctions = target.IsComplete;

        // The accuracy of the whole decides how a part is drawn.
        bool isSingle = wiring.Accuracy == Accuracy.SinglePrecision && !isForFunctions && !target.IsPart;
        target = target with { IsComplete = isForFunctions || isSingle || wiring.Method == SamplerMethod.Quantile };
        Law law = wiring.Law
            ?? throw Refuse(Rules.PastLimit, Site.Law, $"{spec.Distribution} is not available in this release");
        Parameter[] own = law.Parameters;
        Parameter[] accepted = wiring.Accepted;
        if (ErrorBoundedBinding.Objection(law, spec, wiring.Accuracy, wiring.Method) is { } objection)
        {
            throw new RefusalException(blame(objection));
        }

        BindSettings(law, accepted);
        BindRunTimeNames(law);
        FileArguments.Bind(law, spec, supplied, blame);
        NaturalPair? natural = NaturalBinding.PairOf(law, supplied.Keys, blame);
        CheckPresence(law, [.. own.Where(parameter => natural?.Replaced.Contains(parameter.Key) != true)]);

        var given = new Arguments(law, supplied, blame)
        {
            Method = wiring.Method,
            Accuracy = wiring.Accuracy,
            ImpliedDimension = spec.Dimension,
            Target = target,
        };
        CheckMethod(given);
        RoundedBounds.CheckParameters(spec, given);
        foreach (Parameter parameter in accepted.Where(parameter => parameter.Domain is not null && given.Has(parameter.Key)))
        {
            CheckDomain(given, parameter.Key, parameter.Domain!);
        }

        if (IsErrorBounded && !isForFunctions)
        {
            NaturalBinding.CheckErrorBounded(given, natural);
            return ErrorBounded.Describe(name, given);
        }

        natural?.Derive(given);
        Outcome unbounded = law.Describe(given);
        if (target.IsComplete && unbounded is Variate incomplete)
        {
            unbounded = incomplete.Knowing(known => law.Complete(given, known));
        }

        Outcome unshifted = unbounded;
        unbounded = Shifts.Apply(unshifted, given);
        RoundedBounds.CheckTruncation(spec, given, unbounded);
        string[] bounds =
            [.. accepted.Skip(own.Length).Where(each => each.Key != Key.Location && given.Has(each.Key))
                .Select(each => each.Name)];
        Outcome outcome = unbounded is Variate variate && bounds.Length > 0 ? Truncator.Apply(variate, given)
            : Array.Find(bounds, bound => !wiring.PassesOn(bound)) is not { } stray ? unbounded
            : throw Refuse(
                Rules.ForeignParameter, Site.Setting(stray), $"{law.Name} is a law of vectors, so {stray} cannot truncate it");
        outcome = wiring.Method == SamplerMethod.Quantile ? ByQuantile.Of(outcome, given) : outcome;
        var described = new Described(name, given, outcome) { Untruncated = unbounded, Unshifted = unshifted };
        return isSingle ? SingleDraws.Of(described) : described;
    }

    private Argument Constant(Setting setting) => setting switch
    {
        NumberSetting number => new Argument { Value = number.Constant.ToValue() },
        ArraySetting array => new Argument
        {
            List = Series.OfConstants(array.Constants.Select(number => number.Real)),
            IsOfMembers = array.IsOfMembers,
        },
        TextSetting text => new Argument { Text = text.Text },
        FormulaSetting read => new Argument { Formula = read.Formula },
        FunctionSetting named => new Argument { Function = new(new(named.Owner, named.Method), named.TakesInteger) },
        _ => new Argument { Parts = [.. ((PartsSetting)setting).Parts.Select(part => Named(setting.Name, part))] },
    };

    private NamedPart Named(string property, Part part) => new(part.Name, target => DescribePart(property, part, target));

    private Argument? Read(Supply source, Parameter parameter) => source switch
    {
        { Constant: { } setting } => Constant(setting),
        { Parameter: { } argument }
            when IsErrorBounded && whole.Arguments.Elements?.ReadFiner(argument, parameter) is { } finer =>
            finer,
        { Parameter: { } argument } =>
            (IsErrorBounded && !isForFunctions ? ErrorBoundedBinding.ReadFiner(argument, parameter) : null)
                ?? whole.Arguments.Read(argument, parameter),
        _ => null,
    };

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

            bool isForPartsAlone =
                setting.FixesArgument && wiring.PassesOn(setting.Name) && wiring.OwnParameter(setting.Name) is null;
            if (setting is not OptionSetting && !isForPartsAlone && !FileArguments.IsOurs(setting))
            {
                Parameter own = Array.Find(accepted, each => each.Name == setting.Name) ?? throw Foreign(law, setting.Name, site);
                supplied[setting.Name] = Constant(RoundedBounds.Restore(setting, own));
            }
        }
    }

    private void BindRunTimeNames(Law law)
    {
        foreach (string name in spec.RunTimeNames)
        {
            Parameter? parameter = wiring.OwnParameter(name);
            if (parameter is not null && !supplied.ContainsKey(parameter.Name))
            {
                supplied[parameter.Name] = Read(supply(new Need(name, law.Name, parameter.Name)), parameter)
                    ?? throw Refuse(
                        Rules.MissingParameter,
                        Site.Law,
                        $"The sampler takes '{name}' at run time, so this method must take it too",
                        parameter.Name);
            }
            else if (!wiring.PassesOn(name) && !wiring.IsReplaced(name))
            {
                Site site = Site.Parameter(name);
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
                .. own.Where(other => other == parameter || other.InPlaceOf == parameter.Key).Select(other => other.Name),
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
        if (!methods.Contains(given.Method) && (given.Method != SamplerMethod.Quantile || IsErrorBounded))
        {
            string offered = Prose.List(methods.Select(method => method.ToString()), "or");
            string quantile = IsErrorBounded ? ""
                : given.Method == SamplerMethod.Inversion ? ". To draw a law of numbers by inversion, use Quantile"
                : ", or Quantile if it has a quantile function";
            throw Refuse(
                Rules.UnsuitableMethod,
                Site.Setting("Method"),
                $"Method is {given.Method}, but for {subject} it must be {offered}{quantile}");
        }
    }

    private void CheckDomain(Arguments given, Key name, Domain domain)
    {
        Argument argument = supplied[name.Name];
        if (argument.List is { } list)
        {
            given.Require(list.Length > 0, name, $"The length of {name}", list.Length, "at least 1", Rules.WrongDimension);
            if (list.Items is { } items)
            {
                foreach (int i in Enumerable.Range(0, items.Count).Where(i => !domain.Contains(items[i]).IsTrue))
                {
                    Value item = items[i];
                    given.Require(domain.Contains(item), name, $"{name}[{i}]", item, domain.WordsFor(item), Rules.OutOfRange);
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
            given.Require(domain.Contains(value), (NumberKey)name, domain.WordsFor(value));
            supplied[name.Name] = argument with { Value = domain.Convert(value) };
        }
    }

    private Described DescribePart(string property, Part part, Target target)
    {
        Finding Blame(Finding fault) => blame(fault.Place is not null ? fault : new Finding(
            fault.Rule == Rules.MissingParameter ? fault.Rule : Rules.UnsuitablePart,
            Site.Setting(property),
            $"In '{part.Name}': {fault.Message}"));

        Supply SupplyOf(Need need)
        {
            Need own = wiring.Route(part, need);
            return wiring.Fixing(own.Name) is { } setting ? new Supply(null, setting) : supply(own);
        }

        GraphBuilder.Current.ThrowIfCancelled();
        Wiring inner = wiring.Of(part);
        Described Afresh() =>
            new Binder(part.Law, inner, whole, SupplyOf, Blame).Describe(part.Name, target with { IsPart = true });
        return wiring.Law!.BranchesToItsParts
            ? whole.Describe(part, target, [.. inner.Needs.Select(SupplyOf)], Afresh)
            : Afresh();
    }

    private RefusalException Foreign(Law law, string name, Site site)
    {
        string[] names = [.. law.PlainParameters.Select(parameter => parameter.Name)];
        string[] ofParts =
            [.. wiring.Needs.Select(need => need.Qualified).OfType<string>().Distinct().Select(each => $"'{each}'")];
        string[] written = [.. spec.Settings.Select(setting => setting.Name), .. spec.RunTimeNames];
        return Refuse(
            Rules.ForeignParameter,
            site,
            $"{law.Name} has no parameter '{name}'; it takes {(names.Length == 0 ? "none" : Prose.List(names))}"
                + string.Concat(law.NaturalPairs.Select(pair => $", or {pair}"))
                + (ofParts.Length == 0 ? "" : $", and its parts take {Prose.List(ofParts)} at run time"),
            NearMiss.Of(name, law.NamesBeside(written)));
    }

    private RefusalException Refuse(DiagnosticDescriptor rule, Site site, string message, string? suggestion = null) =>
        new(blame(new Finding(rule, site, message) { Suggestion = suggestion }));
}
