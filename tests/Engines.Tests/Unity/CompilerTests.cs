using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Engines.Tests.Unity;

/// <summary>Unity cannot run in a test, so these run its compiler, on its profile, with the files in the package.</summary>
public class CompilerTests
{
    public static TheoryData<string> Laws => [.. ReferenceCase.All.Values.Select(each => each.Declaration.Law).Distinct()];

    [Fact]
    public void RoslynIsUnitys() => Assert.Equal(new Version(4, 3, 0, 0), typeof(CSharpCompilation).Assembly.GetName().Version);

    [Theory]
    [MemberData(nameof(Laws))]
    public void ReferenceCasesCompileAndSuitBurstAsDocumented(string law)
    {
        ReferenceCase[] cases = [.. ReferenceCase.All.Values.Where(each => each.Declaration.Law == law)];
        Assembly scripts =
            UserProject.Of([.. cases.Select((each, i) => UserProject.Usings + each.Declaration.Class($"S{i}"))]).Load();

        List<string> breaches = [];
        foreach ((int i, ReferenceCase each) in cases.Index())
        {
            // A refused declaration compiles too, to a body that throws.
            Type compiled = scripts.GetType($"S{i}")!;
            Assert.All(
                ["One", "Fill", "OneAtRunTime", "FillAtRunTime"],
                name => Assert.Contains(Instruction.In(compiled.GetMethod(name)!), step => step.Code.Name == "ret"));

            if (each.Declaration.Dimension == 1 && !each.Declaration.Attribute.Contains("ErrorBounded", StringComparison.Ordinal))
            {
                MethodInfo draw = compiled.GetMethod("One")!;
                List<string> found = BurstSubset.Breaches(draw);
                breaches.AddRange(found.Select(breach => $"{each.Id}: {breach}"));

                // Only the sampler's own limit on attempts may warn, since there the user can silence it.
                Assert.True(found.Count > 0 || BurstSubset.UnguardedThrows(draw).All(thrower => thrower == draw), each.Id);
            }
        }

        string table = File.ReadAllText(Repository.PathOf("docs/engines.md")).Split("| Outside the subset |")[1].Split("\n\n")[0];
        Assert.True(
            table.Contains($"`{law}`", StringComparison.Ordinal) == breaches.Count > 0,
            $"docs/engines.md must list {law} exactly if it has breaches of Burst's subset:\n{string.Join("\n", breaches)}");
    }

    [Theory]
    [InlineData("return Table[i] + Math.Sqrt(i);", null)]
    [InlineData("if (i < 0) throw new ArgumentException(\"Negative\"); return i;", null)]
    [InlineData("return First(Table);", "holds a Double[]")]
    [InlineData("ReadOnlySpan<double> all = Table; return all[i];", "calls ReadOnlySpan`1.op_Implicit")]
    [InlineData("return new double[i].Length;", "allocates")]
    [InlineData("return new Random(i).Next();", "calls Random..ctor")]
    [InlineData("return Writable;", "writable static")]
    [InlineData("return \"text\"[i];", "has a string")]
    [InlineData("try { return Table[i]; } catch { return 0; }", "has a try")]
    [InlineData("return Through(default(Hidden));", "Hidden.NextUInt64 uses the writable static")]
    public void TheBurstCheckFindsEachKindOfBreach(string body, string? expected)
    {
        Assembly scripts = UserProject.Of(UserProject.Usings + $$"""
            public static class S
            {
                public static ulong Writable;
                public static readonly double[] Table = { 1, 2 };
                public static double First(double[] all) => all[0];
                public static double Through<T>(T source) where T : IRandomSource => source.NextUInt64();
                public static double One(int i) { {{body}} }
                public struct Hidden : IRandomSource { public ulong NextUInt64() => Writable; }
            }
            """).Load();
        List<string> breaches = BurstSubset.Breaches(scripts.GetType("S")!.GetMethod("One")!);
        Assert.True(
            expected is null ? breaches.Count == 0 : breaches.Exists(breach => breach.Contains(expected)),
            string.Join("\n", breaches));
    }

    [Fact]
    public void OnlyAThrowWithoutTheGuardWouldWarnAndAnUnseededRngStillThrows()
    {
        Type scripts = UserProject.Of(UserProject.Usings + """
            public static partial class S
            {
                [Sampler(Distribution.Gamma, Shape = 0.2)] public static partial double Draw(ref Rng rng);
                public static double Unseeded() { Rng rng = default; return Draw(ref rng); }
                public static void Bare() => Fail();
                static void Fail() => throw new Exception("Unguarded");
            }
            """).Load().GetType("S")!;

        Assert.Empty(BurstSubset.UnguardedThrows(scripts.GetMethod("Draw")!));
        Assert.Equal("Fail", Assert.Single(BurstSubset.UnguardedThrows(scripts.GetMethod("Bare")!)).Name);
        Assert.Throws<InvalidOperationException>(() => scripts.GetMethod("Unseeded")!.CreateDelegate<Func<double>>()());
    }

