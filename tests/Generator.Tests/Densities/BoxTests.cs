using SamplerGen.CompilerServices;
using SamplerGen.Generator.Graph;

namespace SamplerGen.Generator.Tests.Densities;

/// <summary>
/// What the boxes leave is too rare for a fault in it to show among whole draws, so it is drawn here by itself.
/// </summary>
public sealed class BoxTests
{
    private const int Draws = 300_000, Slices = 8;

    /// <summary>A gamma law of shape 3, whose values are counted by how far across their column they are.</summary>
    [Fact]
    public void WhatTheBoxesLeaveIsTheDensityLessTheBoxes()
    {
        static double Above(double x) => Math.Exp(-x) * (1 + x + x * x / 2);
        static Reading Read(DensitySide side, double x) => new(x, 2 * Math.Log(x) - x, 1e-15 * (x + Math.Abs(Math.Log(x))));

        List<DensitySide> sides = DensitySide.Of(0, 30, [], Grain.Exact);
        sides[0].Witnesses.Add(Read(sides[0], 2));
        var source = new DensitySource((side, at) => Read(side, side.At(at)) with { Distance = at }, sides, 1e-12);
        var boxes = new DensityColumns(DensityBuilder.Build(source, default)!.Table, isWhole: false);
        double[][] columns =
        [
            .. boxes.Table.Skip(boxes.Slots * DensityBoxes.SlotLength).Chunk(DensityBoxes.ColumnLength).Take(boxes.Slots - 1),
        ];
        double[] edges = [.. columns.Select(column => column[DensityBoxes.StartField]), 30];
        int Cell(int column, int slice) => (edges[column] < 2 ? 0 : Slices) + slice;

        double[] masses = new double[2 * Slices];
        for (int i = 0; i < columns.Length * Slices; i++)
        {
            (int column, int slice) = Math.DivRem(i, Slices);
            double width = (edges[column + 1] - edges[column]) / Slices, left = edges[column] + slice * width;
            double box = columns[column][DensityBoxes.PieceField] < 0 ? 0 : columns[column][DensityBoxes.FloorField];
            masses[Cell(column, slice)] += (Above(left) - Above(left + width)) / (1 - Above(30)) - box / Slices;
        }

        long[] counts = new long[masses.Length];
        TrialSource words = default;
        for (int i = 0; i < Draws; i++)
        {
            double x = DensityBoxes.Leftover(ref words, boxes.Table, boxes.Slots);
            int found = Array.BinarySearch(edges, x), column = found < 0 ? ~found - 1 : found;
            counts[Cell(column, (int)(Slices * (x - edges[column]) / (edges[column + 1] - edges[column])))]++;
        }

        Assert.InRange(masses.Sum(), 1e-3, 1e-2);
        Assert.All(counts.Zip(masses), cell => Assert.True(Fit.IsPlausible(cell.First, Draws, cell.Second / masses.Sum())));
    }
}
