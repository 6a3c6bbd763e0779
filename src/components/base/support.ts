/** Whether the browser can show the solver. These are the last of its needs to have arrived in each engine. */
export const isSupported = (): boolean =>
  'adoptedStyleSheets' in document &&
  CSS.supports('selector(:has(a)) and (color:color-mix(in srgb,red,red))');

export const supportStrings = {
  'browser.too-old': 'This solver needs a newer browser: Safari 16.4, Firefox 128, Chrome 111 or later.',
} as const;
