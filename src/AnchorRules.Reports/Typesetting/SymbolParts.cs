using System.Text.RegularExpressions;

namespace AnchorRules.Reports.Typesetting;

/// <summary>A symbol as rules spell it, taken apart.</summary>
internal sealed partial record SymbolParts(string Stem, string Below, string Above)
{
    /// <summary>Its width in letters.</summary>
    public double Width => Stem.Length + (0.75 * Math.Max(Below.Length, Above.Length));

    public static SymbolParts Of(string symbol)
    {
        var scripts = Script().Matches(symbol);
        var stem = scripts.Count == 0 ? symbol : symbol[..scripts[0].Index];
        return new SymbolParts(stem, Joined('_'), Joined('^'));

        string Joined(char mark) =>
            string.Join(',', scripts.Where(script => script.Value[0] == mark).Select(script => script.Value[1..]));
    }

    [GeneratedRegex(@"[_^][^_^]*")]
    private static partial Regex Script();
}
