using System.Reflection;
using SamplerGen.Shader.Tests.Driver;

namespace SamplerGen.Shader.Tests;

/// <summary>The reference cases that single precision serves give C#'s bits in a compute shader.</summary>
public sealed class ReferenceTests
{
    /// <summary>An assembly cannot hold the text of all the cases.</summary>
    private const int BatchSize = 90;

    /// <summary>Building every case's table takes too long for each run, which has only the first case of each law.</summary>
    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("SAMPLERGEN_THOROUGH") == "1";

    /// <summary>A case that names a method of drawing has the law of another, and single precision takes no method.</summary>
    private static readonly ReferenceCase[] Cases =
    [
        .. ReferenceCase.All.Values
            .Where(each => !each.Declaration.Attribute.Contains("Method =", StringComparison.Ordinal)
                && !each.Declaration.Attribute.Contains("Accuracy =", StringComparison.Ordinal))
            .OrderBy(each => each.Id, StringComparer.Ordinal)
            .DistinctBy(each => IsThorough || each.Declaration.Dimension > 1 ? each.Id : each.Declaration.Law),
    ];

    private static readonly int Batches = (Cases.Length + BatchSize - 1) / BatchSize;

    public static TheoryData<int> BatchNumbers => [.. Enumerable.Range(0, Batches)];

    [ShaderTheory]
    [MemberData(nameof(BatchNumbers))]
    public void BothLanguagesGiveTheBitsOfCSharp(int batch)
    {
        ReferenceCase[] cases = [.. Cases.Where((_, i) => i % Batches == batch)];
        var project = UserProject.Of(UserProject.Usings + string.Concat(cases.Select(Class)));
        using var image = new MemoryStream();
        Assert.True(project.Output.Emit(image).Success);
        Assembly assembly = Assembly.Load(image.ToArray());

        // A sampler that the build refused has a body that throws its error. So has a shader, which fails the test.
        Type[] served = [.. cases.Select(each => assembly.GetType(NameOf(each))!).Where(IsServed)];
        Assert.InRange(served.Length, cases.Length / 2, cases.Length);
        foreach (List<Type> group in Groups(served))
        {
            Call[] calls = [.. group.Select(type => new Call(type.Name + "Draw", type.GetMethod(type.Name + "Draw")!))];
            Call.AssertSame(
                Target.Glsl430, string.Concat(group.Select(type => Text(type, "Glsl"))), calls, hasUniformTables: true);
            Call.AssertSame(Target.Hlsl, string.Concat(group.Select(type => Text(type, "Hlsl"))), calls, hasUniformTables: true);
        }
    }

    private static string Text(Type type, string method) => type.GetMethod(method)!.CreateDelegate<Func<string>>()();

    /// <summary>As many cases at a time as one shader has room for. A table has a line for each row.</summary>
    private static List<List<Type>> Groups(Type[] cases)
    {
        const int MostRows = 4096;
        List<List<Type>> groups = [];
        int room = 0;
        foreach (Type type in cases)
        {
            int lines = Text(type, "Glsl").AsSpan().Count('\n');
            if (lines > room)
            {
                groups.Add([]);
                room = MostRows;
            }

            groups[^1].Add(type);
            room -= lines;
        }

        return groups;
    }

    private static string NameOf(ReferenceCase law) => $"Case{Array.IndexOf(Cases, law)}{law.Declaration.Law}";

    private static bool IsServed(Type type)
    {
        Exception? refusal =
            Record.Exception(() => type.GetMethod(type.Name + "Draw")!.Invoke(null, [new Rng(1)]))?.InnerException;
        Assert.True(refusal is null || refusal.Message.StartsWith("SMPL022", StringComparison.Ordinal), refusal?.Message);
        return refusal is null;
    }

    private static string Class(ReferenceCase law)
    {
        (Declaration declaration, string name) = (law.Declaration, NameOf(law));
        string type = (declaration.Type == "double" ? "float" : "int") + (declaration.Dimension == 1 ? "" : "[]");
        return $$"""
            public static partial class {{name}}
            {
                {{string.Join("\n", declaration.Members)}}

                [Sampler({{declaration.Attribute}}, Accuracy = Accuracy.SinglePrecision)]
                public static partial {{type}} {{name}}Draw(ref Rng rng);

                [SamplerShader(ShaderLanguage.Glsl, nameof({{name}}Draw))] public static partial string Glsl();
                [SamplerShader(ShaderLanguage.Hlsl, nameof({{name}}Draw))] public static partial string Hlsl();
            }

            """;
    }
}
