using System.Text;
using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Rules;

/// <summary>Text with the values of quantities in it. There is one more piece than there are references.</summary>
internal sealed record Template(IReadOnlyList<string> Pieces, IReadOnlyList<Reference> References)
{
    public string Fill(Func<Reference, string> show)
    {
        var text = new StringBuilder(Pieces[0]);
        for (var i = 0; i < References.Count; i++) text.Append(show(References[i])).Append(Pieces[i + 1]);
        return text.ToString();
    }
}
