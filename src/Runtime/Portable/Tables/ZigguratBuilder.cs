namespace SamplerGen.CompilerServices;

/// <summary>An offset from the mode, and a height relative to the mode's.</summary>
internal readonly record struct Corner(double Edge, double Height);

/// <summary>Where a unimodal density lies.</summary>
/// <param name="Mode">The mode.</param>
/// <param name="Left">How far the support reaches below the mode.</param>
/// <param name="Right">How far it reaches above.</param>
/// <param name="IsSymmetric">Whether both sides can share their layers.</param>
internal readonly record struct PeakShape(double Mode, double Left, double Right, bool IsSymmetric);

/// <summary>
/// Finds an area for which the layers under a unimodal density, and the boxes over the rest of it, just fill the slots. Unlike
/// McFarland (2016) it rejects from the boxes, so it needs no integral of the density and no method for the tail.
/// </summary>
internal static class ZigguratBuilder
{
    private const int Slots = ZigguratLayout.Slots;

    /// <param name="logDensity">The log-density at an offset from the mode, less that at the mode.</param>
    /// <param name="shape">Where the density lies.</param>
    /// <param name="cancellation">Ends the work.</param>
    public static BuiltZiggurat Build(Func<double, double> logDensity, PeakShape shape, CancellationToken cancellation)
    {
        List<Slope> slopes = [];
        if (shape.Left > 0 && !shape.IsSymmetric)
        {
            slopes.Add(new Slope(logDensity, -1, shape.Left));
        }

        if (shape.Right > 0)
        {
            slopes.Add(new Slope(logDensity, 1, shape.Right));
        }

        // The slots needed are close to inversely proportional to their area, so a few corrections settle it.
        double area = slopes.Sum(slope => slope.RoughArea()) / 32;
        for (int round = 0; round < 100; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            (List<Corner[]> chains, int layers) = Chains([.. slopes.Select(slope => slope.Cover(area))]);
            double boxes = chains.SelectMany(BoxAreas).Sum() / area;
            double spare = Slots - Math.Max(chains.Sum(chain => chain.Length), layers + boxes);

            // A spare slot wastes draws. But the count jumps with how the layers fall, so each round accepts more of them.
            if (spare >= 0 && spare < round * round / 8.0)
            {
                (Corner[] corners, double[] areas) = Lay(chains, (Slots - layers - boxes) * area);
                return new BuiltZiggurat(logDensity, shape, Slots - layers, corners, areas);
            }

            // About half of a box is under the density, which the first round has too few layers to ignore.
            area *= round == 0 ? (layers + boxes / 2) / (Slots - 3.5 * slopes.Count) : 1 + (0.1 - spare) / Slots;
        }

        throw new InvalidOperationException("No ziggurat fits this density.");
    }

    /// <summary>The runs of corners. The stacks come last and meet at their feet, so that the layers are all together.</summary>
    private static (List<Corner[]> Chains, int Layers) Chains(Slope.Covering[] sides)
    {
        List<Corner[]> chains = [.. sides.SelectMany(side => side.Others).Where(chain => chain.Length > 0)];
        if (sides is [var left, _])
        {
            chains.Add([.. Enumerable.Reverse(left.Stack)]);
        }

        chains.Add(sides[sides.Length - 1].Stack);
        return (chains, sides.Sum(side => side.Stack.Length - 1));
    }

    /// <summary>The area of the box that each corner makes with the next, and 0 for the last.</summary>
    private static IEnumerable<double> BoxAreas(Corner[] chain) =>
        chain.Zip(chain.Skip(1), (from, to) => Math.Abs((to.Edge - from.Edge) * (to.Height - from.Height))).Append(0);

    private static (Corner[] Corners, double[] BoxAreas) Lay(List<Corner[]> chains, double leftOver)
    {
        int voids = Slots + 1 - chains.Sum(chain => chain.Length);
        double[] areas = [leftOver, .. new double[voids - 1], .. chains.SelectMany(BoxAreas)];
        return ([.. new Corner[voids], .. chains.SelectMany(chain => chain)], [.. areas.Take(Slots)]);
    }
}
