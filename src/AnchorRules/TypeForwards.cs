using System.Runtime.CompilerServices;
using AnchorRules;

// Programs that were built against version 1.0 look for these types here.
[assembly: TypeForwardedTo(typeof(DecimalMark))]
[assembly: TypeForwardedTo(typeof(LoadSource))]
