import Papa from 'papaparse';
import { unguardText } from '../../../formats/formula-guard.js';

export function readBlock(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Stray quotes are part of the text, as in: "Big" tent
  const rows = errors.length > 0 || !text ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardText));
}
