namespace ExPost.Timing;

/// <summary>Whole commands on ordinary large files, beside query engines that compute only the main measures.</summary>
internal static class EverydayJobs
{
    private const int BacktestSeries = 30_490, HubPlaces = 53;

    public static string[] Names { get; } =
    [
        "accuracy", "accuracy-parquet", "accuracy-by-cutoff", "score", "score-parquet", "score-root", "report-backtest", "compare",
        "columns",
    ];

    /// <summary>Null when the job has no such size, or needs DuckDB to write its Parquet file.</summary>
    public static Job? Named(string name, Bench bench, int scale) => (name, scale) switch
    {
        ("accuracy", _) => Accuracy(bench, Backtest(bench, scale), scale),
        ("accuracy-parquet", 1) => Parquet(bench, Backtest(bench, scale)) is { } file ? Accuracy(bench, file, scale) : null,
        ("accuracy-by-cutoff", _) => Accuracy(
            bench, EverydayData.ByCutoff(bench.Scratch($"by-cutoff-{scale}.csv"), Backtest(bench, scale)), scale, " sorted by cutoff"),
        ("score", _) => Score(bench, Hub(bench, scale), scale),
        ("score-parquet", 1) => Parquet(bench, Hub(bench, scale)) is { } file ? Score(bench, file, scale) : null,
        ("score-root", 1) => ScoreRoot(bench, EverydayData.HubRoot(bench.Scratch("hub-root"), Hub(bench, scale))),
        ("report-backtest", _) => Report(bench, Backtest(bench, scale), scale),
        ("compare", _) => Alone(bench, $"`compare`, 2 models, one series of {100_000 * scale:N0} rows", "compare",
            EverydayData.Rivals(bench.Scratch($"rivals-{scale}.csv"), 100_000 * scale)),
        ("columns", _) => Alone(bench, $"`accuracy`, 3 rows x {8000 * scale:N0} columns", "accuracy",
            EverydayData.Columns(bench.Scratch($"columns-{scale}.csv"), 8000 * scale)),
        _ => null,
    };

    private static string Backtest(Bench bench, int scale) =>
        EverydayData.Backtest(bench.Scratch($"backtest-{scale}.csv"), BacktestSeries * scale);

    private static string Hub(Bench bench, int scale) => EverydayData.Hub(bench.Scratch($"hub-{scale}.csv"), HubPlaces * scale);

    private static string? Parquet(Bench bench, string csv) => Path.ChangeExtension(csv, "parquet") is var file
        && (File.Exists(file) || bench.Process(1, _ => [], "node", Bench.Script("duckdb.cjs"), "parquet", csv, file) is not null)
        ? file
        : null;

    private static string Size(string file) => $"{new FileInfo(file).Length / 1e6:F0} MB {(IsCsv(file) ? "CSV" : "Parquet")}";

    private static bool IsCsv(string file) => Path.GetExtension(file) == ".csv";

    private static Job Accuracy(Bench bench, string file, int scale, string order = "") => Beside(
        bench, $"`accuracy --by series`, {BacktestSeries * scale:N0} series x 84 days x 5 models, {Size(file)}{order}", scale,
        ["me", "mae", "mse"], "accuracy", file, "--by", "series");

    private static Job Score(Bench bench, string file, int scale) => Beside(
        bench, $"`score`, 20 models x {HubPlaces * scale} places x 240 forecasts x 23 quantiles, {Size(file)}", scale, ["wis"],
        "score", file);

    private static Job ScoreRoot(Bench bench, string root)
    {
        string output = bench.Scratch("result.csv");
        Measurement? Time(params string[] line) => bench.Process(3, _ => Bench.Means(output, "wis"), line);
        return new(
            "`score`, the same forecasts as a hub's root of 1,200 files",
            () => Time(bench.Program, "score", root, "-o", output)!,
            new Peer("DuckDB", () => Time("node", Bench.Script("duckdb.cjs"), "root", root, output)));
    }

    /// <summary>Everyone writes a table, and the answer is the mean of some of its columns.</summary>
    private static Job Beside(Bench bench, string title, int scale, string[] columns, string command, string file, params string[] flags)
    {
        string output = bench.Scratch("result.csv");
        Measurement? Time(params string[] line) => bench.Process(scale == 1 ? 3 : 1, _ => Bench.Means(output, columns), line);
        Peer[] table = IsCsv(file) ? [new("data.table", () => Time("Rscript", Bench.Script("everyday.R"), command, file, output))] : [];
        return new(
            title,
            () => Time([bench.Program, command, file, .. flags, "-o", output])!,
            [
                new("DuckDB", () => Time("node", Bench.Script("duckdb.cjs"), command, file, output)),
                new("Polars", () => Time("node", Bench.Script("polars.cjs"), command, file, output)),
                .. table,
            ]);
    }

    private static Job Report(Bench bench, string file, int scale) => new(
        $"`report` on the same backtest, {Size(file)}",
        () => bench.Process(scale == 1 ? 3 : 1, _ => [], bench.Program, "report", file, "-o", bench.Scratch("report.html"))!,
        new Peer("data.table, only ME, MAE and MSE",
            () => bench.Process(3, _ => [], "Rscript", Bench.Script("everyday.R"), "accuracy", file, bench.Scratch("result.csv"))));

    private static Job Alone(Bench bench, string title, string command, string file) =>
        new(title, () => bench.Process(3, _ => [], bench.Program, command, file)!);
}
