namespace AnchorRules.Inspection;

/// <summary>How a component of a load acts at the centre of the plate. Moments follow the right-hand rule.</summary>
public enum LoadAction
{
    /// <summary>Along the anchors; tension is positive.</summary>
    Normal,

    /// <summary>Along x.</summary>
    ShearX,

    /// <summary>Along y.</summary>
    ShearY,

    /// <summary>About x.</summary>
    MomentX,

    /// <summary>About y.</summary>
    MomentY,

    /// <summary>About the axis of the anchors; positive turns anticlockwise.</summary>
    Torsion,
}

/// <summary>One component of one load.</summary>
public sealed class LoadValue
{
    internal LoadValue(Variable variable, object value)
    {
        Variable = variable;
        Value = value;
    }

    /// <summary>The component.</summary>
    public Variable Variable { get; }

    /// <summary>A <see cref="double"/> in its unit, a <see cref="bool"/>, or a <see cref="string"/>.</summary>
    public object Value { get; }

    /// <summary>Whether it is a number that is 0, or a choice or boolean at its default.</summary>
    public bool IsNeutral { get; internal init; }

    /// <summary>How it acts; null if the rule set does not draw it.</summary>
    public LoadAction? Action { get; internal init; }
}
