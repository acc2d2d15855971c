using System.Globalization;

namespace SamplerGen.Generator.Parsing;

/// <summary>What a declaration asks for, with nothing of Roslyn's in it. It has either a fault, or a form and a law.</summary>
internal sealed record SamplerSpec(Form? Form, LawSpec? Law, Finding? Fault)
{
    /// <summary>What the declaration's attribute means, where its constants alone do not say.</summary>
    public EquatableArray<Resolution> Resolutions { get; init; }

    /// <summary>The <see cref="UseWarnings"/> of the functions that it calls.</summary>
    public EquatableArray<string> Warnings { get; init; }

    /// <summary>The laws that a <c>[SamplerParser]</c> offers. It has a form, and no law of its own.</summary>
    public EquatableArray<string> ParsedLaws { get; init; } = [];

    /// <summary>A name in an older library that may have been taken for the wrong sampler.</summary>
    public Finding? Doubt { get; init; }

    /// <summary>What a <c>[SamplerShader]</c> has in place of a form and a law.</summary>
    public ShaderSpec? Shader { get; init; }
}

/// <summary>A law and what its declaration says of its parameters.</summary>
/// <param name="Distribution">The member of the <c>Distribution</c> enum.</param>
/// <param name="Settings">The attribute's properties, in source order.</param>
/// <param name="RunTimeNames">The declaration's run-time parameters, which whoever builds on it must have too.</param>
/// <param name="Dimension">The number of components that the declaration's result type implies, if it does.</param>
internal sealed record LawSpec(
    string Distribution,
    EquatableArray<Setting> Settings,
    EquatableArray<string> RunTimeNames,
    int? Dimension)
{
    /// <summary>The names of the sampler that this one is a form of, for which it has qualified ones instead.</summary>
    public EquatableArray<string> ReplacedNames { get; init; } = [];

    /// <summary>The enum that the declaration returns, if it returns one.</summary>
    public EnumResult? Members { get; init; }

    /// <summary>The enum of the table that it is nested in, if it is nested in one.</summary>
    public EnumResult? OuterMembers { get; init; }

    /// <summary>The samplers that this one names.</summary>
    public IEnumerable<Part> Parts => Settings.OfType<PartsSetting>().SelectMany(setting => setting.Parts);
}

/// <summary>A property of the attribute.</summary>
internal abstract record Setting(string Name)
{
    /// <summary>Whether it stands for a run-time parameter of the sampler that this one is a form of.</summary>
    public bool FixesArgument { get; init; }
}

/// <summary>A double, a long or a bool. It compares bits, so changing 0.0 to -0.0 is seen as an edit.</summary>
internal readonly record struct Number(NumberType Type, long Bits)
{
    public double Real => Type == NumberType.Double ? BitConverter.Int64BitsToDouble(Bits) : Bits;

    public static Number Of(object? constant) => constant switch
    {
        double real => new(NumberType.Double, BitConverter.DoubleToInt64Bits(real)),
        bool flag => new(NumberType.Boolean, flag ? 1 : 0),
        _ => new(NumberType.Int64, Convert.ToInt64(constant, CultureInfo.InvariantCulture)),
    };
}

internal sealed record NumberSetting(string Name, Number Constant) : Setting(Name)
{
    /// <summary>Whether it may have been written as an integer, whose last digits an older library has lost.</summary>
    public bool MayBeRounded { get; init; }
}

internal sealed record ArraySetting(string Name, EquatableArray<Number> Constants) : Setting(Name)
{
    /// <summary>Whether it is made of the <c>[Weight]</c>s of an enum's members.</summary>
    public bool IsOfMembers { get; init; }
}

internal sealed record TextSetting(string Name, string Text) : Setting(Name);

/// <summary>A member of an enum: <c>Method</c> or <c>Accuracy</c>.</summary>
internal sealed record OptionSetting(string Name, int Member) : Setting(Name);

internal sealed record PartsSetting(string Name, EquatableArray<Part> Parts) : Setting(Name);

/// <summary>A static method of the user's, which takes one number and returns one.</summary>
/// <param name="Name">The property.</param>
/// <param name="Owner">The method's type, fully qualified.</param>
/// <param name="Method">The method's name, escaped.</param>
/// <param name="TakesInteger">Whether its parameter is a long, and not a double.</param>
internal sealed record FunctionSetting(string Name, string Owner, string Method, bool TakesInteger) : Setting(Name);

/// <summary>Another sampler, named with <c>nameof</c>.</summary>
internal sealed record Part(string Name, LawSpec Law);
