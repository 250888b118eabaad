using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;
using Scriban;
using Scriban.Syntax;

namespace AnchorRules.Reports.Tests;

public sealed class TemplateTests
{
    [Fact]
    public void Render_TextAndMarkup_EscapesOnlyTheText()
    {
        Markup bold = $"<b>{"&"}</b>";
        var model = new { Texts = new[] { "<i>\"'&\nä" }, Bold = bold };

        Assert.Equal(
            "<p>&lt;i&gt;&quot;&#39;&amp; ä<b>&amp;</b></p>",
            Render("<p>{{ for text in Texts }}{{ text }}{{ end }}{{ Bold }}</p>", model));
    }

    [Theory]
    [InlineData("{{ Titel }}")]
    [InlineData("{{ Row.Titel }}")]
    public void Render_NameThatTheModelLacks_IsAFault(string template) =>
        Assert.Throws<ScriptRuntimeException>(() => Render(template, new { Title = "", Row = new { Title = "" } }));

    [Fact]
    public void Render_ManyRowsAndLongValues_CutsNothingShort()
    {
        var rows = Enumerable.Repeat(new string('x', 1000), 3000).ToList();
        var model = new { Rows = rows, Body = new string('y', 2_000_000) };

        Assert.Equal(5_000_000, Render("{{ for row in Rows }}{{ row }}{{ end }}{{ Body }}", model).Length);
    }

    private static string Render(string text, object model) =>
        HtmlTemplate.Render(Template.Parse(text), model).ToString();
}
