namespace SamplerGen.Generator.Scheduling;

/// <summary>How many values some steps work on. It is known only at run time, and the steps of one region share it.</summary>
internal sealed class Extent;

/// <summary>Memory that holds one node's value for each of a run of draws.</summary>
/// <param name="kind">A real or an integer.</param>
/// <param name="holds">The value that it holds, or null for a list of positions.</param>
/// <param name="slot">Its place in the working memory, or null if it is the span being filled.</param>
/// <param name="extent">How many values it holds.</param>
internal sealed class Block(Kind kind, Value? holds, int? slot, Extent extent)
{
    public Kind Kind => kind;

    public Value? Holds => holds;

    public int? Slot => slot;

    public Extent Extent => extent;
}

/// <summary>A value that a pass reads or writes, and the block that has it.</summary>
internal readonly record struct Operand(Value Value, Block Block);

/// <summary>Steps that work on one extent, and the blocks that they leave their results in.</summary>
internal sealed record Region(Extent Extent, IReadOnlyList<Step> Steps, IReadOnlyList<Block> Results);

/// <summary>One thing that Fill does for a whole block of draws.</summary>
internal abstract record Step;

/// <summary>Fills a block from a random primitive.</summary>
internal sealed record DrawStep(Invocation Call, Block Output) : Step;

/// <summary>Fills a block with the points that a function is wanted at.</summary>
internal sealed record LoadStep(Block Output) : Step;

/// <summary>Fills a block with a value that is the same for every draw.</summary>
internal sealed record SpreadStep(Value Value, Block Output) : Step;

/// <summary>One fused loop of arithmetic, at the processor's vector width.</summary>
internal sealed record LanewisePass(IReadOnlyList<Operand> Inputs, IReadOnlyList<Operand> Outputs) : Step;

/// <summary>A loop for what has no vector form. It draws, if it must, from the spare generator.</summary>
internal sealed record ScalarPass(IReadOnlyList<Operand> Inputs, IReadOnlyList<Operand> Outputs) : Step;

/// <summary>Takes the usual branch of a choice for a whole block, and redoes the block if some draw needed the other.</summary>
internal sealed record SpeculativePass(LanewisePass Usual, Value IsUsual, ScalarPass Redo) : Step;

/// <summary>Makes as many attempts as there are values missing, and appends those that pass, until none is missing.</summary>
/// <param name="Loop">The tests.</param>
/// <param name="Extent">How many values are wanted.</param>
/// <param name="Attempts">Prepares the blocks of one round of attempts.</param>
/// <param name="Inputs">What the tests and the results are computed from.</param>
/// <param name="Outputs">Where the results go. The surplus of the last row is dropped.</param>
/// <param name="MayShrink">Whether the block is cut short instead of being topped up, as rounds for a few values are
/// slow.</param>
internal sealed record RejectionRounds(
    RejectionLoop Loop,
    Extent Extent,
    Region Attempts,
    IReadOnlyList<Operand> Inputs,
    IReadOnlyList<Operand> Outputs,
    bool MayShrink) : Step;

/// <summary>A choice on run-time arguments, which is made once for a whole block.</summary>
internal sealed record BranchStep(Value Selector, IReadOnlyList<Region> Branches, IReadOnlyList<Block> Outputs) : Step;

/// <summary>Draws each branch in bulk, as many times as it was picked, and deals the values out in order.</summary>
internal sealed record PoolStep(Block Picks, Block Positions, IReadOnlyList<Pool> Pools, IReadOnlyList<Block> Outputs) : Step;

/// <summary>One branch of a <see cref="PoolStep"/>.</summary>
/// <param name="Region">Its steps.</param>
/// <param name="Shared">The routine that it is, if other steps have it too.</param>
/// <param name="FirstSlot">The slot that the slots of a routine's blocks count from.</param>
internal sealed record Pool(Region Region, Routine? Shared, int FirstSlot);

/// <summary>Draws the terms of all the sums in bulk, and adds each run of them up in order.</summary>
internal sealed record SumStep(Block Counts, Region Terms, Block Output) : Step;

/// <summary>Steps for some of a block's draws.</summary>
/// <param name="Inputs">Each block that they read, and the block that its values for those draws are packed into.</param>
/// <param name="Region">The steps.</param>
internal sealed record Subset(IReadOnlyList<(Block Whole, Block Packed)> Inputs, Region Region)
{
    /// <summary>Whether the packed blocks are padded to whole rows, as vectors need.</summary>
    public bool IsInRows { get; init; } = true;
}

/// <summary>Runs each branch for the draws that picked it, and puts its values in their places.</summary>
/// <param name="Picks">Each draw's branch.</param>
/// <param name="Positions">Room to list the draws of a branch.</param>
/// <param name="Defaults">The results of a branch that has no steps, with their blocks if they vary; or none.</param>
/// <param name="Branches">The other branches.</param>
/// <param name="Outputs">Where the results go.</param>
internal sealed record SplitStep(
    Block Picks,
    Block Positions,
    IReadOnlyList<(Value Value, Block? Block)> Defaults,
    IReadOnlyList<(int Pick, Subset Steps)> Branches,
    IReadOnlyList<Block> Outputs) : Step;

/// <summary>Makes one attempt for every draw, and then another for each that missed, until few have.</summary>
/// <param name="Loop">The limit on attempts.</param>
/// <param name="Positions">Room to list the draws that are still open.</param>
/// <param name="Attempts">One round. Its results are the candidates, and then a block that has 1 for each miss.</param>
/// <param name="LastFew">Runs the whole loop for each of those, one by one.</param>
/// <param name="Outputs">Where the candidates go.</param>
internal sealed record RetryStep(
    RejectionLoop Loop, Block Positions, Subset Attempts, Subset LastFew, IReadOnlyList<Block> Outputs) : Step
{
    /// <summary>A round for fewer costs more than it saves. This shapes the stream, and so is fixed.</summary>
    public const int FewestInARound = 12;
}
