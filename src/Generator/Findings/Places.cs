using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Findings;

/// <summary>
/// Where each site of the kind <see cref="SiteKind.Expression"/> is. They move with every edit, so no cached step has them.
/// </summary>
internal sealed class Places : Dictionary<Site, Location>;