    [Fact]
    public void TheManualsExampleCompilesAsItStands() => Assert.NotNull(
        UserProject.Of(File.ReadAllText(Repository.PathOf("docs/engines.md")).Split("```csharp\n")[1].Split("```")[0])
            .Load().GetType("Emitter"));

    [Fact]
    public void TheEverydayCallsSuitBurst()
    {
        MethodInfo calls = UserProject.Of(UserProject.Usings + """
            using SamplerGen.Games;
            public static class S
            {
                public static double All(int seed, int n, Span<int> items)
                {
                    Rng rng = Rng.At(seed, n, -n);
                    rng.Shuffle(items);
                    return rng.Next() + rng.Next(n) + rng.Next(-n, n) + rng.NextInt64(n) + rng.Pick(items)
                        + (rng.Chance(0.5) ? rng.NextSingle() : rng.NextSingle(-n, n)) + rng.NextDouble(-n, n);
                }
            }
            """).Load().GetType("S")!.GetMethod("All")!;

        Assert.Empty(BurstSubset.Breaches(calls));
        Assert.Empty(BurstSubset.UnguardedThrows(calls));
    }

    [Fact]
    public async Task TheRecipesForGamesCompileAndRunAsTheyStand()
    {
        string[] recipes =
            [.. File.ReadAllText(Repository.PathOf("docs/games.md")).Split("```csharp\n").Skip(1).Select(x => x.Split("```")[0])];
        UserProject project = UserProject.Of(recipes);
        MethodInfo[] demos = [.. project.Load().GetTypes().Select(type => type.GetMethod("Demo")).OfType<MethodInfo>()];

        Assert.Empty(await project.AnalyzeAsync());
        Assert.Equal(recipes.Length, demos.Length);
        Assert.All(demos, demo => Assert.NotEmpty(demo.CreateDelegate<Func<string>>()()));
    }

    // Unity's manual, "Serialization rules": a struct with [Serializable], and public fields of primitive types that are
    // neither static nor readonly.
    [Fact]
    public void AnRngMeetsTheRulesForSerializedFields()
    {
        Type rng = BuiltPackage.Player.Assemblies.Single(each => each.GetName().Name == "SamplerGen.Runtime")
            .GetType("SamplerGen.Rng")!;
        FieldInfo[] fields = rng.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

        Assert.True(rng.IsDefined(typeof(SerializableAttribute)));
        Assert.Equal(["S0", "S1", "S2", "S3"], fields.Select(field => field.Name));
        Assert.All(fields, field => Assert.Equal((FieldAttributes.Public, typeof(long)), (field.Attributes, field.FieldType)));

        // This build has no converter for System.Text.Json.
        object seeded = Activator.CreateInstance(rng, 42UL)!;
        string json = System.Text.Json.JsonSerializer.Serialize(seeded);
        Assert.Equal($$"""{"Text":"{{new Rng(42)}}"}""", json);
        Assert.Equal(seeded, System.Text.Json.JsonSerializer.Deserialize(json, rng));
    }

    [Fact]
    public async Task TheAnalyzersRun()
    {
        UserProject project = UserProject.Of(UserProject.Usings + """
            partial class S
            {
                readonly Rng rng = new Rng(1);
                [Sampler(Distribution.Gamma, Shape = -1)] public static partial double Bad();
                double Stuck() => rng.NextDouble();
            }
            """);
        Assert.Equal(["SMPL001", "SMPL102"], (await project.AnalyzeAsync()).Select(each => each.Id).Order());
    }

    [Fact]
    public async Task ThePackagesScriptsCompileAgainstStandInsForUnitysTypes()
    {
        const string StandIns = """
            namespace UnityEngine
            {
                public class MonoBehaviour { public T GetComponent<T>() => default; }
                public class RequireComponent : System.Attribute { public RequireComponent(System.Type type) { } }
                public class MinAttribute : System.Attribute { public MinAttribute(float min) { } }
                public struct Vector3 { public Vector3(float x, float y) { } public Vector3(float x, float y, float z) { } }
                public static class Time { public static float fixedDeltaTime { get; set; } }
                public class ParticleSystem
                {
                    public struct EmitParams { public Vector3 velocity { get; set; } public float startLifetime { get; set; } }
                    public void Emit(EmitParams settings, int count) { }
                }
            }
            """;
        string[] scripts = Directory.GetFiles(BuiltPackage.Folder, "*.cs", SearchOption.AllDirectories);
        UserProject project = UserProject.Of([StandIns, .. scripts.Select(File.ReadAllText)]);
        Assert.NotNull(project.Load().GetType("Sparks"));
        Assert.Empty(await project.AnalyzeAsync());
    }
}
