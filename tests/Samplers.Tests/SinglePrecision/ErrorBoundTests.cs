namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>
/// The stated errors, by running through the inputs. Nothing is sampled, so there are no false alarms. A plain run takes every
/// input in the far tails and beside each break, and 2,048 or more from each other octave: 64 in the finest cell.
/// </summary>
public sealed class ErrorBoundTests
{
    private const double Bound = 1.0 / (1 << 21), LeastNormal = 1.1754943508222875e-38;

    /// <summary>Rounding moves a value by half of a float's spacing. The last sum may add a sixteenth.</summary>
    private const double Rounding = 0.5625;

    private const int InEachOctave = 2048;

    private delegate T Draw<T>(ref Input input);

    [Theory]
    [InlineData("Normal")]
    [InlineData("FarNormal")]
    [InlineData("TinyNormal")]
    [InlineData("CutNormal", 1, 3)]
    [InlineData("Exponential", 0)]
    [InlineData("LogNormal", 0)]
    [InlineData("WideLogNormal", 0)]
    [InlineData("Weibull", 0)]
    [InlineData("Cauchy")]
    [InlineData("Levy", 0)]
    [InlineData("Gamma", 0)]
    [InlineData("SmallGamma", 0)]
    [InlineData("SteepGamma", 0)]
    [InlineData("Beta", 0, 1)]
    [InlineData("Arcsine", 0, 1)]
    [InlineData("SkewNormal")]
    [InlineData("Uniform", -1, 2.9999999)]
    [InlineData("NarrowUniform", 1000.1, 1000.7)]
    [InlineData("Triangular", 0, 10)]
    [InlineData("Histogram", 0, 7)]
    [InlineData("Inflated")]
    [InlineData("Clamped", -1, 1)]
    public void AFloatIsWithinTheBounds(string id, double low = double.NegativeInfinity, double high = double.PositiveInfinity)
    {
        Draw<float> draw = Find<float>(id);
        RunThrough(Oracle.Of(id), input =>
        {
            float x = At(draw, input);
            if (!(x >= low && x <= high) || float.IsSubnormal(x))
            {
                Assert.Fail($"Input {input} gives {x}.");
            }

            // The numbers that round to it. The float next to an end of the support stands for that end too.
            (double before, double after) = (MathF.BitDecrement(x), MathF.BitIncrement(x));
            return x == 0 ? (-LeastNormal, LeastNormal)
                : float.IsInfinity(x) ? (before, after)
                : (before < low ? low : x - Rounding * (x - before), after > high ? after : x + Rounding * (after - x));
        });
    }

    [Theory]
    [InlineData("LongGeometric")]
    [InlineData("Zeta")]
    [InlineData("WideInteger")]
    public void AnIntIsWithinTheBounds(string id)
    {
        Draw<int> draw = Find<int>(id);
        RunThrough(Oracle.Of(id), input => At(draw, input) is var k ? (k - 1, k) : default);
    }

    [Fact]
    public void ALongIsWithinTheBounds() =>
        RunThrough(Oracle.Of("VastGeometric"), input => At(Laws.VastGeometric, input) is var k ? (k - 1, k) : default);

    [Fact]
    public void NothingFallsInAGap() => Assert.DoesNotContain(
        Inputs(Oracle.Of("Histogram")), input => At(Laws.Histogram, input) is > 1.5f and < 4);

    [Theory]
    [InlineData("Bernoulli")]
    [InlineData("Die")]
    [InlineData("Loot")]
    [InlineData("Categorical")]
    [InlineData("Poisson")]
    [InlineData("Binomial")]
    public void EachWholeNumberHasItsShareOfTheInputs(string id)
    {
        // Among inputs that share their low byte, each value has one run, so bisection counts them all.
        const int Columns = 256;
        Draw<int> draw = Find<int>(id);
        Oracle law = Oracle.Of(id);
        long[] counts = new long[law.Cdf.Length];
        void Count(long first, long last)
        {
            if (first == last || (!Oracle.TriesEveryInput && At(draw, first) == At(draw, last)))
            {
                counts[At(draw, first) - law.First] += (last - first) / Columns + 1;
                return;
            }

            long middle = first + (last - first) / Columns / 2 * Columns;
            Count(first, middle);
            Count(middle + Columns, last);
        }

        for (int column = 0; column < Columns; column++)
        {
            Count(column, Input.Count - Columns + column);
        }

        for (int k = 0; k < counts.Length; k++)
        {
            Assert.InRange(counts.Take(k + 1).Sum() - law.Cdf[k] * Input.Count, -1, 1);
            Assert.True(counts[k] == 0 || k == 0 || law.Cdf[k] > law.Cdf[k - 1]);
        }
    }

    private static Draw<T> Find<T>(string id) => typeof(Laws).GetMethod(id)!.CreateDelegate<Draw<T>>();

    private static T At<T>(Draw<T> draw, long input)
    {
        var source = new Input(input);
        return draw(ref source);
    }

    private static IEnumerable<long> Inputs(Oracle law)
    {
        for (long tail = 0; tail < Input.Count / 2; tail += Oracle.TriesEveryInput ? 1 : tail / InEachOctave / 2 | 1)
        {
            yield return tail;
            yield return Input.Count - 1 - tail;
        }

        foreach (double level in law.Breaks.Append(0.5))
        {
            for (long input = -InEachOctave; input <= InEachOctave; input++)
            {
                yield return (long)(level * Input.Count) + input;
            }
        }
    }

    /// <summary>
    /// If every input gives a quantile at a level within the bound of its own, the distribution function is within it too.
    /// </summary>
    private static void RunThrough(Oracle law, Func<long, (double Least, double Greatest)> standsFor)
    {
        const double TailStart = 1.0 / 64, TailError = 1e-3, Allowed = Bound - 0.5 / Input.Count;
        (bool isOpenBelow, bool isOpenAbove) = (law.Unbounded is "both", law.Unbounded is "both" or "above");
        foreach (long input in Inputs(law))
        {
            double level = (input + 0.5) / Input.Count;
            (double least, double greatest) = standsFor(input);
            bool isWithin = least <= law.Quantile(level + Allowed) && greatest >= law.Quantile(level - Allowed);
            if (level < TailStart ? isOpenBelow : level > 1 - TailStart && isOpenAbove)
            {
                double x = law.Quantile(level), error = TailError * Math.Abs(x);
                isWithin &= least <= x + error && greatest >= x - error;
            }

            if (!isWithin)
            {
                Assert.Fail($"Input {input} gives {least} to {greatest}, but its quantile is {law.Quantile(level)}.");
            }
        }
    }
}
