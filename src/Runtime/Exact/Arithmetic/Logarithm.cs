using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>Natural logarithms of fractions, to any number of places, with a proven error.</summary>
internal static class Logarithm
{
    private const int KeptPlaces = 320;

    private static readonly BigInteger KeptLn2 = TwiceAtanh(1, 3, KeptPlaces);

    /// <summary>An integer within 1 of 2^<paramref name="places"/> ln(x/y), for positive x and y.</summary>
    public static BigInteger Of(BigInteger x, BigInteger y, int places)
    {
        // x/y = 2^twos · m with m from 2/3 to 4/3, and ln m = 2 atanh((m-1)/(m+1)).
        int twos = Binary.Length(3 * x) - Binary.Length(y) - 2;
        (x, y) = twos < 0 ? (x << -twos, y) : (x, y << twos);
        if (3 * x > 4 * y)
        {
            (y, twos) = (y << 1, twos + 1);
        }

        // Each series is off by less than twice its places, so with these guard digits the sum is off by under a half.
        int guard = Binary.Length((ulong)(Math.Abs((long)twos) + 1) * (ulong)(places + 64)) + 2;
        int working = places + guard;
        var sum = x < y ? -TwiceAtanh(y - x, x + y, working) : TwiceAtanh(x - y, x + y, working);
        if (twos != 0)
        {
            sum += twos * (working <= KeptPlaces - 16 ? KeptLn2 >> (KeptPlaces - working) : TwiceAtanh(1, 3, working));
        }

        return (sum + (BigInteger.One << (guard - 1))) >> guard;
    }

    // For t = x/y from 0 to 1/3. There are at most places/3 terms; each falls short by under 2, and the tail by under 2.
    private static BigInteger TwiceAtanh(BigInteger x, BigInteger y, int places)
    {
        var power = (x << places) / y;
        var square = (power * power) >> places;
        var sum = power;
        for (int odd = 3; !power.IsZero; odd += 2)
        {
            power = (power * square) >> places;
            sum += power / odd;
        }

        return sum << 1;
    }
}
