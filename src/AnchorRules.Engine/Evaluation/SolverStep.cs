using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Calls a solver once for each member of its use's scope. If an argument is not a value, the results take its state.
/// </summary>
internal sealed class SolverStep(Quantity quantity, SolverCall call)
{
    private const int LeftOut = -1;

    private readonly BoundPort[] parameters = [.. call.Arguments.Zip(call.Solver.Parameters, BoundPort.Of)];
    private readonly BoundPort[] results = [.. call.Outputs.Zip(call.Solver.Results, BoundPort.Of)];

    public void Run(Frame frame)
    {
        var layout = frame.Layout;
        var items = call.Over is null ? 1 : layout.Count(call.Over);
        var instances = layout.Length(quantity);
        Span<int> argumentAddresses = stackalloc int[parameters.Length];
        Span<int> resultAddresses = stackalloc int[results.Length];
        for (var instance = 0; instance < instances; instance++)
        {
            for (var i = 0; i < results.Length; i++) resultAddresses[i] = results[i].Address(layout, instance, items);

            if (LocateArguments(frame, instance, items, argumentAddresses) is { } state)
            {
                FillResults(frame.Slots, resultAddresses, items, state);
                continue;
            }

            call.Solver.Solve(new SolverData(frame, argumentAddresses, resultAddresses, items));
            MarkErrors(frame.Slots, resultAddresses, items);
        }
    }

    /// <returns>The first state that keeps the solver from running; null if there is none.</returns>
    private double? LocateArguments(Frame frame, int instance, int items, Span<int> addresses)
    {
        for (var i = 0; i < parameters.Length; i++)
        {
            var parameter = parameters[i];
            if (parameter.QuantityNumber == LeftOut)
            {
                addresses[i] = LeftOut;
                continue;
            }

            addresses[i] = parameter.Address(frame.Layout, instance, items);
            foreach (var value in frame.Slots.AsSpan(addresses[i], parameter.Length(items)))
            {
                if (!parameter.Accepts(value)) return value;
            }
        }

        return null;
    }

    private void FillResults(double[] slots, ReadOnlySpan<int> addresses, int items, double state)
    {
        for (var i = 0; i < results.Length; i++) Slot.SetAll(slots, addresses[i], results[i].Length(items), state);
    }

    private void MarkErrors(double[] slots, ReadOnlySpan<int> addresses, int items)
    {
        for (var i = 0; i < results.Length; i++)
        {
            foreach (ref var value in slots.AsSpan(addresses[i], results[i].Length(items)))
            {
                if (!double.IsFinite(value)) value = Slot.Error;
            }
        }
    }

    /// <summary>A port with the quantity that holds its values.</summary>
    private readonly record struct BoundPort(int QuantityNumber, bool PerItem, bool Optional)
    {
        public static BoundPort Of(Quantity? quantity, Port port) =>
            new(quantity?.Number ?? LeftOut, port.PerItem, port.Optional);

        public int Length(int items) => PerItem ? items : 1;

        public int Address(Layout layout, int instance, int items) =>
            layout.Offsets[QuantityNumber] + (instance * Length(items));

        public bool Accepts(double value) => !double.IsNaN(value) || (Optional && Slot.Is(value, Slot.NotApplicable));
    }
}
