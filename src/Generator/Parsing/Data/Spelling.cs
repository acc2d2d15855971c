using System.Globalization;
using System.Text;

namespace SamplerGen.Generator.Parsing.Data;

/// <summary>Makes the ways to type one name alike.</summary>
internal static class Spelling
{
    /// <summary>The name with its accents joined to their letters, and plain spaces for no-break ones.</summary>
    public static string Plain(string name)
    {
        try
        {
            return name.All(letter => letter < 128) ? name : name.Replace('\u00A0', ' ').Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // It is not valid Unicode, and so has no normal form.
            return name;
        }
    }

    /// <summary>Its letters and digits in capitals: what is left of "Healing potion" and of HealingPotion.</summary>
    public static string Key(string name) => string.Concat(Plain(name)
        .Where(letter => char.IsLetterOrDigit(letter) || char.IsSurrogate(letter)
            || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark)
        .Select(char.ToUpperInvariant));
}
