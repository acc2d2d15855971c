using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Shader.Tests.Driver;

namespace SamplerGen.Shader.Tests;

/// <summary>What needs no driver: the errors, the names and the comments.</summary>
public sealed class DeclarationTests
{
    private const string Single = "Accuracy = Accuracy.SinglePrecision";

    private const string Samplers = $$"""
        [Sampler(Distribution.Uniform, {{Single}})] static partial float Good(ref Rng rng);
        [Sampler(Distribution.Normal)] static partial double Doubles(ref Rng rng);
        [Sampler(Distribution.Uniform, {{Single}})] static partial void Bulk(ref Rng rng, Span<float> values);
        [Sampler(Distribution.Uniform, {{Single}})] static partial Half Halves(ref Rng rng);
        [Sampler(Distribution.Geometric, P = 1e-12, {{Single}})] static partial long Vast(ref Rng rng);
        [Sampler(Distribution.OnSphere, {{Single}})] static partial float[] Open(ref Rng rng, int dimension);
        [Sampler(Distribution.Normal, StdDev = -1, {{Single}})] static partial float Broken(ref Rng rng);
        static float Plain() => 0;
        """;

    /// <summary>The attribute's arguments, the rule, what is underlined, and some of the message.</summary>
    private static readonly (string Arguments, string Id, string Underlined, string Message)[] BadArguments =
    [
        ("ShaderLanguage.Glsl, nameof(Good), nameof(Doubles)", "SMPL027", "nameof(Doubles)", "SinglePrecision"),
        ("ShaderLanguage.Hlsl, nameof(Bulk)", "SMPL027", "nameof(Bulk)", "[Sampler(nameof(Bulk))]"),
        ("ShaderLanguage.Glsl, nameof(Halves)", "SMPL027", "nameof(Halves)", "no type for its result, System.Half"),
        ("ShaderLanguage.Glsl, nameof(Vast)", "SMPL027", "nameof(Vast)", "may not fit in 32 bits"),
        ("ShaderLanguage.Glsl, nameof(Open)", "SMPL027", "nameof(Open)", "must be a constant"),
        ("ShaderLanguage.Glsl, nameof(Broken)", "SMPL016", "nameof(Broken)", "In 'Broken': StdDev is -1"),
        ("ShaderLanguage.Glsl, nameof(Plain), nameof(Good)", "SMPL015", "nameof(Plain)",
            "'Plain' is not the name of a [Sampler]"),
        ("ShaderLanguage.Glsl, \"Good\", \"Gone\"", "SMPL015", "\"Gone\"", "'Gone' is not"),
        ("ShaderLanguage.Glsl, \"Good\", null", "SMPL015", "null", "is not the name"),
        ("ShaderLanguage.Glsl, null", "SMPL001", "null", "null"),
        ("samplers: new[] { \"Gone\" }, language: 0", "SMPL015", "samplers: new[] { \"Gone\" }", "'Gone' is not"),
        ("(ShaderLanguage)7, nameof(Good)", "SMPL001", "(ShaderLanguage)7", "7 is not a member"),
    ];

    private static readonly (string Method, string Id, string Underlined, string Message)[] BadMethods =
    [
        ("static partial int M();", "SMPL007", "int", "must return a string"),
        ("static partial string M(int size);", "SMPL014", "int size", "no parameters"),
        ("static string M() => \"\";", "SMPL011", "M", "partial method"),
        ("[Sampler(Distribution.Normal)] static partial string M();", "SMPL003", "M", "no other attribute"),
    ];

    [Fact]
    public async Task ABadDeclarationGetsOneErrorAtItsFault()
    {
        (string Line, string Id, string Underlined, string Message)[] cases =
        [
            .. BadArguments.Select((bad, i) =>
                bad with { Arguments = $"[SamplerShader({bad.Arguments})] static partial string Source{i}();" }),
            .. BadMethods.Select((bad, i) => bad with
            {
                Method = $"partial class C{i} {{ [SamplerShader(ShaderLanguage.Glsl, nameof(Good))] {bad.Method} }}",
            }),
        ];
        string members = string.Join("\n", cases.Select(each => each.Line).Append(Samplers));
        Diagnostic[] all = await UserProject.OfMembers(members.Replace("static ", "public static ", StringComparison.Ordinal))
            .DiagnoseAsync(DiagnosticSeverity.Error);

        Assert.DoesNotContain(all, each => !each.Id.StartsWith("SMPL", StringComparison.Ordinal));
        Assert.All(cases, (expected, i) =>
        {
            // Two usings, the class and its brace come first.
            Diagnostic error = Assert.Single(all, each => each.Location.GetLineSpan().StartLinePosition.Line == i + 4);
            string underlined = error.Location.SourceTree!.GetText().ToString(error.Location.SourceSpan);
            Assert.Equal((expected.Id, expected.Underlined), (error.Id, underlined));
            Assert.Contains(expected.Message, error.GetMessage(null), StringComparison.Ordinal);
        });
    }

