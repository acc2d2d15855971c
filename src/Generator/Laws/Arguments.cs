using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws;

/// <summary>The parameters of one law, already checked against their domains, and the means to refuse them.</summary>
/// <param name="law">The law.</param>
/// <param name="supplied">What the declaration supplies, by property.</param>
/// <param name="blame">Moves a finding about a part to the property that names it.</param>
internal sealed class Arguments(Law law, IReadOnlyDictionary<string, Argument> supplied, Func<Finding, Finding> blame)
{
    private readonly List<(Key Property, Described Part)> described = [];
    private readonly Dictionary<Key, Value> derived = [];

    public Law Law => law;

    /// <summary>The parts that the law has asked for.</summary>
    public IReadOnlyList<(Key Property, Described Part)> DescribedParts => described;

    public Target Target { get; init; }

    public SamplerMethod Method { get; init; }

    public Accuracy Accuracy { get; init; }

    /// <summary>Whether the recipe is free to build a table: no method is named, and its draws are wanted.</summary>
    public bool AllowsTables => Method == SamplerMethod.Default && !Target.IsComplete;

    /// <summary>Whether it may also build one at run time, from arguments that do not change from draw to draw.</summary>
    public bool PreparesTables => AllowsTables && Target.IsPrepared;

    /// <summary>The number of components that the result type implies, if it does.</summary>
    public int? ImpliedDimension { get; init; }

    /// <summary>The names of the weights, if they come from a data file.</summary>
    public IRowNames? Rows => Has(Key.Weights) ? supplied[Key.Weights.Name].Rows : null;

    /// <summary>Whether the weights come from a data file or an enum, and not from a property or a parameter.</summary>
    public bool HasOutsideWeights => Rows is not null || (Has(Key.Weights) && supplied[Key.Weights.Name].IsOfMembers);

    /// <summary>A number or a flag, or its default.</summary>
    public Value this[NumberKey key] =>
        derived.TryGetValue(key, out Value value) ? value
        : Has(key) ? supplied[key.Name].Value!.Value
        : Array.Find(law.Parameters, parameter => parameter.Key == key).Default!.Value;

    /// <summary>Whether the declaration supplies it.</summary>
    public bool Has(Key key) => supplied.ContainsKey(key.Name);

    /// <summary>Sets a parameter from a <see cref="NaturalPair"/>. It does not count as supplied.</summary>
    public void Derive(NumberKey key, Value value) => derived[key] = value;

    /// <summary>The same, for a parameter that must be positive, and that an extreme pair takes out of the doubles.</summary>
    public void DerivePositive(NumberKey key, Value value, NumberKey first, NumberKey second)
    {
        string Shown(NumberKey each) => this[each].IsConstant ? $"{each} = {Numeral(this[each])}" : each.Name;
        string message = $"{Shown(first)} and {Shown(second)} give {law.Name} a value of {key} that a double cannot hold";
        Require(Domain.Positive.Contains(value), second, message, Rules.OutOfRange);
        Derive(key, value);
    }

    /// <summary>Another law, which this one is a case of, at parameters that are known to be valid.</summary>
    public Variate Describe(Law other, params (Key Key, Argument Argument)[] parameters)
    {
        var given = new Arguments(other, parameters.ToDictionary(each => each.Key.Name, each => each.Argument), blame)
        {
            Method = Method,
            Target = Target,
        };
        var variate = (Variate)other.Describe(given);
        return Target.IsComplete ? variate.Knowing(known => other.Complete(given, known)) : variate;
    }

    /// <inheritdoc cref="Describe(Law, ValueTuple{Key, Argument}[])"/>
    public Variate Describe(Law other, params (NumberKey Key, Value Value)[] numbers) =>
        Describe(other, [.. numbers.Select(each => ((Key)each.Key, new Argument { Value = each.Value }))]);

    /// <summary>
    /// Whether these numbers carry a <c>float</c>'s rounding: one is a run-time float, or all are constants that floats hold.
    /// </summary>
    public bool AreSingles(params NumberKey[] keys) =>
        keys.Any(key => Has(key) && supplied[key.Name].IsSingle)
        || keys.All(key => this[key] is { IsConstant: true, Real: var number } && (float)number == number);

    /// <summary>Whether it comes at run time in a type that holds only integers.</summary>
    public bool IsOfIntegers(Key key) => Has(key) && supplied[key.Name].IsOfIntegers;

    /// <summary>A list of reals, or null if it is left out or is a prepared object.</summary>
    public Series? List(ListKey key) => Has(key) ? supplied[key.Name].List : null;

    /// <inheritdoc cref="Argument.Width"/>
    public int? WidthOf(ListKey key) => supplied[key.Name].Width;

    /// <summary>The object that holds a list with its set-up done, or a list of fractions.</summary>
    public Value Prepared(ListKey key) => supplied[key.Name].Value!.Value;

    public string Text(TextKey key) => supplied[key.Name].Text!;

    /// <summary>The samplers that a property names.</summary>
    public Described[] Parts(PartKey key) => Parts(key, part => Describe(part, Target));

    /// <summary>The list of objects that stands in their place, if one does.</summary>
    public ObjectParts? Objects(PartKey key) => Has(key) ? supplied[key.Name].Objects : null;

    /// <summary>
    /// The samplers that a property names, for a law that needs their quantile functions. Each has one, if it can.
    /// </summary>
    public Described[] InvertibleParts(PartKey key) => Parts(key, part =>
    {
        Described own = WithQuantile(Describe(part, Target));
        return own.Outcome is Variate { Measure.Quantile: null } && !Target.SearchesQuantiles
            ? Describe(part, Target with { SearchesQuantiles = true })
            : own;
    });

