namespace SamplerGen.Generator.Tests.Golden;

/// <summary>
/// The source of a C# 9 program that prints its vector width, and then a line of hashes for each declaration and type.
/// It needs only .NET Standard 2.1, so the same text runs on every platform.
/// </summary>
internal static class GoldenProgram
{
    private const string Frame = """
        public static partial class Program
        {
            private delegate void Drawer(ref Rng rng, Span<double> values);

            // On both sides of each length at which Fill changes course: rows of 8, the shortest bulk, and whole blocks.
            private static readonly int[] Lengths =
                { 0, 1, 7, 8, 23, 24, 25, 47, 48, 49, 63, 64, 65, 127, 128, 129, 255, 256, 257, 264, 511, 512, 513, 4099 };

            private static void Print(string name, int dimension, params Drawer[] ways)
            {
                foreach (Drawer draw in ways)
                {
                    var rng = new Rng(2026);
                    ulong hash = 0;
                    foreach (int length in Lengths)
                    {
                        var values = new double[length * dimension];
                        draw(ref rng, values);
                        foreach (double value in values)
                            hash = Mix(hash, unchecked((ulong)BitConverter.DoubleToInt64Bits(value)));
                    }

                    name += " " + (Mix(hash, rng.NextUInt64()) >> 16).ToString("x12");
                }

                Console.Write(name + "\n");
            }

            private static ulong Mix(ulong hash, ulong word)
            {
                hash = unchecked((hash ^ word) * 0x9E3779B97F4A7C15);
                return hash ^ (hash >> 29);
            }

            private static int Width() =>
        #if NETSTANDARD
                0;
        #else
                System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 512
                : System.Runtime.Intrinsics.Vector256.IsHardwareAccelerated ? 256
                : System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated ? 128 : 0;
        #endif

            // The forms that a declaration's four ways leave out.
            [Sampler(Distribution.Gamma, Shape = 2.5)] private static partial double FromRandom(Random random);
            [Sampler(nameof(FromRandom))] private static partial void FillFromRandom(Random random, Span<double> values);
            [Sampler(Distribution.Categorical)]
            private static partial void FillDays(ref Rng rng, WeightTable weights, Span<DayOfWeek> days);
            [Sampler(Distribution.Bernoulli, P = 0.3)] private static partial void FillCoins(ref Rng rng, Span<bool> coins);
            [Sampler(Distribution.Poisson)] private static partial void FillInts(ref Rng rng, double mean, Span<int> counts);
            [Sampler(Distribution.MultivariateNormal)]
            private static partial void FillVectors(
                ref Rng rng, CovarianceFactor covariance, Span<System.Numerics.Vector2> vectors);

            private delegate void Filler<T>(ref Rng rng, Span<T> values);

            private static Drawer Through<T>(Filler<T> fill, Func<T, double> read) => (ref Rng rng, Span<double> values) =>
            {
                var items = new T[values.Length];
                fill(ref rng, items);
                for (int i = 0; i < items.Length; i++) values[i] = read(items[i]);
            };

            private static void PrintForms()
            {
                var random = new Random(1);
                var week = new WeightTable(new double[] { 1, 2, 3, 4, 5, 6, 7 });
                var factor = new CovarianceFactor(new[] { 1, 0.6, 0.6, 2 });
                Print("Forms Random", 1,
                    (ref Rng rng, Span<double> values) => { foreach (ref double x in values) x = FromRandom(random); },
                    (ref Rng rng, Span<double> values) => FillFromRandom(random, values));
                Print("Forms enum", 1, Through(
                    (ref Rng rng, Span<DayOfWeek> days) => FillDays(ref rng, week, days), day => (int)day));
                Print("Forms bool", 1, Through<bool>(FillCoins, coin => coin ? 1 : 0));
                Print("Forms int", 1, Through(
                    (ref Rng rng, Span<int> counts) => FillInts(ref rng, int.MaxValue, counts), count => count));
                Print("Forms struct", 1, Through(
                    (ref Rng rng, Span<System.Numerics.Vector2> all) => FillVectors(ref rng, factor, all),
                    v => (double)v.X + v.Y));

                Sobol narrow = new Sobol(1, 2026), wide = new Sobol(1111, 2026);
                Print("Points Sobol", 1, (ref Rng rng, Span<double> points) => narrow.Fill(points));
                Print("Points WideSobol", 1111, (ref Rng rng, Span<double> points) => wide.Fill(points));
                Print("Points LatinHypercube", 3, (ref Rng rng, Span<double> points) => LatinHypercube.Fill(ref rng, 3, points));
            }
        }

        """;

    public static string Source(IReadOnlyDictionary<string, Declaration> list)
    {
        (string Class, string Id, Declaration Declaration)[] rows =
        [
            .. from entry in list.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            from type in new[] { entry.Value.Type, "float" }
            where type != "float" || !entry.Value.Attribute.Contains("ErrorBounded", StringComparison.Ordinal)
            select ($"{entry.Key}_{type}", entry.Key, entry.Value with { Type = type }),
        ];
        IEnumerable<string> prints = rows.Select(row =>
            $"Print(\"{row.Id} {row.Declaration.Type}\", {row.Declaration.Dimension}, "
            + $"{string.Join(", ", Enum.GetNames<Way>().Select(way => $"{row.Class}.{way}"))});");

        // Each is a part of the program, for a form that the list of declarations cannot describe.
        string[] features = [.. Directory.GetFiles(Repository.PathOf("tests/golden/Features")).Order(StringComparer.Ordinal)];
        return $$"""
            #pragma warning disable SMPL101
            {{UserProject.Usings}}
            public static partial class Program
            {
                public static void Main()
                {
                    Console.Write("width " + Width() + "\n");
                    {{string.Join("\n        ", prints)}}
                    PrintForms();
                    PrintFunctions();
                    {{string.Concat(features.Select(path => $"Print{Path.GetFileNameWithoutExtension(path)}(); "))}}
                }
            }

            {{Frame}}
            {{GoldenFunctions.Source()}}
            {{string.Concat(features.Select(File.ReadAllText))}}
            {{string.Concat(rows.Select(row => row.Declaration.Class(row.Class)))}}
            """;
    }
}
