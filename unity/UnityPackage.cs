using System.Formats.Tar;
using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SamplerGen.Unity;

/// <summary>The UPM package: the files that the build embedded in this program, and a .meta for each file and folder.</summary>
internal sealed class UnityPackage
{
    private const string ManifestPath = "package.json";

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
    private readonly string name;
    private readonly string version;

    public UnityPackage()
    {
        Assembly self = typeof(UnityPackage).Assembly;
        foreach (string resource in self.GetManifestResourceNames())
        {
            using var content = new BinaryReader(self.GetManifestResourceStream(resource)!);
            files[resource.Replace('\\', '/')] = content.ReadBytes((int)content.BaseStream.Length);
        }

        JsonNode manifest = JsonNode.Parse(files[ManifestPath])!;
        name = (string)manifest["name"]!;
        manifest["version"] = version =
            self.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];
        files[ManifestPath] = Encoding.UTF8.GetBytes(
            manifest.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) + "\n");

        // Unity does not import a folder whose name ends in a tilde, but copies the samples out of it with their .meta files.
        foreach (string asset in files.Keys.SelectMany(AndFolders).Distinct().Where(path => !path.EndsWith('~')).ToArray())
        {
            files[asset + ".meta"] = Encoding.UTF8.GetBytes(MetaFile.For(name, asset, isFolder: !files.ContainsKey(asset)));
        }
    }

    /// <summary>Writes the package as a folder, in place of an earlier one, and returns its path.</summary>
    public string WriteFolder(string output)
    {
        string folder = Path.Combine(output, name);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        foreach ((string path, byte[] content) in files)
        {
            string target = Path.Combine(folder, path);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.WriteAllBytes(target, content);
        }

        return folder;
    }

    /// <summary>Writes the package in npm's layout, and returns its path. Equal files give equal bytes.</summary>
    public string WriteTarball(string output)
    {
        Directory.CreateDirectory(output);
        string tarball = Path.Combine(output, $"{name}-{version}.tgz");
        using var archive = new TarWriter(new GZipStream(File.Create(tarball), CompressionLevel.Optimal));
        foreach ((string path, byte[] content) in files)
        {
            archive.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "package/" + path)
            {
                DataStream = new MemoryStream(content),
                ModificationTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero),
            });
        }

        return tarball;
    }

    private static IEnumerable<string> AndFolders(string path) =>
        path.LastIndexOf('/') is var slash and >= 0 ? AndFolders(path[..slash]).Append(path) : [path];
}
