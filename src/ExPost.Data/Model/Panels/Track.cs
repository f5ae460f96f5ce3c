namespace ExPost.Data.Model.Panels;

/// <summary>One forecaster's rows for one series and horizon. They are adjacent in the panel, in order of target period.</summary>
/// <param name="Forecaster">An index into <see cref="ForecastPanel.Forecasters"/>.</param>
/// <param name="Horizon">The source's label.</param>
/// <param name="Steps">Periods since the last outcome that the forecaster knew.</param>
/// <param name="Start">The first row.</param>
/// <param name="Count">The number of rows.</param>
internal readonly record struct Track(int Forecaster, int Horizon, int Steps, int Start, int Count);
