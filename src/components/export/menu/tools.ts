// One piece with every writer in it: a click in the menu then waits for no code, and still counts as the user's.
export { copy, textToCopy } from './actions.js';
export { openMenu } from './menu.js';
