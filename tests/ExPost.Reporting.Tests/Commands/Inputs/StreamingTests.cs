using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Evidence.Scores;
using ExPost.Reporting.Verdicts.Scores;

namespace ExPost.Reporting.Tests;

/// <summary>Sums that are made batch by batch, or pass by pass, against those of one whole panel. All data are simulated.</summary>
public sealed class StreamingTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AForecasterWhomTheFirstBatchLacksIsListedInPlace()
    {
        var request = Partitions("series,model,t,forecast,actual",
            from model in "abc"
            from series in Enumerable.Range(model == 'a' ? 8 : 1, 12)
            from t in Enumerable.Range(1, 9)
            select $"s{series},{model},{t},{10 + (model * t % 7)},{10 + (series * t % 5)}");
        IReadOnlyList<AccuracyRow> Rows(int batchRows) =>
            PanelInput.Stream(request, panels => AccuracyTally.Of(panels, request, []), new() { BatchRows = batchRows }).Result.Rows();
        Assert.Equal(["a", "b", "c"], Rows(100).Select(row => row.Forecaster));
        Assert.Equal(Rows(1_000_000), Rows(100));
    }

    [Theory]
    [InlineData]
    [InlineData("series")]
    public void ColumnsAddedWholeGiveWhatTheirSamplesDo(params string[] by)
    {
        var request = Partitions("series,origin,t,actual,a,b",
            from series in Enumerable.Range(1, 30)
            from origin in Enumerable.Range(1, 4)
            from t in Enumerable.Range(origin + 1, 3)
            select $"s{series},{origin},{t},{(t == 7 ? "" : 10 + (series * t % 5))},{10 + (origin * t % 7)},{9 + (series % 4)}");
        var panel = PanelInput.Stream(request, panels => panels.Single()).Result;
        Assert.NotNull(SampleSplitter.FirstOfEachSeries(panel, by));

        var bySample = AccuracyTally.Of(panel, [.. SampleSplitter.Split(panel, by)], request, by).Rows();
        Assert.Equal(by.Length == 0 ? 2 : 60, bySample.Count);
        Assert.Equal(bySample.Select(row => row.Measures), AccuracyTally.Of([panel], request, by).Rows().Select(row => row.Measures));
    }

    [Fact]
    public void ManyRowsComeBackAsTheyWereKept()
    {
        var rows = Enumerable.Range(1, 700).Select(i => new AccuracyRow(
            new Dictionary<string, string>(), $"m{i}", Accuracy.Measure([i, 2], [1, 3]), new(i, 0.5, 0.25, -i), i / 2.0)).ToList();
        AccuracyRows kept = [.. rows];
        Assert.Equal(rows, kept);
    }

    [Fact]
    public void OnlyTheLeaderOfAHubComesBackAndIsJudgedAlike()
    {
        var random = new Random(2);
        int[] outcomes = [.. Enumerable.Range(0, 200).Select(_ => random.Next(40, 60))];
        var request = Partitions("model,location,target_end_date,quantile_level,predicted,observed",
            from model in Enumerable.Range(1, 8)
            from place in Enumerable.Range(0, 6)
            from week in Enumerable.Range(0, 20)
            let miss = random.Next(3 * Math.Abs(model - 5) + 1)
            from tenth in (int[])[1, 3, 5, 7, 9]
            select $"m{model},P{place},{new DateOnly(2024, 1, 6).AddDays(7 * week):O},0.{tenth},"
                + $"{45 + tenth + miss},{outcomes[(20 * place) + week]}");
        ScoreLedger Ledger(int batchRows) =>
            PanelInput.Stream(request, panels => ScoreLedger.Of(panels, request), new() { BatchRows = batchRows }).Result!;
        static TestResult[] Tests(ScoreLedger ledger) =>
        [
            .. CalibrationVerdicts.Of(ledger).Select(ruling => ruling.Result),
            .. PitTests.OfLeaders(ledger, _ => new("", "", ""))!.Select(test => test.Result),
        ];

        var (whole, streamed) = (Ledger(1_000_000), Ledger(500));
        Assert.All(streamed.Samples.Skip(1), sample => Assert.Equal(["m5"], sample.Forecasters));
        Assert.Equal(13, Tests(whole).Length);
        Assert.Equal(Tests(whole).Select(test => (test.N, test.PValue)), Tests(streamed).Select(test => (test.N, test.PValue)));
    }

    [Theory]
    [InlineData]
    [InlineData("horizon")]
    public void PassesOverAFewForecastersEachGiveTheSameRows(params string[] by)
    {
        var request = Partitions("series,horizon,t,actual,a,b,c",
            from series in Enumerable.Range(1, 5)
            from horizon in (int[])[1, 2]
            from t in Enumerable.Range(1, 40)
            select $"s{series},{horizon},{t},{20 + (series * t % 9)},{20 + (t % 7)},{21 + (t * horizon % 5)},{22 + (t % 3)}");
        var panel = PanelInput.Read(request);
        var inPasses = new AccuracyTally(request, by);
        inPasses.Add(panel, panel.Split(by), passes: 2);
        static IEnumerable<object> Rows(AccuracyTally tally) =>
            tally.Rows().Select(row => (object)(string.Concat(row.Group.Values), row.Forecaster, row.Measures));
        Assert.Equal(Rows(AccuracyTally.Of([panel], request, by)), Rows(inPasses));
    }

    private AnalysisRequest Partitions(string header, IEnumerable<string> rows)
    {
        foreach (var (index, part) in rows.Chunk(64).Index())
        {
            folder.Write($"part-{index:D3}.csv", header + "\n" + string.Join('\n', part));
        }

        return new(folder.Root);
    }
}
