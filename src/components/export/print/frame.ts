import { css, render, type CSSResult, type TemplateResult } from 'lit';

export interface Printout {
  readonly title: string;
  readonly styles: readonly CSSResult[];
  readonly body: TemplateResult;
}

const paper = css`
  @page {
    margin: 18mm;
  }
  body {
    margin: 0;
    color: #000;
    font:
      11pt/1.35 system-ui,
      sans-serif;
  }
  h1 {
    margin: 0;
    font-size: 18pt;
  }
`;

/** Prints from a frame of its own inside `holder`, so the page's styles and the printout's never meet. */
export async function print(holder: Element, { title, styles, body }: Printout, locale = ''): Promise<void> {
  const frame = document.createElement('iframe');
  frame.title = title;
  // Safari loads an empty frame at once, so this wait does not outlast the click.
  await new Promise((loaded) => {
    frame.addEventListener('load', loaded, { once: true });
    holder.replaceChildren(frame);
  });
  const view = frame.contentDocument?.defaultView;
  if (!view) throw new Error('the page does not allow frames');
  const { document: page } = view;
  const stylesheet = new view.CSSStyleSheet();
  stylesheet.replaceSync([paper, ...styles].join(''));
  page.adoptedStyleSheets = [stylesheet];
  page.title = title;
  page.documentElement.lang = locale;
  page.dir = getComputedStyle(holder).direction;
  render(body, page.body);
  // The frame stays until the next print, as phones go on reading it after `print` has returned.
  view.print();
}
