import { button, h, problemBox } from '../dom.ts';
import { optionControl } from '../option-control.ts';
import { type Choice, specsOf } from './choice.ts';

export type StudyCard = ReturnType<typeof studyCard>;

/** The controls of one indicator, which may read the `earlier` ones. */
export function studyCard(choice: Choice, earlier: readonly Choice[], onChange: () => void, onRemove: () => void) {
  const { name, title, description, formula, notes } = choice.indicator.meta;
  const problem = problemBox();
  const controls = Object.entries(specsOf(choice.indicator, earlier)).map(([key, spec]) =>
    optionControl(key, spec, choice.settings[key], (value) => {
      choice.settings[key] = value;
      onChange();
    }),
  );
  const heading = h('h3', { className: 'grow' }, choice.name === name ? title : `${title} (${choice.name})`);
  const remove = Object.assign(button('✕', onRemove, 'plain'), { ariaLabel: `Remove ${title}` });
  const about = [h('p', {}, description), h('p', {}, h('code', {}, formula)), notes && h('p', {}, notes)];
  const node = h(
    'div',
    { className: 'study', role: 'group', ariaLabel: title },
    h('div', { className: 'row' }, heading, remove),
    ...controls,
    problem,
    h('details', { className: 'muted' }, h('summary', {}, 'About'), ...about),
  );
  return { node, choice, problem };
}
