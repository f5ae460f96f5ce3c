namespace ExPost.Reporting.Evidence.Points;

/// <summary>The traits of a panel that decide what its report leads with.</summary>
/// <param name="Horizons">The number of horizons.</param>
/// <param name="LongestTrack">The most forecasts with an outcome that one forecaster has in one sample.</param>
/// <param name="IsSurvey">Whether many forecasters come and go, in place of models that all cover the same periods.</param>
internal sealed record PanelShape(int Horizons, int LongestTrack, bool IsSurvey)
{
    private const int FewestToTest = 8;
    private const int FewestInSurvey = 8;
    private const double FullestSurvey = 0.75;

    public bool Testable => LongestTrack >= FewestToTest;

    public static PanelShape Of(IReadOnlyList<AlignedSample> samples)
    {
        long answers = 0, possible = 0;
        int longest = 0;
        bool[] asked = [];
        bool many = false;
        var horizons = new HashSet<int>();
        foreach (var sample in samples)
        {
            double[] actual = sample.Source.Outcomes;
            horizons.Add(sample.Horizon);
            many = many || (sample.Tracks.Count >= FewestInSurvey && sample.Forecasters.Count >= FewestInSurvey);
            if (sample.SharedPositions() is { IsEmpty: false } shared)
            {
                int known = 0;
                foreach (int position in shared)
                {
                    known += double.IsNaN(actual[position]) ? 0 : 1;
                }

                long all = (long)known * sample.Tracks.Count;
                (answers, possible, longest) = (answers + all, possible + all, Math.Max(longest, known));
                continue;
            }

            asked = asked.Length < actual.Length ? new bool[actual.Length] : asked;
            foreach (var track in sample.Tracks)
            {
                int count = 0;
                foreach (int position in sample.Positions(track))
                {
                    asked[position] = !double.IsNaN(actual[position]);
                    count += asked[position] ? 1 : 0;
                }

                (answers, longest) = (answers + count, Math.Max(longest, count));
            }

            possible += (long)asked.AsSpan(0, actual.Length).Count(true) * sample.Forecasters.Count;
            asked.AsSpan(0, actual.Length).Clear();
        }

        return new(horizons.Count, longest, many && answers < FullestSurvey * possible);
    }
}
