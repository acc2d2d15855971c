namespace SamplerGen.Compare.Declarations;

/// <summary>A kind of result: what a draw returns, what Fill's span holds, and any type that they need.</summary>
internal sealed record ResultForm(string Kind, string Single, string Element, int Stride = 1, string? Declaration = null)
{
    private const int LongestTuple = 9;

    public static ResultForm Pick(Dice dice, Law law)
    {
        string number = law.IsDiscrete
            ? dice.Pick("long", "long", "int", "int", "double", "float")
            : dice.Pick("double", "double", "float");
        return law.Dimension > 1 ? OfVectors(dice, law, number) : OfNumbers(dice, law, number);
    }

    private static ResultForm OfNumbers(Dice dice, Law law, string number)
    {
        if (law.Name == "Categorical" && (law["Weights"] ?? law["LogWeights"]) is Numbers weights && dice.Chance(0.4))
        {
            IEnumerable<string> members = weights.Literals.Select((_, i) => $"M{i} = {100 - (3 * i)}");
            return new("enum", "Choice", "Choice", Declaration: $"public enum Choice {{ {string.Join(", ", members)} }}");
        }

        string type = law.Name == "Bernoulli" && dice.Chance(0.5) ? "bool"
            : law.IsErrorBounded && dice.Chance(0.3) ? "Ratio"
            : number;
        return new(type, type, type);
    }

    private static ResultForm OfVectors(Dice dice, Law law, string number)
    {
        string[] fields = [.. Enumerable.Range(0, law.Dimension).Select(i => $"x{i}")];
        string tuple = law.Name == "Episode" ? "(double, long)" : $"({string.Join(", ", fields.Select(_ => number))})";
        string parameters = string.Join(", ", fields.Select(field => $"{number} {field}"));
        string own = $$"""
            public struct Point : System.Runtime.CompilerServices.ITuple
            {
                private readonly {{number}}[] all;
                public Point({{parameters}}) => all = new[] { {{string.Join(", ", fields)}} };
                public int Length => all.Length;
                public object this[int i] => all[i];
            }
            """;
        return dice.Below(7) switch
        {
            0 or 1 when law.Dimension <= LongestTuple => new("tuple", tuple, tuple),
            2 when law.Dimension == 2 => new("Complex", "Complex", "Complex"),
            3 when law.Dimension <= 4 => new("System.Numerics vector", $"Vector{law.Dimension}", $"Vector{law.Dimension}"),
            4 when law.Dimension <= LongestTuple => new("user's struct", "Point", "Point", Declaration: own),
            _ => new("array and flat span", $"{number}[]", number, law.Dimension),
        };
    }
}
