using ExPost.Data.Model.Panels;
using ExPost.Measures;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Points;

/// <summary>Pools accuracy by group and forecaster over any number of panels.</summary>
/// <param name="request">Names the rival, the loss, the weights and the scale.</param>
/// <param name="by">The grouping terms.</param>
internal sealed class AccuracyTally(AnalysisRequest request, string[] by)
{
    // Medians need every error. Past this many they are given up, so that memory follows the series and not the rows.
    private const long MostErrorsHeld = 20_000_000;

    // A whole panel can be gone through several times, for a few forecasters each, so that only about so many errors are held.
    private const long ErrorsOfPass = 3_000_000;

    private readonly OrderedDictionary<string, Group> open = [];
    private readonly Stack<AccuracySums> spare = [];
    private readonly AccuracyRows closed = [];
    private readonly ScaledLoss? scaled = ScaledLoss.Chosen(ForecastKind.Point, request);
    private readonly Loss? loss = request.Has(MethodFlags.Loss) && ScaledLoss.Chosen(ForecastKind.Point, request) is null
        ? LossSeries.PointLoss(request)
        : null;

    private readonly bool weighted = request.Has(AccuracyFlags.Weight);
    private readonly OrderedDictionary<string, int> forecasterOrder = [];

    // A later batch may bring a forecaster who is listed earlier, so each place has a rank.
    private int[] ranks = [];
    private long held;

    public Scales Scales { get; } = Scales.Of(request);

    public string? Rival { get; private set; }

    public bool ErrorsOnly { get; private set; }

    public ForecastKind Kind { get; private set; }

    /// <summary>Whether a row pools several series.</summary>
    public bool PoolsSeries => Spread.Series > 1 && !IsBySeries;

    public ScaleSpread Spread { get; } = new();

    /// <summary>The sums over series that <c>--roll-up</c> asks for; null without it.</summary>
    public RollUp? RollUp { get; private set; }

    private bool IsBySeries { get; set; }

    private Func<AlignedSample, IReadOnlyDictionary<string, string>>? Groups { get; init; }

    public static AccuracyTally Of(IEnumerable<ForecastPanel> panels, AnalysisRequest request, string[] by)
    {
        var tally = new AccuracyTally(request, by) { RollUp = request.Has(AccuracyFlags.RollUp) ? new(request) : null };
        foreach (var panel in panels)
        {
            tally.Add(panel);
            tally.RollUp?.Add(panel);
        }

        return tally;
    }

    /// <summary>The same for one panel that is split already. Its samples may be grouped anew, if that divides none of them.</summary>
    public static AccuracyTally Of(ForecastPanel panel, IReadOnlyList<AlignedSample> samples, AnalysisRequest request, string[] by,
        Func<AlignedSample, IReadOnlyDictionary<string, string>>? groups = null)
    {
        var tally = new AccuracyTally(request, by) { RollUp = request.Has(AccuracyFlags.RollUp) ? new(request) : null, Groups = groups };
        tally.Add(panel, samples, (int)Math.Min(panel.Forecasters.Count, 1 + (panel.Input.Forecasts / ErrorsOfPass)));
        tally.RollUp?.Add(panel);
        return tally;
    }

    /// <summary>A forecaster's points in the sample's periods.</summary>
    public static double[] Points(AlignedSample sample, string forecaster, AnalysisRequest request) =>
        sample.Panel.Kind <= ForecastKind.Probability
            ? sample.Forecast(forecaster)
            : sample.Restrict(Rivals.Points(sample, forecaster, request), forecaster);

    public void Add(ForecastPanel panel)
    {
        var firsts = weighted || request.Has(MethodFlags.Against) ? null : SampleSplitter.FirstOfEachSeries(panel, by);
        Add(panel, firsts ?? SampleSplitter.Split(panel, by), passes: 1, wholeSeries: firsts is not null);
    }

    /// <summary>Goes through the samples so many times, for some of the forecasters each.</summary>
    public void Add(ForecastPanel panel, IEnumerable<AlignedSample> samples, int passes, bool wholeSeries = false)
    {
        (ErrorsOnly, Kind) = (panel.ErrorsOnly, panel.Kind);
        Rival = request.Find(MethodFlags.Against) is { } name ? Rivals.Resolve(panel, name) : null;
        foreach (string forecaster in panel.Forecasters)
        {
            forecasterOrder.TryAdd(forecaster, forecasterOrder.Count);
        }

        if (forecasterOrder.Count > ranks.Length)
        {
            ranks = new int[forecasterOrder.Count];
            foreach (var (rank, place) in panel.ForecasterOrder.Of(forecasterOrder.Keys).Index())
            {
                ranks[place] = rank;
            }
        }

        IsBySeries = by.Any(term => term.Equals("series", StringComparison.OrdinalIgnoreCase)
            || term == panel.Input.Roles.GetValueOrDefault("series"));
        passes = IsBySeries ? 1 : passes;
        for (int pass = 0; pass < passes; pass++)
        {
            Pass(samples, [.. panel.Forecasters.Select((forecaster, i) => i % passes == pass ? forecasterOrder[forecaster] : -1)],
                pass == 0, wholeSeries);
            if (passes > 1)
            {
                Finish();
            }
        }
    }

