using AnchorRules.Engine.Evaluation;

namespace AnchorRules.Engine.Rules;

/// <summary>
/// The arguments and results of one call, by their position among the solver's ports. True is 1 and false is 0.
/// </summary>
/// <param name="frame">Holds the values.</param>
/// <param name="arguments">The address of each argument, or -1 for one that was left out.</param>
/// <param name="results">The address of each result.</param>
/// <param name="items">The number of members of the collection that the use runs over.</param>
internal readonly ref struct SolverData(Frame frame, ReadOnlySpan<int> arguments, ReadOnlySpan<int> results, int items)
{
    private readonly ReadOnlySpan<int> arguments = arguments;
    private readonly ReadOnlySpan<int> results = results;

    public double this[int parameter] => arguments[parameter] < 0 ? double.NaN : frame.Slots[arguments[parameter]];

    public ReadOnlySpan<double> Items(int parameter) => frame.Slots.AsSpan(arguments[parameter], items);

    public ReadOnlySpan<double> List(int parameter) => (double[])frame.Objects[(int)this[parameter]];

    public Span<double> ResultItems(int result) => frame.Slots.AsSpan(results[result], items);

    public void Set(int result, double value) => frame.Slots[results[result]] = value;
}
