using ExPost.Data.Formats;
using ExPost.Data.Layouts;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Options;
using static ExPost.Reporting.Options.ReadingFlags;

namespace ExPost.Reporting.Evidence.Runs;

/// <summary>Reads the panel that a request names, as its flags say.</summary>
internal static class PanelInput
{
    /// <summary>Reads the whole input. Where growth is preferred, a survey's rebased levels are growth rates by default.</summary>
    public static ForecastPanel Read(AnalysisRequest request, bool preferGrowth = false) =>
        Read(request, preferGrowth ? WithGrowth(request) : Options(request));

    /// <summary>
    /// The same with growth preferred, and in the least memory: the panel's table may have places, but no columns. It also says whether
    /// points have columns of quantiles beside them.
    /// </summary>
    public static (ForecastPanel Panel, bool HasQuantiles) ReadForReport(AnalysisRequest request)
    {
        using var input = new SourceInput(request.File, TableReader.WithOutcomesAhead(WithGrowth(request)));
        bool hasQuantiles = input.Options.Kind is null && DensitySources.HasQuantiles(input);
        var panel = Prepared(JoinedReader.Read(input), request, isLaterBatch: false);
        return (panel, hasQuantiles && panel.Kind == ForecastKind.Point);
    }

    public static ForecastPanel Read(AnalysisRequest request, ReadOptions options) =>
        Prepared(PanelReader.Read(request.File, TableReader.WithOutcomesAhead(options)), request, isLaterBatch: false);

    /// <summary>
    /// Hands the input to the consumer in batches of whole series, and returns their total beside its result. Where the input turns out
    /// to need another way of reading, the consumer is called again from the start, so it must keep its state to itself.
    /// </summary>
    public static (T Result, InputSummary Input) Stream<T>(
        AnalysisRequest request, Func<IEnumerable<ForecastPanel>, T> consume, ReadOptions? options = null)
    {
        options ??= Options(request);
        var file = request.File;
        (T, InputSummary) Run(IEnumerable<ForecastPanel> panels)
        {
            var totals = new InputTotals();
            var result = consume(panels.Select((panel, index) => Prepared(totals.Add(panel), request, index > 0)));
            return (result, totals.Summary);
        }

        // Quantile groups are cut over the whole input, which a batch doesn't show.
        return request.Get(ReadingFlags.By, []).Any(term => term.Contains(":q", StringComparison.OrdinalIgnoreCase))
            ? Run([PanelReader.Read(file, options)])
            : BatchReader.Stream(file, options, Run);
    }

    public static ReadOptions Options(AnalysisRequest request) => ReadingOptions.Of(request);

    private static ReadOptions WithGrowth(AnalysisRequest request) =>
        Options(request) with { PrefersGrowth = !request.Has(ReadingFlags.Transform) && !request.Has(ActualsTransform) };

    /// <summary>The panel on the scale that it is scored on, with what the default score depends on recorded.</summary>
    private static ForecastPanel Prepared(ForecastPanel panel, AnalysisRequest request, bool isLaterBatch)
    {
        _ = Tail.Of(panel.Kind, request);
        EnsembleSizes.Record(panel, request, isLaterBatch);
        return LogScale.Apply(panel, request);
    }
}
