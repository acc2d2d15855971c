namespace SamplerGen.Generator.Scheduling;

/// <summary>A value that one stage leaves in memory for later ones.</summary>
/// <param name="Value">The value.</param>
/// <param name="IsRowStart">Whether it is a table's row, which is stored as the position of that row's first float.</param>
internal readonly record struct Handover(Value Value, bool IsRowStart);

/// <summary>One loop over a block.</summary>
/// <param name="Roots">What it computes.</param>
/// <param name="Reads">What it takes from earlier stages.</param>
/// <param name="Writes">What it leaves for later ones.</param>
internal sealed record Stage(Value[] Roots, Handover[] Reads, Handover[] Writes);

/// <summary>
/// Cuts a vector pass before each table look-up. The indices are then read from memory, and each loop is short enough for the
/// processor to overlap its iterations. No value depends on it.
/// </summary>
internal static class Staging
{
    /// <summary>More would take too much of the stack.</summary>
    private const int MostHandovers = 12;

    public static Stage[] Of(SingleSchedule schedule)
    {
        Dictionary<Node, int> levels = [];
        bool IsComputed(Value value) => value is { IsPerDraw: true, Node.IsRandom: false } && !schedule.Halves.Contains(value);
        int Level(Value value) => !IsComputed(value) ? 0
            : levels.TryGetValue(value.Node!, out int known) ? known
            : levels[value.Node!] = value.Node!.Inputs.Max(Level) + (value.Node is TableEntry ? 1 : 0);

        // From the last stage back, since each computes what the later ones read. A mask is computed again.
        List<Stage> stages = [];
        int last = schedule.Outputs.Max(Level);
        for (int level = last; level >= 0; level--)
        {
            Handover[] writes = [.. stages.SelectMany(stage => stage.Reads).Where(each => Level(each.Value) == level).Distinct()];
            Value[] roots = level == last ? schedule.Outputs : [.. writes.Select(each => each.Value).Distinct()];
            bool IsEarlier(Node node) => node.Scope.Depth > 0 && node.Kind != Kind.Mask && Level(new Value(node)) < level;
            List<Node> nodes = Walk.Along(roots, node => IsEarlier(node) || node is TableEntry ? [] : node.Inputs);
            IEnumerable<Handover> reads = nodes.Where(node => IsEarlier(node) || node is TableEntry).Select(node =>
                IsEarlier(node) ? new Handover(new Value(node), false) : new Handover(node.Inputs[0], node.Kind == Kind.Single));
            stages.Insert(0, new Stage(roots, [.. reads.Distinct()], writes));
        }

        // One look-up of a word is too short to gain from a loop of its own.
        Handover[] all = [.. stages.SelectMany(stage => stage.Writes)];
        bool pays = all.Length <= MostHandovers && (last > 1 || all.Any(each => each.IsRowStart));
        return pays ? [.. stages] : [new Stage(schedule.Outputs, [], [])];
    }
}
