namespace SamplerGen.Generator.Laws.Exact;

/// <summary>The parameters of an error-bounded law, as exact fractions.</summary>
internal sealed class Fractions(Arguments given)
{
    public Arguments Given => given;

    public bool AreAllDoubles => !given.Law.Parameters.Any(parameter => IsFiner(parameter.Key));

    public Value Precision =>
        given.Has(Key.Precision) ? given[Key.Precision] : ErrorBounded.DefaultPrecision;

    /// <summary>The parameter, as an expression of type <c>Ratio</c>.</summary>
    public Value this[NumberKey name] => given[name].IsConstant
        ? Literal(Ratio.Simplest(given[name].Real))
        : Name($"exact{name}", Call(Intrinsics.ReadFraction, given[name], given.NameAtRunTime(name)));

    public static Value Literal(Ratio value) => new(new Literal(Kind.Fraction, value));

    /// <summary>Whether it comes at run time in a type that a double might round.</summary>
    public bool IsFiner(Key name) => given.Has(name) && name switch
    {
        ListKey list => given.List(list) is null && given.Prepared(list).Kind == Kind.Fractions,
        _ => given[(NumberKey)name].Kind == Kind.Fraction,
    };

    /// <summary>The parameter as the nearest double.</summary>
    public Value Rounded(NumberKey name) => IsFiner(name) ? ExactLaw.ToDouble(this[name]) : given[name];

    /// <summary>A number with the sign of the parameter less a fraction.</summary>
    public Value Compare(NumberKey name, Value fraction) =>
        Call(Intrinsics.CompareFractions, this[name], fraction);

    /// <summary>Demands that a parameter be in a closed range whose ends are integers.</summary>
    public void Require(NumberKey name, long least, long most, string words) => given.Require(
        IsFiner(name)
            ? (Compare(name, Literal(least)) >= 0) & (Compare(name, Literal(most)) <= 0)
            : (given[name] >= least) & (given[name] <= most),
        name,
        words);

    /// <summary>Checks the finer arguments exactly, and without the limits that only doubles have.</summary>
    public void CheckDomains()
    {
        foreach (Parameter parameter in given.Law.Parameters)
        {
            if (parameter is { Key: NumberKey name, Domain: { } domain } && IsFiner(name))
            {
                double low = domain.Low.Real, high = domain.High.Real;
                Value aboveLow = low <= double.MinValue ? true
                    : low is > 0 and <= LeastNormal ? Compare(name, Literal(0)) > 0
                    : Compare(name, Literal(Ratio.Simplest(low))) >= 0;
                Value belowHigh = high >= double.MaxValue ? true : Compare(name, Literal(Ratio.Simplest(high))) <= 0;
                given.Require(aboveLow & belowHigh, name, domain.Words);
            }
        }
    }
}
