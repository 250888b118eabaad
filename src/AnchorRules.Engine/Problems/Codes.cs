namespace AnchorRules.Engine.Problems;

/// <summary>The closed set of fault kinds. Programs match on these names, so a released one never changes.</summary>
internal static class Codes
{
    // Any file.
    public const string Unreadable = "unreadable";
    public const string Unwritable = "unwritable";
    public const string Syntax = "syntax";
    public const string Limit = "limit";
    public const string UnknownKey = "unknown-key";
    public const string RepeatedKey = "repeated-key";
    public const string Missing = "missing";
    public const string WrongType = "wrong-type";
    public const string WrongUnit = "wrong-unit";
    public const string BadValue = "bad-value";
    public const string Ambiguous = "ambiguous";
    public const string UnknownName = "unknown-name";

    // A product, a linked case or a load table that is sound, but not for this case.
    public const string NotCovered = "not-covered";

    // Rule sets.
    public const string Forbidden = "forbidden";
    public const string Duplicate = "duplicate";
    public const string Cycle = "cycle";
    public const string WrongScope = "wrong-scope";
    public const string Gap = "gap";
    public const string Overlap = "overlap";
    public const string NotComputable = "not-computable";
    public const string MissingClause = "missing-clause";

    // Overlays.
    public const string BaseChanged = "base-changed";
    public const string Mismatch = "mismatch";
    public const string Sealed = "sealed";

    // What loads, but is likely a slip.
    public const string Unused = "unused";
    public const string UnlistedClause = "unlisted-clause";
    public const string UncitedClause = "uncited-clause";
    public const string WrongStatus = "wrong-status";
    public const string UncheckedBalance = "unchecked-balance";

    // Reports.
}
