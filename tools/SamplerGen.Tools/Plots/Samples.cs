extern alias runtime;

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SamplerGen.Generator;
using SamplerGen.Tools.Pages;
using Rng = runtime::SamplerGen.Rng;

namespace SamplerGen.Tools.Plots;

/// <summary>Builds the examples with the generator, and runs them from a fixed seed.</summary>
internal static class Samples
{
    private const int Numbers = 200_000;
    private const int Vectors = 1000;

    private delegate void Filler(ref Rng rng, Span<double> values);

    public static IEnumerable<(Example Example, double[] Values)> Of(IReadOnlyList<Example> examples)
    {
        CSharpCompilation input = Example.CompileFills(examples.Select(example => example.Law));
        CSharpGeneratorDriver.Create(new SamplerGenerator())
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        using var image = new MemoryStream();
        EmitResult result = output.Emit(image);
        if (!result.Success)
        {
            throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
        }

        var assembly = Assembly.Load(image.ToArray());
        foreach (Example example in examples)
        {
            var rng = new Rng(1);
            double[] values = new double[example.IsVector ? Vectors * example.Dimension : Numbers];
            assembly.GetType(example.Law.Name + "Example")!.GetMethod("Fill")!.CreateDelegate<Filler>()(ref rng, values);
            yield return (example, values);
        }
    }
}
