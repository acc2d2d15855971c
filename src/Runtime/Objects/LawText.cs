using System.Collections;
using System.ComponentModel;
using System.Globalization;

namespace SamplerGen.CompilerServices;

/// <summary>A law as a parser's text gives it. Generated code says what the law takes, and asks for each value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LawText
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly int position;
    private readonly Dictionary<string, double> derived = [];
    private string law;
    private List<TextArgument> arguments;

    internal LawText(string law, int position, List<TextArgument> arguments) =>
        (this.law, this.position, this.arguments) = (law, position, arguments);

    /// <summary>Reads text whose syntax is right.</summary>
    public static LawText Read(string text, string parameter)
    {
        Guard.NotNull(text, parameter);
        return new LawReader(text).Read();
    }

    /// <summary>An argument of a sampler, as a parser reads it.</summary>
    public static string Show(object value) => value switch
    {
        double real => TextValue.Numeral(real),
        float single => TextValue.Numeral(single),
        bool flag => flag ? "true" : "false",
        WeightTable table => Show(table.Values),
        IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
        Array items => $"[{string.Join(", ", ((IEnumerable)items).Cast<object>().Select(Show))}]",
        _ => value.ToString() ?? "",
    };

    /// <summary>Which of these laws it names.</summary>
    public string OneOf(params string[] laws) => law = Array.Find(laws, each => AnyCase.Equals(each, law))
        ?? throw TextValue.Fault(position, $"expected {Either(laws)}, but found '{law}'");

    /// <summary>Throws unless the parameters fit a form, such as <c>Shape [Scale]</c>, where Scale is optional.</summary>
    public void Match(params string[] forms)
    {
        string[][] words = Array.ConvertAll(forms, form => form.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        string[][] names = Array.ConvertAll(words, form => Array.ConvertAll(form, word => word.Trim('[', ']')));
        string[] all = [.. names.SelectMany(form => form).Distinct()];
        List<int> open = [.. Enumerable.Range(0, forms.Length)];
        for (int i = 0; i < arguments.Count; i++)
        {
            (string written, int at, _) = arguments[i];
            string name = Array.Find(all, each => AnyCase.Equals(each, written)) ?? throw TextValue.Fault(
                at, $"{law} has no parameter '{written}'; it takes {(all.Length == 0 ? "none" : string.Join(", ", all))}");
            if (arguments.Take(i).Any(earlier => earlier.Name == name))
            {
                throw TextValue.Fault(at, $"{name} is given twice");
            }

            if (open.RemoveAll(form => !names[form].Contains(name)) > 0 && open.Count == 0)
            {
                throw TextValue.Fault(at, $"{name} does not go with the parameters before it; {law} takes {Either(forms)}");
            }

            arguments[i] = arguments[i] with { Name = name };
        }

        string[] Missing(int form) => [.. words[form].Where(word => word[0] != '[' && !Has(word))];
        if (!open.Exists(form => Missing(form).Length == 0))
        {
            string[][] lacks = [.. open.Select(Missing)];
            bool IsLeast(string[] lack) => !lacks.Any(other => other.Length < lack.Length && other.All(lack.Contains));
            string[] needs = [.. lacks.Where(IsLeast).Select(lack => string.Join(" with ", lack)).Distinct()];
            throw TextValue.Fault(position, $"{law} needs {Either(needs)}");
        }

        string[] order = names[open.Find(form => Missing(form).Length == 0)];
        arguments = [.. arguments.OrderBy(argument => Array.IndexOf(order, argument.Name))];
    }

    /// <summary>Whether the text gives any of these parameters.</summary>
    public bool Has(params string[] names) => arguments.Exists(argument => names.Contains(argument.Name));

    /// <summary>Sets a number that follows from others. The text stays as it is.</summary>
    public void Derive(string name, double value) => derived[name] = value;

    /// <summary>A number, or its default.</summary>
    public double Real(string name, double otherwise = 0) =>
        derived.TryGetValue(name, out double value) ? value : Has(name) ? Number(name).Real : otherwise;

    /// <summary>An integer, or its default. An infinity that stands for the default is allowed.</summary>
    public long Whole(string name, long otherwise = 0) => !Has(name) ? otherwise : Number(name) switch
    {
        { Whole: { } whole } => whole,
        { Real: double.PositiveInfinity } when otherwise == long.MaxValue => otherwise,
        { Real: double.NegativeInfinity } when otherwise == long.MinValue => otherwise,
        { Real: var real } when Math.Floor(real) == real && Math.Abs(real) < -(double)long.MinValue => (long)real,
        { Real: var real } =>
            throw new ArgumentOutOfRangeException(name, real, $"{name} must be an integer that fits in a long."),
    };

    /// <summary>A flag, which is off by default.</summary>
    public bool Flag(string name) => Has(name) && As<TextFlag>(ValueOf(name), name, "true or false").IsSet;

    /// <summary>A list of numbers.</summary>
    public double[] Reals(string name) => Array.ConvertAll(Items<TextNumber>(name, "numbers"), number => number.Real);

    /// <summary>A part.</summary>
    public LawText Part(string name) => As<TextLaw>(ValueOf(name), name, "a law").Law;

    /// <summary>A list of parts.</summary>
    public LawText[] Parts(string name) => Array.ConvertAll(Items<TextLaw>(name, "laws"), part => part.Law);

    /// <summary>The text with its usual spelling, order and spaces, which reads back as the same law.</summary>
    public override string ToString() => arguments.Count == 0
        ? law
        : $"{law}({string.Join(", ", arguments.Select(argument => $"{argument.Name} = {argument.Value}"))})";

    /// <summary>The same, unless the spaces make it too long to be read back.</summary>
    public string Written() => ToString() is { Length: <= LawReader.MaxLength } text ? text : throw LawReader.TooLong();

    private static string Either(string[] choices) =>
        choices.Length == 1 ? choices[0] : $"{string.Join(", ", choices, 0, choices.Length - 1)} or {choices[^1]}";

    private static T As<T>(TextValue value, string name, string wanted)
        where T : TextValue => value as T ?? throw TextValue.Fault(value.Position, $"{name} must be {wanted}");

    private TextValue ValueOf(string name) => arguments.First(argument => argument.Name == name).Value;

    private TextNumber Number(string name) => As<TextNumber>(ValueOf(name), name, "a number");

    private T[] Items<T>(string name, string items)
        where T : TextValue
    {
        string wanted = $"a list of {items}, in square brackets";
        return [.. As<TextList>(ValueOf(name), name, wanted).Items.Select(item => As<T>(item, name, wanted))];
    }
}
