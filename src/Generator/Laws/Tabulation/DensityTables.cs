using SamplerGen.Generator.Enclosures;

namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>The law of a <see cref="PiecewiseDensity"/>.</summary>
internal static class DensityTables
{
    public static Variate Of(DensitySolution solution, double low, double high)
    {
        double[] table = solution.Table;
        bool isWhole = PiecewiseDensity.Piece(table, 0).IsWhole;
        var rows = new Lazy<Series>(() => Series.OfConstants(table));
        Value Tail(Value x, bool isUpper) => x.IsConstant
            ? PiecewiseDensity.Tail(table, x.Real, isUpper)
            : Call(Intrinsics.DensityTail, rows.Value.Span, ToReal(x), isUpper);

        // Even without a gap its tails need not fall, which truncation would otherwise count on.
        var law = new Measure(SupportOf(table, low, high))
        {
            IsDiscrete = isWhole,
            HasGaps = true,
            LogDensity = x => x.IsConstant
                ? PiecewiseDensity.LogDensity(table, x.Real)
                : Call(Intrinsics.DensityLog, rows.Value.Span, ToReal(x)),
            Cdf = x => new Tails(Tail(x, isUpper: false), Tail(x, isUpper: true)),
            Quantile = p => AreConstant(p.Below, p.Above)
                ? PiecewiseDensity.Quantile(table, p.Below.Real, p.Above.Real)
                : Call(Intrinsics.DensityQuantile, rows.Value.Span, p.Below, p.Above),
        };

        var boxes = new Lazy<Series>(() => Series.OfConstants(solution.Columns.Table));
        Value Draw()
        {
            Explain($"The compiler bounded the formula, and fitted it in {table.Length / DensityPiece.Length} pieces. One word "
                + "picks a point in a box under it, and the little that the boxes leave is drawn by rejection.");
            GraphBuilder.Current.IsApproximate = true;
            return Name("x", Call(Intrinsics.Boxes, boxes.Value.Span, solution.Columns.Slots, isWhole));
        }

        return law.DrawnBy(Draw);
    }

    /// <summary>The range less any ends where the density is 0.</summary>
    private static Interval SupportOf(double[] table, double low, double high)
    {
        List<(double Left, double Right, bool IsGap)> runs = [];
        for (int i = 0; i < table.Length / DensityPiece.Length; i++)
        {
            DensityPiece piece = PiecewiseDensity.Piece(table, i);
            double shrink = piece.IsWhole ? 0.5 : 0;
            for (int k = 0; piece.Form == PieceForm.Listed && k < piece.To - piece.From; k++)
            {
                double at = piece.Start + k + shrink;
                runs.Add((at, at, double.IsNegativeInfinity(piece.LogDensity(piece.From + k))));
            }

            if (piece.Form != PieceForm.Listed)
            {
                runs.Add((piece.Start + shrink, piece.Origin + piece.To - shrink,
                    piece.Form is PieceForm.Zero or PieceForm.NoIntegers));
            }
        }

        int first = runs.FindIndex(run => !run.IsGap), last = runs.FindLastIndex(run => !run.IsGap);
        return new Interval(first == 0 ? low : runs[first].Left, last == runs.Count - 1 ? high : runs[last].Right);
    }
}
