using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The programs of docs/variance-reduction.md print what the page says, and that is near the truth.</summary>
public sealed partial class VarianceReductionPageTests
{
    /// <summary>A class of the global namespace hides System.Console, which other tests share.</summary>
    private const string Surroundings = """
        global using System;
        global using System.Linq;

        static class Console
        {
            static readonly System.Collections.Generic.List<string> Lines = [];
            public static void WriteLine(FormattableString line) => Lines.Add(FormattableString.Invariant(line));
            public static string[] Printed() => [.. Lines];
        }
        """;

    private static readonly double Call = 100 * (2 * Normal.CDF(0, 1, 0.1) - 1);
    private static readonly double RareChance = Normal.CDF(0, 0.5, -Math.Log(20));

    /// <summary>Each allows for the printed digits and five standard errors: a false alarm in a million seeds.</summary>
    private static readonly Dictionary<string, (double Exact, double Allowed)> Truth = new()
    {
        ["Mean gap"] = (0.25, 0.005),
        ["Spread"] = (SpreadOfGaps(), 0.004),
        ["Mean growth"] = (Math.Exp(0.02), 0.002),
        ["Spread of a pair"] = ((Math.Exp(0.04) - 1) / Math.Sqrt(2), 0.004),
        ["Estimated chance"] = (RareChance, 0.05 * RareChance),
        ["Exact chance"] = (RareChance, 0.005e-9),
        ["Sobol price"] = (Call, 0.01),
        ["Mean days"] = (15 + 45, 0.5),
    };

    [Fact]
    public void TheExamplesPrintTheirStatedResults()
    {
        Dictionary<string, double> results = [];
        foreach (string program in File.ReadAllText(Repository.PathOf("docs/variance-reduction.md")).Split("```csharp\n")[1..]
            .Select(rest => rest.Split("```")[0]))
        {
            string[] printed = Run(program);
            Assert.Equal(Stated().Matches(program).Select(line => line.Groups[1].Value), printed);
            foreach (string[] line in printed.Select(line => line.Split(": ")))
            {
                results.Add(line[0], double.Parse(line[1], CultureInfo.InvariantCulture));
            }
        }

        Assert.All(Truth, truth => Assert.Equal(truth.Value.Exact, results[truth.Key], truth.Value.Allowed));
        Assert.NotInRange(results["Wrong price"], Call - 0.3, Call + 0.3);
    }

    /// <summary>By the midpoint rule.</summary>
    private static double SpreadOfGaps() => Math.Sqrt(
        Enumerable.Range(0, 1000).Select(i => (i + 0.5) / 1000)
            .Average(p => Math.Pow(Gamma.InvCDF(2.5, 1, p) - Gamma.InvCDF(2.25, 1, p) - 0.25, 2)));

    private static string[] Run(string program)
    {
        CSharpCompilation input = UserProject.Compile([program, Surroundings], LanguageVersion.Latest);
        var project = new UserProject(input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)));
        project.Assembly.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        return project.Method<Func<string[]>>("Printed", "Console")();
    }

    [GeneratedRegex(@"Console\.WriteLine\(.*\); +// (.*)")]
    private static partial Regex Stated();
}
