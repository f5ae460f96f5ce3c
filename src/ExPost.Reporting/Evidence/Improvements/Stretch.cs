using ExPost.Corrections;
using ExPost.Data.Periods;
using ExPost.Reporting.Model.Charts;

namespace ExPost.Reporting.Evidence.Improvements;

/// <summary>
/// The targets of one series and horizon that anyone forecast, as rows, and when each outcome became known. Targets outside the sample's
/// range are among them, since they are history all the same. Time is the ordinal of the last period whose outcome was known.
/// </summary>
internal sealed class Stretch
{
    private readonly long[] made;
    private readonly Arrival[] arrivals;

    public Stretch(AlignedSample sample, Publications? publications)
    {
        Sample = sample;
        int[] all = [.. sample.Tracks.FirstColumn.SelectMany(track => sample.Panel.Positions.AsSpan(track.Start, track.Count).ToArray())];
        Positions = sample.Tracks.FirstColumn.Count == 1 ? all : [.. all.Distinct().Order()];
        Actual = Gather(sample.Source.Outcomes);
        Dates = Array.ConvertAll(Positions, position => ChartAxis.Coordinate(sample.Periods[position]));
        made = Array.ConvertAll(Positions, position => Time(position - sample.Steps));
        arrivals = publications is not null ? Arrivals(publications) :
        [
            .. Enumerable.Range(0, Positions.Length).Where(row => !double.IsNaN(Actual[row]))
                .Select(row => new Arrival(Time(Positions[row]), row, Actual[row])),
        ];
    }

    public AlignedSample Sample { get; }

    /// <summary>Each row's target on the series' timeline.</summary>
    public int[] Positions { get; }

    /// <summary>Each row's target on a chart's axis, which all series share.</summary>
    public double[] Dates { get; }

    /// <summary>The outcomes that the forecasts are judged by.</summary>
    public double[] Actual { get; }

    public T[] Gather<T>(T[] byPeriod) => Array.ConvertAll(Positions, position => byPeriod[position]);

    public Lane Lane(double[] byPeriod) => new(Gather(byPeriod), made, arrivals);

    /// <summary>The index of the first value that is at least the given one.</summary>
    private static int FirstFrom(long[] rising, long value)
    {
        int start = 0;
        for (int end = rising.Length; start < end;)
        {
            int middle = (start + end) / 2;
            (start, end) = rising[middle] < value ? (middle + 1, end) : (start, middle);
        }

        return start;
    }

    private long Time(int position) => (position < 0 ? Sample.Periods[0].Plus(position) : Sample.Periods[position]).Ordinal;

    private Arrival[] Arrivals(Publications publications)
    {
        long[] seen = VintagesSeen(publications);
        var found = new List<Arrival>();
        foreach (var (vintage, position, value) in publications.Changes)
        {
            if (Array.BinarySearch(Positions, position) is >= 0 and int row
                && FirstFrom(seen, vintage + 1) is var first && first < seen.Length)
            {
                found.Add(new(Math.Max(made[first], Time(position)), row, value));
            }
        }

        return [.. found.OrderBy(arrival => arrival.Time)];
    }

    /// <summary>For each row, the vintages that were out at its earliest origin and at that of every later row.</summary>
    private long[] VintagesSeen(Publications publications)
    {
        long[] seen = [.. Positions.Select(_ => long.MaxValue)];
        foreach (var track in Sample.Tracks)
        {
            for (int panelRow = track.Start; panelRow < track.Start + track.Count; panelRow++)
            {
                var origin = Sample.Panel.OriginOf(Sample.Source, track, panelRow);
                ref long count = ref seen[Array.BinarySearch(Positions, Sample.Panel.Positions[panelRow])];
                count = Math.Min(count, SeriesCalendar.Exists(origin) ? publications.OutBy(origin) : 0);
            }
        }

        for (int row = seen.Length - 2; row >= 0; row--)
        {
            seen[row] = Math.Min(seen[row], seen[row + 1]);
        }

        return seen;
    }
}
