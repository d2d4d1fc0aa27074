import { PriceFileError, type ReadOptions, readBars } from '@windrow/ohlcv';
import { button, h, messageOf, problemBox } from '../dom.ts';
import { type PriceFile, type Prices, readFile } from './read-file.ts';
import { remedy } from './remedy.ts';
import { type SampleKind, sampleCsv } from './sample.ts';
import { summaryOf } from './summary.ts';

const SAMPLE = 'sample.csv';
const FORMATS = 'CSV, JSON, xlsx, Parquet, zip or gzip';

function pricesOf(file: PriceFile, symbol = [...file.symbols.keys()][0]): Prices {
  return { ...file, symbol, bars: file.symbols.get(symbol) ?? { close: new Float64Array() } };
}

/** Where the prices come from: a generated sample or the user's file. A file that is refused leaves them as they were. */
export function dataPanel(onChange: () => void) {
  const status = h('p', { className: 'grow', role: 'status' });
  const remarks = h('ul', { className: 'remarks muted', ariaLabel: 'Remarks on the file' });
  const problem = problemBox();
  const picker = h('input', { type: 'file', hidden: true });
  const symbols = h('select', { ariaLabel: 'Symbol' });
  const choose = button('Open a price file', () => picker.click(), 'primary');
  const download = h('a', { download: SAMPLE }, 'Download it');
  const seeds = { daily: 0, intraday: 0 };
  let reading = new AbortController();
  let sample: SampleKind = 'daily';
  let prices = pricesOf(nextSample(sample));

  function nextSample(kind: SampleKind): PriceFile {
    sample = kind;
    const csv = sampleCsv(++seeds[kind], kind);
    URL.revokeObjectURL(download.href);
    download.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
    return { name: SAMPLE, symbols: new Map([['', readBars(csv)]]), options: {}, remarks: [] };
  }

  function describe(): void {
    const hint = prices.layout ? [] : [' Generated data. ', download, `, or drop a ${FORMATS} file anywhere.`];
    status.replaceChildren(h('b', {}, prices.name), ' ', h('span', { className: 'muted' }, summaryOf(prices), ...hint));
    remarks.replaceChildren(...prices.remarks.map((remark) => h('li', {}, remark)));
    symbols.hidden = prices.symbols.size < 2;
  }

  function show(file: PriceFile): void {
    if (problem.contains(document.activeElement)) choose.focus();
    reading.abort();
    prices = pricesOf(file);
    symbols.replaceChildren();
    for (const symbol of file.symbols.keys()) symbols.add(new Option(symbol, symbol));
    problem.replaceChildren();
    describe();
  }

  function use(file: PriceFile): void {
    show(file);
    onChange();
  }

  function refuse(file: File, options: ReadOptions, error: unknown): void {
    const known = error instanceof PriceFileError;
    const control = known ? remedy(error, options, (settled) => open(file, settled)) : undefined;
    const reason = h('p', {}, h('b', {}, `${file.name} was not read. `), known ? error.reason : messageOf(error));
    problem.replaceChildren(reason, ...(control ? [control] : []));
    control?.querySelector<HTMLElement>('button, input')?.focus();
    describe();
  }

  function open(file: File, options: ReadOptions = {}): void {
    reading.abort();
    reading = new AbortController();
    const { signal } = reading;
    const progress = (share: number) => status.replaceChildren(`Reading ${file.name}: ${Math.round(100 * share)}%`);
    readFile(file, options, signal, progress).then(use, (error) => signal.aborted || refuse(file, options, error));
  }

  picker.onchange = () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // Otherwise the same file could not be chosen again after it is corrected.
    picker.value = '';
  };
  symbols.onchange = () => {
    prices = pricesOf(prices, symbols.value);
    describe();
    onChange();
  };
  describe();
  const samples = [
    button('Daily sample', () => use(nextSample('daily'))),
    button('Intraday sample', () => use(nextSample('intraday'))),
  ];
  const row = h('div', { className: 'row' }, choose, picker, ...samples, symbols, status);
  return {
    node: h('section', { className: 'stack', ariaLabel: 'Prices' }, row, remarks, problem),
    prices: () => prices,
    sample: () => sample,
    /** The user's own file stays. */
    showSample(kind: SampleKind): void {
      if (kind !== sample && !prices.layout) show(nextSample(kind));
    },
    open,
  };
}
