namespace AnchorRules.Forms;

/// <summary>One key under which a case gives an input.</summary>
/// <param name="Path">The key, with <c>[]</c> in place of the position in a list.</param>
/// <param name="Member">The named member that it is for, such as an edge; null if the input has only one key.</param>
public sealed record InputField(string Path, string? Member);
