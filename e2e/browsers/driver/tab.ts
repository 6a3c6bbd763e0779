import { expect } from '@playwright/test';
import type { Send } from './session.js';

const CONTROL = '\uE009';
const CONTROLS = 'button, a, input, textarea, select, summary';

/** Runs in the page: every match, through all shadow roots. */
function all(selector: string, root: ParentNode = document): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? all(selector, element.shadowRoot) : []),
  ]);
}

/** Runs in the page: the text that is shown in a node, through all shadow roots. */
function textIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes() : (node.shadowRoot ?? node).childNodes;
  return [...children].map(textIn).join('').replace(/\s+/g, ' ');
}

/** Runs in the page: the middle of the first control whose name starts so, if a click there would reach it. */
function placeOf(name: string, controls: string) {
  const nameOf = (element) => element.getAttribute('aria-label') ?? textIn(element.labels?.[0] ?? element);
  const control = all(controls).find(
    (element) => element.getClientRects().length > 0 && nameOf(element).trim().startsWith(name),
  );
  if (!control || control.disabled) return null;
  control.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = control.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return control.contains(control.getRootNode().elementFromPoint(x, y)) ? { x, y } : null;
}

/** A browser's one tab, used with real clicks and keys. */
export class Tab {
  constructor(readonly send: Send) {}

  goto = (url: string) => this.send('Navigate', { url });
  reload = () => this.send('Refresh');

  /** The function may use `all` and `textIn`. Its result travels as JSON. */
  async run(inPage: (...args: never[]) => unknown, ...args: unknown[]) {
    const script = `${all}\n${textIn}
      return (async () => JSON.stringify(await (${inPage})(...JSON.parse(arguments[0]))) ?? 'null')();`;
    return JSON.parse(await this.send('ExecuteScript', { script, args: [JSON.stringify(args)] }));
  }

  /** For `toContain` or `toMatch`, which then wait. */
  expectText(selector = 'body') {
    return expect.poll(() => this.run((selector) => all(selector).map(textIn).join('\n'), selector));
  }

  async click(name: string) {
    let place;
    const settled = async () => {
      const before = JSON.stringify(place);
      place = await this.run(placeOf, name, CONTROLS);
      return place !== null && JSON.stringify(place) === before;
    };
    await expect.poll(settled, { message: `“${name}” can be clicked`, intervals: [150] }).toBe(true);
    const actions = [
      { type: 'pointerMove', ...place },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await this.send('PerformActions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  /** Presses the keys together. */
  async press(...keys: string[]) {
    const strokes = (type: string) => keys.map((value) => ({ type, value }));
    const actions = [...strokes('keyDown'), ...strokes('keyUp').reverse()];
    await this.send('PerformActions', { actions: [{ type: 'key', id: 'keys', actions }] });
  }

  async fill(name: string, text: string) {
    await this.click(name);
    await this.press(CONTROL, 'a');
    for (const key of text) await this.press(key);
  }

  async chooseFile(selector: string, path: string) {
    const script = `${all}\nreturn all(arguments[0]).find((input) => input.type === 'file');`;
    const [id] = Object.values(await this.send('ExecuteScript', { script, args: [selector] }));
    await this.send('ElementSendKeys', { id, text: path });
  }

  /** Reads the clipboard as a user would: by pasting, here into a page of its own. */
  async pasted(): Promise<string> {
    await this.goto('about:blank');
    await this.run(() => void (document.body.innerHTML = '<textarea aria-label="Paste"></textarea>'));
    await this.click('Paste');
    await this.press(CONTROL, 'v');
    const text = () => this.run(() => document.querySelector('textarea').value);
    await expect.poll(text).not.toBe('');
    return text();
  }
}
