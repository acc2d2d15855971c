using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Parsing.Data;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Planning.Objects;

namespace SamplerGen.Generator.Printing.Objects;

/// <summary>Prints the body of a method that returns a <c>Sampler&lt;T&gt;</c>, and the class that goes beside it.</summary>
/// <param name="host">Where the method is.</param>
/// <param name="method">Where its statements go.</param>
/// <param name="members">Where the class goes.</param>
internal sealed class FactoryPrinter(Host host, PrintContext method, CodeWriter members)
{
    /// <summary>A longer list of constants is left out of the object's description.</summary>
    private const int MostShown = 256;

    private readonly TypeNames types = method.Types;

    /// <summary>A name that nothing else in the type has, not even the class of an overload.</summary>
    public static string ClassName(Host host, string role) =>
        $"{host.Signature.Result.Name.Split('<')[0].TrimStart('@')}{role}_{StableHash.Of(host.HintName).Substring(0, 8)}";

    public void Print(Plan draws, LawSpec law, CancellationToken cancellation)
    {
        string name = ClassName(host, "Sampler");
        string[] copies = [.. draws.Form.Parameters.Select(Copy)];
        method.Code.Line($"return new {name}({string.Join(", ", copies)});");
        members.Line(SourceFile.GeneratedCodeAttribute);
        ObjectPlan plan = ObjectPlanner.Complete(draws, law, cancellation);
        new ObjectPrinter(plan, host, method with { Code = members }).Print(name, Description(plan, law));
    }

    /// <summary>A law with its constants. A part's own run-time parameters are listed with those of the whole.</summary>
    private static string Written(LawSpec law) => Constants(law).ToArray() is { Length: > 0 } constants
        ? $"{law.Distribution}({string.Join(", ", constants.Select(each => $"{each.Name} = {each.Text}"))})"
        : law.Distribution;

    private static IEnumerable<(string Name, string Text)> Constants(LawSpec law) =>
        law.Settings.Where(setting => setting is not OptionSetting).Select(setting => (setting.Name, setting switch
        {
            NumberSetting number => Numeral(number.Constant.ToValue()),
            ArraySetting { Constants.Count: <= MostShown } list =>
                $"[{string.Join(", ", list.Constants.Select(number => Numeral(number.ToValue())))}]",
            PartsSetting { Name: "Components" or "Marginals" } list =>
                $"[{string.Join(", ", list.Parts.Select(part => Written(part.Law)))}]",
            PartsSetting { Parts: [var only] } => Written(only.Law),
            FunctionSetting function => function.Method,
            FormulaSetting formula => formula.Method,
            TextSetting text => text.Text,
            FileSetting file => file.Wanted,
            ColumnSetting column => column.Heading,
            _ => "...",
        }));

    private string Copy(MethodParameter argument)
    {
        if (!argument.IsList)
        {
            return argument.Identifier;
        }

        if (!argument.Type.EndsWith("[]", StringComparison.Ordinal))
        {
            return $"{argument.Identifier}.ToArray()";
        }

        method.Code.Line($"{types.Of(Intrinsics.NotNull)}({argument.Identifier}, {Literals.Quote(argument.Name)});");
        return $"({types.Of(argument.Type)}){argument.Identifier}.Clone()";
    }

    /// <summary>An expression for the text that a parser would read.</summary>
    private string Description(ObjectPlan plan, LawSpec law)
    {
        if (plan.Draws.Form.Parameters.Count == 0)
        {
            return Literals.Quote(Written(law));
        }

        List<string> order = [.. plan.ParameterNames];
        string Spelled(string name) =>
            order.Find(own => own.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? Names.Capital(name);

        IEnumerable<(string Name, string Code)> arguments =
        [
            .. Constants(law).Select(each => (each.Name, Literals.Quote($"{each.Name} = {each.Text}"))),
            .. plan.Draws.Form.Parameters.Select(each => (Spelled(each.Name),
                $"{Literals.Quote($"{Spelled(each.Name)} = ")} + {types.Runtime("LawText")}.Show({each.Identifier})")),
        ];
        IEnumerable<string> sorted = arguments.OrderBy(each => (uint)order.IndexOf(each.Name)).Select(each => each.Code);
        return $"\"{law.Distribution}(\" + string.Join(\", \", {string.Join(", ", sorted)}) + \")\"";
    }
}
