namespace AnchorRules.Inspection;

/// <summary>One run of a solver, with what went in and what came out.</summary>
public sealed class SolverUse
{
    internal SolverUse(string solver, Variable variable, IReadOnlyDictionary<string, SolverPort> ports)
    {
        Solver = solver;
        Variable = variable;
        Ports = ports;
    }

    /// <summary>The name of the solver, such as <c>RigidPlate</c>.</summary>
    public string Solver { get; }

    /// <summary>The rule that uses it, with its title and clause. Its runs for several edges share it.</summary>
    public Variable Variable { get; }

    /// <summary>Whether the rule set leaves it out of a printed calculation.</summary>
    public bool IsBookkeeping { get; internal init; }

    /// <summary>The arguments that were given and the results, by their names in rule files.</summary>
    public IReadOnlyDictionary<string, SolverPort> Ports { get; }
}

/// <summary>An argument or a result of one run of a solver.</summary>
public sealed class SolverPort
{
    internal SolverPort(Variable variable, IReadOnlyList<double?> values)
    {
        Variable = variable;
        Values = values;
    }

    /// <summary>Its title, symbol and unit, and whether it is a result.</summary>
    public Variable Variable { get; }

    /// <summary>
    /// One number, or one for each anchor or item of a list, in the unit of the variable. True is 1, false is 0, and
    /// null does not apply.
    /// </summary>
    public IReadOnlyList<double?> Values { get; }
}
