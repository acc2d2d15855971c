using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the statements that turn a draw's components into the method's result, or into part of its span.</summary>
internal sealed class ResultWriter(Form form, FittedResult result)
{
    private const string HalfType = "global::System.Half";

    /// <summary>The values that must be computed for one draw.</summary>
    public IReadOnlyList<Value> Roots { get; } = result.Roots;

    /// <summary>How many elements of the span one draw fills.</summary>
    public Value Stride => IsFlat ? result.Components.Length : 1;

    public Delivery Delivery =>
        form.Result is not NumberResult number || !Stride.Is(1) ? Delivery.Assembled : number.Number switch
        {
            NumberType.Double or NumberType.Int64 => Delivery.Direct,
            NumberType.Boolean => Delivery.Assembled,
            _ => Delivery.Narrowed,
        };

    /// <summary>Whether a span of the result holds a vector's components one after another.</summary>
    private bool IsFlat => form.Result is NumberResult or EnumResult or TextResult;

    public void Return(ScalarPrinter printer, PrintContext context)
    {
        if (form.Result is not ArrayResult array)
        {
            context.Code.Line($"return {Construct(printer, context)};");
        }
        else if (result.Components.Items is not null)
        {
            context.Code.Line($"return new {context.Types.Of(array.Type)} {{ {string.Join(", ", Casts(printer, context))} }};");
        }
        else
        {
            string name = context.Names.Fresh("result");
            Code length = printer.Bind(result.Components.Length);
            string type = context.Types.Of(array.Type);
            context.Code.Line($"{type} {name} = new {type.TrimEnd('[', ']')}[{length}];");
            Copy(printer, context, name, "");
            context.Code.Line($"return {name};");
        }
    }

    /// <summary>Writes one draw to a span, from <paramref name="position"/> on.</summary>
    public void Store(ScalarPrinter printer, PrintContext context, string span, string position)
    {
        if (result.Components.Items is null)
        {
            Copy(printer, context, span, $"{position} + ");
            return;
        }

        if (form.ComponentSpans.Count > 0)
        {
            string[] spans = [.. form.ComponentSpans.Select(each => each.Identifier == form.Span ? span : each.Identifier)];
            context.Code.Lines(Casts(printer, context).Select((component, i) => $"{spans[i]}[{position}] = {component};"));
            return;
        }

        string[] elements = IsFlat ? Casts(printer, context) : [Construct(printer, context)];
        for (int i = 0; i < elements.Length; i++)
        {
            context.Code.Line($"{span}[{position}{(i == 0 ? "" : $" + {Numerals.Plain(i)}")}] = {elements[i]};");
        }
    }

    /// <summary>Moves a block that holds one component of each draw into a span of the same length.</summary>
    public void Deliver(PrintContext context, string block, string span, int component = 0)
    {
        NumberType? type = result.TypeOf(component);
        if (type is NumberType.Half)
        {
            string j = context.Names.Fresh("j");
            context.Code.Braces(
                $"for (int {j} = 0; {j} < {block}.Length; {j}++)",
                $"{span}[{j}] = {Cast(context, new Code($"{block}[{j}]"), type)};");
            return;
        }

        context.Code.Line(type is NumberType.Double or NumberType.Int64
            ? $"{block}.CopyTo({span});"
            : $"{context.Types.Runtime("Block")}.Narrow({block}, {span});");
    }

    private string Cast(PrintContext context, Code value, NumberType? type, bool isIntegerLiteral = false) =>
        type switch
        {
            _ when result.Label is EnumResult member => $"unchecked(({context.Types.Of(member.Type)})({value}))",
            _ when result.Label is TextResult => $"{context.NameOf(result.Names!)}.Values[{value}]",
            NumberType.Single => $"(float){value.Within(Precedence.Primary)}",
            NumberType.Int32 when result.FitsInt32 => $"(int){value.Within(Precedence.Primary)}",
            NumberType.Int32 => $"{context.Types.Runtime("Maths")}.ToInt32({value})",
            NumberType.Byte or NumberType.Int16 => $"{context.Types.Runtime("Maths")}.To{type}({value})",
            NumberType.Half => $"({context.Types.Of(HalfType)}){value.Within(Precedence.Primary)}",
            NumberType.Int64 when isIntegerLiteral => $"(long){value.Within(Precedence.Primary)}",
            NumberType.Boolean => $"{value.Within(Precedence.Sum)} != 0",
            _ => value.Text,
        };

    private string[] Casts(ScalarPrinter printer, PrintContext context) =>
        [
            .. Roots.Select(
                (component, i) =>
                    result.TypeOf(i) == NumberType.Boolean
                    && component.Node is Operation { Operator: Operator.Select, Inputs: [var mask, var one, var zero] }
                    && one.Is(1)
                    && zero.Is(0)
                    && !printer.Has(component)
                        ? printer.Print(mask).Text
                        : component.Kind == Kind.Single ? printer.PrintForStore(component).Text
                        : Cast(
                            context,
                            Roots.Count == 1 ? printer.PrintForStore(component) : printer.Print(component),
                            result.TypeOf(i),
                            component.IsConstant)),
        ];

    private string Construct(ScalarPrinter printer, PrintContext context)
    {
        string components = string.Join(", ", Casts(printer, context));
        return form.Result switch
        {
            CompositeResult { IsTuple: true } when Roots.Count > 1 => $"({components})",
            CompositeResult composite => $"new {context.Types.Of(composite.Type)}({components})",
            _ => components,
        };
    }

    private void Copy(ScalarPrinter printer, PrintContext context, string target, string offset)
    {
        Code components = printer.Bind(result.Components.Span);
        string j = context.Names.Fresh("j");
        context.Code.Braces(
            $"for (int {j} = 0; {j} < {printer.Bind(result.Components.Length)}; {j}++)",
            $"{target}[{offset}{j}] = {Cast(context, new Code($"{components}[{j}]"), result.TypeOf(0))};");
    }
}
