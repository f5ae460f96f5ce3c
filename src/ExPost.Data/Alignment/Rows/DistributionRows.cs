using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Alignment.Outcomes;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Rows;

/// <summary>Gathers the rows of a tidy table into histograms, quantiles, samples or parameters.</summary>
internal sealed class DistributionRows
{
    private readonly Table table;
    private readonly KeyedForecasts keyed;
    private readonly TableColumn[] partColumns;
    private readonly double[][] parts;

    private DistributionRows(Table table, ColumnRoles roles, KeyedForecasts keyed)
    {
        (this.table, this.keyed) = (table, keyed);
        partColumns = Array.ConvertAll(roles.Parts, name => table.Require(name, "kind"));
        parts = Array.ConvertAll(partColumns, column => roles.Kind switch
        {
            ForecastKind.Sample => Array.ConvertAll(column.Keys().Codes, code => (double)code),
            ForecastKind.Histogram => column.Numbers(),
            _ => FiniteNumbers.Of(column),
        });
    }

    public static void Add(ForecastRows unsorted, Table table, ColumnRoles roles, KeyedForecasts keyed, string[] forecasters)
    {
        var runs = table.Folded;
        if (runs is not null && unsorted.Forecasters.Contains(-1))
        {
            throw InputException.Unbatchable("Some rows lack a key");
        }

        var reader = new DistributionRows(table, roles, keyed);
        double[][] values = Array.ConvertAll(roles.Values, name => FiniteNumbers.Of(table.Require(name, "forecast")));
        bool rowIsForecast = roles.Kind == ForecastKind.Parametric || roles.Parts.Length == 0;
        var rows = RowOrder.Sort(unsorted);
        keyed.ListForecasters(forecasters);
        keyed.Expect(rowIsForecast || runs is not null ? rows.Count : 0);
        for (int start = 0, end; start < rows.Count; start = end)
        {
            for (end = start + 1; !rowIsForecast && end < rows.Count && RowOrder.Compare(rows, start, end) == 0;)
            {
                end++;
            }

            var key = reader.KeyOf(rows, start, end);
            int forecaster = rows.Forecasters[start];
            if (forecaster < 0)
            {
                keyed.AddOutcome(key);
            }
            else if (rowIsForecast)
            {
                reader.AddRow(key with { Forecaster = forecasters[forecaster] }, values);
            }
            else if (runs is not null)
            {
                var (levels, quantiles) = Joined(runs, rows, start, end);
                keyed.AddRisingQuantiles(key with { Forecaster = forecasters[forecaster] }, levels, quantiles);
            }
            else
            {
                int[] members = rows.SourceRows?[start..end] ?? [.. Enumerable.Range(start, end - start)];
                for (int column = 0; column < values.Length; column++)
                {
                    reader.AddRows(key with { Forecaster = forecasters[(forecaster * values.Length) + column] }, members, values[column]);
                }
            }
        }
    }

    /// <summary>The quantiles of the runs that make one forecast, by rising level.</summary>
    private static (double[] Levels, double[] Values) Joined(QuantileCells runs, ForecastRows rows, int start, int end)
    {
        if (end == start + 1 && rows.SourceRow(start) is var only && Histogram.Rises(runs.Levels[only]))
        {
            return (runs.Levels[only], runs.Values[only]);
        }

        List<double> levels = [], values = [];
        for (int row = start; row < end; row++)
        {
            levels.AddRange(runs.Levels[rows.SourceRow(row)]);
            values.AddRange(runs.Values[rows.SourceRow(row)]);
        }

        (double[] Levels, double[] Values) joined = ([.. levels], [.. values]);
        Array.Sort(joined.Levels, joined.Values);
        return Histogram.Rises(joined.Levels) ? joined : throw InputException.Unbatchable("A forecast repeats a level");
    }

    private ForecastKey KeyOf(ForecastRows rows, int start, int end)
    {
        var series = keyed.Series[rows.Series[start]];
        var target = new Period(series.Frequency, rows.Targets[start]);
        int known = start, first = rows.SourceRow(start);
        for (int row = start + 1; row < end; row++)
        {
            first = Math.Min(first, rows.SourceRow(row));
        }

        for (int row = start; rows.Actuals is { } actuals && row < end; row++)
        {
            known = double.IsNaN(actuals[known]) ? row : known;
            if (OwnOutcomes.Conflict(actuals[known], actuals[row]))
            {
                throw RowFaults.Conflict(table, rows, series, known, row);
            }
        }

        var origin = rows.Origins?.Invoke(start) is { Ordinal: not Period.Missing } given ? given : (Period?)null;
        return new(rows.Series[start], "", target, rows.Horizons[start], rows.StepsOf(start), origin, first)
        {
            Actual = rows.Actuals?[known] ?? double.NaN,
        };
    }

    private void AddRow(ForecastKey key, double[][] members)
    {
        if (keyed.Kind == ForecastKind.Parametric)
        {
            keyed.AddParameters(key, Array.ConvertAll(parts, part => part[key.Row]));
        }
        else
        {
            keyed.AddSample(key, Array.ConvertAll(members, member => member[key.Row]));
        }
    }

    private void AddRows(ForecastKey key, int[] rows, double[] values)
    {
        double[] marks = Gather.Rows(parts[0], rows);
        if (keyed.Kind == ForecastKind.Histogram)
        {
            marks.AsSpan().Replace(double.NaN, double.NegativeInfinity);
        }

        if (!Histogram.Rises(marks))
        {
            Array.Sort(marks, rows);
        }

        double[] numbers = Gather.Rows(values, rows);
        for (int i = 1; i < rows.Length; i++)
        {
            if (marks[i] == marks[i - 1])
            {
                throw RowFaults.Repeated(table,
                    keyed.Describe(key) + $", {partColumns[0].Name} {partColumns[0].Text(rows[i]) ?? "(open)"}", rows[i - 1], rows[i]);
            }
        }

        switch (keyed.Kind)
        {
            case ForecastKind.Histogram:
                keyed.AddHistogram(key, numbers.All(double.IsNaN) ? [] : Edges(rows, marks), numbers);
                break;
            case ForecastKind.Quantile:
                keyed.AddRisingQuantiles(key, marks, numbers);
                break;
            default:
                keyed.AddSample(key, numbers, marks);
                break;
        }
    }

    /// <summary>A hole between bins is refused, since the scores depend on how many bins there are.</summary>
    private double[] Edges(int[] rows, double[] lowers)
    {
        double[] uppers = Array.ConvertAll(rows, row => double.IsNaN(parts[1][row]) ? double.PositiveInfinity : parts[1][row]);
        for (int i = 0; i < rows.Length; i++)
        {
            if (uppers[i] <= lowers[i])
            {
                throw new InputException($"{table.Place(rows[i])}: the bin's upper end is not above its lower end. Correct the bin.");
            }

            if (i > 0 && uppers[i - 1] != lowers[i] && !(Math.Abs(uppers[i - 1] - lowers[i]) <= 1e-12 * Math.Abs(lowers[i])))
            {
                throw new InputException(
                    $"{RowKeys.Places(table, rows[i - 1], rows[i])}: the bins {(uppers[i - 1] > lowers[i] ? "overlap" : "leave a gap")}. " +
                    "Each bin must start where the one below ends; list those with probability 0 too.");
            }
        }

        return [.. lowers, uppers[^1]];
    }
}
