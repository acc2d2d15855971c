using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Generator.Printing;

namespace SamplerGen.Generator.Tests.Output;

public sealed class ReadableFillTests
{
    private static readonly SyntaxNode[] Fills =
    [
        .. new[] { "Gamma, Shape = 2", "Beta, Alpha = 2, Beta = 3", "Stable, Alpha = 1.5", "Poisson, Mean = 4, Min = 2" }
            .SelectMany(law => new Declaration($"Distribution.{law}").Compile().Files)
            .Where(file => file.HintName.Contains(".Fill", StringComparison.Ordinal)).Select(file => file.SyntaxTree.GetRoot()),
    ];

    [Fact]
    public void EveryPassSaysWhatItDoes() => Assert.All(All<LocalFunctionStatementSyntax>(), function =>
        Assert.Contains(function.GetLeadingTrivia(), trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)));

    [Fact]
    public void ACalleeHasItsCallersNames() => Assert.All(All<LocalFunctionStatementSyntax>(), function =>
    {
        InvocationExpressionSyntax call = function.SyntaxTree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
            .First(each => each.Expression.ToString() == function.Identifier.Text);
        Assert.All(function.ParameterList.Parameters.Zip(call.ArgumentList.Arguments), pair =>
            Assert.Matches($@"\b{pair.First.Identifier.Text}\b|^ref |^output\.Slice", pair.Second.ToString()));
    });

    [Fact]
    public void NoBranchRepeatsTheTestOfOneAroundIt() => Assert.All(All<IfStatementSyntax>(), outer => Assert.DoesNotContain(
        outer.DescendantNodes(),
        inner => ((inner as IfStatementSyntax)?.Condition ?? (inner as ConditionalExpressionSyntax)?.Condition)?.ToString()
            == outer.Condition.ToString()));

    [Fact]
    public void OnlyAStringMakesALineLong() => Assert.All(Fills.SelectMany(file => file.ToFullString().Split('\n')), line =>
        Assert.InRange(Regex.Replace(line, "\".*\"", "").Length, 0, 122));

    /// <summary>Seeded, and with no chance of a false alarm.</summary>
    [Fact]
    public void WrappingChangesNoToken()
    {
        string[] pieces = ["f(", ")", ", ", " + ", " ? ", " : ", " && ", "x[", "]", "name", "-1.5E-3", "\"a, (b) + \\\"c\\\\\""];
        static string[] Tokens(string text) => [.. SyntaxFactory.ParseTokens(text).Select(token => token.Text)];

        var random = new Random(1);
        Assert.All(Enumerable.Range(0, 500).Select(_ => "x = " + string.Concat(random.GetItems(pieces, 90))), line =>
            Assert.Equal(Tokens(line), Tokens(string.Join("\n", LineBreaks.Wrap(line, random.Next(100))))));
    }

    private static T[] All<T>()
        where T : SyntaxNode
    {
        T[] found = [.. Fills.SelectMany(file => file.DescendantNodes().OfType<T>())];
        Assert.NotEmpty(found);
        return found;
    }
}