    /// <summary>The same, for a law that reads their functions and never draws them.</summary>
    public Described[] CompleteParts(PartKey key) => Parts(key, part => Describe(part, Target with { IsComplete = true }));

    /// <summary>The body of the user's own method that a property names.</summary>
    public Enclosures.Expression Formula(FunctionKey key) => supplied[key.Name].Formula!;

    /// <summary>The user's own method that a property names.</summary>
    public UserFunction Function(FunctionKey key) => supplied[key.Name].Function!;

    /// <summary>The same, unless it takes a <c>long</c> and so would lose its argument's fraction.</summary>
    public UserFunction FunctionOfReals(FunctionKey key) => !Function(key).TakesInteger
        ? Function(key)
        : throw Refusal(Rules.UnsuitablePart, key, $"'{Function(key).Name}' takes a long, but must take a double here");

    /// <summary>The name of a run-time parameter as a string, for runtime functions that throw.</summary>
    public Value NameAtRunTime(Key key) => Message(supplied[key.Name].RunTimeName!);

    /// <summary>Has a call that throws for bad input run before anything is drawn or written.</summary>
    public static void RunFirst(Value check) => GraphBuilder.Current.Preconditions.Add(new Precondition(check));

    /// <summary>The error to throw for a property.</summary>
    public RefusalException Refusal(DiagnosticDescriptor rule, Key key, string message) =>
        Refusal(rule, Site.Setting(key.Name), message);

    /// <summary>The error to throw for a place in the declaration.</summary>
    public RefusalException Refusal(DiagnosticDescriptor rule, Site site, string message) =>
        new(blame(new Finding(rule, site, message)
        {
            Place = supplied.TryGetValue(site.Name, out Argument? own) ? own.Place : null,
        }));

    /// <summary>Demands that a number meet a condition: "Mode is 7, but must be " and then <paramref name="words"/>.</summary>
    public void Require(Value condition, NumberKey key, string words) =>
        Require(condition, key, key.Name, this[key], words, Rules.OutOfRange);

    /// <summary>Demands that a list have a length.</summary>
    public void RequireLength(Key key, Value length, Value expected, string words) =>
        Require(Equal(length, expected), key, $"The length of {key}", length, words, Rules.WrongDimension);

    /// <summary>
    /// A false constant is a build error. A condition on run-time arguments is checked before anything is drawn.
    /// </summary>
    /// <param name="condition">What must hold; write it so that NaN fails.</param>
    /// <param name="key">The property to underline.</param>
    /// <param name="subject">What the message is about.</param>
    /// <param name="value">The subject's value.</param>
    /// <param name="words">What the subject must be.</param>
    /// <param name="rule">The rule that a constant breaks.</param>
    public void Require(Value condition, Key key, string subject, Value value, string words, DiagnosticDescriptor rule)
    {
        string message = value.IsConstant
            ? $"{subject} is {Numeral(value)}, but must be {words}"
            : $"{subject} must be {words}";
        Require(condition, key, message, rule, value.IsConstant ? null : (Value?)value);
    }

    /// <summary>As the other overloads, with the whole message, and the value that an exception reports.</summary>
    public void Require(Value condition, Key key, string message, DiagnosticDescriptor rule, Value? shown = null)
    {
        if (condition.IsFalse)
        {
            throw Refusal(rule, key, message);
        }

        if (!condition.IsTrue && !GraphBuilder.Current.Preconditions.Exists(check => check.Condition.Equals(condition)))
        {
            string parameter = (Has(key) ? supplied[key.Name].RunTimeName : null)
                ?? Walk.Reachable([condition]).OfType<Input>().FirstOrDefault()?.Name
                ?? key.Name;
            GraphBuilder.Current.Preconditions.Add(new Precondition(condition, parameter, message + ".", shown));
        }
    }

    /// <summary>A dimension that comes at run time becomes a constant, and so unrolls, if the result type fixes it.</summary>
    public Value Settle(Value dimension, Key key)
    {
        if (dimension.IsConstant || ImpliedDimension is not { } implied)
        {
            return dimension;
        }

        Require(
            Equal(dimension, implied),
            key,
            $"The dimension of {key}",
            dimension,
            $"{implied}, as the result's is",
            Rules.WrongDimension);
        return implied;
    }

    /// <summary>The law with its parameters, for the remarks.</summary>
    public override string ToString() =>
        supplied.Count == 0 ? law.Name : $"{law.Name}({string.Join(", ", supplied.Select(pair => $"{pair.Key} {pair.Value}"))})";

    private static Described WithQuantile(Described part) => part.Outcome is Variate law
        ? part with { Outcome = law.Knowing(known => known with { Quantile = Quantiles.Of(known) }) }
        : part;

    private static Described Describe(NamedPart part, Target target) =>
        target.SearchesQuantiles ? WithQuantile(part.Describe(target)) : part.Describe(target);

    private Described[] Parts(PartKey key, Func<NamedPart, Described> describe)
    {
        if (Objects(key) is not null)
        {
            throw Refusal(Rules.WrongParameterType, key, $"{law.Name} must have its {key} named in the attribute");
        }

        Described[] parts = Has(key) ? [.. supplied[key.Name].Parts!.Select(describe)] : [];
        described.AddRange(parts.Select(part => ((Key)key, part)));
        return parts;
    }
}
