using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Four = ExPost.Measures.AccuracyCases.Four;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace ExPost.Measures;

/// <summary>The weighted sums behind the accuracy measures. The four lanes are the same on every processor, and so are the sums.</summary>
internal struct AccuracyTotals
{
    // A measure that would have to leave out a larger share of the cases no longer describes them.
    private const double MostLeftOut = 0.1;

    private double total, meanError, meanForecast, errorSpread, forecastSpread, coSpread;
    private double absolute, squared, percentage, absolutePercentage, symmetric, absoluteActual, squaredLog;
    private double relativeSquared, noChangeSquared, scaledAbsolute, scaledSquared;
    private double nonzeroTotal, logTotal, scaledTotal;
    private long zeros, negatives, changes, changesFromZero, unscaled;

    public readonly double MeanError => meanError;

    public readonly double MeanAbsoluteError => absolute / total;

    public void Add(ReadOnlySpan<Four> cases)
    {
        AddMoments(cases);
        AddSizes(cases);
        AddPercentages(cases);
        AddLogs(cases);
        AddChanges(cases);
    }

    /// <param name="count">The number of cases.</param>
    /// <param name="medians">Null where the errors were not kept.</param>
    public readonly AccuracyResult Result(long count, (double Error, double Size, double RootSquare)? medians)
    {
        double n = total, regression = forecastSpread > 0 ? coSpread / forecastSpread * coSpread : 0;
        double logError = negatives > MostLeftOut * count ? double.NaN : squaredLog / logTotal;
        double theil = changesFromZero > MostLeftOut * (changes + changesFromZero)
            ? double.NaN
            : Finite(Math.Sqrt(relativeSquared / noChangeSquared));
        return new(new AccuracyFigures
        {
            N = count,
            MeanError = n == 0 ? double.NaN : meanError,
            MeanAbsoluteError = absolute / n,
            MeanSquaredError = squared / n,
            MedianError = medians?.Error ?? double.NaN,
            MedianAbsoluteError = medians?.Size ?? double.NaN,
            RootMedianSquaredError = medians?.RootSquare ?? double.NaN,
            MeanPercentageError = zeros > 0 ? double.NaN : Finite(100 * percentage / n),
            MeanAbsolutePercentageError = zeros > 0 ? double.NaN : Finite(100 * absolutePercentage / n),
            NonzeroPercentageError = Finite(100 * absolutePercentage / nonzeroTotal),
            ZeroOutcomes = zeros,
            SymmetricMeanAbsolutePercentageError = 200 * symmetric / n,
            WeightedAbsolutePercentageError = Finite(100 * absolute / absoluteActual),
            VolumeBias = Finite(100 * (0 - (meanError * n)) / absoluteActual),
            MeanSquaredLogError = logError,
            TheilU2 = theil,
            BiasShare = n * meanError * meanError / squared,
            RegressionShare = regression / squared,
            DisturbanceShare = Math.Max(0, errorSpread - regression) / squared,
            MeanAbsoluteScaledError = scaledAbsolute / scaledTotal,
            RootMeanSquaredScaledError = Math.Sqrt(scaledSquared / scaledTotal),
            Gaps = count == 0 ? AccuracyGaps.NoOutcomes
                : (zeros > 0 ? AccuracyGaps.Percentages : 0)
                | (negatives == 0 ? 0 : double.IsNaN(logError) ? AccuracyGaps.LogError : AccuracyGaps.SomeLogErrors)
                | (double.IsNaN(theil) ? AccuracyGaps.TheilU2 : changesFromZero > 0 ? AccuracyGaps.SomeChanges : 0)
                | (unscaled > 0 ? AccuracyGaps.Scaled : 0)
                | (medians is null ? AccuracyGaps.Medians : 0),
        });
    }

    private static double Finite(double value) => double.IsFinite(value) ? value : double.NaN;

    private static Lanes IsZero(Lanes values) => Vector256.Equals(values, default);

    /// <summary>The lanes that count at all. A true lane has every bit set, which as an integer is -1.</summary>
    private static Lanes Counts(in Four four) => Vector256.GreaterThan(four.Weight, default);

