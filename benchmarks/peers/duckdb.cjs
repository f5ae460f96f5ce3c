// ME, MAE and MSE by series and model, the mean WIS by model from a file or a hub's root, or a copy of a CSV file as Parquet.
let duckdb;
try {
  duckdb = require("@duckdb/node-api");
} catch {
  process.exit(77);
}

const [job, input, output] = process.argv.slice(2);
const quoted = (path) => `'${path.replaceAll("'", "''")}'`;
const models = ["Naive", "ETS", "Theta", "Croston", "LightGBM"];
const measures = (m) => `avg(y - ${m}) AS me_${m}, avg(abs(y - ${m})) AS mae_${m}, avg((y - ${m}) * (y - ${m})) AS mse_${m}`;
const queries = {
  accuracy: `WITH wide AS (SELECT unique_id, ${models.map(measures)} FROM ${quoted(input)} GROUP BY unique_id)
    UNPIVOT wide ON ${models.map((m) => `(me_${m}, mae_${m}, mse_${m}) AS ${m}`)} INTO NAME model VALUE me, mae, mse`,
  // With a median and pairs of levels around it, the WIS is twice the mean pinball loss.
  score: `SELECT model, 2 * avg(((observed < predicted)::INT - quantile_level) * (predicted - observed)) AS wis
    FROM ${quoted(input)} GROUP BY model`,
  root: `SELECT parse_dirpath(path).parse_filename() AS model,
      2 * avg(((observation < value)::INT - output_type_id) * (value - observation)) AS wis
    FROM read_csv(${quoted(`${input}/model-output/*/*.csv`)}, filename = 'path')
      JOIN ${quoted(`${input}/target-data/time-series.csv`)} USING (target_end_date, location)
    GROUP BY model`,
  parquet: `FROM ${quoted(input)}`,
};

duckdb.DuckDBInstance.create()
  .then((database) => database.connect())
  .then((link) => link.run(`COPY (${queries[job]}) TO ${quoted(output)}`));
