using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Output;

/// <summary>The user's own types, attributes and comments reach the generated code, and must not break it.</summary>
public sealed class ForeignNameTests
{
    // Between them they print every kind of local: vector passes, masks, runs, scratch space and the adapter.
    private const string EveryLocal = """
        [Sampler(Distribution.Gamma, Shape = 2)] public static partial void G(Random random, Span<double> values);
        [Sampler(Distribution.Poisson, Mean = 3)] public static partial int N(ref Rng rng);
        [Sampler(Distribution.StoppedSum, Of = nameof(T), Number = nameof(N))]
        public static partial void Sums(Span<double> values);
        [Sampler(Distribution.Laplace)] public static partial double T();
        [Sampler(Distribution.Dirichlet)] public static partial double[] D(ref Rng rng, ReadOnlySpan<double> alphas);
        """;

    private const string Types = """
        namespace Game
        {
            public struct Point { public Point(double x, double y) { } }
            public enum Coin { Heads, Tails }
            public struct Source<T> : IRandomSource { public ulong NextUInt64() => 1; }
            public interface IFair : IRandomSource { }
            public static class Curves { public static double Half(double x) => 0.5; }
        }
        """;

    private const string UsesOfTypes = """
        static partial class S
        {
            [Sampler(Distribution.OnSphere)] public static partial Point P(ref Source<Coin> source);
            [Sampler(nameof(P))] public static partial void P(ref Source<Coin> source, Span<Point> points);
            [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2 })] public static partial void C(Span<Coin> coins);
            [Sampler(Distribution.Normal)] public static partial double N<T>(ref T source) where T : IFair;
            [Sampler(Distribution.Uniform)] public static partial double U();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Curves.Half))] public static partial double W();
        }
        """;

    [Theory]
    [InlineData($$"""
        class @var { } class _ { } class @dynamic { } class @nameof { }
        static partial class S { {{EveryLocal}} }
        """)]
    [InlineData("""
        class @nint { } interface @unmanaged : IRandomSource { } interface @notnull { }
        struct Source<T> : IRandomSource { public ulong NextUInt64() => 1; }
        partial class @record<@file>
        {
            [Sampler(Distribution.Normal)] public partial void A(ref Source<IntPtr> _, Span<double> var);
            [Sampler(Distribution.Normal)] public partial void B<@scoped>(ref @scoped await, Span<double> value)
                where @scoped : unmanaged, notnull, IDisposable;
        }
        """)]
    [InlineData("""
        #nullable enable
        class Source<T> : IRandomSource { public ulong NextUInt64() => 1; }
        struct Pair<T> { public Pair(double x, double y) { } }
        partial class S<TOuter> where TOuter : IRandomSource?
        {
            [Sampler(Distribution.Normal)] public partial double A<T>(ref T source) where T : IRandomSource?;
            [Sampler(Distribution.Gamma, Shape = 2)]
            public partial void B<T>(ref T source, Span<double> values) where T : class?, IRandomSource?;
            [Sampler(Distribution.Normal)] public partial double C(ref TOuter source);
            [Sampler(Distribution.OnSphere)] public partial void D(Source<string?>? source, Span<Pair<string?>> values);
            [Sampler(Distribution.OnSphere)] public partial Pair<string?> E(ref Source<string?>? source);
        }
        """)]
    [InlineData($$"""
        #pragma warning disable NEW1, OLD1, OLD2, OLD3
        using System.Diagnostics.CodeAnalysis;
        [Experimental("NEW1")] struct Point { [Experimental("NEW2")] public Point(double x, double y) { } }
        [Obsolete("", DiagnosticId = "OLD1")] enum Coin { Heads, Tails }
        [Obsolete("", DiagnosticId = "OLD2")] struct Source<T> : IRandomSource { public ulong NextUInt64() => 1; }
        [Obsolete("", DiagnosticId = "OLD3")] interface IFair : IRandomSource { }
        static class Curves { [Obsolete("", DiagnosticId = "OLD-4\n")] public static double Half(double x) => 0.5; }
        {{UsesOfTypes}}
        """)]
    public async Task ItCompilesClean(string source)
    {
        var project = new UserProject(UserProject.Compile([UserProject.Usings + source], LanguageVersion.Latest));

        Assert.Empty(await project.DiagnoseAsync());
    }

    [Fact]
    public async Task TheUsersOwnGeneratedCodeAttributeStandsAloneAndHidesNoWarning()
    {
        UserProject project = UserProject.OfMembers("""
            [System.CodeDom.Compiler.GeneratedCode("Other", "1")]
            [Sampler(Distribution.Gamma, Shape = 0.001)] public static partial float X();
            """);

        Assert.Equal("SMPL101", Assert.Single(await project.DiagnoseAsync()).Id);
    }

