namespace AnchorRules.Reports;

/// <summary>What was not checked, what the result rests on, and what is left to do.</summary>
internal static class Closing
{
    public static Markup NotMade(CaseResult result) => Table(Markup.Each(result.WorstChecks.Select(worst => worst.Check).Where(check => !check.IsMade), check =>
        Row(
            check.Clause,
            check.FullTitle,
            $"{Markup.If(check.Status == CheckStatus.NotComputed, $"<b class=\"out-of-scope\">Not computed.</b> ")}{Wording.Capital(check.Reason ?? "")}.")));

    public static Markup Readings(ReadingIndex readings) => readings.Steps.Count == 0 ? Markup.None : $"""
        <p class="lead">Where the guideline can be read in more than one way, or a check of ours goes beyond it, this calculation takes it as follows.</p>
        {Table(Markup.Each(readings.Steps.Index(), reading =>
            $"<tr id=\"reading-{reading.Index + 1}\"><td>{reading.Item.Clause}</td>"
            + $"<td><b>R{reading.Index + 1}</b> {(reading.Item with { Sentence = null }).Heading}</td><td>{reading.Item.Reading}</td></tr>\n"))}
        """;

    public static Markup Messages(CaseResult result, MessageKind kind) => Table(Markup.Each(result.Messages.Where(message => message.Kind == kind), message =>
        Row(
            message.Clause,
            message.Title,
            $"{message.Text}{(message.Load is not null && result.Sweep.Count > 1 ? $" (First under the load {message.Load}.)" : "")}")));

    private static Markup Row(string clause, string? title, Markup text) => $"<tr><td>{clause}</td><td>{title}</td><td>{text}</td></tr>\n";

    private static Markup Table(Markup rows) => Markup.If(!rows.IsEmpty, $"<table class=\"prose\"><colgroup><col><col><col></colgroup>{rows}</table>\n");
}
