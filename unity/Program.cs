using SamplerGen.Unity;

if (args.Length > 1 || args is [['-', ..] or ""])
{
    Console.Error.WriteLine(
        "Builds the Unity package. The one argument is the folder to put it in; the default is artifacts/unity.");
    return 2;
}

try
{
    var package = new UnityPackage();
    string output = Path.GetFullPath(args.FirstOrDefault() ?? "artifacts/unity");
    Console.WriteLine(package.WriteFolder(output));
    Console.WriteLine(package.WriteTarball(output));
    return 0;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"The package could not be written: {fault.Message}");
    return 1;
}
