using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Shaders;

/// <summary>
/// Turns the plans of the samplers that a shader names, which their C# is printed from too, into its functions.
/// </summary>
internal static class ShaderPlanner
{
    public static ShaderPlan Plan(ShaderSpec shader, CancellationToken cancellation)
    {
        var plan = new ShaderPlan(
            shader.Language,
            [.. shader.Samplers.GroupBy(sampler => sampler.Site).SelectMany(overloads => Functions(overloads, cancellation))]);
        long bytes = plan.Bytes;
        return bytes <= ShaderPlan.MostBytes ? plan : throw new RefusalException(
            Rules.PastLimit,
            Site.Method,
            $"The tables of these samplers take {Prose.Size(bytes)}, but an include may have {Prose.Size(ShaderPlan.MostBytes)}. "
                + "Share them among several [SamplerShader] methods");
    }

    /// <summary>A function for each overload that draws one value in single precision. A name must have at least one.</summary>
    private static IEnumerable<ShaderFunction> Functions(IEnumerable<ShaderSampler> overloads, CancellationToken cancellation)
    {
        (ShaderSampler Sampler, Plan Plan)[] all = [.. overloads.Select(each => (each, PlanOf(each, each.Spec, cancellation)))];
        ShaderSampler first = all[0].Sampler;
        if (!Array.Exists(all, each => each.Plan.IsSinglePrecision))
        {
            throw Refusal(first, "it does not have Accuracy = Accuracy.SinglePrecision");
        }

        (ShaderSampler Sampler, Plan Plan)[] draws =
            [.. all.Where(each => each.Plan is { IsSinglePrecision: true, Form: { Span: null, IsObject: false } })];
        if (draws.Length == 0)
        {
            throw Refusal(
                first,
                "a shader repeats single draws, and a Fill or an object has a stream of its own. "
                    + $"Declare a method that returns one value, with [Sampler(nameof({first.Name}))], and name that");
        }

        // Overloads may differ only in their source. The one that takes an Rng then keeps the name.
        return draws.OrderBy(each => each.Plan.Form.Source.Kind != SourceKind.Rng)
            .Select(each => Function(each.Sampler, each.Plan, cancellation));
    }

    private static ShaderFunction Function(ShaderSampler sampler, Plan plan, CancellationToken cancellation)
    {
        if (plan.Result.Label is TextResult || plan.Result.Types.Contains(NumberType.Half))
        {
            throw Refusal(sampler, $"a shader has no type for its result, {plan.Form.Result.Plain}");
        }

        if (plan.Result.Components.Items is not { } components
            || Walk.Reachable(components).Exists(node => node is Structure { IsRandom: true }))
        {
            throw Refusal(
                sampler, $"a vector must have at most {UnrollLimit} components there, and their number must be a constant");
        }

        // A shader's lists have a fixed length, so they are read as vectors are.
        Form form =
            plan.Form with { Parameters = [.. plan.Form.Parameters.Select(each => Fixed(each, components.Count, sampler))] };
        if (form != plan.Form)
        {
            components = PlanOf(sampler, sampler.Spec with { Form = form }, cancellation).Result.Components.Items!;
        }

        using var graph = new GraphBuilder(cancellation);
        var narrowing = new Narrowing(reason => Refusal(sampler, reason));
        Value[] results = [.. components.Select((component, i) => Typed(narrowing.Of(component), plan.Result.TypeOf(i)))];

        // C# takes each word where it first needs it.
        Value[] draws = [.. Walk.Reachable(components).Where(node => node.IsRandom).Select(node => new Value(node))];
        var function = new ShaderFunction(sampler, plan.Summary, form.Parameters, draws, results, narrowing.IsExact);
        long bytes = ShaderPlan.BytesOf(function.Tables);
        return bytes <= ShaderPlan.MostBytesInUse ? function : throw Refusal(
            sampler, $"its tables take {Prose.Size(bytes)}, but one shader can hold {Prose.Size(ShaderPlan.MostBytesInUse)}");
    }

    private static MethodParameter Fixed(MethodParameter parameter, int dimension, ShaderSampler sampler)
    {
        bool Is(string key) => parameter.Name.Equals(key, StringComparison.OrdinalIgnoreCase);

        IEnumerable<string> components = parameter switch
        {
            { IsList: false, Number: not null } => [],
            { IsList: false, Components.Count: > 0 } => parameter.Components.Select(component => component.Name),
            { IsList: true, Number: not null } => Enumerable
                .Range(0, dimension * (Is(nameof(Laws.Key.Points)) ? 2 : Is(nameof(Laws.Key.Covariance)) ? dimension : 1))
                .Select(index => Numerals.Plain(index)),
            _ => throw Refusal(sampler, $"a shader has no type for its parameter '{parameter.Name}'"),
        };
        return parameter with
        {
            IsList = false,
            Components = [.. components.Select(name => new VectorComponent(name, NumberType.Single))],
        };
    }

    /// <summary>The steps that C# takes in a cast.</summary>
    private static Value Typed(Value result, NumberType? type)
    {
        const uint Sign = 1u << 31;
        var k = new Word32(result);
        Value Saturated(int low, int high) => Word32.Either(
            (k.Named("k") ^ Sign) < ((uint)low ^ Sign),
            (uint)low,
            Word32.Either((k ^ Sign) > ((uint)high ^ Sign), (uint)high, k)).Value;

        return type switch
        {
            NumberType.Boolean when result.Node is NarrowOperation { Operator: NarrowOperator.Select } choice
                && choice.Inputs is [var mask, { IsConstant: true } one, { IsConstant: true } other]
                && one.Is(0) != other.Is(0) =>
                one.Is(0) ? !mask : mask,
            NumberType.Boolean => k > 0,
            NumberType.Byte => Saturated(byte.MinValue, byte.MaxValue),
            NumberType.Int16 => Saturated(short.MinValue, short.MaxValue),
            _ => result,
        };
    }

    private static Plan PlanOf(ShaderSampler sampler, SamplerSpec spec, CancellationToken cancellation)
    {
        Verdict verdict = Planner.Judge(spec, cancellation);
        return verdict.Plan
            ?? throw new RefusalException(Rules.UnsuitablePart, sampler.Site, $"In '{sampler.Name}': {verdict.Error!.Message}");
    }

    private static RefusalException Refusal(ShaderSampler sampler, string reason) =>
        new(Rules.NotForShaders, sampler.Site, $"'{sampler.Name}' cannot go in a shader: {reason}");
}
