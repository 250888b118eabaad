namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Draws an explanation as a tree: each step with its clause, its formula, the same with numbers, and what decided it.
/// To stay readable it shows a step once, and joins the steps of one quantity for several anchors or edges in one node.
/// </summary>
internal sealed class ExplanationText(Page page, IReadOnlyList<Explanation> roots, int depth, bool all)
{
    // Past this indent a branch is continued below the tree, so that its formulas keep their room.
    private const int MostLevels = 6;

    private readonly Dictionary<string, TraceStep> steps = Flatten(roots).DistinctBy(step => step.Id).ToDictionary(step => step.Id);
    private readonly HashSet<string> shown = [];
    private readonly Queue<(Node Node, int Depth)> continued = new();

    public void Write()
    {
        foreach (var root in roots)
        {
            page.Line();
            if (root.Load is { } load) page.Line(new Cell($"Load {load}", Ink.Faint));
            shown.Add(root.Step.Id);
            Write(new Node([root.Step], true), "", "", 0, 0);
            while (continued.TryDequeue(out var branch))
            {
                page.Line();
                Write(branch.Node, "", "", 0, branch.Depth);
            }
        }
    }

    private static IEnumerable<TraceStep> Flatten(IEnumerable<Explanation> nodes) => nodes.SelectMany(node => Flatten(node.Parts).Prepend(node.Step));

    private static string Value(Node node)
    {
        var first = node.Steps[0];
        if (first.Role == StepRole.Requirement) return first.Value switch { true => "holds", false => "broken", _ => first.Display };
        return $"{Display.Symbol(first.Symbol)} = {string.Join("; ", node.Steps.Select(step => step.Display))}";
    }

    private static string About(Node node)
    {
        var first = node.Steps[0];
        string Each(Func<TraceStep, string?> part, string between = " or ") =>
            string.Join(between, node.Steps.Select(part).Where(text => !string.IsNullOrEmpty(text)).Distinct());

        string?[] source =
        [
            Each(step => step.Role == StepRole.Input ? null : step.Clause),
            Each(step => step.Equation is { } equation ? Display.Equation(equation) : null),
            Each(step => step.Origin),
            Each(step => step.Source, "; "),
            first.Path is null ? first.Quantity : SharedPath(node) ?? Each(step => step.Path, "; "),
        ];
        return $"{Each(step => step.Heading, "; ")}{Scopes(node)} [{string.Join(", ", source.Where(part => !string.IsNullOrEmpty(part)))}]";
    }

    /// <summary>The parts of a check share their quantity, and differ in this.</summary>
    private static string IdWithoutScope(TraceStep step) =>
        step.Scope is null ? step.Id : step.Id[..^$"[{step.Scope}]".Length];

    /// <summary>
    /// The items of a list share a path that a reader knows, such as a.items[].x. Named members have none.
    /// </summary>
    private static string? SharedPath(Node node)
    {
        if (node.Steps.Count == 1 || node.Steps[0].Role != StepRole.Input) return null;

        // Keys and positions take turns in a path that is cut at its brackets.
        var paths = node.Steps.ConvertAll(step => (step.Path ?? "").Split('[', ']'));
        var shared = "";
        foreach (var (index, piece) in paths[0].Index())
        {
            var isPosition = index % 2 == 1;
            var isSame = paths.TrueForAll(path => path.ElementAtOrDefault(index) == piece);
            if (isPosition) shared += isSame ? $"[{piece}]" : "[]";
            else if (isSame) shared += piece;
            else return null;
        }

        return shared;
    }

    /// <summary>"anchor 1" and "anchor 2" read as "anchor 1; 2".</summary>
    private static string Scopes(Node node)
    {
        var scopes = node.Steps.Select(step => step.Scope ?? "the group").ToList();
        if (node.Steps is [{ Scope: null }]) return "";
        var lead = scopes[0][..(scopes[0].LastIndexOf(' ') + 1)];
        return ", " + (scopes.TrueForAll(scope => scope.StartsWith(lead, StringComparison.Ordinal))
            ? lead + string.Join("; ", scopes.Select(scope => scope[lead.Length..]))
            : string.Join("; ", scopes));
    }

    private static IEnumerable<string> Details(Node node)
    {
        var sign = node.Steps[0].Role == StepRole.Requirement ? "" : "= ";
        IEnumerable<string> Each(Func<TraceStep, string?> line) => node.Steps.Select(line).OfType<string>().Distinct();
        return
        [
            .. Each(step => step.Formula is { } formula && formula != step.Display ? sign + formula : null),
            .. Each(step => step.Substituted is { } numbers && numbers != step.Formula && numbers != step.Display ? sign + numbers : null),
            .. Each(step => step.Branch is null ? null : $"{(step.State == StepState.Value ? "case" : "why")}: {step.Branch}"),
            .. Each(step => step.Limit is null ? null : $"limit: {step.Limit}"),
            .. Each(step => step.Reading is null ? null : $"our reading: {step.Reading}"),
            .. Each(step => step.Overlay is null ? null : $"overlay {step.Overlay}{(step.Replaces is null ? "" : $", in place of {step.Replaces}")}"),
        ];
    }

    private List<Node> PartsOf(Node node)
    {
        var used = node.Steps.SelectMany(step => step.Uses).Where(shown.Add).Select(id => steps[id]).ToList();
        var governing = used.Where(step => step.Role == StepRole.Check).MaxBy(step => step.Value as double? ?? double.PositiveInfinity);
        return [.. used.GroupBy(IdWithoutScope).Select(same => new Node([.. same], Unfolds(same)))];

        bool Unfolds(IEnumerable<TraceStep> same) =>
            all || same.Any(step => step.Role != StepRole.Check || ReferenceEquals(step, governing));
    }

    private void Write(Node node, string lead, string indent, int level, int total)
    {
        var hasMore = node.Steps.Exists(step => step.Uses.Any(id => !shown.Contains(id)));
        var later = hasMore && node.Unfolds && total < depth && level >= MostLevels;
        var parts = node.Unfolds && total < depth && !later ? PartsOf(node) : [];
        var inner = indent + (parts.Count > 0 ? "│ " : "  ");
        var note = later ? " (continued below)" : !node.Unfolds ? " (does not govern)" : hasMore && parts.Count == 0 ? " (…)" : "";
        var value = Value(node);
        if (node.Steps.Count > 1)
        {
            page.Paragraph(lead, new(value, Ink.Bold), inner + "  ");
            page.Paragraph(inner, About(node) + note, inner + "  ");
        }
        else
        {
            page.Paragraph(new(lead + value + "  ", Ink.Bold), About(node) + note, inner + "  ");
        }

        if (later) continued.Enqueue((node, total));
        if (later || !node.Unfolds) return;

        foreach (var detail in Details(node)) page.Paragraph(inner, new(detail, detail[0] == '=' ? Ink.Plain : Ink.Faint), inner + "  ");
        for (var i = 0; i < parts.Count; i++)
        {
            var last = i == parts.Count - 1;
            Write(parts[i], indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), level + 1, total + 1);
        }
    }

    private sealed record Node(List<TraceStep> Steps, bool Unfolds);
}
