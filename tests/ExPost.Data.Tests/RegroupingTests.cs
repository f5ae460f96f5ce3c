using System.Globalization;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Panels;

namespace ExPost.Data.Tests;

/// <summary>However a large table's rows are ordered, its batches must say what reading it whole does. All data are simulated.</summary>
public sealed class RegroupingTests : IDisposable
{
    private const string Wide = "series,date,origin,actual,a,b,weight", Long = "series,model,date,origin,actual,forecast";
    private const string Hub = "model,location,target_end_date,quantile_level,predicted,observed";

    private static readonly ReadOptions Small = new() { BatchRows = 160 };

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string, string, int> Cases => new MatrixTheoryData<string, string, int>(
        [Wide, Long, Hub], ["by series", "by date", "shuffled", "one row last"], Enumerable.Range(0, Options.Length));

    private static ReadOptions[] Options =>
    [
        Small,
        Small with { From = "2024-01-09", Where = ["series!=s2", "series!=s3", "series!=s4"] },
        Small with { Missing = MissingRule.Common, MinObservations = 3 },
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void BatchesInAnyOrderAddUpToTheWhole(string header, string order, int options)
    {
        var file = Partitions(header, Ordered(Rows(header), order, header));
        var whole = PanelReader.Read(file, Options[options] with { BatchRows = 1_000_000 });
        var batches = BatchReader.Stream(file, Options[options], panels => panels.ToArray());
        var totals = new InputTotals();
        Array.ForEach(batches, batch => totals.Add(batch));

        Assert.InRange(batches.Length, 4, 100);
        Assert.Equal(Forecasts(whole), batches.SelectMany(Forecasts));
        Assert.Equal(Summary(whole.Input), Summary(totals.Summary));
    }

    [Theory]
    [InlineData(Wide, "by series")]
    [InlineData(Wide, "shuffled")]
    [InlineData(Long, "by date")]
    public void AJoinedPanelIsTheWholeOneWithoutItsTable(string header, string order)
    {
        var file = Partitions(header, Ordered(Rows(header, everyoneFirst: true), order, header));
        using var input = new SourceInput(file, Small);
        var (whole, joined) = (PanelReader.Read(file), JoinedReader.Read(input));

        Assert.Empty(joined.Table.Columns);
        Assert.Equal(whole.Forecasters, joined.Forecasters);
        Assert.Equal(Forecasts(whole), Forecasts(joined));
        Assert.Equal(Summary(whole.Input), Summary(joined.Input));
    }

    [Fact]
    public void BatchesThatDifferInTheirForecastersAreNotJoined()
    {
        var file = Partitions(Long, Rows(Long));
        using var input = new SourceInput(file, Small);
        var joined = JoinedReader.Read(input);
        Assert.NotEmpty(joined.Table.Columns);
        Assert.Equal(Forecasts(PanelReader.Read(file)), Forecasts(joined));
    }

    [Fact]
    public void AModelThatStartsFarDownIsRead()
    {
        var rows = from year in Enumerable.Range(2001, 30)
                   from series in Enumerable.Range(1, 20)
                   select $"s{series},{year},{50 + (series * year % 7)},{52 + (year % 3)},{(year < 2025 ? "" : 51 + (series % 4))}";
        var batches = BatchReader.Stream(Partitions("series,year,actual,early,late", [.. rows]), Small, panels => panels.ToArray());
        Assert.True(batches.Length > 1);
        Assert.All(batches, batch => Assert.Equal(["early", "late"], batch.Forecasters));
    }

    [Theory]
    [InlineData("series,date,forecast,actual", "2001Q{0}", "200{0}", 1, 1)]
    [InlineData("series,date,probability,actual", "200{0}", "200{0}", 90, 0.5)]
    public void BatchesThatWouldBeReadUnalikeAreReadWhole(string header, string early, string late, double first, double last)
    {
        var rows = from series in Enumerable.Range(1, 100)
                   from t in Enumerable.Range(1, 4)
                   select string.Format(CultureInfo.InvariantCulture, $"s{{1}},{(series <= 80 ? early : late)},{{2}},{t % 2}", t, series,
                       series <= 80 ? first : last);
        var file = Partitions(header, [.. rows]);
        var panel = Assert.Single(BatchReader.Stream(file, Small, panels => panels.ToArray()));
        Assert.Equal(Forecasts(PanelReader.Read(file)), Forecasts(panel));
    }

    [Theory]
    [InlineData("s7,2024-01-05,2024-01-04,26,1,2,1")]
    [InlineData("s7,2024-01-05,2024-01-01,99,1,2,1")]
    [InlineData("s7,2024-01-05,2024-01-01,26,one,2,1")]
    [InlineData(",2024-01-05,2024-01-01,26,1,2,1")]
    public void AFaultIsWordedAsForTheWhole(string added)
    {
        var file = Partitions(Wide, [.. Ordered(Rows(Wide), "shuffled", Wide), added]);
        Assert.Equal(
            Assert.Throws<InputException>(() => PanelReader.Read(file)).Message,
            Assert.Throws<InputException>(() => BatchReader.Stream(file, Small, panels => panels.Count())).Message);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(40, true)]
    public void ADoubtRestsOnTheWholeInputAndNotOnOneBatch(int spoiled, bool doubted)
    {
        var random = new Random(3);
        var rows = from series in Enumerable.Range(1, 40)
                   from t in Enumerable.Range(1, 20)
                   let level = random.Next(200, 300)
                   select $"s{series},{t},{level + random.Next(-9, 10)},{level * (series <= spoiled ? 1000 : 1)}";
        var batches = BatchReader.Stream(Partitions("series,t,forecast,actual", [.. rows]), Small, panels => panels.ToArray());
        Assert.True(batches.Length > 20);
        Assert.Equal(doubted ? [DoubtCode.Units] : [], batches.SelectMany(batch => batch.Input.Doubts).Select(doubt => doubt.Code));
    }

    internal static string Summary(InputSummary input) => string.Join('\n', (object[])
    [
        (input.Rows, input.Forecasts, input.Forecasters, input.Series, input.First, input.Last, input.Format, input.Source),
        .. input.Roles.Select(role => $"{role}"), .. input.Notes.Order(), .. input.Warnings,
        .. input.LeftOut.Select(one => $"{one}").Order(),
    ]);

    /// <summary>Each forecast with its keys, its place and the cells beside it.</summary>
    internal static IEnumerable<string> Forecasts(ForecastPanel panel) =>
        from sample in panel.Split()
        from track in sample.Tracks
        from row in sample.SelectedRows(track)
        let period = panel.Positions[row]
        select string.Join(' ', (object?[])
        [
            sample.Series, panel.Forecasters[track.Forecaster], track.Horizon, track.Steps, sample.Periods[period], sample.Actual[period],
            panel.OriginOf(sample.Source, track, row), panel.Table.Place(panel.SourceRow(row)),
            .. panel.Kind <= ForecastKind.Probability ? [panel.Forecasts[row]] : panel.Keys[row].Concat(panel.Values[row]),
            .. panel.Columns.Select(column => column.Text(row)),
        ]);

    private static string[] Ordered(string[] rows, string order, string header)
    {
        var random = new Random(1);
        int date = header == Wide ? 1 : 2;
        return order switch
        {
            "by date" => [.. rows.OrderBy(row => row.Split(',')[date], StringComparer.Ordinal)],
            "shuffled" => [.. rows.OrderBy(_ => random.Next())],
            "one row last" => [.. rows[1..], rows[0]],
            _ => rows,
        };
    }

    /// <summary>Some forecasts and outcomes are missing, and a column holds numbers in some files and text in others.</summary>
    private static string[] Rows(string header, bool everyoneFirst = false)
    {
        static string Day(int day) => $"{new DateOnly(2024, 1, 1).AddDays(day):O}";
        var cells = from series in Enumerable.Range(1, 24)
                    from origin in (int[])[0, 3, 6, 9]
                    from day in Enumerable.Range(origin + 1, 4)
                    select (Series: series, Origin: Day(origin), Day: day, Actual: day == 13 ? "" : $"{20 + (series * day % 11)}");
        return header switch
        {
            Wide => [.. cells.Select(cell => $"s{cell.Series},{Day(cell.Day)},{cell.Origin},{cell.Actual},{22 + (cell.Day % 5)}.50,"
                + $"{((cell.Series + cell.Day) % 9 == 0 ? "NA" : 21 + (cell.Series % 6))},{(cell.Series == 20 ? "high" : cell.Series)}")],
            Long => [.. from cell in cells
                        from model in (everyoneFirst ? cell.Series < 18 : cell.Series > 4) ? "ab" : "b"
                        select $"s{cell.Series},{model},{Day(cell.Day)},{cell.Origin},{cell.Actual},{21 + (model * cell.Day % 8)}"],
            _ => [.. from series in Enumerable.Range(1, 12)
                     from model in Enumerable.Range(1, 3)
                     from week in Enumerable.Range(0, 6)
                     from tenth in (int[])[1, 3, 5, 7, 9]
                     select $"m{model},s{series},{Day(5 + (7 * week))},0.{tenth},{20 + series + tenth + (model * week % 3)},"
                         + $"{24 + series + (week * week % 4)}"],
        };
    }

    private InputFile Partitions(string header, string[] rows)
    {
        foreach (var (index, part) in rows.Chunk(47).Index())
        {
            folder.Write($"part-{index:D3}.csv", header + "\n" + string.Join('\n', part));
        }

        return InputFile.FromPath(folder.Root);
    }
}
