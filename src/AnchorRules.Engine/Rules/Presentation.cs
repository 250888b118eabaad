namespace AnchorRules.Engine;

/// <summary>What a rule set declares for its reports. None of it can change a result.</summary>
/// <param name="Title">The kind of document that a report is; null for the usual one.</param>
/// <param name="Head">The inputs that head a report, given or not.</param>
/// <param name="Bookkeeping">The quantities that a printed calculation leaves out.</param>
/// <param name="Figures">The drawings that the geometry of the case and the calls of solvers do not give.</param>
internal sealed record Presentation(string? Title, IReadOnlyList<Quantity> Head, IReadOnlySet<Quantity> Bookkeeping, IReadOnlyList<Figure> Figures);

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
