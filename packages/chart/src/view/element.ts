/// <reference lib="dom" />

/** A styled element. Strings among its children stay text, and its style needs no leave from a content policy. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.style.cssText = style;
  node.append(...children);
  return node;
}

/** Leaves the node alone if it has the text already, which spares the browser a layout. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** The colour that shows behind an element. */
export function backgroundOf(node: Element | null): string {
  if (!node) return 'Canvas';
  const color = getComputedStyle(node).backgroundColor;
  return color === 'rgba(0, 0, 0, 0)' ? backgroundOf(node.parentElement) : color;
}
