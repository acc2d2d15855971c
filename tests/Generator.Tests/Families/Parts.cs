using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>Short ways to declare parts, and to check what is built from them.</summary>
internal static class Parts
{
    /// <summary>A sampler, given as "Normal, Mean = 1". An @ before a name stands for <c>nameof</c>.</summary>
    public static string Part(string name, string law, string type = "double", string parameters = "") =>
        $"[Sampler({Attribute(law)})] public static partial {type} {name}(ref Rng rng{parameters});\n";

    public static string Attribute(string law) =>
        "Distribution." + System.Text.RegularExpressions.Regex.Replace(law, @"@([\w.]+)", "nameof($1)");

    /// <summary>P0, and a chain of <paramref name="depth"/> samplers that each have the one before in place of @P.</summary>
    public static string Chain(string first, string link, int depth) => Part("P0", first) + string.Concat(
        Enumerable.Range(1, depth).Select(i => Part($"P{i}", link.Replace("@P", $"@P{i - 1}", StringComparison.Ordinal))));

    /// <summary>The member called M, before the generator has run.</summary>
    public static (IMethodSymbol Method, CSharpCompilation Compilation) Declare(string members)
    {
        CSharpCompilation compilation = UserProject.Compile([$"{UserProject.Usings}static partial class S {{ {members} }}"]);
        return ((IMethodSymbol)compilation.GetTypeByMetadataName("S")!.GetMembers("M")[0], compilation);
    }

    /// <summary>Checks a law singly and by Fill, with constants and at run time.</summary>
    public static void AssertFollows(string law, string members, Func<double, double> cdf, params double[] cuts)
    {
        UserProject project = new Declaration(Attribute(law)) { Members = [members] }.Compile();
        foreach (Way way in Enum.GetValues<Way>())
        {
            Fit.AssertFollows(project.Method<Drawer>(way.ToString()), cdf, cuts, 60_000);
        }
    }

    public static async Task AssertOneErrorAsync(string members, string id, params string[] words)
    {
        Diagnostic error = Assert.Single(await UserProject.OfMembers(members).DiagnoseAsync());
        string message = error.GetMessage(CultureInfo.InvariantCulture);
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
        Assert.Equal(id, error.Id);
    }
}
