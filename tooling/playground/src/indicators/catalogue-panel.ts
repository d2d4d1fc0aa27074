import type { AnyIndicator } from '@windrow/engine';
import { catalog } from '@windrow/indicators/catalog';
import { button, h } from '../dom.ts';
import { search } from './search.ts';

const GROUPS = [...new Set(catalog.map(({ meta }) => meta.group))].sort();

/** The searchable catalogue. Enter adds the best match, and the arrows walk the list, so that Tab can pass it by. */
export function cataloguePanel(add: (indicator: AnyIndicator) => void): HTMLElement {
  const input = h('input', {
    type: 'search',
    className: 'grow',
    ariaLabel: 'Search the catalogue',
    placeholder: 'Find an indicator to add',
  });
  const count = h('span', { className: 'muted', role: 'status' });
  const list = h('div', { className: 'matches', tabIndex: -1 });

  // On a narrow screen the list is folded away until it is wanted, so that the chart stays in sight.
  const browse = button('Browse', () => setOpen(browse.ariaExpanded !== 'true'), 'browse');
  function setOpen(isOpen: boolean): void {
    browse.ariaExpanded = String(isOpen);
    node.classList.toggle('open', isOpen);
  }

  function entry(indicator: AnyIndicator): HTMLElement {
    const { name, title, description } = indicator.meta;
    const properties = {
      type: 'button',
      title: `${title}. ${description}`,
      tabIndex: -1,
      onclick() {
        add(indicator);
        setOpen(false);
      },
    } as const;
    return h('button', properties, h('b', {}, name), ' ', h('span', { className: 'muted' }, title));
  }

  function show(): void {
    const query = input.value.trim();
    const found = query ? search(catalog, query) : catalog;
    const group = (name: string) => [h('h3', {}, name), ...found.filter(({ meta }) => meta.group === name).map(entry)];
    list.replaceChildren(...(query ? found.map(entry) : GROUPS.flatMap(group)));
    list.querySelector('button')?.removeAttribute('tabindex');
    list.scrollTop = 0;
    count.textContent = query ? `${found.length || 'None'} of ${catalog.length}` : `${catalog.length} indicators`;
  }

  function onkeydown(event: KeyboardEvent): void {
    const stops = [input, ...list.querySelectorAll('button')];
    const at = stops.indexOf(event.target as HTMLButtonElement);
    if (event.key === 'Enter' && at === 0 && input.value.trim()) stops[1]?.click();
    else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Escape' && at > 0) input.focus();
    else return;
    event.preventDefault();
  }

  input.oninput = () => {
    show();
    setOpen(true);
  };
  const heading = h('div', { className: 'row heading' }, h('h2', { className: 'grow' }, 'Catalogue'), count);
  const finder = h('div', { className: 'row' }, input, browse);
  const node = h('section', { className: 'panel catalogue', ariaLabel: 'Catalogue', onkeydown }, heading, finder, list);
  show();
  setOpen(false);
  return node;
}
