using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Tables;

public sealed class PackedTableTests
{
    private static readonly string Source = UserProject.Usings + $$"""
        static partial class S
        {
            [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)] public static partial double Share(ref Rng rng);
            [Sampler(Distribution.Categorical, Weights = new double[] { {{string.Join(", ", Enumerable.Range(1, 99))}} },
                Method = SamplerMethod.TableFree)]
            public static partial int Pick(ref Rng rng);
        }
        """;

    [Fact]
    public void FromCSharp11OnATableIsOneStringWithTheSameBits()
    {
        UserProject plain = new(UserProject.Compile([Source], LanguageVersion.CSharp10));
        UserProject packed = new(UserProject.Compile([Source], LanguageVersion.CSharp11));
        static int Strings(UserProject project) =>
            project.Files.Sum(file => file.SourceText.ToString().Split(".Read<").Length - 1);

        Assert.Equal((0, 4), (Strings(plain), Strings(packed)));
        Assert.Equal(Arrays(plain), Arrays(packed));
    }

    private static Array[] Arrays(UserProject project) =>
    [
        .. project.Assembly.GetTypes().OrderBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType.IsArray).Select(field => (Array)field.GetValue(null)!),
    ];
}
