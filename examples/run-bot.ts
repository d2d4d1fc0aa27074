import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runBot } from './bot.ts';
import { MockExchange } from './mock-exchange.ts';

const folder = mkdtempSync(join(tmpdir(), 'windrow-bot-'));
const file = join(folder, 'state.json');

// The bot starts with 1,500 minutes of history, loses its connection, and is started again.
export const exchange = new MockExchange(1500, 1630);
await runBot(exchange, file);
exchange.until = 1900;
await runBot(exchange, file);
rmSync(folder, { recursive: true });

for (const { time, stop } of exchange.orders) console.log(new Date(time), `buy, with a stop at ${stop.toFixed(2)}`);