    [Fact]
    public async Task TablesPastALimitAreRefused()
    {
        // An alias table has a word for each weight, up to a power of two.
        static string Sampler(string name, int count, int first) => $$"""
            [Sampler(Distribution.Categorical, {{Single}},
                Weights = new double[] { {{first}}{{string.Concat(Enumerable.Repeat(",1", count - 1))}} })]
            public static partial int {{name}}(ref Rng rng);
            """;
        static string Shader(string name, IEnumerable<string> samplers) => $"""
            [SamplerShader(ShaderLanguage.Hlsl, "{string.Join("\", \"", samplers)}")]
            public static partial string {name}();
            """;

        string[] names = [.. Enumerable.Range(0, 9).Select(i => $"Full{i}")];
        Diagnostic[] all = await UserProject.OfMembers(
            string.Concat(names.Select((name, i) => Sampler(name, 8193, 2 + i))) + Sampler("Huge", 16385, 1)
            + Shader("Fits", names[..8]) + Shader("TooMany", names) + Shader("TooLarge", ["Huge"])).DiagnoseAsync();

        Assert.Equal(
            [
                "SMPL017: The tables of these samplers take 576 KB, but an include may have 512 KB",
                "SMPL027: 'Huge' cannot go in a shader: its tables take 128 KB, but one shader can hold 64 KB",
            ],
            all.Select(each => $"{each.Id}: {each.GetMessage(null).Split(". ")[0]}").Order());
    }

    [Fact]
    public void AnotherAssemblysSamplersGiveTheSameText()
    {
        string shader = "[SamplerShader(ShaderLanguage.Glsl, nameof(S.Spray), nameof(S.Drop), nameof(S.Height), nameof(S.Roll))]";
        string user = $"{UserProject.Usings}public static partial class T {{ {shader} public static partial string Source(); }}";
        CSharpCompilation apart = UserProject.Compile([user]).WithAssemblyName("Game")
            .AddReferences(MetadataReference.CreateFromImage(Forms.Project.Emit()));
        string text = new UserProject(apart).Method<Func<string>>("Source", "T")();

        string[] blocks = text.Split("#ifndef ")[1..];
        string own = string.Concat(Forms.IncludeNames.Select(name => Forms.Text(name, Target.Glsl430)));
        Assert.InRange(blocks.Length, 8, int.MaxValue);
        Assert.All(blocks, block => Assert.Contains(block.TrimEnd(), own, StringComparison.Ordinal));
    }

    [Fact]
    public void AnUnrelatedEditPrintsNothingAgain()
    {
        CSharpCompilation edited = Forms.Project.Input.AddSyntaxTrees(UserProject.Compile(["class Other { }"]).SyntaxTrees);
        GeneratorRunResult run = Forms.Project.Driver.RunGenerators(edited).GetRunResult().Results[0];

        Assert.Equal(
            [IncrementalStepRunReason.Cached],
            run.TrackedSteps[Generator.SamplerGenerator.SamplersStep]
                .SelectMany(step => step.Outputs, (_, output) => output.Reason).Distinct());
    }

    [Fact]
    public void OverloadsThatAShaderCannotTellApartAreMergedOrNumbered() => Assert.Equal(
        ["float Roll(inout Rng rng)", "float Roll(inout Rng rng, float _max)", "float Roll_2(inout Rng rng)"],
        Forms.Text("Overloads", Target.Hlsl).Split('\n').Where(line => line.StartsWith("float ", StringComparison.Ordinal)));

    [Fact]
    public void OnlyARoughSetUpSaysThatTheLastBitsMayDiffer() => Assert.All(Forms.IncludeNames, name =>
    {
        static int Count(string text) => text.Replace("\n/// ", " ", StringComparison.Ordinal)
            .Replace("\n// ", " ", StringComparison.Ordinal).Split("the last bits may differ").Length - 1;

        string remarks =
            string.Join("\n", Forms.Project.CodeOf(name + "Glsl").Split("return @")[0].Split('\n').Select(line => line.Trim()));
        int expected = name == "Rough" ? 4 : 0;
        Assert.Equal((expected, expected), (Count(Forms.Text(name, Target.Glsl430)), Count(remarks)));
    });

    [Fact]
    public void TheTextIsPlainAsciiAndSaysWhereEachFunctionCameFrom()
    {
        string text = Forms.Text("Names", Target.Glsl430);

        Assert.Matches(@"\A[\n !#-\[\]-~]*\z", text);
        Assert.Contains("// S.<U+96E8>(ref Rng <U+96F2>)\n// Draws from Uniform(Max = 7).\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void UsersTextCannotEndACommentOrTheString() => Assert.Equal(
        ["// a'b<U+000A>#error /"], Generator.Printing.Shaders.ShaderText.Comment("a\"b\n#error \\"));
}
