namespace SamplerGen.Generator.Scheduling;

/// <summary>How the last step's values reach the span.</summary>
internal enum Delivery
{
    /// <summary>A draw is one number, of the type that blocks hold.</summary>
    Direct,

    /// <summary>A draw is one number, of a narrower type.</summary>
    Narrowed,

    /// <summary>A scalar pass builds each result, and does any scalar work that was left.</summary>
    Assembled,
}

/// <summary>The plan of a Fill. With the graph, it fixes the values that a seed gives; a printer only writes it down.</summary>
/// <param name="Body">The steps for one block of draws. It has a result unless the draws are assembled.</param>
/// <param name="Assembly">What the pass that assembles the draws reads.</param>
/// <param name="Slots">How many blocks of working memory the steps need.</param>
/// <param name="BlockLength">The most draws in a block.</param>
/// <param name="ShortestSpan">The fewest draws for which forking the lanes and clearing the blocks pays.</param>
internal sealed record Schedule(Region Body, IReadOnlyList<Operand> Assembly, int Slots, int BlockLength, int ShortestSpan)
{
    /// <summary>Blocks for more values than this would take too much of the stack.</summary>
    private const int MostValues = 10 * 1024;

    /// <summary>A Fill with an element for each draw cannot do without its blocks, so it rents them if they hold more.</summary>
    private const int MostValuesOnStack = 16 * 1024;

    public bool FitsOnStack => Slots * BlockLength <= MostValuesOnStack;

    /// <summary>
    /// What a scalar pass reads if it does the last step's arithmetic and writes the results too; null if that saves no pass.
    /// The values are the same, because that step draws nothing, or is the only one that draws.
    /// </summary>
    public IReadOnlyList<Operand>? FusedInputs => (Body.Steps, Body.Results) switch
    {
        ([.., LanewisePass last], []) => [.. last.Inputs.Union(Assembly.Except(last.Outputs))],
        ([.., LanewisePass { Outputs: [var only] } last], [{ Slot: not null } block]) when only.Block == block =>
            last.Inputs,
        ([.., SpeculativePass { Redo: { Outputs: [var only] } last }], [{ Slot: not null } block]) when only.Block == block =>
            last.Inputs,
        _ => null,
    };

    /// <summary>The schedule for a draw's components, or null where blocks would gain nothing, or cannot hold a draw.</summary>
    public static Schedule? For(IReadOnlyList<Value> draw, Delivery delivery)
    {
        var forms = new BlockForms();
        if (!forms.Suit(draw))
        {
            return null;
        }

        var scheduler = new Scheduler(draw, forms, []);
        (Region body, IReadOnlyList<Operand> assembly) = scheduler.Plan(delivery);

        // Both numbers shape the stream, so these limits are fixed, and the result type plays no part in them.
        // The blocks of one round should stay in the first-level cache.
        int length =
            (scheduler.DrawnBlocks + draw.Count) switch { <= 6 => BlockLayout.MaxLength, <= 16 => 256, <= 32 => 128, _ => 64 };
        int shortest = Costs.Of(draw) switch { <= 4 => 128, <= Costs.Dear => 48, _ => 24 };
        return scheduler.Slots * length > MostValues ? null : new Schedule(body, assembly, scheduler.Slots, length, shortest);
    }

    /// <summary>The same for a function of a point. No value depends on this schedule.</summary>
    public static Schedule? ForFunction(Value point, Value result, Delivery delivery)
    {
        const int Length = 256, Shortest = 16;
        var forms = new BlockForms();
        if (delivery == Delivery.Assembled || point.Kind != Kind.Real || !forms.SuitFunction(result))
        {
            return null;
        }

        var scheduler = new Scheduler([result], forms, []);
        scheduler.Load(point);
        Region body = scheduler.Plan(delivery).Body;
        return scheduler.Slots * Length > MostValues ? null : new Schedule(body, [], scheduler.Slots, Length, Shortest);
    }
}
