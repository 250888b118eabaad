using System.Collections.ObjectModel;

namespace AnchorRules;

/// <summary>
/// One load, by the components that its rule set declares: <c>new LoadCase("Wind") { ["N"] = 14 }</c>. A component that
/// is left out takes its default. One that the rule set lacks is refused, as is a load without a number. Immutable.
/// </summary>
public sealed class LoadCase
{
    private readonly OrderedDictionary<string, InputValue> components = [];

    /// <summary>A load whose components follow in an initializer.</summary>
    public LoadCase(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
    }

    /// <summary>A load with components that are known only at run time.</summary>
    /// <exception cref="ArgumentException">A component is given twice.</exception>
    public LoadCase(string name, IEnumerable<KeyValuePair<string, InputValue>> components)
        : this(name)
    {
        ArgumentNullException.ThrowIfNull(components);
        foreach (var (component, value) in components) this.components.Add(component, value);
    }

    /// <summary>What results call the load.</summary>
    public string Name { get; }

    /// <summary>The components that were given, in that order.</summary>
    public IReadOnlyDictionary<string, InputValue> Components => new ReadOnlyDictionary<string, InputValue>(components);

    /// <summary>A component, by its name in <see cref="PreparedCase.LoadComponents"/>.</summary>
    /// <exception cref="KeyNotFoundException">It is read, but was not given.</exception>
    /// <exception cref="ArgumentException">It is given twice.</exception>
    public InputValue this[string component]
    {
        get => components[component];
        init => components.Add(component, value);
    }
}
