using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// What names mean at the top of a rule set, or inside one use of a block, whose own names come first.
/// </summary>
internal sealed class NameScope(SymbolTable declared, string prefix = "", NameScope? outer = null)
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

    public NameScope Inside(string use) => new(declared, $"{Prefix}{use}.", this);

    public IndexVariable? FindIndex(string name) => declared.FindIndex(name);

    public Member Member(IndexVariable index) =>
        new(index, index.Collection.Names?.Select(name => declared.Words[name]).ToArray());

    public Constant Word(string word, Site site)
    {
        declared.Words.Add([word]);
        return new Constant(DataType.Choice([word]), declared.Words[word], Unit.One, site, word);
    }

    /// <summary>
    /// The quantity that a name means, and the index it is read through if written as <c>other.name</c>.
    /// </summary>
    public (Quantity Target, IndexVariable? Via) Resolve(string name, Place place)
    {
        if (Find(name) is { } target) return (target, null);
        if (name.Split('.', 2) is [var first, var rest])
        {
            var via = FindIndex(first);
            if (via is not null && Find(rest) is { } paired) return (paired, via);
        }

        var known = own.Concat(declared.ById.Keys).Concat(declared.Indices.Select(index => index.Name));
        var mend = Spelling.Mend(name, known, "declare it as an input or a rule");
        throw place.Refusal(Codes.UnknownName, $"{name} is not defined", mend);
    }

    private Quantity? Find(string name)
    {
        var isOwn = own.Contains(name);
        var found = declared.ById.GetValueOrDefault(isOwn ? Prefix + name : name);
        if (found is null or { Role: Role.Requirement or Role.Note or Role.Call }) return null;
        if (!isOwn) return found;

        // Only the arguments of this very use stand for what they name outside it.
        // One that names itself stays as it is, and is then refused as a cycle.
        if (!declared.Aliases.TryGetValue(found, out var alias) || alias.Outer != outer) return found;
        return alias.Outer.Find(alias.Name) ?? found;
    }
}
