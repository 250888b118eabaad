using System.Globalization;
using System.Text;
using AnchorRules.Engine.Documents;

namespace AnchorRules;

/// <summary>One fault in a file: where it is, what is wrong and how to mend it.</summary>
/// <param name="Code">A stable name for the kind of fault, such as <c>unknown-key</c>.</param>
/// <param name="File">The file as the user named it.</param>
/// <param name="Line">The line, counted from 1, or 0 if the fault has none.</param>
/// <param name="Field">The field, rule or cell, or an empty string.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Mend">What to do about it.</param>
public sealed record Problem(string Code, string File, int Line, string Field, string Cause, string Mend)
{
    /// <summary>The fault on one line: <c>file:line: field: cause; mend</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(File);
        if (Line > 0) text.Append(CultureInfo.InvariantCulture, $":{Line}");
        if (text.Length > 0) text.Append(": ");
        if (Field.Length > 0) text.Append(Field).Append(": ");
        return PlainText.OneLine(text.Append(Cause).Append("; ").Append(Mend).ToString());
    }
}