    /// <summary>Moments about the cases' own means, merged as Chan, Golub and LeVeque (1979) do. Equal values have no spread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMoments(ReadOnlySpan<Four> cases)
    {
        int first = 0;
        while (first < 4 * cases.Length && cases[first / 4].Weight[first % 4] == 0)
        {
            first++;
        }

        if (first == 4 * cases.Length)
        {
            return;
        }

        double forecast = cases[first / 4].Forecast[first % 4], error = cases[first / 4].Actual[first % 4] - forecast;
        Lanes weights = default, errors = default, forecasts = default;
        Lanes errorSquares = default, forecastSquares = default, products = default;
        foreach (ref readonly var four in cases)
        {
            weights += four.Weight;
            errors += four.Weight * (four.Actual - four.Forecast - Vector256.Create(error));
            forecasts += four.Weight * (four.Forecast - Vector256.Create(forecast));
        }

        double weight = Vector256.Sum(weights);
        (error, forecast) = (error + (Vector256.Sum(errors) / weight), forecast + (Vector256.Sum(forecasts) / weight));
        foreach (ref readonly var four in cases)
        {
            Lanes e = four.Actual - four.Forecast - Vector256.Create(error), f = four.Forecast - Vector256.Create(forecast);
            errorSquares += four.Weight * e * e;
            forecastSquares += four.Weight * f * f;
            products += four.Weight * e * f;
        }

        double before = total, share = weight / (total += weight), rest = before * share;
        double errorGap = error - meanError, forecastGap = forecast - meanForecast;
        meanError += errorGap * share;
        meanForecast += forecastGap * share;
        errorSpread += Vector256.Sum(errorSquares) + (errorGap * rest * errorGap);
        forecastSpread += Vector256.Sum(forecastSquares) + (forecastGap * rest * forecastGap);
        coSpread += Vector256.Sum(products) + (errorGap * rest * forecastGap);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSizes(ReadOnlySpan<Four> cases)
    {
        Lanes sizes = default, squares = default, scaledSizes = default, scaledSquares = default, weights = default;
        Vector256<long> lacking = default;
        foreach (ref readonly var four in cases)
        {
            Lanes e = four.Actual - four.Forecast, size = four.Weight * Vector256.Abs(e), square = four.Weight * e * e;
            Lanes scaled = Vector256.AndNot(Counts(four), Vector256.IsNaN(four.AbsoluteScale));
            sizes += size;
            squares += square;
            scaledSizes += (size / four.AbsoluteScale) & scaled;
            scaledSquares += (square / four.SquaredScale) & scaled;
            weights += four.Weight & scaled;
            lacking -= (Counts(four) ^ scaled).AsInt64();
        }

        (absolute, squared) = (absolute + Vector256.Sum(sizes), squared + Vector256.Sum(squares));
        (scaledAbsolute, scaledSquared) = (scaledAbsolute + Vector256.Sum(scaledSizes), scaledSquared + Vector256.Sum(scaledSquares));
        (scaledTotal, unscaled) = (scaledTotal + Vector256.Sum(weights), unscaled + Vector256.Sum(lacking));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPercentages(ReadOnlySpan<Four> cases)
    {
        Lanes relatives = default, relativeSizes = default, symmetrics = default, volume = default, weights = default;
        Vector256<long> lacking = default;
        foreach (ref readonly var four in cases)
        {
            Lanes e = four.Actual - four.Forecast, weighted = four.Weight * e, size = Vector256.Abs(four.Actual), zero = IsZero(size);
            Lanes relative = Vector256.AndNot(weighted / four.Actual, zero);
            relatives += relative;
            relativeSizes += Vector256.Abs(relative);
            symmetrics += Vector256.AndNot(Vector256.Abs(weighted) / (size + Vector256.Abs(four.Forecast)), IsZero(e));
            volume += four.Weight * size;
            weights += Vector256.AndNot(four.Weight, zero);
            lacking -= (Counts(four) & zero).AsInt64();
        }

        (percentage, absolutePercentage) = (percentage + Vector256.Sum(relatives), absolutePercentage + Vector256.Sum(relativeSizes));
        (symmetric, absoluteActual) = (symmetric + Vector256.Sum(symmetrics), absoluteActual + Vector256.Sum(volume));
        (nonzeroTotal, zeros) = (nonzeroTotal + Vector256.Sum(weights), zeros + Vector256.Sum(lacking));
    }

    /// <summary>The difference of the two logs is log(1 + x), which is corrected for the rounding of 1 + x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLogs(ReadOnlySpan<Four> cases)
    {
        Lanes one = Lanes.One, squares = default, weights = default;
        Vector256<long> lacking = default;
        foreach (ref readonly var four in cases)
        {
            Lanes usable = Counts(four) & Vector256.GreaterThanOrEqual(Vector256.MinNative(four.Actual, four.Forecast), default);
            Lanes x = ((four.Actual - four.Forecast) / (one + four.Forecast)) & usable, sum = one + x;
            Lanes log = Vector256.ConditionalSelect(Vector256.Equals(sum, one), x, Vector256.Log(sum) * (x / (sum - one)));
            squares += four.Weight * log * log;
            weights += four.Weight & usable;
            lacking -= (Counts(four) ^ usable).AsInt64();
        }

        (squaredLog, logTotal) = (squaredLog + Vector256.Sum(squares), logTotal + Vector256.Sum(weights));
        negatives += Vector256.Sum(lacking);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChanges(ReadOnlySpan<Four> cases)
    {
        Lanes own = default, unchanged = default;
        Vector256<long> counted = default, lacking = default;
        foreach (ref readonly var four in cases)
        {
            Lanes usable = Counts(four) & Vector256.GreaterThan(Vector256.Abs(four.Known), default);
            Lanes miss = ((four.Actual - four.Forecast) / four.Known) & usable, change = ((four.Actual - four.Known) / four.Known) & usable;
            own += four.Weight * miss * miss;
            unchanged += four.Weight * change * change;
            counted -= usable.AsInt64();
            lacking -= (Counts(four) & IsZero(four.Known)).AsInt64();
        }

        (relativeSquared, noChangeSquared) = (relativeSquared + Vector256.Sum(own), noChangeSquared + Vector256.Sum(unchanged));
        (changes, changesFromZero) = (changes + Vector256.Sum(counted), changesFromZero + Vector256.Sum(lacking));
    }
}
