namespace AnchorRules.Engine;

/// <summary>Calls a solver once for each member of its use's scope. If an argument is not a value, the results take its state.</summary>
internal sealed class SolverStep(Quantity quantity, SolverCall call)
{
    private readonly Placed[] parameters = [.. call.Arguments.Zip(call.Solver.Parameters, Placed.Of)];
    private readonly Placed[] results = [.. call.Outputs.Zip(call.Solver.Results, Placed.Of)];

    public void Run(Frame frame)
    {
        var (slots, offsets) = (frame.Slots, frame.Layout.Offsets);
        var items = call.Over is null ? 1 : frame.Layout.Count(call.Over);
        Span<int> from = stackalloc int[parameters.Length];
        Span<int> to = stackalloc int[results.Length];
        for (int instance = 0, count = frame.Layout.Length(quantity); instance < count; instance++)
        {
            var state = 0.0;
            for (var i = 0; i < parameters.Length && state == 0; i++)
            {
                var port = parameters[i];
                from[i] = port.Number < 0 ? -1 : offsets[port.Number] + (instance * port.Length(items));
                if (from[i] < 0) continue;
                foreach (var value in slots.AsSpan(from[i], port.Length(items)))
                {
                    if (double.IsNaN(value) && state == 0 && !(port.Optional && Slot.Is(value, Slot.NotApplicable))) state = value;
                }
            }

            for (var i = 0; i < results.Length; i++) to[i] = offsets[results[i].Number] + (instance * results[i].Length(items));
            if (state == 0) call.Solver.Solve(new SolverData(frame, from, to, items));
            for (var i = 0; i < results.Length; i++)
            {
                foreach (ref var value in slots.AsSpan(to[i], results[i].Length(items)))
                    value = state != 0 ? state : double.IsFinite(value) ? value : Slot.Error;
            }
        }
    }

    private readonly record struct Placed(int Number, bool PerItem, bool Optional)
    {
        public static Placed Of(Quantity? quantity, Port port) => new(quantity?.Number ?? -1, port.PerItem, port.Optional);

        public int Length(int items) => PerItem ? items : 1;
    }
}
