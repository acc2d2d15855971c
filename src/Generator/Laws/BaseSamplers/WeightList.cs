using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Valid weights, whether they come as constants, as logarithms, in a span or in a <c>WeightTable</c>.</summary>
internal sealed class WeightList
{
    private readonly Value? aliasEntries;
    private readonly Series? givenLogs;

    private WeightList(Series values, Series? givenLogs = null, Value? aliasEntries = null) =>
        (Values, this.givenLogs, this.aliasEntries) = (values, givenLogs, aliasEntries);

    public static Parameter Parameter => Parameter.List(Key.Weights, null) with
    {
        PreparedType = "WeightTable",
        Condition = "finite numbers of at least 0, not all 0",
    };

    public static Parameter LogParameter => Parameter.List(Key.LogWeights, null) with
    {
        InPlaceOf = Key.Weights,
        Condition = "finite numbers or -Infinity, not all -Infinity",
    };

    /// <summary>The weights. They may be as large as any double, so divide by their greatest before adding them.</summary>
    public Series Values { get; }

    public Value Count => Values.Length;

    /// <summary>Their logarithms, up to a common term; -∞ for a weight of 0.</summary>
    public Series Logs => givenLogs ?? Values.Map(Log).Named("logWeights");

    /// <summary>The property that a declaration gives its weights in.</summary>
    public static ListKey KeyIn(Arguments given) => given.Has(Key.LogWeights) ? Key.LogWeights : Key.Weights;

    /// <summary>Weights that the recipe computed, and knows to be valid.</summary>
    public static WeightList Of(Series weights) => new(weights);

    /// <summary>Reads and checks <see cref="Parameter"/>, or <see cref="LogParameter"/> if that was given.</summary>
    public static WeightList Read(Arguments given)
    {
        if (given.List(Key.LogWeights) is { } logs)
        {
            logs = Check(given, Key.LogWeights, logs, constants => Weights.LogFault(constants), Intrinsics.CheckLogWeights);
            Value greatest = Name("greatest", logs.Max());
            Series relative = logs.Map(log => log - greatest).Named("relativeLogs");
            return new WeightList(relative.Map(Exp).Named("relativeWeights"), relative);
        }

        if (given.List(Key.Weights) is { } weights)
        {
            return new WeightList(
                Check(given, Key.Weights, weights, constants => Weights.Fault(constants), Intrinsics.CheckWeights));
        }

        Value table = given.Prepared(Key.Weights);
        return new WeightList(
            Series.Over(Name("values", Call(Intrinsics.PreparedWeights, table))),
            aliasEntries: Name("entries", Call(Intrinsics.PreparedAliases, table)));
    }

    /// <summary>The logarithm of one of the <see cref="Values"/>, even if that has underflowed.</summary>
    public Value LogAt(Value index) => givenLogs?[index] ?? Log(Values[index]);

    /// <summary>An index, by the quickest way for how the weights came, and for how often the set-up is paid.</summary>
    public Value DrawIndex(Arguments given) => given.PreparesTables && !Values.IsConstant && !Values.Span.IsPerDraw
        ? DrawByAlias(builder: "The object")
        : DrawIndex(given.AllowsTables);

    /// <summary>The same, for weights that are too few to be worth a table at run time.</summary>
    public Value DrawIndex(bool allowsTables) =>
        aliasEntries is not null || (allowsTables && Values.IsConstant) ? DrawByAlias() : DrawBySearch();

    public Value DrawByAlias(string builder = "Each call")
    {
        if (Values.Constants is { } constants)
        {
            Explain("The weights are constant, so the compiler built their alias table (Walker).");
            return constants.Length == 1 ? 0 : PeakTables.AliasIndex(constants);
        }

        Explain(aliasEntries is null
            ? $"{builder} builds an alias table (Walker)."
            : "It reads the prepared alias table (Walker).");
        Value columns = Call(Intrinsics.AliasColumns, Count);
        return PeakTables.AliasIndex(aliasEntries is { } prepared
            ? Series.Over(prepared)
            : CallInto(Intrinsics.BuildAliases, columns, Values.Span)
                .Named("entries"));
    }

    /// <summary>The running totals of the weights, on a scale at which they are finite.</summary>
    public Series Totals()
    {
        if (Values.Constants is not { } constants)
        {
            return CallInto(Intrinsics.RunningTotals, Count, Values.Span)
                .Named("totals");
        }

        double[] totals = new double[constants.Length];
        Weights.Accumulate(constants, totals);
        return Series.OfConstants(totals);
    }

    /// <summary>The index in whose share of (0, 1) a number falls.</summary>
    public Value IndexAt(Value u)
    {
        Series totals = Totals();
        return Name("index", Call(Intrinsics.FirstAbove, totals.Span, u * totals[Count - 1]));
    }

    private Value DrawBySearch()
    {
        Explain("It searches the running totals of the weights.");
        return IndexAt(Uniform());
    }

    private static Series Check(Arguments given, ListKey name, Series list, Func<double[], string?> fault, Intrinsic checker)
    {
        if (list.Constants is { } constants)
        {
            return fault(constants) is { } words
                ? throw given.Refusal(Rules.BadWeights, name, $"{name} is not valid: {words}")
                : list;
        }

        Arguments.RunFirst(Call(checker, list.Span, given.NameAtRunTime(name)));
        return list;
    }
}
