namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Draws an explanation as a tree: each step with its clause, its formula, the same with numbers, and what decided it.
/// To stay readable it shows a step once, and joins the steps of one quantity for several anchors or edges in one node.
/// </summary>
internal sealed class ExplanationText(Page page, IReadOnlyList<Explanation> roots, int maxDepth, bool all)
{
    // Past this indent a branch is continued below the tree, so that its formulas keep their room.
    private const int MostLevels = 6;

    private readonly Dictionary<string, TraceStep> steps =
        Flatten(roots).DistinctBy(step => step.Id).ToDictionary(step => step.Id);
    private readonly HashSet<string> shown = [];
    private readonly Queue<(ExplanationNode Node, int Depth)> continued = new();

    public void Write()
    {
        foreach (var root in roots)
        {
            page.Line();
            if (root.Load is { } load) page.Line(new Cell($"Load {load}", Style.Faint));
            shown.Add(root.Step.Id);
            Write(new ExplanationNode([root.Step], Unfolds: true), lead: "", indent: "", level: 0, depth: 0);
            while (continued.TryDequeue(out var branch))
            {
                page.Line();
                Write(branch.Node, lead: "", indent: "", level: 0, branch.Depth);
            }
        }
    }

    private static IEnumerable<TraceStep> Flatten(IEnumerable<Explanation> nodes) =>
        nodes.SelectMany(node => Flatten(node.Parts).Prepend(node.Step));

    /// <summary>The parts of a check share their quantity, and differ in this.</summary>
    private static string IdWithoutScope(TraceStep step) =>
        step.Scope is null ? step.Id : step.Id[..^$"[{step.Scope}]".Length];

    private static string Note(ExplanationNode node, bool isContinued, bool isCutOff)
    {
        if (isContinued) return " (continued below)";
        if (!node.Unfolds) return " (does not govern)";
        return isCutOff ? " (…)" : "";
    }

    /// <summary>The steps that a node uses and that are not shown yet. From now on they count as shown.</summary>
    private List<ExplanationNode> TakeParts(ExplanationNode node)
    {
        var used = new List<TraceStep>();
        foreach (var id in node.Steps.SelectMany(step => step.Uses))
        {
            if (shown.Add(id)) used.Add(steps[id]);
        }

        var governing = used
            .Where(step => step.Role == StepRole.Check)
            .MaxBy(step => step.Value as double? ?? double.PositiveInfinity);
        return [.. used.GroupBy(IdWithoutScope).Select(same => new ExplanationNode([.. same], same.Any(Unfolds)))];

        bool Unfolds(TraceStep step) => all || step.Role != StepRole.Check || ReferenceEquals(step, governing);
    }

    /// <summary>The level counts from the margin, the depth from the root. They differ in a continued branch.</summary>
    private void Write(ExplanationNode node, string lead, string indent, int level, int depth)
    {
        var hasMore = node.Steps.Exists(step => step.Uses.Any(id => !shown.Contains(id)));
        var goesDeeper = hasMore && node.Unfolds && depth < maxDepth;
        var isContinued = goesDeeper && level >= MostLevels;
        var parts = goesDeeper && !isContinued ? TakeParts(node) : [];
        var inner = indent + (parts.Count > 0 ? "│ " : "  ");
        Heading(node, lead, inner, Note(node, isContinued, isCutOff: hasMore && parts.Count == 0));

        if (isContinued) continued.Enqueue((node, depth));
        if (isContinued || !node.Unfolds) return;

        foreach (var detail in node.Details())
            page.Paragraph(inner, new(detail, detail[0] == '=' ? Style.Plain : Style.Faint), inner + "  ");

        foreach (var (index, part) in parts.Index())
        {
            var isLast = index == parts.Count - 1;
            var branch = isLast ? "└─ " : "├─ ";
            var trunk = isLast ? "   " : "│  ";
            Write(part, indent + branch, indent + trunk, level + 1, depth + 1);
        }
    }

    private void Heading(ExplanationNode node, string lead, string inner, string note)
    {
        var description = node.Description() + note;
        var hanging = inner + "  ";
        if (node.Steps.Count == 1)
        {
            page.Paragraph(new($"{lead}{node.Value()}  ", Style.Bold), description, hanging);
            return;
        }

        page.Paragraph(lead, new(node.Value(), Style.Bold), hanging);
        page.Paragraph(inner, description, hanging);
    }
}
