namespace AnchorRules.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Unusable = 2;
    public const int OutOfScope = 3;
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Success,
        Verdict.Fail => Failure,
        _ => OutOfScope,
    };
}
