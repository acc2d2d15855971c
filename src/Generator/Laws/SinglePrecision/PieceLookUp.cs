using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>
/// Finds an input's piece and its value, without a branch. A guide table (Chen and Asau, 1974) starts the search.
/// </summary>
internal sealed class PieceLookUp
{
    /// <summary>The guide may be as large as the pieces' own rows.</summary>
    private const int CellsForEachPiece = 8;

    private readonly OctaveGrid grid;
    private readonly int depth;
    private readonly NarrowTable guide, lasts, cubics, ranges;

    private PieceLookUp(IReadOnlyList<Piece> pieces)
    {
        long[] ends = [.. pieces.Select(piece => piece.Last)];
        uint PieceOf(long input) => (uint)(Array.BinarySearch(ends, input) is var found && found < 0 ? ~found : found);
        (uint First, uint Last)[] Spans(OctaveGrid cells) =>
        [
            .. Enumerable.Range(0, cells.Cells).Select(cells.Inputs)
                .Select(inputs => inputs.First > inputs.Last ? (0, 0) : (PieceOf(inputs.First), PieceOf(inputs.Last))),
        ];
        int Depth(OctaveGrid cells)
        {
            uint widest = Spans(cells).Max(span => span.Last - span.First);
            return Enumerable.Range(0, 32).First(bits => widest >> bits == 0);
        }

        Pieces = pieces;
        grid = Enumerable.Range(0, OctaveGrid.MostBits + 1).Select(bits => new OctaveGrid(bits))
            .Where(each => each.Bits == 0 || each.Cells <= CellsForEachPiece * pieces.Count)
            .OrderBy(Depth)
            .First();
        depth = Depth(grid);
        guide = new NarrowTable("Guide", Spans(grid).Select(span => span.First).ToArray());

        // The search may look past the last piece, but never moves there.
        lasts = new NarrowTable(
            "Ends", ends.Select(end => (uint)end).Concat(Enumerable.Repeat(uint.MaxValue, 1 << depth)).ToArray());
        cubics = new NarrowTable("Cubics", pieces.SelectMany(piece => piece.Cubic.Row).ToArray());
        ranges = new NarrowTable(
            "Ranges", pieces.SelectMany(piece => new[] { piece.Step, piece.Low, piece.High, piece.Unit }).ToArray());
    }

    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>Null if the law needs too many pieces.</summary>
    public static PieceLookUp? Of(PlainLaw law) => FreePieces.Of(law) is { } pieces ? new PieceLookUp(pieces) : null;

    public (Word32 Piece, Float32 Value) At(Word32 input)
    {
        Word32 piece = guide.Word(grid.Cell(OctaveGrid.Tail(input))).Named("piece");
        for (uint step = 1u << depth >> 1; step > 0; step /= 2)
        {
            piece = (piece + Word32.Either(lasts.Word(piece + (step - 1)) < input, step, 0)).Named("piece");
        }

        Float32[] range = ranges.Row(piece);
        Float32 x = range[1].Named("low");
        if (!Pieces.All(each => each.IsConstant))
        {
            Float32 t = (1 + range[0].Named("step") * (lasts.Word(piece) - input).SignedFloat).Named("t");
            x = SingleMaths.Polynomial(t, cubics.Row(piece)).Named("fitted").AtLeast(x).AtMost(range[2].Named("high"));
        }

        return (piece, Pieces.All(each => each.Unit == 1) ? x : x * range[3].Named("unit"));
    }
}
