import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { browserSupport } from './eslint.js';

const linter = new Linter();
const complaints = (code, filename = 'src/app/main.ts') =>
  linter
    .verify(code, [typescript.configs.base, ...browserSupport], { filename })
    .map(({ message }) => message.replace(/ is missing in .*/, ''));

test.each([
  ['css`a { --ink: light-dark(red, blue) }`', ['light-dark()']],
  [
    'css`a { color: ${ink}; width: round(${size}px, 1px); top: 1rlh; left: 1cap }`',
    ['round()', 'The unit cap'],
  ],
  ['css`a { color: rgb(from red r g b) }`', ['A relative colour']],
  ['css`a { b { color: red } } a { &:hover { color: red } }`', ['Nesting', 'Nesting']],
  [
    'css`:popover-open { user-select: none } @starting-style {}`',
    [':popover-open', 'user-select', '@starting-style'],
  ],
  ['css`a:has(b) { -webkit-user-select: none; user-select: none; width: 1px; width: round(1px, 1px) }`', []],
  ['css`@supports (field-sizing: content) { a { field-sizing: content } }`', []],
  ['html`<div class="popover" @click=${() => 1} popover></div><search></search>`', ['popover', '<search>']],
  ['class Menu extends HTMLDivElement { open() { this.togglePopover(); } }', ['togglePopover']],
  ['requestIdleCallback(() => AbortSignal.any([]));', ['requestIdleCallback', 'any']],
  ['document.body.checkVisibility?.(); ({ togglePopover() {} }).togglePopover();', []],
  ["if ('share' in navigator) navigator.share();", []],
])('%s', (code, expected) => expect(complaints(code)).toEqual(expected));

test('reads style sheets too', () => {
  expect(complaints('html { background: light-dark(red, blue) }', 'public/page.css')).toEqual([
    'light-dark()',
  ]);
});
