namespace AnchorRules.Engine.Rules;

/// <summary>What a quantity stands for in its rule.</summary>
internal enum Role
{
    Input,
    Value,

    /// <summary>A <c>when</c>, <c>unless</c> or <c>required</c> formula. Equal ones are shared.</summary>
    Condition,

    /// <summary>What a use hands to a block or solver.</summary>
    Argument,

    /// <summary>The action or the resistance of a check.</summary>
    Side,

    /// <summary>The utilisation of one check.</summary>
    Check,

    /// <summary>The highest utilisation of all checks with one id, which is what that id means in a formula.</summary>
    Worst,
    Requirement,
    Note,

    /// <summary>The call of a solver; it has no value itself.</summary>
    Call,

    /// <summary>A result of a solver.</summary>
    Output,
}
