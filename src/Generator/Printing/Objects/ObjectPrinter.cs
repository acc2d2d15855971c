using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Planning.Objects;

namespace SamplerGen.Generator.Printing.Objects;

/// <summary>Prints a class that derives from <c>Sampler&lt;T&gt;</c>. Its methods' bodies are those of plain samplers.</summary>
internal sealed class ObjectPrinter(ObjectPlan plan, Host host, PrintContext file)
{
    /// <summary>How the names end of the methods that draw from an object's table, and of those that do without.</summary>
    private const string Listed = nameof(Listed), Unlisted = nameof(Unlisted);

    private readonly Plan draws = plan.Draws;
    private readonly CodeWriter code = file.Code;
    private readonly TypeNames types = file.Types;

    /// <summary>A containing type may have a type parameter of the usual name.</summary>
    private readonly string sourceType =
        host.Containers.Any(header => header.Contains("TSource")) ? "TRandomSource" + host.Containers.Count : "TSource";

    /// <summary>Whether to leave Fill to the base class, which draws one value at a time. It does so for arrays anyway.</summary>
    public bool FillsSingly { get; init; }

    private string Drawn => types.Of(draws.Form.Result.Type);

    private string Constraint => $"where {sourceType} : {types.Of("global::SamplerGen.IRandomSource")}";

    /// <param name="name">The class's name.</param>
    /// <param name="description">The expression for <c>ToString</c>.</param>
    /// <param name="extra">Parameters of the constructor, besides the sampler's, that the description reads.</param>
    public void Print(string name, string description, params MethodParameter[] extra) => code.Braces(
        $"private sealed class {name} : {types.Of(SamplerOf(draws.Form.Result))}",
        () =>
        {
            MethodParameter[] arguments = [.. draws.Form.Parameters, .. extra];
            var setUp = new SetUpPrinter(file, arguments);
            Array.ForEach(arguments, setUp.Keep);
            Value[] roots =
            [
                .. draws.Result.Roots, .. plan.Outline,
                .. new[] { draws.LastResort, draws.Shortcut }.OfType<(Value When, FittedResult Result)>()
                    .SelectMany(other => other.Result.Roots.Append(other.When)),
            ];
            setUp.Print(name, draws.Preconditions, roots);

            string outline = string.Join(", ", plan.Outline.Select(setUp.TextOf));
            Member($"protected override (double Least, double Greatest, bool IsWhole) Outline => ({outline});");
            Member($"public override string ToString() => {description};");

            var names = new Names(setUp.FieldNames.Select(each => each.TrimStart('@')));
            PrintDraws(setUp, names);
            foreach (ObjectFunction function in plan.Functions)
            {
                PrintFunction(function, names);
            }
        });

    public static string SamplerOf(ResultType result) => $"global::SamplerGen.Sampler<{result.Type}>";

    private void Member(string line)
    {
        code.Gap();
        code.Line(line);
    }

