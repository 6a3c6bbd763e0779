import { refuse } from '../../limits.js';
import { readAmount } from '../../../sheet/sheet-numbers.js';

/** Walks the lines of a research format that hold anything, without splitting the whole text. */
export class Lines {
  /** The fields of the current line. None at the end of the text. */
  fields: string[] = [];
  number = 0;
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly field = /\S+/g,
  ) {
    this.advance();
  }

  advance(): void {
    const { text } = this;
    this.fields = [];
    while (this.fields.length === 0 && this.position < text.length) {
      const newline = text.indexOf('\n', this.position);
      const end = newline < 0 ? text.length : newline;
      // No line is longer than a solution line for the largest list.
      if (end > this.position)
        this.fields = text.slice(this.position, Math.min(end, this.position + 8e6)).match(this.field) ?? [];
      this.position = end + 1;
      this.number++;
    }
  }

  /** Returns the current line, which must be these numbers, and moves on. */
  take(...names: string[]): string[] {
    const { fields } = this;
    if (fields.length !== names.length || !fields.every(isNumber)) this.reject(names.join(' '));
    this.advance();
    return fields;
  }

  reject(expected: string): never {
    if (this.fields.length === 0) {
      refuse(
        'file-cut-short',
        'The file ends at line {line}, where “{expected}” should follow. Check that it is whole and its item count is right.',
        { line: this.number, expected },
      );
    }
    refuse(
      'bad-line',
      'Line {line} should be “{expected}” in plain numbers, but is “{text}”. Correct it, or the item count.',
      {
        line: this.number,
        expected,
        text: this.fields.slice(0, 8).join(' ').slice(0, 60),
      },
    );
  }
}

/** The fields of the first lines that hold anything, by which a format is told. */
export function headLines(text: string, count: number): string[][] {
  const lines = new Lines(text.slice(0, 20_000));
  const head: string[][] = [];
  for (; head.length < count && lines.fields.length > 0; lines.advance()) head.push(lines.fields);
  return head;
}

export const isNumber = (field: string): boolean => (readAmount(field) ?? undefined) !== undefined;

/** The rows marked 1. */
export const markedRows = (marks: readonly string[]): number[] =>
  [...marks.keys()].filter((row) => marks[row] === '1');