    public IReadOnlyList<AccuracyRow> Rows()
    {
        Close();
        return closed;
    }

    public AccuracyCell NewCell(IReadOnlyDictionary<string, string> group) => new(group, loss, scaled, new());

    /// <summary>Adds the forecasts of those who have a place.</summary>
    private void Pass(IEnumerable<AlignedSample> samples, int[] places, bool isFirst, bool wholeSeries)
    {
        (PanelSeries? Series, SeriesScale? Scale) last = default;
        var recent = new (object? Keys, Group? Group)[256];
        int slot = 0;
        foreach (var sample in samples)
        {
            if (!ReferenceEquals(last.Series, sample.Source))
            {
                request.Control.Cancellation.ThrowIfCancellationRequested();
                last = (sample.Source, Scales.Compute(sample));
                if (isFirst)
                {
                    Spread.Add(last.Scale, sample.Source);
                }

                // Groups that are keyed by series are complete when the next series starts.
                if (IsBySeries)
                {
                    Close();
                }
            }

            // Samples of one group mostly share their keys with the one before, or with the last of their horizon.
            var keys = Groups?.Invoke(sample) ?? sample.Group;
            if (recent[slot].Keys != keys && recent[slot = sample.Horizon & 255].Keys != keys)
            {
                string key = string.Join('\0', keys.Values);
                recent[slot] = (keys, open.TryGetValue(key, out var known) ? known : open[key] = new(keys));
            }

            Add(sample, last.Scale!, recent[slot].Group!, places, wholeSeries);
        }
    }

    private void Add(AlignedSample sample, SeriesScale scale, Group group, int[] places, bool wholeSeries)
    {
        var panel = sample.Panel;
        var tracks = sample.Tracks;
        bool plain = Kind <= ForecastKind.Probability && sample.IsAllOfItsTracks;
        var input = new AccuracyInput(
            sample.Source.Outcomes, sample.Steps, scale, Rival is null ? null : Rivals.Points(sample, Rival, request), null);
        var cells = group.Recent = group.Recent.Length < tracks.Count ? new AccuracyCell[tracks.Count] : group.Recent;
        int i = -1;
        foreach (var track in tracks)
        {
            (i, int place) = (i + 1, places[track.Forecaster]);
            if (place < 0 || !(plain || sample.Has(track)))
            {
                continue;
            }

            var cell = cells[i] is { } same && same.Place == place ? same : cells[i] = CellOf(group, place);
            if (weighted)
            {
                input = input with { Weights = RowWeights.Of(sample, request, panel.Forecasters[track.Forecaster]) };
            }

            long before = cell.Sums.Count;
            bool direct = plain || (Kind <= ForecastKind.Probability && sample.IsWhole(track));
            bool unscaled = wholeSeries ? cell.AddColumn(input, panel, sample.Source.Tracks.Stored, track.Start - tracks.Stored[0].Start)
                : direct ? cell.Add(
                    input, panel.Forecasts.AsSpan(track.Start, track.Count), panel.Positions.AsSpan(track.Start, track.Count))
                : cell.Add(input, Points(sample, panel.Forecasters[track.Forecaster], request));
            if (unscaled && !ErrorsOnly)
            {
                Scales.LeaveOut(sample);
            }

            held += cell.Sums.Count - before;
            if (held > MostErrorsHeld)
            {
                cell.Sums.ForgetErrors();
            }
        }
    }

    private AccuracyCell CellOf(Group group, int place) => group.Cells.TryGetValue(place, out var known)
        ? known
        : group.Cells[place] = new(group.Keys, loss, scaled, spare.TryPop(out var sums) ? sums : new()) { Place = place };

    private AccuracyRow RowOf(AccuracyCell cell) => cell.Row(forecasterOrder.GetAt(cell.Place).Key);

    /// <summary>Works out the open cells' rows, and so frees their errors.</summary>
    private void Finish()
    {
        AccuracyCell[] cells = [.. open.Values.SelectMany(group => group.Cells.Values)];
        ParallelWork.For(cells.Length, request.Control.Quiet(), index => RowOf(cells[index]));
        held = 0;
    }

    private void Close()
    {
        if (!IsBySeries)
        {
            Finish();
        }

        foreach (var group in open.Values)
        {
            AccuracyCell[] cells = [.. group.Cells.Values];
            cells.AsSpan().Sort((a, b) => ranks[a.Place].CompareTo(ranks[b.Place]));
            foreach (var cell in cells)
            {
                closed.Add(RowOf(cell));
                spare.Push(cell.Sums);
            }
        }

        open.Clear();
        held = 0;
    }

    private sealed class Group(IReadOnlyDictionary<string, string> keys)
    {
        public IReadOnlyDictionary<string, string> Keys => keys;

        /// <summary>By the forecaster's place in the order.</summary>
        public Dictionary<int, AccuracyCell> Cells { get; } = [];

        /// <summary>The cells that the tracks of the last sample went to.</summary>
        public AccuracyCell?[] Recent { get; set; } = [];
    }
}
