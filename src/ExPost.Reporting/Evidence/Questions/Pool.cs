using System.Runtime.InteropServices;
using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>
/// Some samples stacked into long rows, for the tests that pool them. A row is a series, horizon and target that has a forecast and an
/// outcome. Every array has one element per row, with NaN where a forecaster gave nothing.
/// </summary>
internal sealed partial class Pool
{
    private readonly AnalysisRequest request;
    private readonly int[] starts, positions;

    public Pool(IReadOnlyList<AlignedSample> samples, AnalysisRequest request)
    {
        (Samples, this.request, starts) = (samples, request, new int[samples.Count + 1]);
        var found = new List<int>();
        for (int i = 0; i < samples.Count; i++)
        {
            Allot(i, Answered(samples[i], found).Length);
        }

        Kind = PredictiveSeries.KindOf(samples.Count == 0 ? ForecastKind.Point : samples[0].Panel.Kind, request);
        (positions, Series, Periods, Actual) = (new int[Count], new int[Count], new int[Count], new double[Count]);
        var (numbers, targets) = (new OrderedDictionary<string, bool>(), new PoolTargets());
        (PanelSeries? Source, int Number, double[] Outcomes) series = (null, 0, []);
        for (int i = 0; i < samples.Count; i++)
        {
            var (sample, row) = (samples[i], starts[i]);
            if (row < starts[i + 1] && !ReferenceEquals(series.Source, sample.Source))
            {
                numbers.TryAdd(sample.Series ?? "", true, out int number);
                series = (sample.Source, number, PredictiveSeries.Outcomes(sample, request));
                targets.Start(sample.Periods);
            }

            foreach (int t in Answered(sample, found))
            {
                (positions[row], Series[row], Periods[row], Actual[row]) = (t, series.Number, targets.CodeOf(t), series.Outcomes[t]);
                row++;
            }
        }

        (SeriesCount, Dates) = (numbers.Count, targets.Place(Periods));
    }

    private Pool(Pool whole, IReadOnlyList<int> places)
    {
        (Samples, request, Kind) = ([.. places.Select(i => whole.Samples[i])], whole.request, whole.Kind);
        starts = new int[places.Count + 1];
        for (int i = 0; i < places.Count; i++)
        {
            Allot(i, whole.starts[places[i] + 1] - whole.starts[places[i]]);
        }

        int[] rows = new int[Count];
        for (int i = 0; i < places.Count; i++)
        {
            for (int row = starts[i], offset = whole.starts[places[i]] - row; row < starts[i + 1]; row++)
            {
                rows[row] = offset + row;
            }
        }

        var index = new PanelIndex(Gather.Rows(whole.Series, rows), Gather.Rows(whole.Periods, rows));
        (Whole, positions, Actual) = ((whole, rows), Gather.Rows(whole.positions, rows), Gather.Rows(whole.Actual, rows));
        (Series, SeriesCount, Periods, Dates) = (index.Series, index.SeriesCount, index.Periods, new double[index.PeriodCount]);
        for (int row = 0; row < rows.Length; row++)
        {
            Dates[Periods[row]] = whole.Dates[whole.Periods[rows[row]]];
        }
    }

    public IReadOnlyList<AlignedSample> Samples { get; }

    /// <summary>The kind that is scored, which is an event's under <c>--threshold</c>.</summary>
    public ForecastKind Kind { get; }

    public int Count => starts[^1];

    /// <summary>The most steps ahead of any row.</summary>
    public int Steps { get; private set; } = 1;

    public int SeriesCount { get; }

    /// <summary>The number of combinations of series and horizon.</summary>
    public int TrackCount { get; private set; }

    /// <summary>The most rows of one series and horizon.</summary>
    public int LongestTrack { get; private set; }

    public double[] Actual { get; }

    /// <summary>Each row's series, from 0.</summary>
    public int[] Series { get; }

    /// <summary>Each row's target, as a place in <see cref="Dates"/>.</summary>
    public int[] Periods { get; }

    public double[] Dates { get; }

    /// <summary>Whether the periods are too few to tell a lasting difference from a shock that hit many series at once.</summary>
    public bool TakesSeriesAsIndependent => SeriesCount > 1 && Dates.Length < 2 * Steps;

    /// <summary>The index in which the horizons of a series are one unit, as are the sides of a race.</summary>
    public PanelIndex BySeries =>
        field ??= Races.Of(this) is { } races ? new(races, Periods) : new(Series, SeriesCount, Periods, Dates.Length);

