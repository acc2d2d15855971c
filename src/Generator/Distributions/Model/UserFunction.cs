using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Distributions;

/// <summary>A static method of the user's. What it returns is checked on every call.</summary>
internal sealed class UserFunction(FunctionSetting setting)
{
    public bool TakesInteger => setting.TakesInteger;

    /// <summary>Its value, which must not be NaN.</summary>
    public Value At(Value x) => Within(x, -Infinity, Infinity, "a number");

    /// <summary>Its value, which must be a probability.</summary>
    public Value ProbabilityAt(Value x) => Within(x, 0, 1, "a probability in [0, 1]");

    /// <summary>Its value; the sampler throws if that is outside a closed range.</summary>
    public Value Within(Value x, double low, double high, string words)
    {
        Value result = Call(new Function(setting.Owner, setting.Method, Kind.Real), TakesInteger ? ToInteger(x) : ToReal(x));
        Value Text(string text) => new(new Given(Kind.Text, Prose.Quote(text)));
        return Call(new Function("Guard", "Returned", Kind.Real), result, low, high, Text(setting.Method), ToReal(x), Text(words));
    }
}
