using System.Diagnostics;

namespace SamplerGen.Shader.Tests.Driver;

/// <summary>Khronos's compilers: glslang to SPIR-V, and SPIRV-Cross back to GLSL.</summary>
internal static class Khronos
{
    private const string Glslang = "glslangValidator", SpirvCross = "spirv-cross";

    public static bool ArePresent => IsOnPath(Glslang) && IsOnPath(SpirvCross);

    /// <summary>Compiles a shader for Vulkan. Even a warning fails the test.</summary>
    public static byte[] Compile(string source, bool isHlsl = false, string stage = "comp") => InFile(spirv =>
    {
        string[] language = isHlsl ? ["-D", "-e", "main"] : [];
        Assert.Equal("stdin", Run(Glslang, ["-V", "-Od", "--stdin", "-S", stage, "-o", spirv, .. language], source).Trim());
        return File.ReadAllBytes(spirv);
    });

    public static string ToGlsl(byte[] module) => InFile(spirv =>
    {
        File.WriteAllBytes(spirv, module);
        return Run(SpirvCross, [spirv, "--version", "430"], "");
    });

    private static bool IsOnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)));

    private static T InFile<T>(Func<string, T> work)
    {
        string path = Path.GetTempFileName();
        try
        {
            return work(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static string Run(string program, string[] arguments, string input)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed:\n{output}");
        return output;
    }
}
