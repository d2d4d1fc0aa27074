import { h } from '../dom.ts';
import type { Choice } from './choice.ts';
import { type StudyCard, studyCard } from './study-card.ts';

/** The list of what is on the chart, with a card of controls for each. */
export function studiesPanel(onChange: () => void) {
  const cards = new Set<StudyCard>();
  const empty = h('p', { className: 'muted' }, 'Nothing yet. Choose an indicator from the catalogue.');
  const heading = h('h2', { tabIndex: -1 }, 'On the chart');
  const node = h('section', { className: 'panel studies stack', ariaLabel: 'On the chart' }, heading, empty);
  const choices = () => [...cards].map(({ choice }) => choice);

  function append(choice: Choice): void {
    const card = studyCard(choice, choices(), onChange, () => {
      cards.delete(card);
      card.node.remove();
      heading.focus();
      onChange();
    });
    cards.add(card);
    node.append(card.node);
  }

  return {
    node,
    choices,
    add(choice: Choice): void {
      append(choice);
      node.scrollTop = node.scrollHeight;
      onChange();
    },
    show(all: Choice[]): void {
      cards.clear();
      node.replaceChildren(heading, empty);
      all.forEach(append);
    },
    report(problems: Map<Choice, string>): void {
      for (const { choice, problem } of cards) problem.textContent = problems.get(choice) ?? '';
      empty.hidden = cards.size > 0;
    },
  };
}
