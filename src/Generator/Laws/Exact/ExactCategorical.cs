using static SamplerGen.Generator.Laws.Exact.ExactRecipes;

namespace SamplerGen.Generator.Laws.Exact;

/// <summary>Prepares an exact weighted choice. For constant weights the compiler builds the tree, or the expansions.</summary>
internal static class ExactCategorical
{
    public static ExactLaw Prepare(Fractions p)
    {
        Arguments given = p.Given;
        if (given.Has(Key.LogWeights))
        {
            throw given.Refusal(
                Rules.ConflictingParameters,
                Key.LogWeights,
                "LogWeights cannot be error-bounded, because their exponentials are not fractions; give Weights");
        }

        Series? list = given.List(Key.Weights);
        if (list?.Constants is { } constants)
        {
            return OfConstants(given, constants);
        }

        Value name = given.NameAtRunTime(Key.Weights);
        if (list is null && !p.IsFiner(Key.Weights))
        {
            Value table = given.Prepared(Key.Weights);
            return Choice(given, IsHanHoshi(given)
                ? Call(Intrinsics.IntervalsOfTable, table, name)
                : Call(Intrinsics.TreeOfTable, table, IsPadded(given), name));
        }

        Value span = list?.Span ?? given.Prepared(Key.Weights);
        return Choice(given, Untabulated(given, New(Home.ExactWeights, span, name))) with
        {
            Categories = list?.Length ?? Folding.Make(Operator.Length, Kind.Integer, span),
        };
    }

    private static ExactLaw OfConstants(Arguments given, double[] constants)
    {
        IntegerWeights integers = Integers(given, constants);
        Value weights = New(Home.ExactWeights, Constants("Values", constants));
        if (given.Method == SamplerMethod.TableFree)
        {
            return Choice(given, Untabulated(given, weights));
        }

        Value Tree()
        {
            (int[] counts, int[] leaves) = new TreeLevels(integers, IsPadded(given)).Top();
            return New(Home.ExactTree, weights, IsPadded(given), Constants("LeavesAtLevel", counts), Constants("Leaves", leaves));
        }

        Value prepared = IsHanHoshi(given)
            ? New(Home.ExactIntervals, weights, Constants("Boundaries", integers.BoundaryExpansions().ToArray()))
            : Tree();
        return Choice(given, prepared) with { DerivedBytes = sizeof(int) << TreeLevels.PrefixLength(constants.Length) };
    }

    // The law has checked the weights already, so only their size can be at fault.
    private static IntegerWeights Integers(Arguments given, double[] constants)
    {
        RefusalException TooLong() => given.Refusal(Rules.PastLimit, Key.Weights, IntegerWeights.TooLong.TrimEnd('.'));

        try
        {
            // Finding each weight's fraction is slow, so the count comes first.
            return constants.Length <= ExactLimits.Weights
                ? new IntegerWeights([.. constants.Select(Ratio.Simplest)], Key.Weights.Name)
                : throw TooLong();
        }
        catch (ArgumentException)
        {
            throw TooLong();
        }
    }

    private static Value Constants(string name, Array values) => Name(name, new Value(new Literal(Kind.Opaque, values)));

    private static bool IsHanHoshi(Arguments given) => given.Method == SamplerMethod.HanHoshi;

    private static bool IsPadded(Arguments given) => given.Method != SamplerMethod.KnuthYao;

    private static Value Untabulated(Arguments given, Value weights) =>
        IsHanHoshi(given) ? New(Home.ExactIntervals, weights) : New(Home.ExactTree, weights, IsPadded(given));

    private static ExactLaw Choice(Arguments given, Value prepared) => new(prepared, given.Method switch
    {
        SamplerMethod.HanHoshi => "It narrows an interval (Han and Hoshi), within 3 bits of the entropy.",
        SamplerMethod.KnuthYao => "It walks the tree that uses the fewest bits (Knuth and Yao), within 2 of the entropy.",
        _ => "It walks the Fast Loaded Dice Roller's tree (Saad and others), within 6 bits of the entropy.",
    });
}
