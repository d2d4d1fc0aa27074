import { volumeProfile } from '@windrow/indicators';
import { codePanel } from '../code-panel.ts';
import { dataPanel } from '../data/data-panel.ts';
import { h, messageOf, oncePerFrame, problemBox } from '../dom.ts';
import { plotPanel } from '../plot-panel.ts';
import { readQuery, writeQuery } from './address.ts';
import { buildSet } from './build-set.ts';
import { cataloguePanel } from './catalogue-panel.ts';
import { choose } from './choice.ts';
import { codeFor } from './code.ts';
import { marketPanel } from './market-panel.ts';
import { replayControls } from './replay.ts';
import { studiesPanel } from './studies-panel.ts';

const AT_FIRST = 'study=bollinger&study=rsi';
const NOT_WHOLE = 'Some of the address was not understood, and was left out.';

/** The view of prices with indicators from the catalogue. `onSettings` gets the query that would restore it. */
export function indicatorsView(onSettings: (query: string) => void) {
  const plot = plotPanel();
  const code = codePanel();
  const problem = problemBox();
  let notice = '';

  const draw = oncePerFrame(() => {
    if (!node.isConnected) return;
    const prices = data.prices();
    const applied = market.apply(prices.bars);
    const built = buildSet(studies.choices(), applied);
    const input = { title: prices.name, bars: replay.shown(applied.bars), timeZone: applied.calendar.timeZone };
    [problem.textContent, notice] = [notice, ''];
    try {
      plot.draw({ ...input, set: built.set, profile: applied.hasProfile ? volumeProfile : undefined });
    } catch (error) {
      problem.textContent = messageOf(error);
      plot.draw(input);
    }
    studies.report(built.problems);
    code.show(codeFor(prices, applied, built));
  });

  function change(): void {
    onSettings(writeQuery({ sample: data.sample(), market: market.market(), choices: studies.choices() }));
    draw();
  }

  const data = dataPanel(change);
  const market = marketPanel(change);
  const studies = studiesPanel(change);
  const replay = replayControls(plot.tick, draw);
  const catalogue = cataloguePanel((indicator) => studies.add(choose(indicator, studies.choices())));
  const tools = h('div', { className: 'row tools' }, market.controls, replay.node);
  const top = h('div', { className: 'panel data stack' }, data.node, tools, market.problem, problem);
  const node = h('div', { className: 'view indicators' }, top, catalogue, plot.node, studies.node, code.node);

  return {
    node,
    draw,
    open: data.open,
    bars: () => data.prices().bars,
    restore(query: string): void {
      const settings = readQuery(query || AT_FIRST);
      notice = settings.isWhole ? '' : NOT_WHOLE;
      data.showSample(settings.sample);
      market.show(settings.market);
      studies.show(settings.choices);
    },
  };
}
