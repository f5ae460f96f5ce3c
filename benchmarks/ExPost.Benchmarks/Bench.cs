using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace ExPost.Timing;

/// <summary>
/// A time, the memory (the peak of a process, or all that a library call allocates), and some numbers that identify the answer.
/// </summary>
internal sealed record Measurement(double Seconds, double[] Answer, double Megabytes = double.NaN)
{
    public override string ToString() =>
        (Seconds < 0.9995 ? $"{Seconds * 1000:G3} ms" : $"{Seconds:G3} s")
            + (double.IsNaN(Megabytes) ? "" : $", {Megabytes.ToString(Megabytes < 10 ? "F1" : "F0", CultureInfo.InvariantCulture)} MB");
}

/// <summary>A scratch folder, and the ways of timing work in it. Every time is a median.</summary>
internal sealed class Bench(string program, string data) : IDisposable
{
    /// <summary>The exit code by which a peer's script says that its package is not installed.</summary>
    private const int NotInstalled = 77;
    private const string TimeProgram = "/usr/bin/time";

    /// <summary>A folder in which the simulated files stay for the next run.</summary>
    private static readonly string? Kept = Environment.GetEnvironmentVariable("EXPOST_BENCHMARK_FOLDER");

    private readonly string folder =
        (Kept is null ? Directory.CreateTempSubdirectory("expost-bench-") : Directory.CreateDirectory(Kept)).FullName;

    public string Program => program;

    public static string Python => Environment.GetEnvironmentVariable("PYTHON") ?? "python3";

    public static string Script(string name) => Path.Combine(AppContext.BaseDirectory, "peers", name);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Times a library call, once the compiler has had a second to optimize it.</summary>
    public static Measurement Call(Func<double[]> work)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 1;)
        {
            work();
        }

        return Median(5, () =>
        {
            long allocated = GC.GetTotalAllocatedBytes(precise: true);
            var watch = Stopwatch.StartNew();
            double[] answer = work();
            return new(watch.Elapsed.TotalSeconds, answer, (GC.GetTotalAllocatedBytes(precise: true) - allocated) / 1048576.0);
        })!;
    }

    public string Scratch(string name) => Path.Combine(folder, name);

    public string Data(string name) => Path.Combine(data, name);

    /// <summary>Times a whole process, whose answer is read from what it printed or wrote. Null when it isn't installed.</summary>
    public Measurement? Process(int runs, Func<string, double[]> answer, params string[] command) => Median(runs, () =>
    {
        bool metered = File.Exists(TimeProgram) && OperatingSystem.IsLinux();
        var watch = Stopwatch.StartNew();
        if (Run(metered ? [TimeProgram, "-f", "%M", "-o", Scratch("peak"), .. command] : command) is not { } output)
        {
            return null;
        }

        return new(watch.Elapsed.TotalSeconds, answer(output), metered ? Number(File.ReadAllText(Scratch("peak"))) / 1024 : double.NaN);
    });

    /// <summary>Runs a script that times its own calculation, leaving out start-up and reading.</summary>
    public Measurement? SelfTimed(int runs, params string[] command) =>
        Median(runs, () => Run(command) is { } output ? new(Line(output, "seconds")[0], Line(output, "answer")) : null);

    /// <summary>The numbers on the line that a peer's script starts with a word.</summary>
    public static double[] Line(string output, string word) =>
        [.. output.Split('\n').Last(line => line.StartsWith(word + " ", StringComparison.Ordinal))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(Number)];

    /// <summary>The means of some columns of a CSV file that has no quotes.</summary>
    public static double[] Means(string file, params string[] columns)
    {
        string[] header = File.ReadLines(file).First().Split(',');
        int[] places = Array.ConvertAll(columns, column => Array.IndexOf(header, column));
        double[][] rows = [.. File.ReadLines(file).Skip(1).Select(line => line.Split(','))
            .Select(cells => Array.ConvertAll(places, place => Number(cells[place])))];
        return [.. columns.Select((_, column) => rows.Average(row => row[column]))];
    }

    public void Dispose()
    {
        if (Kept is null)
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static Measurement? Median(int runs, Func<Measurement?> measure)
    {
        var all = new List<Measurement>();
        while (all.Count < runs && measure() is { } one)
        {
            all.Add(one);
        }

        return all.Count == 0 ? null : all.OrderBy(one => one.Seconds).ElementAt(all.Count / 2);
    }

    private string? Run(string[] command)
    {
        try
        {
            using var process = System.Diagnostics.Process.Start(
                new ProcessStartInfo(command[0], command[1..])
                { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode switch
            {
                0 => output,
                NotInstalled or 127 => null,
                _ => throw new InvalidOperationException($"{string.Join(' ', command)} failed: {errors.Result}"),
            };
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
