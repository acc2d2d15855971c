using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.Shader.Tests.Driver;

/// <summary>A call of a sampler, which can be made in C# and in a shader.</summary>
/// <param name="Function">The shader's name for it.</param>
/// <param name="Method">The C# sampler.</param>
/// <param name="Arguments">Its run-time arguments.</param>
internal sealed record Call(string Function, MethodInfo Method, params object[] Arguments)
{
    /// <summary>
    /// Generators whose next word has a run of equal bits at the top of each half, of any length. Plain random words would
    /// never reach a table's far rows.
    /// </summary>
    public static Rng[] States { get; } = MakeStates(2048);

    /// <summary>
    /// How far a float may be from C#'s, relative to 1 or to its size if that is more. At 0 the bits are compared.
    /// </summary>
    public float Tolerance { get; init; }

    /// <summary>The result from each state, and then the generator's next word.</summary>
    private uint[][] Expected => field ??= [.. States.Select(InCSharp)];

    /// <summary>Checks each call's result, and that the generator is left in the same state.</summary>
    public static void AssertSame(Target target, string include, params Call[] calls) =>
        AssertSame(target, include, calls, false);

    public static void AssertSame(Target target, string include, Call[] calls, bool hasUniformTables)
    {
        string body = string.Concat(calls.Select(call => call.InShader()));
        var kernel = new Kernel(target, include, body, calls.Sum(call => call.Expected[0].Length));
        uint[][] found = (kernel with { HasUniformTables = hasUniformTables }).Run(States);
        for (int k = 0, start = 0; k < calls.Length; start += calls[k++].Expected[0].Length)
        {
            for (int i = 0; i < States.Length; i++)
            {
                uint[] expected = calls[k].Expected[i], actual = found[i][start..(start + expected.Length)];
                if (!calls[k].Agree(expected, actual))
                {
                    Assert.Fail($"{target}, {calls[k].Function}, state {i}: C# gives {Hex(expected)}, the shader {Hex(actual)}");
                }
            }
        }
    }

    public static uint[] Words(object value) => value switch
    {
        float x => [BitConverter.SingleToUInt32Bits(x)],
        double x when (float)x == x => Words((float)x),
        ulong word => [(uint)word, (uint)(word >> 32)],
        Array items => [.. items.Cast<object>().SelectMany(Words)],
        ITuple items => [.. Enumerable.Range(0, items.Length).SelectMany(i => Words(items[i]!))],
        Vector2 v => Words((v.X, v.Y)),
        Vector3 v => Words((v.X, v.Y, v.Z)),
        Vector4 v => Words((v.X, v.Y, v.Z, v.W)),
        bool or byte or short or int or long or Enum => [(uint)Convert.ToInt32(value, CultureInfo.InvariantCulture)],
        _ => throw new ArgumentException($"No shader type holds {value}.", nameof(value)),
    };

    private static string Hex(uint[] words) => string.Join(" ", words.Select(word => $"{word:X8}"));

    private static string Literal(object value) => value switch
    {
        float[] components => Literal(new Vector3(components)),
        Vector2 v => $"vec2({Literal(v.X)}, {Literal(v.Y)})",
        Vector3 v => $"vec3({Literal(v.X)}, {Literal(v.Y)}, {Literal(v.Z)})",
        float or double => FormattableString.Invariant($"{value:E9}"),
        _ => FormattableString.Invariant($"{value}").ToLowerInvariant(),
    };

    private static Rng[] MakeStates(int count)
    {
        var source = new Rng(18);
        uint Half()
        {
            ulong bits = source.NextUInt64();
            uint small = (uint)((bits >> 32) >> (int)((bits >> 2) % 33));
            return (bits & 3) switch { 0 => (uint)(bits >> 32), 1 => small, 2 => ~small, _ => small ^ 0x80000000 };
        }

        // The next word of (0, b, c, d) is d rotated left by 23.
        Rng State(ulong word) =>
            MemoryMarshal.Cast<ulong, Rng>([0, source.NextUInt64(), source.NextUInt64(), ulong.RotateRight(word, 23)])[0];
        return [.. Enumerable.Range(0, count).Select(_ => State(((ulong)Half() << 32) | Half()))];
    }

    private bool Agree(uint[] expected, uint[] actual) => expected.AsSpan().SequenceEqual(actual)
        || (Tolerance > 0 && expected.AsSpan(^2..).SequenceEqual(actual.AsSpan(^2..)) && expected[..^2]
            .Select(BitConverter.UInt32BitsToSingle)
            .Zip(actual.Select(BitConverter.UInt32BitsToSingle))
            .All(pair => Math.Abs(pair.First - pair.Second) <= Tolerance * Math.Max(Math.Abs(pair.First), 1)));

    private uint[] InCSharp(Rng rng)
    {
        object[] arguments = [rng, .. Arguments];
        object result = Method.Invoke(null, arguments)!;
        rng = (Rng)arguments[0];
        return [.. Words(result), .. Words(rng.NextUInt64())];
    }

    private string InShader()
    {
        int dimension = Expected[0].Length - 2;
        string call = $"{Function}(copy{string.Concat(Arguments.Select(argument => ", " + Literal(argument)))}";
        string draw = dimension <= 4
            ? $"Put({call}));"
            : $"float v[{dimension}]; {call}, v); for (int i = 0; i < {dimension}; i++) Put(v[i]);";
        return $"{{ Rng copy = rng; {draw} Put(Rng_Next(copy)); }}\n";
    }
}
