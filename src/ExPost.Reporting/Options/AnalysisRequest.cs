using ExPost.Reporting.Options;

namespace ExPost.Reporting;

/// <summary>The files and options for one run of an analysis. Options have the names and values of the command's flags.</summary>
public sealed record AnalysisRequest
{
    /// <summary>Creates a request for some input files.</summary>
    public AnalysisRequest(params IReadOnlyList<string> files) => Files = files;

    /// <summary>The names of the input files.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>
    /// Turns the name of an input, or of a file that an option names, into something to read. By default names are paths.
    /// </summary>
    public Func<string, InputFile> Open { get; init; } = InputFile.FromPath;

    /// <summary>Cancellation, progress and threads.</summary>
    public RunControl Control { get; init; } = new();

    internal IReadOnlyList<(string Name, string Value)> Options { get; private init; } = [];

    /// <summary>Shared by the copies that one run makes of its request.</summary>
    internal RunMemo Memo { get; init; } = new();

    /// <summary>The first input.</summary>
    internal InputFile File => Open(Files[0]);

    /// <summary>A copy with one more option, as in <c>With("cov", "hac")</c>. A switch needs no value.</summary>
    public AnalysisRequest With(string option, string value = "true") => this with { Options = [.. Options, (option, value)] };

    internal AnalysisRequest Without(Flag flag) => this with { Options = [.. Options.Where(option => option.Name != flag.Name)] };

    internal bool Has(Flag flag) => Text(flag) is not null;

    /// <summary>The flag's value as it was typed.</summary>
    internal string? Text(Flag flag)
    {
        for (int i = Options.Count - 1; i >= 0; i--)
        {
            if (Options[i].Name == flag.Name)
            {
                return Options[i].Value;
            }
        }

        return null;
    }

    internal T Get<T>(Flag<T> flag, T fallback) => Text(flag) is { } text ? flag.Parse(text) : fallback;

    /// <summary>The value, or null when the flag wasn't given.</summary>
    internal T? Find<T>(Flag<T> flag)
        where T : class => Text(flag) is { } text ? flag.Parse(text) : null;

    /// <summary>The value, or null when the flag wasn't given.</summary>
    internal T? FindValue<T>(Flag<T> flag)
        where T : struct => Text(flag) is { } text ? flag.Parse(text) : null;

    /// <summary>Every value of a repeatable flag.</summary>
    internal T[] All<T>(Flag<T> flag) => [.. Options.Where(option => option.Name == flag.Name).Select(option => flag.Parse(option.Value))];
}
