using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Model;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Panels;

/// <summary>One catalogue test's results for every forecaster of an input, which may have come in batches.</summary>
internal sealed class PanelRun
{
    /// <summary>Past this many tests or observations the samples are let go, and with them the extras that aren't asked for.</summary>
    public const int MostCheapTests = 5000;

    public const int MostCheapObservations = 250_000;

    // Groups are compared by reference: a result carries its sample's own.
    private readonly OrderedDictionary<(string?, int?, object), AlignedSample> samples = [];

    public PanelRun(IEnumerable<ForecastPanel> batches, TestMethod entry, AnalysisRequest request)
    {
        (Entry, Request) = (entry, request);
        long observations = 0;
        bool needed = PanelFlags.Asked(request) > PanelExtras.None;
        foreach (var panel in batches)
        {
            // The default rival depends on who is in the panel, so the first batch settles it for the rest.
            if (entry.NeedsRival && !Request.Has(MethodFlags.Against))
            {
                Request = request.With(MethodFlags.Against.Name, Rivals.Choose(panel, request));
            }

            var batch = PanelSelection.Samples(panel, Request);
            var tested = TestRunner.Run([entry], batch, Request);
            var tests = tested.Tests;
            Batches.Add(tested);
            Tests.AddRange(tests);
            observations += tests.Sum(test => (long)test.Result.N);
            IsCheap = Tests.Count <= MostCheapTests && observations <= MostCheapObservations;
            if (!IsCheap && !needed)
            {
                samples.Clear();
                continue;
            }

            foreach (var sample in batch)
            {
                samples[(sample.Series, sample.Horizon, sample.Group)] = sample;
            }
        }
    }

    public TestMethod Entry { get; }

    public AnalysisRequest Request { get; }

    public List<ReportedTest> Tests { get; } = [];

    /// <summary>The same tests, as each batch gave them.</summary>
    public List<TestRun> Batches { get; } = [];

    public bool IsCheap { get; } = true;

    /// <summary>The samples behind the tests; none when they were let go.</summary>
    public IReadOnlyList<AlignedSample> Samples => samples.Values;

    /// <summary>Whether any two results differ in their series.</summary>
    public bool HasManySeries => Tests.Exists(test => test.Series != Tests[0].Series);

    public AlignedSample SampleOf(ReportedTest test) => samples[(test.Series, test.Horizon, test.Group)];

    /// <summary>What the test was given, to compute more from.</summary>
    public TestContext ContextOf(ReportedTest test)
    {
        var sample = SampleOf(test);
        return new(sample, test.Forecaster!, test.Against, Request, MethodFlags.Options(Request) with { Steps = sample.Steps });
    }

    /// <summary>A family's tests that have a p-value, in the order of the input.</summary>
    public ReportedTest[] Defined(Family family) =>
        [.. family.Members.Select(member => Tests[member]).Where(test => !double.IsNaN(test.Result.PValue))];

    /// <summary>Reads the input, in batches where it can, and tests it.</summary>
    public static (PanelRun Run, InputSummary Input) Read(TestMethod entry, AnalysisRequest request, int[] minimums)
    {
        // Short records stay in the consensus. They must go first only where they would shrink the common sample.
        bool common = request.FindValue(ReadingFlags.Missing) == MissingRule.Common;
        var reading = common && minimums.Length > 0 ? request.With(PanelFlags.MinObs.Name, $"{minimums.Min()}") : request;
        return PanelInput.Stream(reading, batches => new PanelRun(batches, entry, request));
    }

    /// <summary>How many tests could be run on at least so many observations.</summary>
    public int CountDefined(int least) => Tests.Count(test => test.Result.N >= least && test.Result.Status == TestStatus.Ok);

    /// <summary>A result about a whole family, under the family's keys.</summary>
    public ReportedTest About(Family family, TestResult result, TestDescription description)
    {
        var first = Tests[family.Members[0]];
        return new(family.MinObservations is { } least ? result.WithSetting(Hypotheses.MinObsColumn, least) : result, description)
        {
            Series = family.Members.All(member => Tests[member].Series == first.Series) ? first.Series : null,
            Horizon = first.Horizon,
            Group = first.Group,
        };
    }

    /// <summary>
    /// Each result name, horizon and group is a family. <see cref="PValueFiles"/> relies on their keys standing before the forecaster.
    /// </summary>
    public Hypotheses ToHypotheses()
    {
        HypothesisColumn Column(ReportColumn column, Func<ReportedTest, object?> cell) => new(column, index => cell(Tests[index]));
        string[] groups = Tests.Count == 0 ? [] : [.. Tests[0].Group.Keys.Where(name => name != "horizon")];
        HypothesisColumn[] keys =
        [
            Column(ReportColumn.Key("test"), test => test.Result.Test),
            Column(ReportColumn.Key("horizon", ColumnKind.Count), test => test.Horizon),
            .. groups.Select(name => Column(ReportColumn.Key(name), test => test.Group[name])),
        ];
        HypothesisColumn[] details =
        [
            Column(ReportColumn.Key("forecaster"), test => test.Forecaster),
            Column(ReportColumn.Key("series"), test => test.Series),
            Column(ReportColumn.Key("against"), test => test.Against),
            Column(new("n", ColumnKind.Count), test => test.Result.N),
            Column(new("statistic") { IsDetail = true }, test => test.Result.Statistic),
        ];
        bool series = HasManySeries && !groups.Contains("series");
        bool forecasters = Tests.Exists(test => test.Forecaster != Tests[0].Forecaster);
        return new(
            [.. Tests.Select(test => test.Result.PValue)],
            keys,
            [.. details.Where(detail =>
                detail.Column.Name switch { "series" => !groups.Contains("series"), "against" => Entry.NeedsRival, _ => true })],
            index => Name(Tests[index], forecasters, series),
            !series ? TestedUnit.Forecaster : forecasters ? TestedUnit.ForecasterAndSeries : TestedUnit.Series)
        {
            Observations = index => Tests[index].Result.N,
            Result = index => Tests[index].Result,
            Fault = Entry.Name switch { "bias" => Question.Biased, "mz" or "hp" => Question.Inefficient, _ => null },
        };
    }

    private static string Name(ReportedTest test, bool forecasters, bool series) =>
        !series ? Hypotheses.Tagged(test.Forecaster)
        : forecasters ? $"{Hypotheses.Tagged(test.Forecaster)} on {test.Series}"
        : Hypotheses.Tagged(test.Series);
}