    /// <summary>The index in which each series and horizon is a unit.</summary>
    public PanelIndex ByTrack => field ??= TrackCount == SeriesCount && Kind != ForecastKind.Probability ? BySeries
        : new([.. Enumerable.Range(0, Samples.Count).SelectMany(i => Enumerable.Repeat(i, starts[i + 1] - starts[i]))], Periods);

    /// <summary>The pool that this is a part of, and the rows of that which it holds.</summary>
    private (Pool Pool, int[] Rows)? Whole { get; }

    /// <summary>Some of the samples, by their places, rising. The part takes all its numbers from this pool, and so costs little.</summary>
    public Pool Part(IReadOnlyList<int> places) => new(this, places);

    /// <summary>A row's series, as the pool that this is a part of numbers it.</summary>
    public int SeriesInWhole(int row) => Whole is var (whole, rows) ? whole.Series[rows[row]] : Series[row];

    /// <summary>The rows of a sample, by its place.</summary>
    public (int Start, int End) RowsOf(int place) => (starts[place], starts[place + 1]);

    /// <summary>A row's position in its sample's periods.</summary>
    public int PositionOf(int row) => positions[row];

    public AlignedSample SampleAt(int row)
    {
        int found = Array.BinarySearch(starts, row), place = found < 0 ? ~found - 1 : found;
        while (starts[place + 1] <= row)
        {
            place++;
        }

        return Samples[place];
    }

    public PoolScale Scale => field ??= new(this, request);

    public TestOptions Options(double level) => MethodFlags.InBlocks(request)
        ? new() { Steps = Steps, Alpha = level, InBlocks = true, BlockCount = Math.Max(2, LongestTrack) }
        : new() { Steps = Steps, Alpha = level };

    /// <summary>A value for each row, from its sample and its position in that sample's periods.</summary>
    public T[] Each<T>(Func<AlignedSample, int, T> value)
    {
        var values = new T[Count];
        for (int i = 0; i < Samples.Count; i++)
        {
            for (int row = starts[i]; row < starts[i + 1]; row++)
            {
                values[row] = value(Samples[i], positions[row]);
            }
        }

        return values;
    }

    /// <summary>For each row, the value of its series and horizon for the latest target that was known at its origin.</summary>
    public double[] LastKnown(double[] values)
    {
        double[] known = TimeSeries.Missing(Count);
        for (int i = 0; i < Samples.Count; i++)
        {
            for (int row = starts[i], earlier = row - 1; row < starts[i + 1]; row++)
            {
                while (positions[earlier + 1] <= positions[row] - Math.Max(1, Samples[i].Steps))
                {
                    earlier++;
                }

                known[row] = earlier >= starts[i] ? values[earlier] : double.NaN;
            }
        }

        return known;
    }

    /// <summary>The target of a place in <see cref="Dates"/>.</summary>
    public Period PeriodAt(int place)
    {
        int row = Array.IndexOf(Periods, place);
        return SampleAt(row).Periods[positions[row]];
    }

    /// <summary>The positions that have a forecast and an outcome, rising. The list may be used to hold them.</summary>
    private static ReadOnlySpan<int> Answered(AlignedSample sample, List<int> found)
    {
        if (sample.SharedPositions() is { IsEmpty: false } shared && AreKnown(sample.Actual, shared))
        {
            return shared;
        }

        found.Clear();
        foreach (var track in sample.Tracks)
        {
            foreach (int position in sample.Positions(track))
            {
                if (!double.IsNaN(sample.Actual[position]))
                {
                    found.Add(position);
                }
            }
        }

        found.Sort();
        int kept = 0;
        for (int i = 0; i < found.Count; i++)
        {
            if (kept == 0 || found[i] != found[kept - 1])
            {
                found[kept++] = found[i];
            }
        }

        return CollectionsMarshal.AsSpan(found)[..kept];
    }

    private static bool AreKnown(ReadOnlySpan<double> outcomes, ReadOnlySpan<int> positions)
    {
        bool known = true;
        foreach (int position in positions)
        {
            known &= !double.IsNaN(outcomes[position]);
        }

        return known;
    }

    /// <summary>Gives the next sample its rows.</summary>
    private void Allot(int place, int rows)
    {
        (Steps, LongestTrack) = rows > 0 ? (Math.Max(Steps, Samples[place].Steps), Math.Max(LongestTrack, rows)) : (Steps, LongestTrack);
        (starts[place + 1], TrackCount) = (starts[place] + rows, TrackCount + Math.Sign(rows));
    }
}
