namespace SamplerGen.Generator.Scheduling;

/// <summary>The schedule of values that are computed from an element of each of some spans.</summary>
/// <param name="Schedule">It begins by loading the elements that are read.</param>
/// <param name="Roots">The values, as the schedule knows them.</param>
/// <param name="Loaded">For each value that is loaded, the input that it stands for.</param>
internal sealed record ElementSchedule(Schedule Schedule, Value[] Roots, IReadOnlyDictionary<Value, Value> Loaded)
{
    // These three shape the stream, so they are fixed, and neither the spans' types nor the result's plays a part.
    private const int BlockLength = 384, ShortestSpan = 32;

    /// <summary>A draw with more random primitives and loops than this would print too much code at four widths.</summary>
    private const int MostRandomNodes = 64;

    /// <summary>The schedule for a draw's components, or null if they are to be drawn one by one.</summary>
    public static ElementSchedule? ForDraw(IReadOnlyList<Value> draw, Delivery delivery) =>
        Walk.Everything(draw).Count(node => node.IsRandom) > MostRandomNodes
            ? null
            : For(draw, delivery, lifted => lifted, (forms, roots) => forms.Suit(roots));

    /// <summary>
    /// The schedule of a block that has 1 for each draw that fails a check. It is null unless all the work is lanewise maths,
    /// which does no harm to the elements that an earlier check refuses.
    /// </summary>
    public static ElementSchedule? ForChecks(IReadOnlyList<Value> conditions)
    {
        static bool IsHarmless(Node node) =>
            node is { Scope.Depth: 0 } or Variable or Choice or Output { Kind.IsNumber: true }
                or Invocation { Function: { IsLanewise: true, Home: Home.Maths } }
                or Operation { Operator: Operator.Select } or Operation { Operator: < Operator.Select, Kind: not Kind.Integer };

        return conditions.Any(condition => condition.Kind != Kind.Mask) ? null : For(
            conditions,
            Delivery.Narrowed,
            lifted => [Name("isBad", Select(lifted.Aggregate((all, next) => all & next), 0, 1))],
            (_, roots) => Walk.Reachable(roots, node => node.Scope.Depth == 0).TrueForAll(IsHarmless));
    }

    private static ElementSchedule? For(
        IReadOnlyList<Value> values, Delivery delivery, Func<Value[], Value[]> finish, Func<BlockForms, Value[], bool> suits)
    {
        if (!ElementLifter.CanLift(values))
        {
            return null;
        }

        using var graph = new GraphBuilder(CancellationToken.None);
        var lifter = new ElementLifter();
        var forms = new BlockForms { Packs = true };
        Value[] roots = finish([.. values.Select(lifter.Lift)]);
        if (!suits(forms, roots))
        {
            return null;
        }

        var scheduler = new Scheduler(roots, forms, []);
        Dictionary<Value, Value> loaded = [];
        foreach (Value input in Walk.Frontier(values, node => node is Input).Where(input => input.ReadsElement))
        {
            loaded[lifter.Lift(input)] = input;
            scheduler.Load(lifter.Lift(input));
        }

        (Region body, IReadOnlyList<Operand> assembly) = scheduler.Plan(delivery);
        return new ElementSchedule(new Schedule(body, assembly, scheduler.MostSlots, BlockLength, ShortestSpan), roots, loaded);
    }
}
