namespace AnchorRules.Engine;

/// <summary>What names mean at the top of a rule set, or inside one use of a block, whose own names come first.</summary>
internal sealed class Names(Declarations declared, string prefix = "", Names? outer = null)
{
    private readonly HashSet<string> own = [];

    public string Prefix { get; } = prefix;

    /// <summary>The full id of something declared here.</summary>
    public string Declare(string id)
    {
        own.Add(id);
        outer?.Declare(Prefix[outer.Prefix.Length..] + id);
        return Prefix + id;
    }

    public Names Inside(string use) => new(declared, $"{Prefix}{use}.", this);

    public Index? FindIndex(string name) => declared.FindIndex(name);

    public Member Member(Index index) => new(index, index.Collection.Names?.Select(name => declared.Words[name]).ToArray());

    public Constant Word(string word, Site site)
    {
        declared.Words.Add([word]);
        return new Constant(new(DataKind.Choice, Choices: [word]), declared.Words[word], Unit.One, site, word);
    }

    /// <summary>The quantity that a name means, and the index it is read through if written as <c>other.name</c>.</summary>
    public (Quantity Target, Index? Via) Resolve(string name, Place place)
    {
        if (Find(name) is { } target) return (target, null);
        if (name.Split('.', 2) is [var first, var rest] && FindIndex(first) is { } via && Find(rest) is { } paired) return (paired, via);
        var known = own.Concat(declared.ById.Keys).Concat(declared.Indices.Select(index => index.Name));
        throw place.Refusal(Codes.UnknownName, $"{name} is not defined", Spelling.Mend(name, known, "declare it as an input or a rule"));
    }

    public Quantity? Find(string name)
    {
        var found = declared.ById.GetValueOrDefault(own.Contains(name) ? Prefix + name : name);
        if (found is null or { Role: Role.Requirement or Role.Note or Role.Call }) return null;

        // An argument that names itself stays as it is, and is then refused as a cycle.
        return own.Contains(name) && Prefix.Length > 0 && declared.Aliases.TryGetValue(found, out var alias) && alias.Outer != this && alias.Outer == outer
            ? alias.Outer.Find(alias.Name) ?? found
            : found;
    }
}
