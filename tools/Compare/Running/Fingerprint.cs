using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using SamplerGen.Compare.Declarations;

namespace SamplerGen.Compare.Running;

/// <summary>Tells whether two generators wrote the same code for a case, apart from comments and their own version.</summary>
internal static partial class Fingerprint
{
    /// <summary>For each case, a hash of its own files and of the files, such as tables, that they name.</summary>
    public static Dictionary<Case, string> Of(Case[] cases, GeneratorDriverRunResult generated)
    {
        // A file's name starts with the name of the type that it declares.
        ILookup<string, string> code = generated.Results.SelectMany(result => result.GeneratedSources).ToLookup(
            file => file.HintName.Split('.')[0],
            file => Inessential().Replace(file.SourceText.ToString(), ""));
        return cases.ToDictionary(each => each, each =>
        {
            List<string> types = [each.Name];
            for (int i = 0; i < types.Count; i++)
            {
                string text = string.Concat(code[types[i]]);
                types.AddRange([.. code.Select(type => type.Key).Except(types).Where(type => Names(text, type))]);
            }

            return Hash(string.Concat(types.SelectMany(type => code[type]).Order(StringComparer.Ordinal)));
        });
    }

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // The whole word: Case1 is not named by Case12.
    private static bool Names(string text, string type) =>
        text.Contains(type, StringComparison.Ordinal) && Regex.IsMatch(text, $@"{Regex.Escape(type)}\b");

    [GeneratedRegex(@"^ *(//.*|\[[\w:.]*GeneratedCode\(.*\)\])?\n", RegexOptions.Multiline)]
    private static partial Regex Inessential();
}
