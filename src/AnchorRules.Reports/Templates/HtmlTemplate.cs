using System.Collections.Concurrent;
using AnchorRules.Reports.Typesetting;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace AnchorRules.Reports.Templates;

/// <summary>
/// Fills the Scriban templates of this folder. Every value is escaped unless it is <see cref="Markup"/>, and a name
/// that the model lacks is a fault. Thread-safe.
/// </summary>
internal static class HtmlTemplate
{
    private static readonly ConcurrentDictionary<string, Template> Parsed = new();

    /// <param name="name">The file, without its extension.</param>
    /// <param name="model">Its properties are the template's variables.</param>
    public static Markup Render(string name, object model) => Render(Parsed.GetOrAdd(name, Parse), model);

    public static Markup Render(Template template, object model)
    {
        var context = new EscapingContext();
        var variables = new ScriptObject();
        variables.Import(model, renamer: context.MemberRenamer);
        context.PushGlobal(variables);
        return Markup.Trusted(template.Render(context));
    }

    private static Template Parse(string name) => Template.Parse(EmbeddedText.Read($"{name}.sbnhtml"), name);

    private sealed class EscapingContext : TemplateContext
    {
        private const int NoLimit = 0;

        // The templates call none of Scriban's functions, and setting those up would slow every start.
        public EscapingContext()
            : base(new ScriptObject())
        {
            MemberRenamer = member => member.Name;
            StrictVariables = true;
            EnableRelaxedMemberAccess = false;
            AutoIndent = false;

            // Scriban would cut a long report short.
            LoopLimit = NoLimit;
            LimitToString = NoLimit;
            OutputLimit = NoLimit;
        }

        /// <summary>The value of every expression passes through here, and the template's own text does not.</summary>
        public override TemplateContext Write(SourceSpan span, object? textAsObject)
        {
            Markup markup = textAsObject switch
            {
                null => Markup.None,
                Markup safe => safe,
                string words => $"{words}",
                int number => $"{number}",
                long number => $"{number}",
                _ => throw new InvalidOperationException($"{span} cannot show a {textAsObject.GetType().Name}."),
            };
            return Write(markup.ToString());
        }
    }
}
