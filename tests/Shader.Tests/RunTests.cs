using System.Numerics;
using System.Runtime.InteropServices;
using SamplerGen.Shader.Tests.Driver;
using static SamplerGen.Shader.Tests.Forms;

namespace SamplerGen.Shader.Tests;

/// <summary>Every form of sampler, run in each language and compared with C#.</summary>
public sealed class RunTests
{
    public static TheoryData<Target> Targets => [.. Enum.GetValues<Target>()];

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void NewRngStartsTheStreamThatCSharpDoes(Target target)
    {
        const int Words = 8;
        ulong[] edges = [0, 1, uint.MaxValue, 1UL << 32, 1UL << 63, 0x61C8864680B583EB, ulong.MaxValue - 1, ulong.MaxValue];
        var source = new Rng(1);
        ulong[][] pairs =
        [
            .. edges.SelectMany(seed => edges.Select(stream => new[] { seed, stream, 0UL, 0UL })),
            .. Enumerable.Range(0, 448).Select(_ => new[] { source.NextUInt64(), source.NextUInt64(), 0UL, 0UL }),
        ];

        // The state that a kernel loads serves to carry the two arguments.
        string body = $"rng = NewRng(rng.s0, rng.s1); for (int i = 0; i < {Words}; i++) Put(Rng_Next(rng));";
        uint[][] found = new Kernel(target, Text("Empty", target), body, 2 * Words)
            .Run([.. pairs.Select(pair => MemoryMarshal.Cast<ulong, Rng>(pair)[0])]);

        Assert.All(pairs, (pair, i) =>
        {
            var rng = new Rng(pair[0], pair[1]);
            Assert.Equal(Enumerable.Range(0, Words).SelectMany(_ => Driver.Call.Words(rng.NextUInt64())).ToArray(), found[i]);
        });
    }

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void ALocationAndAScaleKeepTheBits(Target target)
    {
        Driver.Call.AssertSame(
            target,
            Text("Placed", target),
            Call("Height", 170.3f, 7.1f),
            Call("Height", -0f, 0f),
            Call("Height", 1e30f, 3e38f),
            Call("Wait", 0.7f),
            Call("Whole", -16777219),
            Call("Between", -0.1f, 0.7f),
            Call("Between", -3e38f, 3e38f),
            Call("Between", 5f, 5.000001f));

        // The upper end is the sum of the two. Its float is below it, above it, or equal to it as a double only.
        (float Location, float Scale)[] places =
            [(0.1f, 0.7f), (0.3f, 0.6f), (0.1f, 0.2f), (-1e-20f, 1), (-1e-12f, 1), (-5, 1.1f)];
        Driver.Call.AssertSame(
            target, Text("Placed", target), [Call("Claim", 2.5), .. places.Select(at => Call("Share", at.Location, at.Scale))]);
    }

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void ALawWithAtomsOrAwkwardEndsKeepsTheBitsWhenShifted(Target target) => Driver.Call.AssertSame(
        target,
        Text("Shifted", target),
        Call("Turn", 0.3f),
        Call("Held", 0.3f),
        Call("Held", -0.71f),
        Call("Late", -7),
        Call("Late", int.MaxValue - 5),
        Call("LateFloat", -7f),
        Call("Rank", 12));

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void EveryTypeOfResultKeepsTheBits(Target target) => Driver.Call.AssertSame(
        target, Text("Results", target),
        [.. "Count Wide Coin Small Drop Precise Pair Long".Split(' ').Select(name => Call(name))]);

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void TheShapesKeepTheBits(Target target) => Driver.Call.AssertSame(
        target,
        Text("Shapes", target),
        Call("Direction", 2.3f),
        Call("Spray"),
        Call("Disc"),
        Call("Box"),
        Call("Scatter", new Vector2(0.1f, -30)));

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void ARoughSetUpChangesOnlyTheLastBits(Target target)
    {
        Call[] calls =
        [
            Call("Cone", new Vector3(1, -2, 3), 0.3f),
            Call("Cone", new Vector3(0, 0, -1e30f), 1f),
            Call("Cone", new Vector3(1e-30f, 0, 0), 1e-4f),
            Call("SpanCone", new[] { 0.5f, 4, -1 }),
            Call("Fan", new Vector2(3, 4), 1f),
            Call("Delay", 0.3f),
        ];

        // Near the rim of a wide cone, an error in the sine of half its angle grows by 4/cos(angle/2), which is 57 here.
        Call wide = Call("Cone", new Vector3(0, 0, 1), 3f) with { Tolerance = 1e-5f };
        Driver.Call.AssertSame(target, Text("Rough", target), [wide, .. calls.Select(call => call with { Tolerance = 1e-6f })]);
    }

    [ShaderTheory]
    [MemberData(nameof(Targets))]
    public void AwkwardNamesAreFittedAndIncludesStandTogether(Target target)
    {
        static Call As(string function, string name) => Call(name) with { Function = function };

        Driver.Call.AssertSame(
            target,
            string.Concat("Names Overloads Namesakes Results Again Names".Split(' ').Select(include => Text(include, target))),
            As("_float", "float"),
            As("_length", "length"),
            As("_Rng_Next", "Rng_Next"),
            As("_main", "main"),
            As("_Buffer", "Buffer"),
            As("Gru00F6u00DFe", "Größe"),
            As("u96E8", "雨"),
            As("a_b", "a__b"),
            As("Near_Jitter", "Near.Jitter"),
            As("Far_Jitter", "Far.Jitter"),
            Call("Roll"),
            Call("Roll", 9f),
            Call("Count"));
    }

    [ShaderFact]
    public void OneWrongBitInATableIsNoticed()
    {
        // The first entry of a row that a word reaches once in about 2^20 draws.
        string[] lines = Text("Again", Target.Glsl430).Split('\n');
        int first = Array.FindIndex(lines, line => line.StartsWith("    vec4(", StringComparison.Ordinal));
        int rows = lines.Skip(first).TakeWhile(line => line.StartsWith("    vec4(", StringComparison.Ordinal)).Count();
        int row = first + rows * 14 / 32;
        string entry = lines[row]["    vec4(".Length..].Split(',')[0];
        lines[row] =
            lines[row].Replace($"({entry},", $"(uintBitsToFloat(floatBitsToUint({entry}) + 1u),", StringComparison.Ordinal);

        Assert.Throws<Xunit.Sdk.FailException>(() =>
            Driver.Call.AssertSame(Target.Glsl430, string.Join('\n', lines), Call("Height", 0f, 1f)));
    }
}
