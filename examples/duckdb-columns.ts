import { DuckDBInstance } from '@duckdb/node-api';
import { indicatorSet, sma, toBars, toRows } from 'windrow';

const database = await DuckDBInstance.create(':memory:');
const connection = await database.connect();
await connection.run(`
  CREATE TABLE prices (time TIMESTAMP, close DECIMAL(10, 2));
  INSERT INTO prices VALUES ('2025-03-03', 10), ('2025-03-04', 12), ('2025-03-05', NULL), ('2025-03-06', 14);
  CREATE TABLE results (time BIGINT, average DOUBLE)`);

// The JS form of the columns has Dates for timestamps, numbers for decimals, and null, which is a gap.
const prices = await connection.runAndReadAll('SELECT time, close FROM prices ORDER BY time');
const bars = toBars(prices.getColumnsObjectJS());
const result = indicatorSet({ average: sma.with(2) })(bars);

// Write null, as toRows gives it, and not NaN. To DuckDB, NaN is greater than every number.
for (const { time = null, average } of toRows(result, bars)) {
  await connection.run('INSERT INTO results VALUES ($time::BIGINT, $average::DOUBLE)', { time: `${time}`, average });
}
const above = await connection.runAndReadAll('SELECT epoch_ms(time) AS time, average FROM results WHERE average > 12');
export const rows = above.getRowObjectsJS();
connection.closeSync();
database.closeSync();

console.log(rows);
