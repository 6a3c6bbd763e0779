import type { ReactiveElement } from 'lit';

/** Takes files dropped on the host, and files or tables pasted into it outside a field. */
export class DropController {
  dragging = false;

  constructor(
    private readonly host: ReactiveElement & { readonly: boolean },
    private readonly open: (source: File | string) => void,
  ) {}

  readonly drag = (event: DragEvent): void => {
    if (this.host.readonly || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.dragging = event.type === 'dragover';
    this.host.requestUpdate();
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) this.open(file);
  };

  readonly paste = (event: ClipboardEvent): void => {
    const { clipboardData } = event;
    if (this.host.readonly || event.defaultPrevented || !clipboardData) return;
    const within = (selector: string) =>
      event.composedPath().some((node) => node instanceof Element && node.matches(selector));
    // Spreadsheets copy a picture of the cells along with their text, so the text comes first.
    const text = clipboardData.getData('text/plain');
    // Several lines cannot be a capacity, so they are a list even in that field.
    const isList = text.trim().includes('\n') && within('knapsack-question');
    if (within('input, textarea, dialog') && !isList) return;
    const source = /[\n\r\t{]/.test(text.trim()) ? text : clipboardData.files[0];
    if (!source) return;
    event.preventDefault();
    this.open(source);
  };
}
