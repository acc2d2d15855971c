extern alias attributes;
extern alias runtime;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Text;

namespace SamplerGen.Tools.Pages;

/// <summary>A law's typical declaration, and what the generator makes of it.</summary>
internal sealed record Example(Law Law, Outcome Outcome, LawFunction[] Functions)
{
    public const string Usings = "using System;\nusing SamplerGen;\n";

    public bool IsVector => Outcome is RandomVector;

    public int Dimension => Outcome is RandomVector vector ? (int)vector.Dimension.Integer : 1;

    public string PlotPath => $"{Reference.Folder}/plots/{Law.Name}.svg";

    /// <summary>The plot's title, by which a test can tell that it was made from this example.</summary>
    public string Caption => Prose.EscapeXml(AttributeOf(Law));

    /// <summary>The class that the page shows.</summary>
    public string Declaration
    {
        get
        {
            string number = Outcome is Variate { IsCoin: true } ? "bool" : Outcome.IsDiscrete ? "long" : "double";
            string result = !IsVector ? number
                : Dimension is >= 2 and <= 4 ? $"({string.Join(", ", Enumerable.Repeat(number, Dimension))})"
                : $"{number}[]";
            return ClassOf(Law, "Samplers", $"{result} Draw(ref Rng rng)", $"[Sampler(nameof(Draw))]\n{Partial(FillOf(number))}");
        }
    }

    public static IReadOnlyList<Example> OfEveryLaw()
    {
        Law[] laws = [.. Law.All];
        CSharpCompilation compilation = CompileFills(laws);
        return [.. laws.Select(law =>
        {
            var fill = (IMethodSymbol)compilation.GetTypeByMetadataName(law.Name + "Example")!.GetMembers("Fill")[0];
            SamplerSpec spec = SamplerParser.Parse(fill, compilation, default);
            Verdict verdict = Planner.Judge(spec, default);
            return verdict.Plan is { } plan
                ? new Example(law, plan.Sampler.Outcome, FunctionsOf(spec))
                : throw new InvalidOperationException($"{law.Name}'s example: {verdict.Error!.Message}");
        })];
    }

    /// <summary>A class for each law, its name followed by "Example", whose <c>Fill</c> takes a span of doubles.</summary>
    public static CSharpCompilation CompileFills(IEnumerable<Law> laws) =>
        Compile(laws.Select(law => Usings + ClassOf(law, law.Name + "Example", FillOf("double"))));

    private static LawFunction[] FunctionsOf(SamplerSpec spec)
    {
        using var graph = new GraphBuilder(default);
        Outcome law = Planner.Describe(spec.Form!, spec.Law!, new(IsFill: false) { IsComplete = true }).Sampler.Outcome;
        return [.. Enum.GetValues<LawFunction>().Where(function => LawFunctions.Lack(law, function) is null)];
    }

    private static CSharpCompilation Compile(IEnumerable<string> files) => CSharpCompilation.Create(
        "Examples",
        files.Select((text, i) => CSharpSyntaxTree.ParseText(text, path: $"Example{i}.cs")),
        Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Append(typeof(runtime::SamplerGen.Rng).Assembly.Location)
            .Append(typeof(attributes::SamplerGen.Distribution).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    public static string AttributeOf(Law law) =>
        $"Distribution.{law.Name}{(law.Page.Example.Length == 0 ? "" : ", ")}{law.Page.Example}";

    private static string FillOf(string number) => $"void Fill(ref Rng rng, Span<{number}> values)";

    private static string Partial(string signature) => $"public static partial {signature};";

    private static string ClassOf(Law law, string name, string signature, params string[] more)
    {
        IEnumerable<string> members =
        [
            .. law.Page.ExampleMembers.Select(member => member.Replace(")] ", ")]\n", StringComparison.Ordinal)),
            $"[Sampler({AttributeOf(law)})]\n{Partial(signature)}",
            .. more,
        ];
        string body = string.Join(
            "\n\n", members.Select(member => "    " + member.Replace("\n", "\n    ", StringComparison.Ordinal)));
        return $"static partial class {name}\n{{\n{body}\n}}\n";
    }
}
