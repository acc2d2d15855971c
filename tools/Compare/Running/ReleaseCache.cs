using SamplerGen.Compare.Declarations;

namespace SamplerGen.Compare.Running;

/// <summary>A case as the release compiled it and ran it.</summary>
internal sealed record Released(Case Case, Built Built, Transcript Transcript);

/// <summary>The release's libraries and values, in a file for each batch, named by the hash of the batch's source.</summary>
internal sealed class ReleaseCache(Product release, string folder)
{
    private const int BatchSize = 50;

    // Raise it with any change to a file's layout.
    private const int Format = 2;

    // A few random declarations take a millisecond or more for each value, and would be most of a run's time.
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(1);

    public IEnumerable<Released> Run(IEnumerable<Case> cases) => cases.Chunk(BatchSize).SelectMany(Batch);

    private Released[] Batch(Case[] cases)
    {
        string source = Format + Product.RecorderSource + string.Concat(cases.Select(each => each.Source));
        string path = Path.Combine(folder, Fingerprint.Hash(source));
        if (!File.Exists(path))
        {
            // Runs may share the folder, so a file takes its name only when it is whole.
            Directory.CreateDirectory(folder);
            string draft = $"{path}.{Environment.ProcessId}";
            Write(cases, draft);
            File.Move(draft, path, overwrite: true);
        }

        using var file = new BinaryReader(File.OpenRead(path));
        byte[][] libraries = [.. Enumerable.Range(0, file.ReadInt32()).Select(_ => file.ReadBytes(file.ReadInt32()))];
        return Array.ConvertAll(cases, each =>
        {
            var built = new Built(libraries.ElementAtOrDefault(file.ReadInt32()), file.ReadString());
            return new Released(each, built, Transcript.Read(file));
        });
    }

    private void Write(Case[] cases, string path)
    {
        Dictionary<Case, Built> built = release.Build(cases);
        List<byte[]?> libraries = [.. built.Values.Select(each => each.Library).OfType<byte[]>().Distinct()];
        using var file = new BinaryWriter(File.Create(path));
        file.Write(libraries.Count);
        foreach (byte[] library in libraries.OfType<byte[]>())
        {
            file.Write(library.Length);
            file.Write(library);
        }

        foreach (Case each in cases)
        {
            file.Write(libraries.IndexOf(built[each].Library));
            file.Write(built[each].Fingerprint);
            release.Run(each, built[each], TimeLimit).Write(file);
        }
    }
}
