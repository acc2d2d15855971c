namespace SamplerGen.Compare.Declarations;

/// <summary>Declares a law and its parts in C#, with a random form and a random share of its properties at run time.</summary>
internal sealed class CaseWriter(Dice dice, Law root, Catalogue catalogue)
{
    private readonly double runTimeShare = dice.Pick(0, 0, 0.4, 0.6, 1);
    private readonly List<string> members = [];
    private readonly SortedSet<string> kinds = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Argument> arguments = [];
    private readonly Dictionary<Law, (string Name, Argument[] Needs)> parts = new(ReferenceEqualityComparer.Instance);

    public Case Write(string name)
    {
        (string attribute, Argument[] needs) = Declare(root, depth: 0);
        SourceForm source = SourceForm.Pick(dice, root);
        ResultForm result = ResultForm.Pick(dice, root);
        kinds.UnionWith([$"source {source.Kind}", $"result {result.Kind}"]);
        kinds.Add(needs.Length > 0 ? "run-time parameters" : "constants");

        string generic = source.IsGeneric ? "<TSource>" : "";
        string constraint = source.IsGeneric ? " where TSource : IRandomSource" : "";
        string parameters = $"{source.Modifier}{(source.IsGeneric ? "TSource" : source.Type)} source{Parameters(needs)}";
        members.AddRange(
        [
            $"[Sampler({attribute})]",
            $"public static partial {result.Single} Draw{generic}({parameters}){constraint};",
            $"[Sampler({(dice.Chance(0.5) ? "nameof(Draw)" : attribute)})]",
            $"public static partial void Fill{generic}({parameters}, Span<{result.Element}> values){constraint};",
            .. needs.Select(argument => argument.Field),
            .. result.Declaration?.Split('\n') ?? [],
        ]);

        string declarations = $"public static partial class {name}\n{{\n    {string.Join("\n    ", members)}\n}}";
        string call = $"{source.Modifier}source{string.Concat(needs.Select(argument => $", {argument.Name}Sets[set]"))}";
        string file = $$"""
            using System;
            using System.Numerics;
            using SamplerGen;

            {{declarations}}

            public static partial class {{name}}
            {
                public static void Run(Action<object> note) => Recorder.Run<{{source.Type}}, {{result.Element}}>(
                    note, () => {{source.Creation}},
                    {{(needs.Length > 0 ? Argument.Sets : 1)}}, {{result.Stride}}, {{dice.Below(600)}},
                    (ref {{source.Type}} source, int set) => Draw({{call}}),
                    (ref {{source.Type}} source, int set, Span<{{result.Element}}> values) => Fill({{call}}, values));
            }
            """;
        return new(name, root.Name, declarations, file, kinds);
    }

    private static string Parameters(Argument[] needs) => string.Concat(needs.Select(argument => $", {argument.Parameter}"));

    /// <summary>Declares a law's parts, and returns its attribute's text and the run-time parameters that it needs.</summary>
    private (string Attribute, Argument[] Needs) Declare(Law law, int depth)
    {
        List<string> settings = [$"Distribution.{law.Name}"];
        List<Argument> needs = [];
        foreach (Property property in law.Properties)
        {
            bool isAtRunTime = property is Numbers numbers && ComesAtRunTime(law, numbers, depth);
            Classify(law, property, depth, isAtRunTime);
            if (isAtRunTime)
            {
                // Parts that take one name take one argument.
                Argument argument = Argument.For(dice, law, (Numbers)property, isOfPart: depth > 0);
                needs.Add(arguments.TryAdd(argument.Name, argument) ? argument : arguments[argument.Name]);
            }
            else
            {
                settings.Add($"{property.Name} = {Constant(property, depth, needs)}");
            }
        }

        return (string.Join(", ", settings), [.. needs.Distinct()]);
    }

    private bool ComesAtRunTime(Law law, Numbers property, int depth) =>
        property.Name switch
        {
            // Corrected: a min or max that a part needs truncated the composite too, as it still does a Mixture.
            "Min" or "Max" when depth > 1 || (depth == 1 && root.Name != "Mixture") => false,
            "Dimension" when law.Parts.Any() => false,
            "Shape" when law["Method"] is Member { Value: "Ziggurat" } => false,
            _ => dice.Chance(depth == 0 ? runTimeShare : runTimeShare / 2),
        };

    private string Constant(Property property, int depth, List<Argument> needs)
    {
        switch (property)
        {
            case Numbers { IsList: true } list:
                return $"new {(list.IsInteger ? "int" : "double")}[] {{ {string.Join(", ", list.Literals)} }}";
            case Numbers number:
                return number.Literals[0];
            case Member member:
                return member.Type is null ? member.Value : $"{member.Type}.{member.Value}";
            case Function function:
                members.Add($"static double Function{members.Count}{function.Text}");
                return $"nameof(Function{members.Count - 1})";
            default:
                var role = (Parts)property;
                (string Name, Argument[] Needs)[] declared = Array.ConvertAll(role.Laws, part => Part(part, depth + 1));
                needs.AddRange(declared.SelectMany(part => part.Needs));
                string names = string.Join(", ", declared.Select(part => $"nameof({part.Name})"));
                return role.IsList ? $"new[] {{ {names} }}" : names;
        }
    }

    private (string Name, Argument[] Needs) Part(Law law, int depth)
    {
        if (parts.TryGetValue(law, out (string, Argument[]) known))
        {
            kinds.Add("composite with a shared part");
            return known;
        }

        (string attribute, Argument[] needs) = Declare(law, depth);
        string name = $"Part{parts.Count}";
        string type = (law.IsDiscrete ? "long" : "double") + (law.Dimension > 1 ? "[]" : "");
        members.Add($"[Sampler({attribute})]");
        members.Add($"private static partial {type} {name}(ref Rng rng{Parameters(needs)});");
        return parts[law] = (name, needs);
    }

    private void Classify(Law law, Property property, int depth, bool isAtRunTime)
    {
        if (isAtRunTime && depth > 0)
        {
            kinds.Add("composite with run-time parts");
        }

        string[] found = property switch
        {
            Parts { Name: "Marginals" } => ["composite", "copula with marginals"],
            Parts => [depth == 0 ? "composite" : "composite, nested"],
            Function => ["user's function"],
            Member { Name: "Method" } method => [$"method {method.Value}"],
            Member { Value: "ErrorBounded" } => ["error-bounded"],
            Numbers { Name: "Min" or "Max" } end when catalogue.Pages[law.Name].CanBeTruncated =>
            [
                depth > 0 ? "truncated part" : isAtRunTime ? "truncated at run time" : "truncated by constants",
                .. IsFar(law, end) ? ["truncated to a far tail"] : Array.Empty<string>(),
            ],
            _ => [],
        };
        kinds.UnionWith(found);
    }

    private static bool IsFar(Law law, Numbers end) =>
        law.Cuts is [double first, .., double last]
        && (end.Name == "Min" ? Literal.Value(end.Literals[0]) > last : Literal.Value(end.Literals[0]) < first);
}
