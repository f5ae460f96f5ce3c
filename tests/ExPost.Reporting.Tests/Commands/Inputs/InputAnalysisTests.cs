using System.Text;
using ExPost.Data;
using ExPost.Data.Alignment.Vintages;
using ExPost.Reporting.Evidence.Runs;

namespace ExPost.Reporting.Tests;

public class InputAnalysisTests
{
    public static TheoryData<string, ReportFormat> Panels => new MatrixTheoryData<string, ReportFormat>(
        [
            "year,series,=cmd(),'-a,\"b, \"\"c\"\"\",y|2001,01,1,2,3,4|2002,01,0.1,,3,5|2001,+x,1,2,3,",
            "origin,h,model,value,y|2001Q1,0,b,1,2|2001Q1,1,b,2,3|2001Q3,1,a,1,7",
            "series,date,fc,y|a,2001,1,2|a,2002,1,2|b,2001Q1,,2|b,2001Q2,1,3",
            "date,fc,y|2024-01-04,1,2|2024-01-05,,|2024-01-08,,4|2024-01-09,1,2",
            "error|1|-2|0",
            "year,series,forecaster,forecast,y|2001,01,NA,1,2|2001,1,NA,1,2|2002,1,NA,1,2|2003,1,NA,1,2|2001,#2,NA,1,2|2001,Total,NA,1,2",
            "year,<b>,=1+1,01,a_b%,NA,\u001B[31mred,y|2001,1,2,3,4,5,6,7",
            "target,steps,fc,y|2015-06,1,1,2|2015-12,1,1,2",
            "target,steps,fc,y|2020-01-06T10:00,1,1,2|2020-01-07T10:00,1,1,2",
            "year,probability,y|2001,20,TRUE|2002,75,FALSE",
            "origin,target,lower,upper,probability,y|2001Q1,2001,,1,33,2|2001Q1,2001,1,,66,2|2001Q2,2001,0,5,100,2",
            "year,model,quantile,value,y|2001,a,0.9,3,2|2001,a,0.1,1,2",
            "year,sample,forecast,y|2001,1,3,2|2001,2,1,2",
            "year,mean,sd,y|2000,,,1|2001,1,2,3",
            "year,location,scale,df,y|2001,1,2,5,3",
            "year,mode,uncertainty,skew,y|2001,1,2,-0.1,3",
        ],
        [ReportFormat.Csv, ReportFormat.Parquet, ReportFormat.Xlsx]);

    [Theory]
    [MemberData(nameof(Panels))]
    public void AConvertedPanelReadsBackTheSame(string file, ReportFormat format)
    {
        var first = Run("convert", Bytes(file));
        using var written = new MemoryStream();
        ReportWriter.Write(first, format, written);
        var second = Run("convert", written.ToArray());
        Assert.Equal(first.Tables[0].ColumnNames, second.Tables[0].ColumnNames);
        Assert.Equal(first.Tables[0].Rows.Select(row => row.ToArray()), second.Tables[0].Rows.Select(row => row.ToArray()));
        Assert.Equal((first.Input!.Kind, first.Input.Forecasts), (second.Input!.Kind, second.Input.Forecasts));
    }

    [Fact]
    public void ConvertKeepsEarlierOutcomesAndTheColumnsAskedFor()
    {
        var table = Run("convert", Bytes("year,fc,y,oil|2001,1,2,50|2002,3,4,60"), ("from", "2002"), ("keep", "oil")).Tables[0];
        Assert.Equal(["series", "origin", "target", "horizon", "steps", "forecaster", "actual", "forecast", "oil"], table.ColumnNames);
        Assert.Equal([null, "2001", "2002", 1, 1, "fc", 4.0, 3.0, 60.0], table.Rows[0]);
        Assert.Equal([null, null, "2001", null, null, null, 2.0, null, null], table.Rows[1]);
    }

    [Theory]
    [InlineData("year,fc,y|2001,1,2|2002,1,", "1 has an outcome")]
    [InlineData("year,fc|2001,1|2002,1", "None has an outcome")]
    [InlineData("year,a,b|2001,1,2|2002,1,2", "--actual")]
    [InlineData("year,fc,y,actual|2001,1,2,2|2002,1,2,2", "y, actual")]
    [InlineData("DATE,X00Q4,X01Q1|2000:Q3,1,2|2000:Q4,,3", "2 vintages")]
    public void InspectSaysWhatAFileHoldsOrLacks(string file, string finding)
    {
        var report = Run("inspect", Bytes(file));
        Assert.Equal(2, report.Input!.Rows);
        Assert.Contains(finding, report.Findings[^1]);
    }

    [Fact]
    public void InspectStillRefusesAFaultyFileOrFlag()
    {
        Assert.Throws<InputException>(() => Run("inspect", Bytes("year,fc,y|2001,1,2|2001,1,2")));
        Assert.Throws<InputException>(() => Run("inspect", Bytes("year,a,b|2001,1,2"), ("actual", "c")));
    }

    [Fact]
    public void AStreamThatTurnsOutUngroupedStartsAgainRegrouped()
    {
        using var folder = new TemporaryFolder();
        for (int part = 0; part < 6; part++)
        {
            folder.Write($"{part}.csv",
                "series,year,fc,y\n" + string.Concat(Enumerable.Range(0, 4).Select(i => $"s{((4 * part) + i) % 20},{2001 + part},1,2\n")));
        }

        var (series, input) = PanelInput.Stream(
            new(folder.Root), panels => panels.Select(panel => panel.Input.Series).ToArray(), new() { BatchRows = 4 });
        Assert.Equal(Enumerable.Repeat(1, 20), series);
        Assert.Equal(24, input.Forecasts);
    }

    [Fact]
    public void AHistoryGivesEachSeriesItsOutcomesInOrder()
    {
        var history = OutcomeHistory.Read(InputFile.FromBytes("h.csv", Bytes("unique_id,ds,y|a,2003,3|b,2001,9|a,2001,1")), new());
        Assert.Equal([1, double.NaN, 3], history("a")!.Values);
        Assert.Null(history("c"));
    }

    private static byte[] Bytes(string lines) => Encoding.UTF8.GetBytes(lines.Replace('|', '\n') + "\n");

    private static Report Run(string analysis, byte[] file, params (string Name, string Value)[] options) => Analysis.Named(analysis).Run(
        options.Aggregate(
            new AnalysisRequest("a") { Open = name => InputFile.FromBytes(name, file) }, (request, option) =>
                request.With(option.Name, option.Value)));
}
