namespace SamplerGen.Generator.Laws;

/// <summary>A static method of the user's. What it returns is checked on every call.</summary>
internal sealed class UserFunction(UserMethod method, bool takesInteger)
{
    public string Name => method.Name;

    public bool TakesInteger => takesInteger;

    /// <summary>Its value, which must not be NaN.</summary>
    public Value At(Value x) => Within(x, -Infinity, Infinity, "a number");

    /// <summary>Its value, which must be a probability.</summary>
    public Value ProbabilityAt(Value x) => Within(x, 0, 1, "a probability in [0, 1]");

    /// <summary>Its value; the sampler throws if that is outside a closed range.</summary>
    public Value Within(Value x, Value low, Value high, string words)
    {
        Value result = Call(method, takesInteger ? ToInteger(x) : ToReal(x));
        return Call(Intrinsics.Returned, result, ToReal(low), ToReal(high), Message(Name), ToReal(x), Message(words));
    }
}
