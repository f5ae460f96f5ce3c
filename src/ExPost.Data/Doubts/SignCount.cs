using ExPost.Data.Layouts.Keys;
using ExPost.Data.Refusals;

namespace ExPost.Data.Doubts;

/// <summary>What a pairing that was long enough to judge shows. The series is null where several short ones were pooled.</summary>
internal sealed record Vote(SeriesInfo? Series, string Forecaster, Sign? Sign);

/// <summary>Turns the signs of many pairings into a few doubts. Among many series, one that is far off is only a bad forecast.</summary>
/// <param name="seriesCount">The number of series in the input.</param>
/// <param name="sawEverySeries">Whether a series that shows nothing is known to be sound.</param>
/// <param name="forecasterCount">The number of forecasters to evaluate.</param>
/// <param name="rival">The forecaster that <c>--against</c> names.</param>
internal sealed class SignCount(long seriesCount, bool sawEverySeries, int forecasterCount, string? rival)
{
    private const int MostNamed = 3;
    private const double LeastShare = 0.1;

    public List<Doubt> Doubts(List<Vote> votes) => votes.Exists(vote => vote.Sign is not null)
        ? [.. votes.Select(vote => vote.Sign?.Code).OfType<DoubtCode>().Distinct().SelectMany(code => Doubts(votes, code))]
        : [];

    /// <summary>The groups in which most votes show the code, each with the commonest of its signs.</summary>
    private static List<Vote> Showing<T>(IEnumerable<IGrouping<T, Vote>> groups, DoubtCode code) =>
    [
        .. from votes in groups
           let shown = votes.Where(vote => vote.Sign?.Code == code).ToList()
           where 2 * shown.Count > votes.Count()
           select Commonest(shown),
    ];

    private static Vote Commonest(IEnumerable<Vote> shown) =>
        shown.GroupBy(vote => vote.Sign!.Remedy).MaxBy(same => same.Count())!.First();

    private IEnumerable<Doubt> Doubts(List<Vote> votes, DoubtCode code)
    {
        var bySeries = votes.ToLookup(vote => (vote.Series is null, vote.Series?.Name));
        var byForecaster = votes.ToLookup(vote => vote.Forecaster);
        var (series, forecasters) = (Showing(bySeries, code), Showing(byForecaster, code));

        // With a few forecasters, one that fits clears the outcomes. In a crowd, some fit by chance.
        bool someFit = byForecaster.Count is > 1 and <= 2 * MostNamed && forecasters.Count > 0 && byForecaster.Any(
            own => own.All(vote => vote.Sign is null)) && code != DoubtCode.Shifted;
        if (series.Count > 0 && series.Count >= LeastShare * bySeries.Count && !someFit)
        {
            return OfSeries([.. series], bySeries.Count);
        }

        return forecasters.Count >= LeastShare * byForecaster.Count
            ? OfForecasters([.. forecasters], byForecaster.Count)
            : OfForecasters([.. forecasters.Where(vote => vote.Sign!.IsGross)], byForecaster.Count);
    }

    private IEnumerable<Doubt> OfSeries(Vote[] shown, int judged)
    {
        bool each = sawEverySeries && shown.Length <= MostNamed && shown.Length < judged;
        foreach (var (series, _, sign) in each ? shown : [Commonest(shown)])
        {
            string others = each || shown.Length == 1 ? ""
                : shown.Length == judged ? " The same goes for every series that was checked."
                : $" The same goes for {shown.Length} of the {judged} series that were checked.";
            string alone = shown.Length < 0.9 * judged && series?.Name is { } name
                ? $" That changes every series, so take this one alone with --where \"series={name}\"."
                : "";
            string text = $"The forecasts{series?.Suffix} {sign!.Seen}.{others} {sign.Remedy}{(sign.Flag is null ? "" : alone)}";
            yield return new(sign.Code, text, sign.Flag)
            {
                Series = each || (sawEverySeries && seriesCount == 1) ? series?.Name : null,
            };
        }
    }

    private IEnumerable<Doubt> OfForecasters(Vote[] shown, int judged)
    {
        foreach (var (series, name, sign) in shown.Length <= MostNamed ? shown : [Commonest(shown)])
        {
            string others = shown.Length > MostNamed ? $" The same goes for {shown.Length} of the {judged} forecasters checked." : "";
            string remedy = name == rival
                ? "Correct them in the file, or name another rival with --against."
                : $"Correct them in the file, or leave them out with --where \"forecaster!={name}\".";
            string text = $"The forecasts{series?.Suffix} by {Excerpt.Of(name)} {sign!.Seen}.{others} {remedy}";
            yield return new(sign.Code, text, name == rival ? "against" : "where")
            {
                Forecaster = shown.Length <= MostNamed && sawEverySeries && judged >= forecasterCount ? name : null,
            };
        }
    }
}
