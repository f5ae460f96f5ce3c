using System.Globalization;
using MathNet.Numerics.Distributions;

namespace ExPost.Timing;

/// <summary>Simulated files in the shapes that forecasting libraries and hubs write.</summary>
internal static class EverydayData
{
    public static readonly double[] Levels = [0.01, 0.025, .. Enumerable.Range(1, 19).Select(step => step / 20.0), 0.975, 0.99];

    /// <summary>A cross-validation of daily sales: 3 cutoffs of 28 days for each series, and five models in columns.</summary>
    public static string Backtest(string path, int series) => Write(path, "unique_id,ds,cutoff,y,Naive,ETS,Theta,Croston,LightGBM", file =>
    {
        var random = new Random(1);
        string[] days = Dates(new(2016, 2, 28), 1, 85);
        for (int item = 0; item < series; item++)
        {
            double level = Math.Exp(Normal.Sample(random, 0.3, 0.9));
            string name = $"ITEM_{item / 10:D5}_ST_{item % 10}";
            double Model(double noise) => Math.Round(level * Math.Exp(Normal.Sample(random, 0, noise)), 2);
            for (int day = 1; day <= 84; day++)
            {
                file.Write(string.Create(CultureInfo.InvariantCulture,
                    $"{name},{days[day]},{days[(day - 1) / 28 * 28]},{Poisson.Sample(random, level)},"
                    + $"{Model(0.6)},{Model(0.3)},{Model(0.35)},{Model(0.4)},{Model(0.25)}\n"));
            }
        }
    });

    /// <summary>The same rows with all series of one cutoff before those of the next.</summary>
    public static string ByCutoff(string path, string backtest) => Write(path, File.ReadLines(backtest).First(), file =>
    {
        for (int cutoff = 0; cutoff < 3; cutoff++)
        {
            foreach (string line in File.ReadLines(backtest).Skip(1).Where((_, row) => row / 28 % 3 == cutoff))
            {
                file.Write(line + "\n");
            }
        }
    });

    /// <summary>A hub's quantiles, one model after another: 20 models, 60 weekly rounds, 4 horizons and 23 levels for each place.</summary>
    public static string Hub(string path, int places) =>
        Write(path, "model,location,target_end_date,horizon,quantile_level,predicted,observed", file =>
        {
            var random = new Random(1);
            string[] weeks = Dates(new(2023, 10, 7), 7, 64);
            double[] scores = Array.ConvertAll(Levels, level => Normal.InvCDF(0, 1, level));
            double[] means = [.. Enumerable.Range(0, places * weeks.Length).Select(_ => 500 + (300 * random.NextDouble()))];
            double[] outcomes = Array.ConvertAll(means, mean => Math.Round(Normal.Sample(random, mean, 50)));
            for (int forecast = 0; forecast < 20 * places * 240; forecast++)
            {
                int model = forecast / (places * 240), place = forecast / 240 % places, horizon = (forecast % 4) + 1;
                int week = (forecast / 4 % 60) + horizon, cell = (place * weeks.Length) + week;
                double center = Normal.Sample(random, means[cell], 10 + model), spread = 40 + (5 * horizon);
                for (int level = 0; level < Levels.Length; level++)
                {
                    file.Write(string.Create(CultureInfo.InvariantCulture,
                        $"team-{model + 1:D2},P{place + 1:D2},{weeks[week]},{horizon},{Levels[level]},"
                        + $"{Math.Round(center + (spread * scores[level]), 3)},{outcomes[cell]}\n"));
                }
            }
        });

    /// <summary>The same forecasts as the Hubverse keeps them: a file for each model and round, and the outcomes apart.</summary>
    public static string HubRoot(string path, string hub)
    {
        if (Directory.Exists(path))
        {
            return path;
        }

        static string Round(string[] row) =>
            $"{DateOnly.Parse(row[2], CultureInfo.InvariantCulture).AddDays(-7 * int.Parse(row[3], CultureInfo.InvariantCulture)):O}";
        void Save(string folder, string name, IEnumerable<string> lines) =>
            File.WriteAllLines(Path.Join(Directory.CreateDirectory(Path.Join(path + ".part", folder)).FullName, name), lines);
        var rows = File.ReadLines(hub).Skip(1).Select(line => line.Split(','));
        foreach (var round in rows.Chunk(rows.Count() / 20).SelectMany(model => model.GroupBy(row => (Model: row[0], Date: Round(row)))))
        {
            Save($"model-output/{round.Key.Model}", $"{round.Key.Date}-{round.Key.Model}.csv",
            [
                "reference_date,horizon,location,target_end_date,output_type,output_type_id,value",
                .. round.Select(row => $"{round.Key.Date},{row[3]},{row[1]},{row[2]},quantile,{row[4]},{row[5]}"),
            ]);
        }

        Save("target-data", "time-series.csv",
            ["target_end_date,location,observation", .. rows.Select(row => $"{row[2]},{row[1]},{row[6]}").Distinct()]);
        Directory.Move(path + ".part", path);
        return path;
    }

    /// <summary>One long series with two forecasts of much the same accuracy.</summary>
    public static string Rivals(string path, int rows) => Write(path, "time,actual,a,b", file =>
    {
        var random = new Random(1);
        double Around(double mean, double spread) => Math.Round(Normal.Sample(random, mean, spread), 4);
        for (int row = 1; row <= rows; row++)
        {
            double mean = Around(0, 2);
            file.Write(string.Create(CultureInfo.InvariantCulture, $"{row},{Around(mean, 1)},{Around(mean, 0.5)},{Around(mean, 0.5)}\n"));
        }
    });

    /// <summary>Three rows, with a column for each of very many models.</summary>
    public static string Columns(string path, int models) =>
        Write(path, "time,actual," + string.Join(',', Enumerable.Range(1, models).Select(model => $"m{model}")), file =>
        {
            for (int row = 1; row <= 3; row++)
            {
                var cells = SimulatedData.Normals(models + 1, row).Select(value => value.ToString("F4", CultureInfo.InvariantCulture));
                file.Write($"{row},{string.Join(',', cells)}\n");
            }
        });

    private static string[] Dates(DateOnly first, int step, int count) =>
        [.. Enumerable.Range(0, count).Select(i => first.AddDays(i * step).ToString("O", CultureInfo.InvariantCulture))];

    private static string Write(string path, string header, Action<StreamWriter> rows)
    {
        if (!File.Exists(path))
        {
            using (var file = new StreamWriter(path + ".part", append: false, System.Text.Encoding.ASCII, 1 << 20))
            {
                file.Write(header + "\n");
                rows(file);
            }

            File.Move(path + ".part", path);
        }

        return path;
    }
}
