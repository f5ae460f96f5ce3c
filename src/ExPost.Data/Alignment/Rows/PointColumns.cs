using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;
using ExPost.Data.Roles;

namespace ExPost.Data.Alignment.Rows;

/// <summary>Reads the columns of point forecasts, errors or event probabilities.</summary>
internal static class PointColumns
{
    public static ForecastRows Add(ForecastRows rows, Table table, ColumnRoles roles, PanelBuilder builder)
    {
        TableColumn[] columns = Array.ConvertAll(roles.Values, name => table.Require(name, "forecast"));
        double[][] values = Array.ConvertAll(
            columns, column => roles.Kind == ForecastKind.Probability ? Fractions(column, builder) : FiniteNumbers.Of(column));
        if (!roles.AreErrors)
        {
            return rows with { Points = values };
        }

        if (roles.ErrorsOf is { } name)
        {
            double[] forecasts = FiniteNumbers.Of(table.Require(name, "forecast"));
            return rows with { Points = [forecasts], Actuals = [.. forecasts.Zip(values[0], (forecast, error) => forecast + error)] };
        }

        builder.ErrorsOnly = rows.Actuals is null;
        double[] actuals = rows.Actuals ?? new double[rows.Count];
        double[] Forecasts(double[] errors) => [.. actuals.Zip(errors, (actual, error) => actual - error)];
        return rows with { Actuals = actuals, Points = Array.ConvertAll(values, Forecasts) };
    }

    /// <summary>A column is in percent only if its sign or most of its numbers say so; a stray 1.2 among fractions is a mistake.</summary>
    private static double[] Fractions(TableColumn column, PanelBuilder builder)
    {
        // Arithmetic can leave a certainty a last digit outside the range.
        double[] values =
            Array.ConvertAll(column.Numbers(), value => value is > 1 and < 1 + 1e-12 ? 1 : value is < 0 and > -1e-12 ? 0 : value);
        bool percent = values.Count(value => value > 1) > values.Count(value => value is > 0 and < 1)
            || (Array.FindIndex(values, value => value > 0) is >= 0 and int first && column.Text(first)!.EndsWith('%'));
        if (Array.Exists(values, value => value > 0))
        {
            builder.State.Agree($"The probabilities in '{column.Name}'", percent);
        }

        int row = Array.FindIndex(values, value => value < 0 || value > (percent ? 100 : 1));
        if (row >= 0)
        {
            throw new InputException(
                $"{column.Place(row)}: {Excerpt.Of(column.Text(row)!)} is not a probability. Give numbers from 0 to 1, " +
                "or the whole column in percent.");
        }

        if (percent)
        {
            builder.Log.Note($"The probabilities in '{column.Name}' are read as percentages.");
        }

        return percent ? Array.ConvertAll(values, value => value / 100) : values;
    }
}
