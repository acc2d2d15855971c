namespace SamplerGen.Generator.Printing;

/// <summary>Prints the statements that throw for a bad argument. Burst allows a string only in the throw itself.</summary>
internal static class BadArguments
{
    public static void Invalid(PrintContext context, string parameter, string message) => context.Code.Line(context.HasBurst
        ? $"throw new global::System.ArgumentException({Literals.Quote(message)}, {Literals.Quote(parameter)});"
        : $"{context.Types.Runtime("Guard")}.Invalid({Literals.Quote(parameter)}, {Literals.Quote(message)});");

    public static void OutOfRange(PrintContext context, string parameter, string message, string type, string value) =>
        Report(context, "OutOfRange", parameter, message, new Formal(type, "value", value));

    public static void OutOfRangeAt(PrintContext context, Parsing.MethodParameter span, string message, string index) => Report(
        context,
        "OutOfRangeAt",
        span.Name,
        message,
        new Formal("int", "index", index),
        new Formal(context.Types.Of(span.Element!), "value", $"{span.Identifier}[{index}]"));

    private static void Report(PrintContext context, string guard, string parameter, string message, params Formal[] shown)
    {
        (parameter, message) = (Literals.Quote(parameter), Literals.Quote(message));
        string Call(IEnumerable<string> values) =>
            $"{context.Types.Runtime("Guard")}.{guard}({parameter}, {string.Join(", ", values)}, {message});";
        if (!context.HasBurst)
        {
            context.Code.Line(Call(shown.Select(each => each.Argument)));
            return;
        }

        string name = context.Locals.Fresh("Report");
        context.Code.Line($"{Formal.Call(name, shown)};");
        context.Code.Line($"throw new global::System.ArgumentOutOfRangeException({parameter}, {message});");
        context.Declare("Throws with the bad value. Burst leaves this out, and reaches the plain throw after it.", function =>
        {
            function.Code.Line("[global::Unity.Burst.BurstDiscard]");
            function.Code.Braces(Formal.Header("void", name, shown), Call(shown.Select(each => each.Name)));
        });
    }
}
