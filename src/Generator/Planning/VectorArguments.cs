using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Reads a vector of the user's own type, or a span of them, as a list of numbers.</summary>
internal static class VectorArguments
{
    public static Argument Read(MethodParameter argument) => new()
    {
        List = argument.IsList ? Flatten(argument) : Series.Of([.. argument.Components.Select(each => Number(argument, each))]),
        Width = argument.IsList ? argument.Components.Count : null,
        IsSingle = argument.Components.All(each => each.Number == NumberType.Single),
    };

    private static Kind KindOf(VectorComponent component) => component.Number <= NumberType.Single ? Kind.Real : Kind.Integer;

    private static Value Number(MethodParameter argument, VectorComponent component) =>
        ToReal(new Value(new Input(KindOf(component), argument.Name)
        {
            Component = component.Name,
            IsWidened = component.Number is not (NumberType.Double or NumberType.Int64),
            IsReference = argument.IsReference,
        }));

    private static Series Flatten(MethodParameter argument)
    {
        int width = argument.Components.Count;
        Value count = Series.Over(RunTimeArguments.Input(argument, Kind.Opaque)).Length;
        return Series.Generate(count * width, i =>
        {
            Value element = Name("element", Quotient(i, width)), axis = Name("axis", i - element * width);
            Value Read(VectorComponent component) => ToReal(Folding.Make(
                Operator.Element,
                KindOf(component),
                new Value(new Input(Kind.Opaque, argument.Name) { Component = component.Name }),
                element));

            return argument.Components.Select((component, position) => (Value: Read(component), position))
                .Aggregate((chosen, next) => (Select(Equal(axis, next.position), next.Value, chosen.Value), 0)).Value;
        }).Named("coordinates");
    }
}
