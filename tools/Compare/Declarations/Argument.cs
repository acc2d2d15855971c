namespace SamplerGen.Compare.Declarations;

/// <summary>A run-time parameter, with a value for each set of arguments.</summary>
internal sealed record Argument(string Name, string Type, string StoredType, string[] Values)
{
    /// <summary>The first set is the law as it was made. The others reach other branches, or are refused.</summary>
    public const int Sets = 3;

    public string Parameter => $"{Type} @{Name}";

    public string Field => $"static readonly {StoredType}[] {Name}Sets = {{ {string.Join(", ", Values)} }};";

    public static Argument For(Dice dice, Law law, Numbers property, bool isOfPart)
    {
        string name = char.ToLowerInvariant(property.Name[0]) + property.Name[1..];

        // A part's numbers stay close, so that a count stays small. A truncated law stays near its range.
        double spread = isOfPart || law.Parts.Any() || law["Min"] is not null || law["Max"] is not null ? 0.2 : 1.5;
        Numbers[] sets = [property, dice.Move(property, spread), dice.Move(property, 2 * spread)];
        double[] all = [.. sets.SelectMany(set => set.Literals).Select(Literal.Value)];
        string element = ElementType(dice, property, all);
        if (!property.IsList)
        {
            string[] values = Array.ConvertAll(sets, set => Cast(element, set.Literals[0]));
            if (element == "double" && dice.Chance(0.08))
            {
                values[^1] = dice.Pick("double.NaN", "-1", "double.PositiveInfinity");
            }

            return law.IsErrorBounded && element == "double" && !isOfPart && dice.Chance(0.4)
                ? new(name, "Ratio", "Ratio", Array.ConvertAll(sets, set => $"Ratio.Simplest({set.Literals[0]})"))
                : new(name, element, element, values);
        }

        string[] Lists(string type) => Array.ConvertAll(sets, set =>
            $"new {type}[] {{ {string.Join(", ", set.Literals.Select(each => Cast(type, each)))} }}");
        string array = $"{element}[]";
        string? prepared = property.Name switch { "Weights" => "WeightTable", "Covariance" => "CovarianceFactor", _ => null };
        return prepared is not null && dice.Chance(0.35)
            ? new(name, prepared, prepared, Array.ConvertAll(Lists("double"), list => $"new {prepared}({list})"))
            : new(name, dice.Pick($"ReadOnlySpan<{element}>", $"Span<{element}>", array), array, Lists(element));
    }

    private static string Cast(string type, string literal) => type is "double" ? literal : $"({type})({literal})";

    private static string ElementType(Dice dice, Numbers property, double[] values)
    {
        bool isWhole = Array.TrueForAll(values, double.IsInteger);
        bool isModest = Array.TrueForAll(values, value => value == 0 || Math.Abs(value) is > 1e-9 and < 1e9);
        if (property.IsInteger)
        {
            bool mustBeInt = property.IsList || property.Name is "Dimension" or "Precision";
            return mustBeInt || (isModest && dice.Chance(0.5)) ? "int" : "long";
        }

        // A covariance that is rounded to floats may be refused by the release, and is accepted since.
        return !isModest || property.Name.StartsWith("Covariance", StringComparison.Ordinal) ? "double"
            : isWhole && dice.Chance(0.3) ? dice.Pick("int", "long")
            : dice.Chance(0.12) ? "float"
            : "double";
    }
}
