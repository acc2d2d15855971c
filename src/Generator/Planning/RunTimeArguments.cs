using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Brings a method's parameters into the graph, once each, in the kinds that recipes compute with.</summary>
internal sealed class RunTimeArguments(IReadOnlyList<MethodParameter> parameters)
{
    private readonly Dictionary<string, Argument> read = [];

    /// <summary>The parameter of that name, or failing that, of that name in another letter case.</summary>
    public MethodParameter? Find(string name) =>
        parameters.FirstOrDefault(parameter => parameter.Name == name)
        ?? parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The value of a need, or null if the method has no parameter for it.</summary>
    public Argument? Supply(Need need, Parameter parameter, bool isErrorBounded) => Find(need.Name) is { } argument
        ? (isErrorBounded ? ErrorBounded.ReadFiner(argument, parameter) : null) ?? Read(argument, parameter)
        : null;

    private Argument Read(MethodParameter argument, Parameter parameter)
    {
        bool isPrepared = argument.Type == $"global::SamplerGen.{parameter.PreparedType}";
        (bool fits, string expected) = parameter.Kind switch
        {
            ParameterKind.Number => (argument is { IsList: false, Number: < NumberType.Boolean }, "a double, float, long or int"),
            ParameterKind.Flag => (argument is { IsList: false, Number: NumberType.Boolean }, "a bool"),
            ParameterKind.List => (
                argument is { IsList: true, Number: < NumberType.Boolean },
                "a ReadOnlySpan of numbers" + (parameter.PreparedType is { } prepared ? $" or a {prepared}" : "")),
            _ => (false, "named in the attribute, as it cannot come at run time"),
        };
        if (!fits && !isPrepared)
        {
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(argument.Name),
                $"'{argument.Name}' is {argument.Type.Replace("global::", "")}, but {parameter.Name} must be {expected}");
        }

        if (!read.TryGetValue(argument.Name, out Argument? value))
        {
            value =
                isPrepared ? new Argument { Value = NotNull(argument) }
                : argument.IsList ? new Argument { List = List(argument) }
                : new Argument { Value = Number(argument) };
            value = value with { RunTimeName = argument.Name, IsSingle = argument.Number == NumberType.Single };
            read.Add(argument.Name, value);
        }

        return value;
    }

    private static Value Given(MethodParameter argument, Kind kind, string prefix = "") =>
        new(new Given(kind, prefix + argument.Identifier) { Name = argument.Name });

    private static Value Number(MethodParameter argument) =>
        argument.Number switch
        {
            NumberType.Double => Given(argument, Kind.Real),
            NumberType.Single => Given(argument, Kind.Real, "(double)"),
            NumberType.Int64 => Given(argument, Kind.Integer),
            NumberType.Boolean => Given(argument, Kind.Mask),
            _ => Given(argument, Kind.Integer, "(long)"),
        };

    public static Value NotNull(MethodParameter argument)
    {
        Value value = Given(argument, new Kind(argument.Type));
        Arguments.RunFirst(
            Call(
                new Function("Guard", "NotNull", Kind.Statement),
                value,
                new Value(new Given(Kind.Text, Prose.Quote(argument.Name)))));
        return value;
    }

    private static Series List(MethodParameter argument)
    {
        Value list = argument.Type.EndsWith("[]", StringComparison.Ordinal)
            ? NotNull(argument)
            : Given(argument, new Kind(argument.Type));
        if (argument.Number == NumberType.Double)
        {
            return Series.Over(Given(argument, Kind.Reals));
        }

        // Other element types are widened into a buffer. The C# conversion is implicit, so the element needs no cast.
        Value length = Folding.Make(Operator.Length, Kind.Integer, list);
        Kind element = argument.Number == NumberType.Single ? Kind.Real : Kind.Integer;
        return Series.Generate(length, i => ToReal(Folding.Make(Operator.Element, element, list, i))).Named("widened");
    }
}
