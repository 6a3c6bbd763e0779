/** Defines a tag unless it exists already or there is no DOM, so a second copy or a server does not throw. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
