extern alias runtime;
using runtime::SamplerGen;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>One compiled form of a <see cref="Subject"/>.</summary>
/// <param name="Subject">The law, and which settings it has.</param>
/// <param name="Element">The type of a value, or of a vector's component.</param>
/// <param name="Fills">Whether it fills a span, or draws singly.</param>
/// <param name="IsConstant">Whether the settings are in the attribute, or come with each call.</param>
internal sealed record Caller(Subject Subject, Type Element, bool Fills, bool IsConstant = false)
{
    private Action<IRandomSource, object[], Array>? Compiled { get; init; }

    /// <summary>Compiles forms of one law together, which is quicker.</summary>
    public static Caller[] Compile(params Caller[] callers)
    {
        Subject first = callers[0].Subject;
        UserProject project = UserProject.OfMembers(string.Join("\n", [
            .. first.Law.Page.ExampleMembers,
            first.Part?.Member(first.Open, callers[0].IsConstant),
            .. callers.Select((caller, i) => caller.Members(i))]));
        return [.. callers.Select((caller, i) =>
            caller with { Compiled = project.Method<Action<IRandomSource, object[], Array>>($"Call{i}") })];
    }

    public static string TypeOf(Setting setting) => (setting as NumberSetting)?.Constant.Type switch
    {
        null => "double[]",
        NumberType.Double => "double",
        NumberType.Boolean => "bool",
        _ => "long",
    };

    public Value[] Draw(Subject subject, IRandomSource source, int length)
    {
        static object Argument(Setting setting) => setting switch
        {
            NumberSetting { Constant: { Type: NumberType.Int64 } x } => x.Bits,
            NumberSetting { Constant: var x } => x.Type == NumberType.Double ? x.Real : x.Bits != 0,
            _ => ((ArraySetting)setting).Constants.Select(item => item.Real).ToArray(),
        };

        var output = Array.CreateInstance(Element, length);
        Compiled!(source, [.. subject.Open.Select(Argument)], output);
        return output switch
        {
            double[] reals => Array.ConvertAll(reals, x => (Value)x),
            float[] reals => Array.ConvertAll(reals, x => (Value)(double)x),
            long[] counts => Array.ConvertAll(counts, x => (Value)x),
            _ => Array.ConvertAll((int[])output, x => (Value)(long)x),
        };
    }

    public override string ToString() => $"{Element.Name} {(Fills ? "by Fill" : "singly")}";

    private string Members(int number)
    {
        Setting[] open = IsConstant ? [] : Subject.Open;
        string parameters = string.Concat(open.Select(setting => $", {TypeOf(setting)} {setting.Name}"));
        string call = $"Draw{number}(source{string.Concat(open.Select((setting, i) => $", ({TypeOf(setting)})p[{i}]"))}";
        string type = Element.Name, attribute = IsConstant ? Subject.Attribute : Subject.Head;
        (string result, string body) =
            Fills ? ("void", $"{call}, values);")
            : (Subject.Judge().Plan ?? Subject.JudgeAtRunTime().Plan)!.Sampler.Outcome is Variate
                ? (type, $"for (int i = 0; i < values.Length; i++) values[i] = {call});")
            : ($"{type}[]", $"for (int i = 0; i < values.Length;) {{ var v = {call}); v.CopyTo(values, i); i += v.Length; }}");
        return $$"""
            [Sampler({{attribute}})]
            public static partial {{result}} Draw{{number}}(
                IRandomSource source{{parameters}}{{(Fills ? $", Span<{type}> output" : "")}});
            public static void Call{{number}}(IRandomSource source, object[] p, Array output)
            { var values = ({{type}}[])output; {{body}} }
            """;
    }
}
