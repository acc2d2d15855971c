using Microsoft.CodeAnalysis;
using SamplerGen.Shader.Tests.Driver;

namespace SamplerGen.Shader.Tests;

public sealed class ManualTests
{
    [ShaderFact]
    public void TheEnginesExamplesCompileWithTheIncludesOfTheFirst()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/shaders.md"));
        string Block(string language) => page.Split($"```{language}\n")[1].Split("```")[0];
        var input = UserProject.Compile([Block("csharp")]);
        var project = new UserProject(input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)));

        // Each engine takes its own first line out, and puts the file in the place of the directive.
        string Expanded(string language, string method) => string.Join('\n', Block(language).Split('\n').Skip(1).Select(line =>
            line.StartsWith("#include", StringComparison.Ordinal) ? project.Method<Func<string>>(method, "Sparks")() : line));

        Assert.NotEmpty(Khronos.Compile(Expanded("glsl", "Glsl")));
        Assert.NotEmpty(
            Khronos.Compile(Expanded("hlsl", "Hlsl").Replace(" Emit(", " main(", StringComparison.Ordinal), isHlsl: true));
    }
}
