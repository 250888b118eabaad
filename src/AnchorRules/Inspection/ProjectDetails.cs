namespace AnchorRules.Inspection;

/// <summary>The <c>project</c> of a case. What the case leaves out is null.</summary>
public sealed class ProjectDetails
{
    internal ProjectDetails(Func<string, string?> textOf)
    {
        Name = textOf("name");
        Number = textOf("number");
        Position = textOf("position");
        Date = textOf("date");
        Author = textOf("author");
        Checker = textOf("checker");
    }

    /// <summary>The name of the project.</summary>
    public string? Name { get; }

    /// <summary>Its number.</summary>
    public string? Number { get; }

    /// <summary>Where in the works the anchorage is.</summary>
    public string? Position { get; }

    /// <summary>The date, as it was written.</summary>
    public string? Date { get; }

    /// <summary>Who made the calculation.</summary>
    public string? Author { get; }

    /// <summary>Who checks it.</summary>
    public string? Checker { get; }
}
