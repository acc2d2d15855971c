using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Distributions;

/// <summary>One parameter as a declaration supplies it. Exactly one of the first three members is set.</summary>
internal sealed record Argument
{
    /// <summary>A number, a flag or a prepared object.</summary>
    public Value? Value { get; init; }

    public Series? List { get; init; }

    /// <summary>Samplers or a function, still to be resolved.</summary>
    public Setting? Named { get; init; }

    /// <summary>The method's parameter, if it comes at run time.</summary>
    public string? RunTimeName { get; init; }

    /// <summary>Whether the method's parameter is a <c>float</c>, or a list of them.</summary>
    public bool IsSingle { get; init; }
}

/// <summary>The parameters of one law, already checked against their domains, and the means to refuse them.</summary>
/// <param name="law">The law.</param>
/// <param name="supplied">What the declaration supplies, by property.</param>
/// <param name="describePart">Describes a sampler that a property names.</param>
/// <param name="blame">Moves a finding about a part to the property that names it.</param>
internal sealed class Arguments(
    Law law,
    IReadOnlyDictionary<string, Argument> supplied,
    Func<string, Part, bool, Described> describePart,
    Func<Finding, Finding> blame)
{
    private readonly List<(string Property, Described Part)> described = [];

    public Law Law => law;

    /// <summary>The parts that the law has asked for.</summary>
    public IReadOnlyList<(string Property, Described Part)> DescribedParts => described;

    /// <summary>
    /// Whether each part that lacks a quantile function gets one by search. That is asked for only where a declaration would
    /// be refused without, because a family that has one may draw in another way.
    /// </summary>
    public bool SearchesQuantiles { get; init; }

    public SamplerMethod Method { get; init; }

    public Accuracy Accuracy { get; init; }

    /// <summary>Whether the recipe is free to build a table: no method is named.</summary>
    public bool AllowsTables => Method == SamplerMethod.Default;

    /// <summary>The number of components that the result type implies, if it does.</summary>
    public int? ImpliedDimension { get; init; }

    /// <summary>A number or a flag, or its default.</summary>
    public Value this[string name] =>
        Has(name) ? supplied[name].Value!.Value : Array.Find(law.Parameters, parameter => parameter.Name == name).Default!.Value;

    /// <summary>Whether the declaration supplies it.</summary>
    public bool Has(string name) => supplied.ContainsKey(name);

    /// <summary>
    /// Whether these numbers carry a <c>float</c>'s rounding: one is a run-time float, or all are constants that floats hold.
    /// </summary>
    public bool AreSingles(params string[] names) =>
        names.Any(name => Has(name) && supplied[name].IsSingle)
        || names.All(name => this[name] is { IsConstant: true, Real: var number } && (float)number == number);

    /// <summary>A list of reals, or null if it is left out or is a prepared object.</summary>
    public Series? List(string name) => Has(name) ? supplied[name].List : null;

    /// <summary>The samplers that a property names, each described afresh.</summary>
    public Described[] Parts(string name) => Parts(name, part => Describe(name, part, SearchesQuantiles));

    /// <summary>The same, for a law that needs their quantile functions. Each has one, if it can.</summary>
    public Described[] InvertibleParts(string name) => Parts(name, part =>
    {
        Described own = WithQuantile(Describe(name, part, SearchesQuantiles));
        return own.Outcome is Variate { Quantile: null } && !SearchesQuantiles ? Describe(name, part, true) : own;
    });

    /// <summary>The user's own method that a property names.</summary>
    public UserFunction Function(string name) => new((FunctionSetting)supplied[name].Named!);

    /// <summary>The name of a run-time parameter as a string, for runtime functions that throw.</summary>
    public Value NameAtRunTime(string name) => new(new Given(Kind.Text, Prose.Quote(supplied[name].RunTimeName!)));

    /// <summary>Has a call that throws for bad input run before anything is drawn or written.</summary>
    public static void RunFirst(Value check) => GraphBuilder.Current.Preconditions.Add(new Precondition(check));

    /// <summary>The error to throw for a property.</summary>
    public RefusalException Refusal(DiagnosticDescriptor rule, string name, string message) =>
        new(blame(new Finding(rule, Site.Setting(name), message)));

    /// <summary>Demands that a number meet a condition: "Mode is 7, but must be " and then <paramref name="words"/>.</summary>
    public void Require(Value condition, string name, string words) =>
        Require(condition, name, name, this[name], words, Rules.OutOfRange);

    /// <summary>Demands that a list have a length.</summary>
    public void RequireLength(string name, Value length, Value expected, string words) =>
        Require(Equal(length, expected), name, $"The length of {name}", length, words, Rules.WrongDimension);

    /// <summary>
    /// A false constant is a build error. A condition on run-time arguments is checked before anything is drawn.
    /// </summary>
    /// <param name="condition">What must hold; write it so that NaN fails.</param>
    /// <param name="name">The property to underline.</param>
    /// <param name="subject">What the message is about.</param>
    /// <param name="value">The subject's value.</param>
    /// <param name="words">What the subject must be.</param>
    /// <param name="rule">The rule that a constant breaks.</param>
    public void Require(Value condition, string name, string subject, Value value, string words, DiagnosticDescriptor rule)
    {
        string message = value.IsConstant
            ? $"{subject} is {Numerals.Plain(value)}, but must be {words}"
            : $"{subject} must be {words}";
        Require(condition, name, message, rule, value.IsConstant ? null : (Value?)value);
    }

    /// <summary>As the other overloads, with the whole message, and the value that an exception reports.</summary>
    public void Require(Value condition, string name, string message, DiagnosticDescriptor rule, Value? shown = null)
    {
        if (condition.IsFalse)
        {
            throw Refusal(rule, name, message);
        }

        if (!condition.IsTrue && !GraphBuilder.Current.Preconditions.Exists(check => check.Condition.Equals(condition)))
        {
            string parameter = (Has(name) ? supplied[name].RunTimeName : null)
                ?? Walk.Reachable([condition]).OfType<Given>().First(given => given.Name is not null).Name!;
            GraphBuilder.Current.Preconditions.Add(new Precondition(condition, parameter, message + ".", shown));
        }
    }

    /// <summary>A dimension that comes at run time becomes a constant, and so unrolls, if the result type fixes it.</summary>
    public Value Settle(Value dimension, string name)
    {
        if (dimension.IsConstant || ImpliedDimension is not { } implied)
        {
            return dimension;
        }

        Require(
            Equal(dimension, implied),
            name,
            $"The dimension of {name}",
            dimension,
            $"{implied}, as the result's is",
            Rules.WrongDimension);
        return implied;
    }

    /// <summary>The law with its parameters, for the remarks.</summary>
    public override string ToString() =>
        supplied.Count == 0
            ? law.Name
            : $"{law.Name}({string.Join(", ", supplied.Select(pair => pair.Value switch
    {
        { RunTimeName: not null } => $"{pair.Key} at run time",
        { List: { } list } when list.Items!.Count > 9 => $"{pair.Key} = {list.Items.Count} numbers",
        { List: { } list } => $"{pair.Key} = [{string.Join(", ", list.Items!.Select(Numerals.Plain))}]",
        { Named: PartsSetting named } => $"{pair.Key} = {Prose.List(named.Parts.Select(part => part.Name))}",
        { Named: FunctionSetting named } => $"{pair.Key} = {named.Method}",
        { Value: { Kind.IsNumber: true } number } => $"{pair.Key} = {Numerals.Plain(number)}",
        _ => $"{pair.Key} = {Numerals.Literal(pair.Value.Value!.Value)}",
    }))})";

    private static Described WithQuantile(Described part) =>
        part.Outcome is Variate law ? part with { Outcome = law with { Quantile = Quantiles.Of(law) } } : part;

    private Described Describe(string name, Part part, bool searchesQuantiles) =>
        searchesQuantiles ? WithQuantile(describePart(name, part, true)) : describePart(name, part, false);

    private Described[] Parts(string name, Func<Part, Described> describe)
    {
        Described[] parts = Has(name) ? [.. ((PartsSetting)supplied[name].Named!).Parts.Select(describe)] : [];
        described.AddRange(parts.Select(part => (name, part)));
        return parts;
    }
}

/// <summary>A sampler that has been bound and described.</summary>
/// <param name="Name">Its method's name, for messages.</param>
/// <param name="Given">Its law and parameters.</param>
/// <param name="Outcome">What it yields.</param>
internal sealed record Described(string Name, Arguments Given, Outcome Outcome)
{
    /// <summary>Its algorithm, if it is error-bounded.</summary>
    public ExactLaw? Exact { get; init; }

    /// <summary>What it would yield without its bounds.</summary>
    public Outcome Untruncated { get; init; } = Outcome;
}