    [Fact]
    public async Task TypesBehindAnExternAliasAreNotTakenForTheirGlobalNamesakes()
    {
        CSharpCompilation user = UserProject
            .Compile([$"extern alias @event; {UserProject.Usings} using @event::Game; {UsesOfTypes}"])
            .AddReferences(Library("Aliased", Types).WithAliases(["event"]), Library("Global", Types));

        Assert.Empty(await new UserProject(user).DiagnoseAsync());
    }

    [Fact]
    public async Task TheRuntimeMayBeBehindAnExternAlias()
    {
        CSharpCompilation user = UserProject.Compile([$$"""
            extern alias sg; using System; using sg::SamplerGen;
            static partial class S
            {
                {{EveryLocal}}
                [Sampler(Distribution.Categorical)] public static partial void C(WeightTable weights, Span<int> values);
                [Sampler(Distribution.Bernoulli, P = 0.3, Accuracy = Accuracy.ErrorBounded)] public static partial bool B();
                [Sampler(Distribution.Exponential, Accuracy = Accuracy.ErrorBounded)] public static partial Ratio E(long rate);
            }
            """]);
        user = user.WithReferences(user.References.Select(each =>
            Path.GetFileName(each.Display)!.Split('.')[0] == "SamplerGen" ? each.WithAliases(["sg"]) : each));

        Assert.Empty(await new UserProject(user).DiagnoseAsync());
    }

    [Theory]
    [InlineData("", "My.Game", "My_Game")]
    [InlineData("", "My.Game", "My-Game")]
    [InlineData("AnAssemblyWhoseNameIsSoLongThatItsFirstSixtyLettersTellNothingAtAll", "Core", "Tests")]
    public async Task FriendsWithLikeNamesShareNoTypes(string stem, string library, string user)
    {
        // Both have a Coin, which the user answers for. Neither has asked for the other's table.
        static string Members(string type) => $$"""
            enum Coin { Heads, Tails }
            static partial class {{type}}
            {
                [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2 })] public static partial Coin X(ref Rng rng);
                [Sampler(Distribution.Poisson, Mean = 3)] public static partial int Y();
            }
            """;
        string friend = $"""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("{stem}{user}")]""";
        CSharpCompilation input = UserProject
            .Compile([$"{UserProject.Usings}#pragma warning disable CS0436\n{Members("S")}"])
            .WithAssemblyName(stem + user)
            .AddReferences(Library(stem + library, friend + Members("L")));

        Assert.Empty(await new UserProject(input).DiagnoseAsync());
    }

    [Theory]
    [InlineData("<remarks>Mine.</remarks>", "Mine.")]
    [InlineData("<remarks>\n/// Mine <![CDATA[</remarks>]]>\n/// </remarks> <!-- </remarks> -->", "Mine </remarks>")]
    [InlineData("<remarks/>", "Draws from Normal")]
    [InlineData("", "Draws from Normal")]
    public void TheUsersCommentIsKeptAsWrittenAndHasOneRemarks(string remarks, string start)
    {
        const string Summary = "Call it with a global::SamplerGen.Rng, not a global::System.Math.";
        string source = $$"""
            {{UserProject.Usings}}partial class S
            {
                /// <summary>{{Summary}}</summary>
                /// {{remarks}}
                /// <returns>A height.</returns>
                [Sampler(Distribution.Normal)] public partial double X(ref Rng rng);
            }
            """;
        var options = new CSharpParseOptions(LanguageVersion.CSharp9, DocumentationMode.Diagnose);
        var project = new UserProject(UserProject.Compile([]).AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, options)));
        using MemoryStream image = new(), xml = new();
        Assert.DoesNotContain(
            project.Output.Emit(image, xmlDocumentationStream: xml).Diagnostics,
            each => each.Severity >= DiagnosticSeverity.Warning);
        xml.Position = 0;
        XElement member = XDocument.Load(xml).Descendants("member").Single();

        Assert.Equal((Summary, "A height."), (member.Element("summary")!.Value, member.Element("returns")!.Value));
        string text = Assert.Single(member.Elements("remarks")).Value.Trim();
        Assert.StartsWith(start, text, StringComparison.Ordinal);
        Assert.Contains("Draws from Normal", text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ARefParameterThatIsNoSourceIsToldSo()
    {
        Diagnostic error = Assert.Single(await UserProject.OfMembers("""
            public struct Random { }
            [Sampler(Distribution.Uniform)] public static partial double X(ref Random r);
            [Sampler(Distribution.Uniform)] public static partial double Y(ref double max);
            """).DiagnoseAsync());

        Assert.Equal("SMPL014", error.Id);
        Assert.StartsWith(
            "'r' is S.Random, which is not a source of random bits",
            error.GetMessage(CultureInfo.InvariantCulture),
            StringComparison.Ordinal);
    }

    private static PortableExecutableReference Library(string name, string source) => MetadataReference.CreateFromImage(
        new UserProject(UserProject.Compile([UserProject.Usings + source]).WithAssemblyName(name)).Emit());
}
