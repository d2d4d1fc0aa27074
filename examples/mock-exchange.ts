// A stand-in for an exchange, so that the examples run offline. Its prices are invented.

/** A candle as ccxt gives it. */
export type Row = [time: number, open: number, high: number, low: number, close: number, volume: number];

export const START = Date.UTC(2025, 2, 3);
export const MINUTE = 60_000;

const priceAt = (minute: number) => 100 + minute / 400 + 2 * Math.sin(minute / 45) + Math.sin(minute / 7);

/** The candle of a minute, after the given share of that minute has passed. */
function candle(minute: number, share = 1): Row {
  const [open, close] = [priceAt(minute), priceAt(minute + share)];
  return [START + minute * MINUTE, open, Math.max(open, close) + 0.05, Math.min(open, close) - 0.05, close, 10 * share];
}

/** The first `count` one-minute candles. */
export const candles = (count: number): Row[] => Array.from({ length: count }, (_, minute) => candle(minute));

export class MockExchange {
  readonly orders: { time: number; stop: number }[] = [];

  /** @param now the minute that the market has reached, and `until` the one at which the connection drops */
  constructor(
    private now: number,
    public until: number,
  ) {}

  async fetchOHLCV(): Promise<Row[]> {
    return candles(this.now);
  }

  /** Like a real feed, it starts with candles that it has sent before, sends each several times, and some late. */
  async *watchOHLCV(): AsyncGenerator<Row> {
    for (let back = 3; back > 0; back--) yield candle(this.now - back);
    for (; this.now < this.until; this.now++) {
      yield candle(this.now, 0.3);
      yield candle(this.now - 1);
      yield candle(this.now);
    }
  }

  async buy(stop: number): Promise<void> {
    this.orders.push({ time: START + this.now * MINUTE, stop });
  }
}
