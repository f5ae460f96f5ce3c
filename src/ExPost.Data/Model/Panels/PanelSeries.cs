namespace ExPost.Data.Model.Panels;

/// <summary>One series of a panel.</summary>
/// <param name="Name">Null when the input has one unnamed series.</param>
/// <param name="Periods">Its timeline, which reaches as far back as its outcomes do.</param>
/// <param name="Outcomes">One per period; NaN where unknown.</param>
/// <param name="Tracks">Its tracks, ordered by horizon and then by forecaster.</param>
internal sealed record PanelSeries(string? Name, Timeline Periods, double[] Outcomes, TrackList Tracks)
{
    /// <summary>Null where each outcome is given once.</summary>
    public OutcomeVintages? Published { get; init; }

    /// <summary>Far quicker than hashing every part.</summary>
    public override int GetHashCode() => Outcomes.GetHashCode();
}
