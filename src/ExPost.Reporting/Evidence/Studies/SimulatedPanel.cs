using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Simulation;

namespace ExPost.Reporting.Evidence.Studies;

/// <summary>Puts simulated samples in a panel, one series each, so that a study runs the code that users run.</summary>
internal static class SimulatedPanel
{
    public static ForecastPanel Of(SimulatedSample[] samples, ForecastProcess process, SimulatedNull hypothesis)
    {
        int length = process.History + process.N;
        bool events = hypothesis == SimulatedNull.Probabilities;
        var series = new List<PanelSeries>();
        var forecasts = new List<double>();
        var selected = new List<bool>();
        foreach (var sample in samples)
        {
            var tracks = new List<Track>();
            foreach (var (values, forecaster, extraSteps) in Tracks(sample))
            {
                tracks.Add(new(forecaster, process.Steps + extraSteps, process.Steps + extraSteps, forecasts.Count, length));
                forecasts.AddRange(values);
                selected.AddRange(Enumerable.Range(0, length).Select(t => t >= process.History && extraSteps == 0));
            }

            double[] outcomes = events ? Array.ConvertAll(sample.Actual, outcome => outcome > 0 ? 1.0 : 0) : sample.Actual;
            series.Add(new(null, new(new Period(Frequency.Index, 1), length), outcomes, new([.. tracks])));
        }

        bool density = hypothesis == SimulatedNull.Calibrated;
        double deviation = process.ErrorDeviation(hypothesis);
        return new()
        {
            Kind = density ? ForecastKind.Parametric : events ? ForecastKind.Probability : ForecastKind.Point,
            Input = new() { File = "the simulated data" },
            Forecasters = samples[0].Rival is null ? ["forecast"] : ["forecast", "rival"],
            Series = series,
            Positions = new([.. Enumerable.Range(0, forecasts.Count).Select(row => row % length)]),
            Selected = [.. selected],
            Forecasts = density ? [] : [.. forecasts.Select(mean => events ? Distributions.NormalCdf(mean / deviation) : mean)],
            Values = density ? [.. forecasts.Select(mean => new[] { mean, deviation })] : [],
        };
    }

    private static IEnumerable<(double[] Values, int Forecaster, int ExtraSteps)> Tracks(SimulatedSample sample) =>
        sample.Forecasts.Select((values, extra) => (values, 0, extra)).Concat(sample.Rival is null ? [] : [(sample.Rival, 1, 0)]);
}
