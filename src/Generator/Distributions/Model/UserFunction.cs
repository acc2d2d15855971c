using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Distributions;

/// <summary>A static method of the user's. What it returns is checked on every call.</summary>
internal sealed class UserFunction(FunctionSetting setting)
{
    public bool TakesInteger => setting.TakesInteger;

    /// <summary>The same function, unless it takes a <c>long</c> and so would lose its argument's fraction.</summary>
    public UserFunction OfReals(Arguments given) => !TakesInteger ? this : throw given.Refusal(
        Rules.UnsuitablePart, setting.Name, $"'{setting.Method}' takes a long, but must take a double here");

    /// <summary>Its value, which must not be NaN.</summary>
    public Value At(Value x) => Within(x, -Infinity, Infinity, "a number");

    /// <summary>Its value, which must be a probability.</summary>
    public Value ProbabilityAt(Value x) => Within(x, 0, 1, "a probability in [0, 1]");

    /// <summary>Its value; the sampler throws if that is outside a closed range.</summary>
    public Value Within(Value x, Value low, Value high, string words)
    {
        Value result = Call(new Function(setting.Owner, setting.Method, Kind.Real), TakesInteger ? ToInteger(x) : ToReal(x));
        Value[] arguments = [result, ToReal(low), ToReal(high), Text(setting.Method), ToReal(x), Text(words)];
        return Call(new Function("Guard", "Returned", Kind.Real), arguments);
    }

    // Shared, so that equal calls of the function are one call.
    private static Value Text(string text) => GraphBuilder.Current.Share(text, [], () => new Given(Kind.Text, Prose.Quote(text)));
}
