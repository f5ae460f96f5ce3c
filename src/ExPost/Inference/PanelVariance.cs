using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>
/// The sampling variance of a sum over series and periods. Cosines of the period sums allow for shocks that series share, and for
/// overlap. Where there are series enough, their sums also allow for any persistence within a series.
/// </summary>
/// <param name="Variance">Of the sum.</param>
/// <param name="DegreesOfFreedom">Satterthwaite's.</param>
/// <param name="Skew">The skewness of the sum.</param>
/// <param name="Cosines">How many were used; zero when the periods are too few to use.</param>
/// <param name="UsesSeries">Whether the series' sums were used.</param>
internal readonly record struct PanelVariance(double Variance, double DegreesOfFreedom, double Skew, int Cosines, bool UsesSeries)
{
    /// <summary>Estimates it from residuals that sum to zero.</summary>
    /// <param name="residuals">Each row's value less its share of the sum.</param>
    /// <param name="shares">For each series, a row's share of the sum, which stands for its size. Over all rows they add up to 1.</param>
    /// <param name="cosines">The cosines to take over the periods; zero for none.</param>
    /// <param name="steps">The steps ahead.</param>
    public static PanelVariance Of(PanelResiduals residuals, double[] shares, int cosines, int steps)
    {
        var (counts, periods) = (residuals.Counts, residuals.Counts.Periods);
        double[] seriesSums = new double[shares.Length], periodSums = new double[periods], periodShares = new double[periods];
        var (series, dates, places) = (counts.Index.Series, counts.Index.Periods, counts.Places);
        for (int row = 0; row < series.Length; row++)
        {
            if (residuals.Has(row))
            {
                var (residual, place) = (residuals[row], places[dates[row]]);
                seriesSums[series[row]] += residual;
                periodSums[place] += residual;
                periodShares[place] += shares[series[row]];
            }
        }

        double[] seriesShares = counts.OfSeries([.. shares.Select((share, own) => share * counts.BySeries[own])]);
        double[] bySeries = Unshrunk(counts.OfSeries(seriesSums), seriesShares, 1);
        double[] squares = TimeSeries.Multiply(seriesShares, seriesShares);
        double across = Vectors.Dot(bySeries, bySeries);
        double seriesDf = Math.Max(1, (Math.Pow(squares.Sum(), 2) / Vectors.Dot(squares, squares)) - 1);
        if (cosines == 0)
        {
            return new(across, seriesDf, SkewedMean.SkewOfSum(bySeries, 1), 0, true);
        }

        double[] byPeriod = Unshrunk(periodSums, periodShares, 1 - (1.0 / periods));
        double over = periods * LongRunCovariance.Cosine([byPeriod], cosines)[0];
        double periodDf = Math.Max(1, Math.Round(cosines / (periods * Vectors.Dot(periodShares, periodShares)), 6));

        // A few series are the ones asked about, not a sample of series, and their few degrees of freedom would hide everything.
        if (seriesDf + 1e-6 < Math.Clamp(cosines / 2.0, 4, 9))
        {
            return new(over, periodDf, SkewedMean.SkewOfSum(byPeriod, steps), cosines, false);
        }

        double within = Within(residuals, cosines), both = Math.Max(Math.Max(over, across), over + across - within);

        // What the two estimates have in common is known well, so only half of it counts toward their noise. One or two cosines
        // can miss a shared shock altogether, hence the cap.
        double Noise(double variance, double df) => Math.Pow(Math.Max(0, variance - (within / 2)), 2) / df;
        double fewest = Math.Min(periodDf, seriesDf), most = Math.Min(periodDf + seriesDf, 2 * fewest * fewest);
        double satterthwaite = both * both / (Noise(over, periodDf) + Noise(across, seriesDf));
        return new(both, satterthwaite < most ? Math.Max(fewest, satterthwaite) : most,
            over >= across ? SkewedMean.SkewOfSum(byPeriod, steps) : SkewedMean.SkewOfSum(bySeries, 1), cosines, true);
    }

    /// <summary>
    /// A large group pulls the estimate toward itself, which shrinks its residual. This undoes that, taking each group's standard
    /// deviation to be in proportion to its share h: its squared residual then falls short by 1 - 2h + sum(h²).
    /// </summary>
    private static double[] Unshrunk(double[] sums, double[] shares, double alreadyAllowed)
    {
        double concentration = Vectors.Dot(shares, shares);
        return [.. sums.Select((sum, i) => sum * Math.Sqrt(alreadyAllowed / Math.Max(1e-12, 1 - (2 * shares[i]) + concentration)))];
    }

    /// <summary>The sum of the series' own cosine variances, which both of the other estimates count.</summary>
    private static double Within(PanelResiduals residuals, int cosines)
    {
        var (index, periods) = (residuals.Counts.Index, residuals.Counts.Periods);
        bool all = cosines == periods - 1;
        double[] circle = all ? [] : [.. Enumerable.Range(0, 4 * periods).Select(i => double.CosPi(i / (2.0 * periods)))];
        double[] transforms = new double[all ? 0 : cosines];
        double total = 0;
        foreach (int[] rows in index.RowsBySeries())
        {
            double sum = 0, squares = 0, cell = 0;
            Array.Clear(transforms);
            for (int i = 0; i < rows.Length; i++)
            {
                int period = index.Periods[rows[i]];
                cell += residuals.Has(rows[i]) ? residuals[rows[i]] : 0;
                if (cell != 0 && (i + 1 == rows.Length || index.Periods[rows[i + 1]] != period))
                {
                    for (int j = 0, angle = 0, turn = (2 * residuals.Counts.Places[period]) + 1; j < transforms.Length; j++)
                    {
                        angle += turn;
                        angle -= angle >= circle.Length ? circle.Length : 0;
                        transforms[j] += cell * circle[angle];
                    }

                    (sum, squares, cell) = (sum + cell, squares + (cell * cell), 0);
                }
            }

            // By Parseval's identity, all the cosines together give the centered sum of squares.
            total += all ? (periods * squares) - (sum * sum) : 2 * Vectors.Dot(transforms, transforms);
        }

        return total / cosines;
    }
}
