using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Findings;

/// <summary>The rules for sampler declarations. Each has a page in docs/diagnostics.</summary>
internal static class Rules
{
    private const string Category = "SamplerGen";

    // A silenced error would leave a method that only throws.
    private const string Always = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor OutOfRange = Error("SMPL001", "A parameter is outside its range");
    public static readonly DiagnosticDescriptor MissingParameter = Error("SMPL002", "A required parameter is missing");
    public static readonly DiagnosticDescriptor ConflictingParameters = Error("SMPL003", "Two parameters conflict");
    public static readonly DiagnosticDescriptor ForeignParameter = Error("SMPL004", "The law has no such parameter");
    public static readonly DiagnosticDescriptor UnsuitableMethod = Error("SMPL005", "The method does not suit the law");
    public static readonly DiagnosticDescriptor GivenTwice = Error("SMPL006", "A parameter is given twice");
    public static readonly DiagnosticDescriptor WrongResultType = Error("SMPL007", "The result type does not suit the law");
    public static readonly DiagnosticDescriptor WrongDimension = Error("SMPL008", "The dimensions do not agree");
    public static readonly DiagnosticDescriptor SourceByValue = Error("SMPL009", "A struct source is not passed by ref");
    public static readonly DiagnosticDescriptor TypeNotPartial = Error("SMPL010", "The containing type is not partial");
    public static readonly DiagnosticDescriptor MethodNotPartial = Error("SMPL011", "The method is not a partial declaration");
    public static readonly DiagnosticDescriptor BadWeights = Error("SMPL012", "The weights are not valid");
    public static readonly DiagnosticDescriptor BadCovariance = Error("SMPL013", "The covariance is not valid");
    public static readonly DiagnosticDescriptor WrongParameterType = Error("SMPL014", "A run-time parameter has the wrong type");
    public static readonly DiagnosticDescriptor BadName = Error("SMPL015", "A name does not lead to one sampler or function");
    public static readonly DiagnosticDescriptor UnsuitablePart = Error("SMPL016", "A named sampler or function does not suit");
    public static readonly DiagnosticDescriptor PastLimit = Error("SMPL017", "The declaration is past a limit");
    public static readonly DiagnosticDescriptor Unreadable = Error("SMPL018", "The declaration cannot be read");
    public static readonly DiagnosticDescriptor GeneratorFault = Error("SMPL019", "SamplerGen failed on this declaration");

    public static readonly DiagnosticDescriptor GuessedName =
        Info("SMPL020", "A name in an older library may mean another sampler");

    public static readonly DiagnosticDescriptor NoSuchFunction = Error("SMPL021", "The law lacks that function");

    public static readonly DiagnosticDescriptor NoSinglePrecision =
        Error("SMPL022", "Single precision does not serve this sampler");

    public static readonly DiagnosticDescriptor BadNotation = Error("SMPL023", "The dice notation is not valid");

    public static readonly DiagnosticDescriptor BadDensity =
        Error("SMPL024", "A density is negative, cannot be bounded or cannot be read");

    public static readonly DiagnosticDescriptor BeyondResultType =
        Warning("SMPL101", "Results will underflow, overflow or saturate");

    public static readonly DiagnosticDescriptor MissingFile = Error("SMPL025", "A data file cannot be found");
    public static readonly DiagnosticDescriptor BadData = Error("SMPL026", "A data file is not valid");
    public static readonly DiagnosticDescriptor NotForShaders = Error("SMPL027", "A sampler cannot go in a shader");

    public static readonly DiagnosticDescriptor Unseeded = Warning("SMPL107", "An instance sampler ignores its object's Rng");

    public static readonly DiagnosticDescriptor SharedName = Warning("SMPL108", "One run-time parameter feeds several things");

    public static IEnumerable<DiagnosticDescriptor> All =>
        typeof(Rules).GetFields().Select(member => member.GetValue(null)).OfType<DiagnosticDescriptor>();

    /// <summary>A warning whose whole message is its one argument.</summary>
    public static DiagnosticDescriptor Warning(string id, string title) =>
        new(id, title, "{0}", Category, DiagnosticSeverity.Warning, true, RulePages.Description(id), RulePages.Link(id));

    private static DiagnosticDescriptor Info(string id, string title) =>
        new(id, title, "{0}", Category, DiagnosticSeverity.Info, true, RulePages.Description(id), RulePages.Link(id));

    private static DiagnosticDescriptor Error(string id, string title) =>
        new(id, title, "{0}", Category, DiagnosticSeverity.Error, true, RulePages.Description(id), RulePages.Link(id), Always);
}
