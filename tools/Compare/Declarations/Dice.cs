using System.Security.Cryptography;
using System.Text;

namespace SamplerGen.Compare.Declarations;

/// <summary>The random choices of one case. They depend on nothing but the seed and the case's number.</summary>
internal sealed class Dice(int seed, int number)
{
    // Random's own streams are alike for neighbouring seeds.
    private readonly Random random = new(BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed} {number}"))));

    public bool Chance(double p) => random.NextDouble() < p;

    public int Below(int count) => random.Next(count);

    public double Between(double low, double high) => low + ((high - low) * random.NextDouble());

    public T Pick<T>(params IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
