using System.Runtime.InteropServices;
using SamplerGen.Shader.Tests.Driver;

namespace SamplerGen.Shader.Tests;

/// <summary>What a software driver cannot show, read from what glslang compiles. The numbers are SPIR-V's own.</summary>
public sealed class SpirvTests
{
    private const uint OpExtension = 10, OpCapability = 17, OpDecorate = 71, OpFAdd = 129, OpFSub = 131, OpFMul = 133;
    private const uint ShaderCapability = 1, RelaxedPrecision = 0, NoContraction = 42;

    private const int HeaderWords = 5;

    /// <summary>A compiler drops what is never called.</summary>
    private const string Calls = """
        Put(Height(rng, 1.0, 2.0)); Put(Share(rng, 1.0, 2.0)); Put(Between(rng, 1.0, 2.0)); Put(Count(rng)); Put(Spray(rng));
        Put(Disc(rng)); Put(Box(rng)); Put(Scatter(rng, vec2(1.0, 2.0))); Put(Cone(rng, vec3(1.0, 2.0, 3.0), 1.0));
        """;

    [ShaderTheory]
    [MemberData(nameof(RunTests.Targets), MemberType = typeof(RunTests))]
    public void NoArithmeticMayBeFusedAndNothingOptionalIsNeeded(Target target)
    {
        uint[][] module = Instructions(new Kernel(target, Includes(target), Calls, 0).Compile());
        uint[] arithmetic = [.. module.Where(each => each[0] is OpFAdd or OpFSub or OpFMul).Select(each => each[2])];

        Assert.InRange(arithmetic.Length, 100, int.MaxValue);
        Assert.Empty(arithmetic.Except(module.Where(each => each is [OpDecorate, _, NoContraction]).Select(each => each[1])));
        Assert.Equal([ShaderCapability], module.Where(each => each[0] == OpCapability).Select(each => each[1]));
        Assert.DoesNotContain(module, each => each[0] == OpExtension);
    }

    [ShaderFact]
    public void AFragmentShaderOfMediumPrecisionLeavesTheIncludeItsOwn()
    {
        string source = $$"""
            #version 320 es
            precision mediump float;
            {{Includes(Target.GlslEs320)}}
            layout(location = 0) out vec4 colour;
            void main() { Rng rng = NewRng(uvec2(1u, 0u), uvec2(gl_FragCoord.xy)); colour = vec4(Spray(rng), Count(rng)); }
            """;

        Assert.DoesNotContain(
            Instructions(Khronos.Compile(source, stage: "frag")), each => each is [OpDecorate, _, RelaxedPrecision]);
    }

    private static string Includes(Target target) => string.Concat(Forms.IncludeNames.Select(name => Forms.Text(name, target)));

    /// <summary>Each instruction's opcode, and then its operands.</summary>
    private static uint[][] Instructions(byte[] module)
    {
        uint[] words = MemoryMarshal.Cast<byte, uint>(module).ToArray();
        List<uint[]> instructions = [];
        for (int at = HeaderWords; at < words.Length; at += instructions[^1].Length)
        {
            instructions.Add([words[at] & 0xFFFF, .. words.AsSpan(at + 1, (int)(words[at] >> 16) - 1)]);
        }

        return [.. instructions];
    }
}
