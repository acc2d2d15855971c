namespace SamplerGen.Generator.Tests.Harness;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Whether tests rewrite the files that they otherwise compare against.</summary>
    public static bool IsUpdating => Environment.GetEnvironmentVariable("SAMPLERGEN_UPDATE") == "1";

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>Checks that a committed file is what the code would write now.</summary>
    public static void AssertCurrent(string relative, string expected)
    {
        string path = PathOf(relative);
        if (IsUpdating)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, expected);
        }

        Assert.True(
            File.Exists(path) && File.ReadAllText(path) == expected,
            $"{relative} is out of date. Run this test with SAMPLERGEN_UPDATE=1 to rewrite it.");
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "SamplerGen.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
