using System.Globalization;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Asks the build about each case of a property test, and holds the sampler to that answer.</summary>
internal static class Verdicts
{
    public static void AssertKept(
        IEnumerable<Subject> subjects,
        Excuses excuses,
        Func<Subject, string?> ifRefused,
        Func<Subject, Promises, string?> ifAccepted) =>
        Seeded.AssertAll(subjects.DistinctBy(subject => $"{subject}"), subject =>
        {
            excuses.AddCase();
            return subject.Judge() switch
            {
                { Plan: { } plan } =>
                    WarningFault(plan) ?? ifAccepted(subject, new Promises(subject, subject.Outcome) { Excuses = excuses }),
                { Error: var error } when error!.Rule == Rules.GeneratorFault => error.Message,
                { Error: var error } => ifRefused(subject) is { } fault ? $"{fault}; the build says: {error!.Message}" : null,
            };
        });

    /// <summary>For cases that <see cref="IsNotRefused"/> has picked.</summary>
    public static void AssertKept(IEnumerable<Subject> subjects, Excuses excuses, Func<Subject, Promises, string?> faultOf) =>
        AssertKept(subjects, excuses, _ => "it is refused", faultOf);

    /// <summary>A crash of the generator is no refusal, so picking cases by this hides none.</summary>
    public static bool IsNotRefused(Subject subject) =>
        subject.Judge().Error is not { } error || error.Rule == Rules.GeneratorFault;

    public static bool IsPastALimit(Subject subject) => subject.Judge().Error?.Rule == Rules.PastLimit;

    /// <summary>The analyzer's warning must not throw either, or quote a chance above 1.</summary>
    private static string? WarningFault(Plan plan) => RangeWarning.For(plan, CancellationToken.None)?.Message is { } message
        && message.Split(' ', ',') is ["With", _, var chance, ..] && !(double.Parse(chance, CultureInfo.InvariantCulture) <= 1)
        ? message
        : null;
}
