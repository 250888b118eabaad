namespace AnchorRules.Engine.Rules;

/// <summary>What a rule set declares for its reports. None of it can change a result.</summary>
internal sealed record Presentation
{
    /// <summary>The kind of document that a report is; null for the usual one.</summary>
    public required string? Title { get; init; }

    /// <summary>The inputs that head a report, given or not.</summary>
    public required IReadOnlyList<Quantity> Head { get; init; }

    /// <summary>The quantities that a printed calculation leaves out.</summary>
    public required IReadOnlySet<Quantity> Bookkeeping { get; init; }

    /// <summary>The drawings that the geometry of the case and the calls of solvers do not give.</summary>
    public required IReadOnlyList<Figure> Figures { get; init; }

    public required CoverInputs Cover { get; init; }

    public required DrawingInputs Drawing { get; init; }
}

/// <summary>A drawing that a rule set asks for. It appears only if its quantities have values.</summary>
internal abstract record Figure(string Title);

/// <summary>An area on the side face of the member, at the edge that <paramref name="Area"/> ranges over.</summary>
/// <param name="Title">Its caption.</param>
/// <param name="Area">The area.</param>
/// <param name="Members">The anchors that it belongs to.</param>
/// <param name="Reach">How far it reaches from each of them, sideways and down, unless the member ends first.</param>
internal sealed record SideFaceFigure(string Title, Quantity Area, Quantity Members, Quantity Reach) : Figure(Title);

/// <summary>A list of measured values, with a line across for each of <paramref name="Lines"/>.</summary>
internal sealed record ReadingsFigure(string Title, Quantity Readings, IReadOnlyList<Quantity> Lines) : Figure(Title);
