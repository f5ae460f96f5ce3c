using static ExPost.Data.Tests.RegroupingTests;

namespace ExPost.Data.Tests;

/// <summary>A hub whose quantiles are folded must say what its plain rows do. All data are simulated.</summary>
public sealed class LargeHubTests : IDisposable
{
    private const int FewRows = 100;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false, null, true)]
    [InlineData(false, "location!=p2", true)]
    [InlineData(false, "output_type=mean", false)]
    [InlineData(false, "output_type_id!=0.3", false)]
    [InlineData(true, null, true)]
    [InlineData(true, "horizon=2", true)]
    [InlineData(true, "target=inc case", false)]
    public void FoldedRowsGiveTheSameForecastsAndCounts(bool isOld, string? filter, bool folded)
    {
        var (hub, options) = (Hub(isOld), new ReadOptions { Where = filter is null ? [] : [filter] });
        var (plain, large) = (PanelReader.Read(hub, options), PanelReader.Read(hub, options with { BatchRows = FewRows }));

        Assert.Null(plain.Table.Folded);
        Assert.Equal(folded, large.Table.Folded is not null);
        Assert.Equal(Forecasts(plain), Forecasts(large));
        Assert.Equal(Summary(plain.Input), Summary(large.Input));
    }

    [Fact]
    public void AnotherColumnOfQuantilesIsNotTakenForTheFoldedOne()
    {
        var rows = from week in Enumerable.Range(0, 40)
                   from tenth in (int[])[1, 5, 9]
                   select $"{new DateOnly(2024, 1, 6).AddDays(7 * week):O},p,quantile,0.{tenth},"
                       + $"{20 + tenth},{22 + tenth},{23 + (week % 5)}";
        folder.Write("a.csv", string.Join('\n', ["target_end_date,location,output_type,output_type_id,value,revised,observed", .. rows]));
        var options = new ReadOptions { Forecast = ["revised"], Series = ["location"], BatchRows = FewRows };
        Assert.Equal([23, 27, 31], PanelReader.Read(InputFile.FromPath(folder.Root), options).Values[0]);
    }

    [Theory]
    [InlineData("2024-01-06,inc death,1,p1,2024-01-13,quantile,0.5,77")]
    [InlineData("2024-01-06,inc death,1,p1,2024-01-13,quantile,0.6,many")]
    [InlineData("2024-01-06,inc death,1,p1,2024-01-13,quantile,half,25")]
    public void AFaultIsWordedAsForPlainRows(string added)
    {
        var hub = Hub(isOld: false);
        File.AppendAllText(Path.Join(folder.Root, "model-output", "b", "2024-01-06-b.csv"), "\n" + added);
        Assert.Equal(
            Assert.Throws<InputException>(() => PanelReader.Read(hub)).Message,
            Assert.Throws<InputException>(() => PanelReader.Read(hub, new() { BatchRows = FewRows })).Message);
    }

    /// <summary>
    /// Model b lacks some quantiles, and c writes level by level. The old hub's second target has more forecasts, but fewer rows.
    /// </summary>
    private InputFile Hub(bool isOld)
    {
        static string Week(int week) => $"{new DateOnly(2024, 1, 6).AddDays(7 * week):O}";
        foreach (var (model, round) in from model in "abc" from round in Enumerable.Range(0, 3) select (model, round))
        {
            string Row(string target, int place, int ahead, int tenth) => string.Join(
                ',', Week(round), isOld ? $"{ahead} wk ahead {target}" : $"{target},{ahead}", $"p{place}", Week(round + ahead),
                tenth > 0 ? $"quantile,0.{tenth}" : isOld ? "point,NA" : "mean,NA",
                (model, place, tenth) == ('b', 3, 7) ? "NA" : 20 + place + tenth + (model * ahead % 3));
            var rows = from place in Enumerable.Range(1, 4)
                       from ahead in Enumerable.Range(1, 2)
                       from tenth in (int[])[0, 1, 3, 5, 7, 9]
                       orderby model == 'c' ? tenth : 0
                       select Row("inc death", place, ahead, tenth);
            var others = from place in Enumerable.Range(1, isOld ? 4 : 0)
                         from ahead in Enumerable.Range(1, 8)
                         select Row("inc case", place, ahead, 0);
            string header = isOld ? "forecast_date,target,location,target_end_date,type,quantile,value"
                : "reference_date,target,horizon,location,target_end_date,output_type,output_type_id,value";
            folder.Write($"model-output/{model}/{Week(round)}-{model}.csv", string.Join('\n', [header, .. rows, .. others]));
        }

        var outcomes = from place in Enumerable.Range(1, 4)
                       from week in Enumerable.Range(0, 12)
                       select $"{Week(week)},p{place},{24 + place + (week * week % 4)}";
        folder.Write("target-data/time-series.csv", string.Join('\n', ["date,location,observation", .. outcomes]));
        return InputFile.FromPath(folder.Root);
    }
}
