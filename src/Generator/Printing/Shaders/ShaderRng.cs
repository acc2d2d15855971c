namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>
/// The runtime's <c>Rng</c>, on pairs of 32-bit words. Includes of different releases share it, so it never changes.
/// </summary>
internal static class ShaderRng
{
    public const string Next = "Rng_Next";

    /// <param name="pair">The language's type for two unsigned words.</param>
    public static string Text(string pair) => $$"""
        // xoshiro256++, as SamplerGen.Rng has it. A 64-bit word is a {{pair}}, with its low half in x.
        struct Rng
        {
            {{pair}} s0;
            {{pair}} s1;
            {{pair}} s2;
            {{pair}} s3;
        };

        {{pair}} Rng_Add({{pair}} a, {{pair}} b)
        {
            uint low = a.x + b.x;
            return {{pair}}(low, a.y + b.y + uint(low < a.x));
        }

        // All 64 bits of a product, from those of its 16-bit halves.
        {{pair}} Rng_Product(uint a, uint b)
        {
            uint a0 = a & 0xFFFFu, a1 = a >> 16u, b0 = b & 0xFFFFu, b1 = b >> 16u;
            uint middle = a1 * b0 + ((a0 * b0) >> 16u);
            uint other = a0 * b1 + (middle & 0xFFFFu);
            return {{pair}}(a * b, a1 * b1 + (middle >> 16u) + (other >> 16u));
        }

        {{pair}} Rng_Multiply({{pair}} a, {{pair}} b)
        {
            return Rng_Product(a.x, b.x) + {{pair}}(0u, a.x * b.y + a.y * b.x);
        }

        // These two take a count from 1 to 31.
        {{pair}} Rng_RotateLeft({{pair}} a, uint count)
        {
            return (a << count) | (a.yx >> (32u - count));
        }

        {{pair}} Rng_XorShiftRight({{pair}} a, uint count)
        {
            return a ^ {{pair}}((a.x >> count) | (a.y << (32u - count)), a.y >> count);
        }

        // An output of SplitMix64, counted from 1.
        {{pair}} Rng_SplitMix({{pair}} seed, uint position)
        {
            {{pair}} z = Rng_Add(seed, Rng_Multiply({{pair}}(position, 0u), {{pair}}(0x7F4A7C15u, 0x9E3779B9u)));
            z = Rng_Multiply(Rng_XorShiftRight(z, 30u), {{pair}}(0x1CE4E5B9u, 0xBF58476Du));
            z = Rng_Multiply(Rng_XorShiftRight(z, 27u), {{pair}}(0x133111EBu, 0x94D049BBu));
            return Rng_XorShiftRight(z, 31u);
        }

        // Starts one of a seed's independent streams, as new Rng(seed, stream) does.
        Rng NewRng({{pair}} seed, {{pair}} stream)
        {
            {{pair}} key = Rng_SplitMix(seed, 5u);
            Rng rng;
            rng.s0 = Rng_SplitMix(Rng_SplitMix(stream, 6u) ^ key, 1u);
            rng.s1 = Rng_SplitMix(Rng_Add(rng.s0, key), 2u);
            rng.s2 = Rng_SplitMix(rng.s1, 3u);
            rng.s3 = Rng_SplitMix(rng.s0 ^ rng.s1, 4u);
            return rng;
        }

        // The next word, as NextUInt64() gives it.
        {{pair}} {{Next}}(inout Rng rng)
        {
            {{pair}} word = Rng_Add(Rng_RotateLeft(Rng_Add(rng.s0, rng.s3), 23u), rng.s0);
            {{pair}} shifted = {{pair}}(rng.s1.x << 17u, (rng.s1.y << 17u) | (rng.s1.x >> 15u));
            rng.s2 ^= rng.s0;
            rng.s3 ^= rng.s1;
            rng.s1 ^= rng.s2;
            rng.s0 ^= rng.s3;
            rng.s2 ^= shifted;
            rng.s3 = Rng_RotateLeft(rng.s3.yx, 13u); // By 45 in all.
            return word;
        }
        """;
}
