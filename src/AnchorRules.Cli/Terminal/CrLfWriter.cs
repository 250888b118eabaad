using System.Text;

namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Puts a carriage return before each line feed. In the virtual-terminal mode that Spectre.Console sets on Windows,
/// a line feed alone moves down without going back to the margin.
/// </summary>
internal sealed class CrLfWriter(TextWriter inner) : TextWriter(inner.FormatProvider)
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => inner.Write(value?.Replace("\r\n", "\n").Replace("\n", "\r\n"));

    public override void Flush() => inner.Flush();
}
