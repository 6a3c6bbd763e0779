// All that only looking at the grid can do without.
export { arrange } from './arrange.js';
export { finishCopy, paste } from './clipboard.js';
export { addRow, takeTyping } from './editing.js';
export { handleKey } from './keys.js';
export { openMenu } from '../menus/menu.js';
export { handleMouse, handleWheel } from './pointer.js';
export { CellErrors } from './cell-errors.js';
export { errorView } from './error-view.js';
export { keepHistory, travel } from './travel.js';
