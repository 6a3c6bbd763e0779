import { KnapsackError } from '../../../problem/errors.js';
import { refuse } from '../../limits.js';
import type { OnProgress, Source } from '../../source.js';
import { upright } from '../sideways.js';
import { unpackWorkbook } from './archive.js';
import { refuseDamage, type Book } from './book.js';
import { openOds } from './ods.js';
import { openXlsx } from './xlsx.js';

async function openBook(input: Uint8Array | string, onProgress?: OnProgress): Promise<Book> {
  const archive = typeof input !== 'string' && input[0] === 0x50 && unpackWorkbook(input);
  if (archive && archive.has('content.xml')) return openOds(archive, onProgress);
  if (archive && !archive.has('xl/workbook.bin')) return openXlsx(archive, onProgress);
  const { openOldFormat } = await import('./old-formats.js').catch(() =>
    refuse(
      'reader-unreachable',
      'The reader for this kind of workbook could not be loaded. Check the connection.',
    ),
  );
  return openOldFormat(archive || input);
}

/** A text is a workbook in XML or HTML. */
export async function readWorkbook(
  input: Uint8Array | string,
  fileName: string,
  onProgress?: OnProgress,
): Promise<Source> {
  try {
    const { parts, notices } = (await openBook(input, onProgress)).toSource(fileName);
    return {
      parts: parts.map((part) => ('grid' in part ? { ...part, grid: upright(part.grid) } : part)),
      notices,
    };
  } catch (error) {
    if (error instanceof KnapsackError) throw error;
    return refuseDamage();
  }
}
