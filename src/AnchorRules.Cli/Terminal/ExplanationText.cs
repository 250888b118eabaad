using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>Draws an explanation as a tree: each step with its clause, its formula, the same with numbers, and what decided it.</summary>
internal sealed class ExplanationText(Page page, int depth)
{
    // Past this indent a branch is continued below the tree, so that its formulas keep their room.
    private const int MostLevels = 7;

    private readonly Queue<Explanation> continued = new();

    public void Write(Explanation root)
    {
        if (root.Load is { } load) page.Line(new Cell($"Load {load}", Ink.Faint));
        Write(root, "", "", 0, 0);
        while (continued.TryDequeue(out var branch))
        {
            page.Line();
            Write(branch, "", "", 0, int.MinValue);
        }
    }

    private static string Source(TraceStep step) => string.Join(", ", new[]
    {
        step.Clause.Length > 0 && step.Role != StepRole.Input ? step.Clause : null,
        step.Equation is { } equation ? Citation.Label(equation) : null,
        step.Origin,
        step.Source,
        step.Role == StepRole.Input || step.Path is not null ? step.Path : step.Quantity,
    }.OfType<string>());

    private static IEnumerable<string> Details(TraceStep step)
    {
        var isTest = step.Role == StepRole.Requirement;
        if (step.Formula is { } formula && formula != step.Display) yield return isTest ? formula : $"= {formula}";
        if (step.Substituted is { } numbers && numbers != step.Formula && numbers != step.Display) yield return isTest ? numbers : $"= {numbers}";
        if (step.Branch is { } branch) yield return $"{(step.State == StepState.Value ? "case" : "why")}: {branch}";
        if (step.Limit is { } limit) yield return $"limit: {limit}";
        if (step.Reading is { } reading) yield return $"our reading: {reading}";
        if (step.Overlay is { } overlay) yield return $"overlay {overlay}{(step.Replaces is null ? "" : $", in place of {step.Replaces}")}";
    }

    private void Write(Explanation node, string lead, string indent, int level, int total)
    {
        var step = node.Step;
        var cut = node.Parts.Count > 0 && total >= depth;
        var later = !cut && level >= MostLevels && node.Parts.Any(part => part.Parts.Count > 0);
        var value = step.Role == StepRole.Requirement ? step.Value is true ? "holds" : step.Value is false ? "broken" : step.Display : $"{TermText.Symbol(step.Symbol)} = {step.Display}";
        var note = node.IsRepeated ? " (explained elsewhere)" : later ? " (continued below)" : cut ? " (…)" : "";
        var parts = cut || later ? [] : node.Parts;
        var inner = indent + (parts.Count > 0 ? "│ " : "  ");
        page.Paragraph(new(lead + value + "  ", Ink.Bold), $"{step.Title}{(step.Scope is null ? "" : $", {step.Scope}")} [{Source(step)}]{note}", inner + "  ");
        if (later) continued.Enqueue(node);
        if (node.IsRepeated || later) return;

        foreach (var detail in Details(step)) page.Paragraph(inner, new(detail, detail[0] == '=' ? Ink.Plain : Ink.Faint), inner + "  ");
        for (var i = 0; i < parts.Count; i++)
        {
            var last = i == parts.Count - 1;
            Write(parts[i], indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), level + 1, total + 1);
        }
    }
}
