namespace SamplerGen.Generator.Findings;

/// <summary>Some characters on one line of a data file. Lines and offsets count from 0.</summary>
/// <param name="Path">The file.</param>
/// <param name="Start">Where in the file they start.</param>
/// <param name="Length">How many there are.</param>
/// <param name="Line">Their line.</param>
/// <param name="Offset">Where in that line they start.</param>
internal sealed record FilePlace(string Path, int Start, int Length, int Line, int Offset);
