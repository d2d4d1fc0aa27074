// Runs one statement in DuckDB, on two threads.
const { createRequire } = require('node:module');

const { DuckDBInstance } = createRequire(require.resolve('@windrow/testkit/peer'))('@duckdb/node-api');

DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false', threads: '2' })
  .then((instance) => instance.connect())
  .then((connection) => connection.run(process.argv[2]));
