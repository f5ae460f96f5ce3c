using System.Numerics.Tensors;
using ExPost.Numerics;

namespace ExPost.Data.Layouts.Keys;

/// <summary>A whole number for each row, with no storage where all rows have the same.</summary>
internal readonly record struct Codes(int[]? Values, int Constant = 0)
{
    public int this[int row] => Values is null ? Constant : Values[row];

    public bool Contains(int code) => Values is null ? Constant == code : Values.AsSpan().Contains(code);

    public Codes Select(int[] rows) => this with { Values = Gather.Rows(Values, rows) };

    /// <summary>
    /// A stable counting sort of all the rows, where null stands for their own order. Those without a horizon come first, in a bucket just
    /// below the others.
    /// </summary>
    public int[]? Order(int[]? order)
    {
        if (Values is not [_, ..] codes || (order is null && Rise(codes)))
        {
            return order;
        }

        int least = TensorPrimitives.Min<int>(codes), most = TensorPrimitives.Max<int>(codes);
        if (least == most)
        {
            return order;
        }

        least = least == ForecastRows.NoHorizon ? codes.Where(code => code != ForecastRows.NoHorizon).Min() : least;
        int[] starts = new int[most - least + 3], sorted = GC.AllocateUninitializedArray<int>(codes.Length);
        foreach (int code in codes)
        {
            starts[Math.Max(code, least - 1) - least + 2]++;
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        for (int i = 0; i < sorted.Length; i++)
        {
            int row = order?[i] ?? i;
            sorted[starts[Math.Max(codes[row], least - 1) - least + 1]++] = row;
        }

        return sorted;
    }

    private static bool Rise(int[] codes)
    {
        int row = 1;
        while (row < codes.Length && codes[row] >= codes[row - 1])
        {
            row++;
        }

        return row >= codes.Length;
    }
}

/// <summary>What was wrong with a forecast. It is told only if the forecast is in the chosen sample.</summary>
/// <param name="Reason">The phrase that such forecasts are counted under.</param>
/// <param name="Warning">The sentence that names it, where it is left out; null where it was put right.</param>
internal sealed record Flaw(string Reason, string? Warning = null);

/// <summary>Forecasts as a source gives them, in columns.</summary>
/// <param name="Count">The number of rows.</param>
/// <param name="Series">Indexes into <see cref="KeyedForecasts.Series"/>.</param>
/// <param name="Forecasters">Codes from 0; -1 for a row that only gives an outcome.</param>
/// <param name="Horizons">The source's labels.</param>
/// <param name="Targets">Ordinals in the frequency of the row's series.</param>
internal sealed record ForecastRows(int Count, Codes Series, Codes Forecasters, Codes Horizons, long[] Targets)
{
    /// <summary>The horizon of a row that doesn't give one.</summary>
    public const int NoHorizon = int.MinValue;

    /// <summary>Null where steps are the horizon plus <see cref="StepsAfterHorizon"/>.</summary>
    public int[]? Steps { get; init; }

    public int StepsAfterHorizon { get; init; }

    /// <summary>Each row's origin. Where it gives none, the ordinal is <see cref="Period.Missing"/>.</summary>
    public Func<int, Period>? Origins { get; init; }

    /// <summary>Each row's row in the table; null where they are the same.</summary>
    public int[]? SourceRows { get; init; }

    public double[]? Actuals { get; init; }

    /// <summary>
    /// Columns of point forecasts or probabilities. Column k of forecaster code c is forecaster c times the columns, plus k.
    /// </summary>
    public double[][] Points { get; init; } = [];

    /// <summary>Each row's place in the <see cref="Points"/>, which are not moved; null where they are the same.</summary>
    public int[]? PointRows { get; init; }

    /// <summary>Bin edges or quantile levels, for those kinds.</summary>
    public double[][]? Keys { get; init; }

    /// <summary>The numbers of a forecast that isn't one number; empty where it is missing.</summary>
    public double[][]? Values { get; init; }

    /// <summary>Null where no row has one.</summary>
    public Flaw?[]? Flaws { get; init; }

    public int SourceRow(int row) => SourceRows?[row] ?? row;

    public int StepsOf(int row) => Steps?[row] is { } steps and not NoHorizon ? steps : Horizons[row] + StepsAfterHorizon;

    public ForecastRows Select(int[] rows) => new(
        rows.Length, Series.Select(rows), Forecasters.Select(rows), Horizons.Select(rows), Gather.Rows(Targets, rows))
    {
        Steps = Gather.Rows(Steps, rows),
        StepsAfterHorizon = StepsAfterHorizon,
        Origins = Origins is { } origins ? Selected(origins, rows) : null,
        SourceRows = Gather.Rows(SourceRows, rows) ?? rows,
        Actuals = Gather.Rows(Actuals, rows),
        Points = Points,
        PointRows = Gather.Rows(PointRows, rows) ?? rows,
        Keys = Gather.Rows(Keys, rows),
        Values = Gather.Rows(Values, rows),
        Flaws = Gather.Rows(Flaws, rows),
    };

    private static Func<int, Period> Selected(Func<int, Period> origins, int[] rows) => row => origins(rows[row]);
}
