public static partial class Program
{
    private static void PrintGames()
    {
        foreach (var (name, draw) in Golden.Games.Cases.All())
        {
            Print("Games " + name, 1, (ref Rng rng, Span<double> values) =>
            {
                for (int i = 0; i < values.Length; i++) values[i] = draw(ref rng);
            });
        }
    }
}

namespace Golden.Games
{
    using System.Collections.Generic;
    using SamplerGen.Games;

    internal delegate double One(ref Rng rng);

    internal static class Cases
    {
        public static IEnumerable<(string, One)> All()
        {
            yield return ("Next", (ref Rng r) => (double)r.Next() + r.Next(6) + r.Next(-5, int.MaxValue));
            yield return ("NextInt64", (ref Rng r) =>
                (r.NextInt64() ^ r.NextInt64(3L << 61) ^ r.NextInt64(-9, 1L << 40)) % 1000003);
            yield return ("NextSingle", (ref Rng r) => (double)r.NextSingle() + r.NextSingle(-0.3f, 7.1f));
            yield return ("NextDouble", (ref Rng r) => r.NextDouble(-0.3, 7.1) + r.NextDouble(-1e308, 1.7e308) / 1e308);
            yield return ("Chance", (ref Rng r) => r.Chance(0.3) ? 1 : 0);

            var bytes = new byte[11];
            var list = new List<int> { 1, 2, 3, 4, 5, 6, 7 };
            int[] array = list.ToArray();
            yield return ("NextBytes", (ref Rng r) =>
                { r.NextBytes(bytes); return bytes[0] + 256 * bytes[7] + 65536 * bytes[10]; });
            yield return ("Shuffle", (ref Rng r) => { r.Shuffle(list); r.Shuffle(array); return list[0] + 8 * array[3]; });
            yield return ("Pick", (ref Rng r) => r.Pick(list) + 8 * r.Pick(array));
            yield return ("RngRandom", (ref Rng r) =>
                { var own = new RngRandom(r.Split()); return own.Next(9) + own.NextDouble(); });

            yield return ("At", (ref Rng r) =>
                Rng.At(r.Next(-9, 9), -1).NextDouble() + Rng.At(r.NextUInt64(), 2, -3).NextDouble()
                + Rng.At(7, r.Next(), 0, 1).NextDouble() + Rng.At(7, 1, 2, 3, -r.NextInt64()).NextDouble());
            yield return ("At label", (ref Rng r) =>
                Rng.At(-7, "", r.Next()).NextDouble() + Rng.At(7, "trees", r.Next(), -1).NextDouble()
                + Rng.At(7, "ore", 1, 2, r.Next()).NextDouble() + Rng.At(7, "12345678", 1, 2, 3, r.Next()).NextDouble());
            yield return ("FromText", (ref Rng r) =>
                Rng.FromText(new string('\u00e9', r.Next(80)) + "\U0001F600 w").NextDouble());

            var bag = new ShuffleBag<int>(new[] { 1, 2, 2, 3, 5 });
            var pity = new Pity(0.016, 90);
            yield return ("ShuffleBag", (ref Rng r) => bag.Next(ref r));
            yield return ("Pity", (ref Rng r) => pity.Roll(ref r) ? 1 : pity.Chance);
            foreach (string notation in new[] { "4d6kh3+1", "30d20ro<3dh2dl9-3*4dF", "2*(3d6!r1kl2+60d10)" })
            {
                Sampler<int> dice = Dice.Parse(notation);
                yield return (notation, (ref Rng r) => { int x = dice.Sample(ref r); return x + dice.Density(x) + dice.Cdf(x); });
            }

            yield return ("Sin", (ref Rng r) => SpecialFunctions.Sin(Angle(ref r)));
            yield return ("Cos", (ref Rng r) => SpecialFunctions.Cos(Angle(ref r)));
            yield return ("Exp", (ref Rng r) => SpecialFunctions.Exp(r.NextDouble(-750, 710)));
            yield return ("Log", (ref Rng r) => SpecialFunctions.Log(r.NextDouble(0, 9)));
            yield return ("Pow", (ref Rng r) =>
                SpecialFunctions.Pow(0.5 * r.Next(-48, 48), r.Next(1, 20))
                * SpecialFunctions.Pow(r.NextDouble(0.1, 9), r.NextDouble(-9, 9)));
        }

        private static double Angle(ref Rng r) =>
            r.Chance(0.5) ? r.NextDouble(-9, 9) : BitConverter.Int64BitsToDouble(r.NextInt64(0x7FF0000000000000));
    }
}
