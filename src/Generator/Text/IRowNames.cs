namespace SamplerGen.Generator.Text;

/// <summary>The names of the rows that some weights came from. They are read, and checked, only if they are wanted.</summary>
internal interface IRowNames
{
    /// <summary>Each row's name.</summary>
    /// <param name="areDistinct">Whether no two may be the same.</param>
    string[] Texts(bool areDistinct);

    /// <summary>For each row, the position of its name among some others. No two rows have the same.</summary>
    /// <param name="names">The others.</param>
    /// <param name="what">What each of them is, such as "a member of Item".</param>
    int[] Among(IReadOnlyList<string> names, string what);
}
