using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning.Objects;

namespace SamplerGen.Generator.Planning;

/// <summary>Brings a method's parameters into the graph, once each, in the kinds that recipes compute with.</summary>
internal sealed class RunTimeArguments(IReadOnlyList<MethodParameter> parameters)
{
    private readonly Dictionary<string, Argument> read = [];

    /// <summary>The spans that stand in for numbers, if the method is a Fill. Any other form refuses them.</summary>
    public ElementArguments? Elements { get; init; }

    /// <summary>Whether the parts among them must have densities.</summary>
    public bool NeedsDensities { get; init; }

    /// <summary>The parameter of that name, or failing that, of that name in another letter case.</summary>
    public MethodParameter? Find(string name) =>
        parameters.FirstOrDefault(parameter => parameter.Name == name)
        ?? parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Argument Read(MethodParameter argument, Parameter parameter)
    {
        if (Elements?.Read(argument, parameter) is { } element)
        {
            return element;
        }

        bool isPrepared = argument.Type == $"global::SamplerGen.{parameter.PreparedType}";
        (bool fits, string expected) = parameter.Kind switch
        {
            ParameterKind.Number => (
                argument is { IsList: false, Number: < NumberType.Boolean },
                "a double, float, long or int"
                    + (Elements is not null ? ", or a span of them"
                        : argument.IsList ? "; only a Fill takes a span of them"
                        : "")),
            ParameterKind.Sampler => PartArguments.Judge(argument, parameter),
            ParameterKind.Flag => (argument is { IsList: false, Number: NumberType.Boolean }, "a bool"),
            ParameterKind.List => (
                argument is { IsList: true, Number: < NumberType.Boolean }
                    || (argument.Components.Count > 0 && (!argument.IsList || parameter.ListsVectors)),
                "a ReadOnlySpan of numbers" + (parameter.PreparedType is { } prepared ? $" or a {prepared}"
                    : parameter.ListsVectors ? " or of vectors"
                    : ", a tuple, or a vector with members X, Y and so on")),
            ParameterKind.Text => (false, "a constant in the attribute. For text that comes at run time, call Dice.Parse"),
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
                isPrepared ? new Argument { Value = Input(argument, Kind.Opaque, mayBeNull: true) }
                : argument.Shape is not null ? PartArguments.Read(argument, parameter, NeedsDensities)
                : argument.Components.Count > 0 ? VectorArguments.Read(argument)
                : argument.IsList ? new Argument { List = List(argument) }
                : new Argument { Value = Number(argument) };
            value = value with { RunTimeName = argument.Name, IsSingle = value.IsSingle || argument.Number == NumberType.Single };
            value = value with { IsOfIntegers = argument.Number is > NumberType.Single and < NumberType.Boolean };
            read.Add(argument.Name, value);
        }

        return value;
    }

    /// <summary>A parameter as a value. An array or an object is first checked for null.</summary>
    public static Value Input(MethodParameter argument, Kind kind, bool isWidened = false, bool mayBeNull = false)
    {
        var value = new Value(new Input(kind, argument.Name)
        {
            Type = argument.Type,
            IsWidened = isWidened,
            IsReference = argument.IsReference,
        });
        if (mayBeNull || argument.Type.EndsWith("[]", StringComparison.Ordinal))
        {
            Arguments.RunFirst(Call(Intrinsics.NotNull, value, Message(argument.Name)));
        }

        return value;
    }

    private static Value Number(MethodParameter argument) => Input(
        argument,
        argument.Number switch { <= NumberType.Single => Kind.Real, NumberType.Boolean => Kind.Mask, _ => Kind.Integer },
        isWidened: argument.Number is NumberType.Single or NumberType.Int32 or NumberType.SmallInteger);

    private static Series List(MethodParameter argument)
    {
        Value list = Input(argument, argument.Number == NumberType.Double ? Kind.Reals : Kind.Opaque);
        if (list.Kind == Kind.Reals)
        {
            return Series.Over(list);
        }

        // Other element types are widened into a buffer. The C# conversion is implicit, so the element needs no cast.
        Value length = Folding.Make(Operator.Length, Kind.Integer, list);
        Kind element = argument.Number == NumberType.Single ? Kind.Real : Kind.Integer;
        return Series.Generate(length, i => ToReal(Folding.Make(Operator.Element, element, list, i))).Named("widened");
    }
}