    private void PrintDraws(SetUpPrinter setUp, Names names)
    {
        string rng = names.Fresh("rng"), values = names.Fresh("values");
        string source = $"ref {sourceType} {rng}", span = $"{types.Span(Drawn)} {values}";
        Form single = draws.Form with { Source = new Source(SourceKind.Custom, rng, sourceType) };
        (string Suffix, FittedResult Result)[] ways =
            draws.Shortcut is { } shortcut ? [(Listed, shortcut.Result), (Unlisted, draws.Result)] : [("", draws.Result)];
        string fits = draws.Shortcut is { } listed ? setUp.TextOf(listed.Fits) : "";

        string Next(string suffix) => $"Next{suffix}(ref {rng})";
        string next = ways.Length == 1 ? Next("") : $"{fits} ? {Next(Listed)} : {Next(Unlisted)}";
        Member($"protected override {Drawn} DrawOne<{sourceType}>({source}) => {next};");
        Member($"protected override {Drawn} DrawFromRng(ref {types.Of("global::SamplerGen.Rng")} {rng}) => {next};");
        foreach ((string suffix, FittedResult result) in ways)
        {
            Plan way = draws with { Form = single, Result = result, Preconditions = [] };
            code.Gap();
            code.Lines(suffix == Unlisted ? [types.NoInlineAttribute]
                : suffix == Listed || Inlining.Suits(way) ? [types.InlineAttribute]
                : []);
            Method($"private {Drawn} Next{suffix}<{sourceType}>({source}) {Constraint}", way, setUp, [rng]);
        }

        if (FillsSingly || draws.Form.Result is ArrayResult)
        {
            return;
        }

        string many = $"protected override void DrawMany<{sourceType}>({source}, {span})";
        code.Gap();
        if (ways.Length > 1)
        {
            code.Braces(many, () =>
            {
                code.Braces($"if ({fits})", $"Fill{Listed}(ref {rng}, {values});");
                code.Braces("else", $"Fill{Unlisted}(ref {rng}, {values});");
            });
        }

        foreach ((string suffix, FittedResult result) in ways)
        {
            code.Gap();
            Method(
                ways.Length == 1 ? many : $"private void Fill{suffix}<{sourceType}>({source}, {span}) {Constraint}",
                draws with { Form = single with { Span = values }, Result = result, Preconditions = [] },
                setUp,
                [rng, values]);
        }
    }

    /// <summary>A function has a class of its own, made at its first call, so that draws never pay for it.</summary>
    private void PrintFunction(ObjectFunction function, Names names)
    {
        string type = $"{function.Function}Function", field = names.Fresh($"prepared{function.Function}");
        string prepared = $"({field} ??= new {type}("
            + string.Join(", ", draws.Form.Parameters.Select(argument => $"this.{argument.Identifier}")) + "))";
        (string plain, string other, string noun) = function.Function switch
        {
            LawFunction.Density => ("At", "LogAt", "density"),
            LawFunction.Cdf => ("Below", "Above", "distribution function"),
            _ => ("FromBelow", "FromAbove", "quantile function"),
        };
        string Either(string point) => $"upper ? {prepared}.{other}({point}) : {prepared}.{plain}({point})";

        Member($"private volatile {type}? {field};");
        switch (function.Function)
        {
            case LawFunction.Density:
                Member($"public override double Density(double x) => {prepared}.{plain}(x);");
                Member($"public override double LogDensity(double x) => {prepared}.{other}(x);");
                break;
            case LawFunction.Cdf:
                Member($"public override double Cdf(double x, bool upper = false) => {Either("x")};");
                break;
            default:
                code.Gap();
                code.Braces($"public override {Drawn} Quantile(double p, bool upper = false)", () =>
                {
                    code.Braces(
                        "if (!(p >= 0 && p <= 1))",
                        $"{types.Runtime("Guard")}.OutOfRange(\"p\", p, \"p must be a probability in [0, 1].\");");
                    Member($"return {Either("p")};");
                });
                break;
        }

        code.Gap();
        code.Braces($"private sealed class {type}", () =>
        {
            var setUp = new SetUpPrinter(file, draws.Form.Parameters)
            {
                Unsupported = $"This {plan.LawName} has no {noun}",
            };
            setUp.Print(type, function.Plain.Preconditions, [.. function.Plain.Result.Roots, .. function.Other.Result.Roots]);
            string point = new Names(setUp.FieldNames).Fresh(function.Function == LawFunction.Quantile ? "level" : "x");
            foreach ((string name, Plan form) in new[] { (plain, function.Plain), (other, function.Other) })
            {
                code.Gap();
                Method(
                    $"public {types.Of(form.Form.Result.Type)} {name}(double {point})",
                    form with { Preconditions = [] },
                    setUp,
                    [point],
                    (function.Point, point));
            }
        });
    }

    private void Method(string header, Plan body, SetUpPrinter setUp, string[] formals, params (Value, string)[] points) =>
        code.Braces(header, () =>
        {
            var names = new Names([.. setUp.FieldNames.Select(each => each.TrimStart('@')), .. formals]);
            new MethodBody(body, host, new PrintContext(code, names, file.Tables, types))
            {
                InScope = [.. setUp.Kept, .. points],
            }.Print();
        });
}
