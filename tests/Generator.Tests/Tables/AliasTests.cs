extern alias runtime;

using System.Numerics;
using MathNet.Numerics.Distributions;
using WeightTable = runtime::SamplerGen.WeightTable;

namespace SamplerGen.Generator.Tests.Tables;

/// <summary>
/// The exact law of a sampler that has an alias table, found by searching for the words at which its result changes.
/// Nothing here is random.
/// </summary>
public sealed class AliasTests
{
    private const int ColumnBits = 12, HeightBits = 62 - ColumnBits, UniformBits = 52;
    private const long TailEntry = long.MinValue;

    private static readonly Dictionary<string, Func<int, double>> Laws = new()
    {
        ["Poisson, Mean = 0.01"] = new Poisson(0.01).Probability,
        ["Poisson, Mean = 20"] = new Poisson(20).Probability,
        ["Poisson, Mean = 3000"] = k => Math.Exp(Poisson.PMFLn(3000, k)),
        ["Binomial, Trials = 100, P = 0.3"] = new Binomial(0.3, 100).Probability,
        ["Binomial, Trials = 2000, P = 0.999"] = new Binomial(0.999, 2000).Probability,
        ["NegativeBinomial, Successes = 3, P = 0.4"] = new NegativeBinomial(3, 0.4).Probability,
    };

    private static readonly Dictionary<string, double[]> Lists = new()
    {
        ["zeros"] = [0, 3, 0, 0, 15, 1, 2, 0, 0],
        ["huge"] = [double.MaxValue, 0, double.MaxValue / 3, double.MaxValue, 1],
        ["subnormal"] = [5e-324, 1.5e-323, 0, 1e-323],
        ["steep"] = [.. Enumerable.Range(0, 70).Select(i => Math.ScaleB(1, -i))],
        ["equal"] = [.. Enumerable.Repeat(0.1, 1000)],
        ["many"] = [.. Enumerable.Range(0, 1 << ColumnBits).Select(i => i % 7 * Math.Sqrt(i))],
    };

    /// <summary>The result when the source gives these two words.</summary>
    private delegate long Scripted(ulong first, ulong second);

    public static TheoryData<string> Attributes => [.. Laws.Keys];

    public static TheoryData<string> ListNames => [.. Lists.Keys];

    /// <summary>The tolerance is relative down to 1e-20, so it also holds the tail to its conditional law.</summary>
    [Theory]
    [MemberData(nameof(Attributes))]
    public void EveryMassIsTheLawsInTheTableAndInItsTail(string attribute)
    {
        Scripted sampler = Compile(attribute).Method<Scripted>("At");
        (Dictionary<long, double> masses, ulong? toTail) = TableMasses(sampler);
        Assert.True(masses.Remove(TailEntry, out double tailMass));
        for (long start = 0, end; start < 1L << UniformBits; start = end)
        {
            long Result(long uniform) => sampler(toTail!.Value, (ulong)uniform << (64 - UniformBits));

            end = EndOfRun(Result, start, 1L << UniformBits);
            masses.Add(Result(start), tailMass * Math.ScaleB(end - start, -UniformBits));
        }

        Assert.True(masses.Keys.Min() >= 0);
        for (int k = 0; k < masses.Keys.Max() + 10; k++)
        {
            Assert.InRange(masses.GetValueOrDefault(k) - Laws[attribute](k), -Tolerance(k), Tolerance(k));
        }

        double Tolerance(int k) => 1e-9 * Laws[attribute](k) + 1e-20;
    }

    [Theory]
    [MemberData(nameof(ListNames))]
    public void ConstantWeightsKeepTheirShares(string list) => AssertShares(
        Lists[list],
        Compile($"Categorical, Method = SamplerMethod.Alias, Weights = new double[] {{ {Numbers(Lists[list])} }}")
            .Method<Scripted>("At"));

    [Fact]
    public void AWeightTablesWeightsKeepTheirShares()
    {
        var sampler = Compile("Categorical", ", WeightTable weights", ", weights")
            .Method<Func<ulong, ulong, WeightTable, long>>("At");
        foreach (double[] weights in Lists.Values)
        {
            var table = new WeightTable(weights);
            AssertShares(weights, (first, second) => sampler(first, second, table));
        }
    }

    private static string Numbers(double[] numbers) =>
        string.Join(", ", numbers.Select(number => FormattableString.Invariant($"{number}")));

    private static void AssertShares(double[] weights, Scripted sampler)
    {
        Dictionary<long, double> masses = TableMasses(sampler).Masses;
        Assert.All(masses.Keys, index => Assert.True(weights[index] > 0));

        // Whole numbers of 2^-200 of the greatest weight add up without rounding or overflow.
        int shift = 200 - Math.ILogB(weights.Max());
        BigInteger[] scaled = [.. weights.Select(weight => new BigInteger(Math.ScaleB(weight, shift)))];
        double total = (double)scaled.Aggregate(BigInteger.Add);
        for (int i = 0; i < weights.Length; i++)
        {
            Assert.InRange(masses.GetValueOrDefault(i) - (double)scaled[i] / total, -3e-16, 3e-16);
        }
    }

    /// <summary>The mass of each result, and a word that leads to the tail. A smaller table just repeats its columns.</summary>
    private static (Dictionary<long, double> Masses, ulong? ToTail) TableMasses(Scripted sampler)
    {
        Dictionary<long, long> words = [];
        ulong? toTail = null;
        for (long column = 0; column < 1 << ColumnBits; column++)
        {
            ulong Word(long height) => (ulong)((height << ColumnBits) + column) << 2;
            long Entry(long height) =>
                sampler(Word(height), 0) is var k && k == sampler(Word(height), ulong.MaxValue) ? k : TailEntry;

            for (long start = 0, end; start < 1L << HeightBits; start = end)
            {
                // The tail's slow search is run only to name the entry.
                end = EndOfRun(height => sampler(Word(height), 1UL << 63), start, 1L << HeightBits);
                long entry = Entry(start);
                words[entry] = words.GetValueOrDefault(entry) + end - start;
                toTail = entry == TailEntry ? Word(start) : toTail;
            }
        }

        return (words.ToDictionary(each => each.Key, each => Math.ScaleB(each.Value, -ColumnBits - HeightBits)), toTail);
    }

    /// <summary>The first argument after <paramref name="start"/> with another result, where no result comes back.</summary>
    private static long EndOfRun(Func<long, long> result, long start, long end)
    {
        for (long first = result(start); end - start > 1;)
        {
            long middle = start + (end - start) / 2;
            (start, end) = result(middle) == first ? (middle, end) : (start, middle);
        }

        return end;
    }

    private static UserProject Compile(string attribute, string parameter = "", string argument = "") =>
        UserProject.OfMembers($$"""
        public struct Script : IRandomSource
        {
            public ulong First, Second;

            public ulong NextUInt64() { ulong word = First; First = Second; return word; }
        }

        [Sampler(Distribution.{{attribute}})]
        private static partial long One(ref Script source{{parameter}});

        public static long At(ulong first, ulong second{{parameter}})
        {
            var source = new Script { First = first, Second = second };
            return One(ref source{{argument}});
        }
        """);
}
