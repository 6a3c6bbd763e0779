import type { Imported, Outcome, Preview } from '../../formats/import-reader.js';
import { checkBytes, refuse } from '../../formats/limits.js';
import type { Choices } from '../../formats/table/choices.js';
import { KnapsackError } from '../../problem/errors.js';
import { ReaderClient } from '../import/reader-client.js';
import { languageOf } from './language-controller.js';

const textOf = (node: Node | null) => node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

async function download(src: string, signal: AbortSignal): Promise<File> {
  const unreachable = () =>
    refuse(
      'src-unreachable',
      '“{src}” could not be fetched. Check the address and the connection. Another site must allow it with CORS.',
      { src },
    );
  const response = await fetch(src, { signal }).catch(unreachable);
  if (!response.ok) {
    refuse('src-status', '“{src}” could not be fetched: the server answered {status}. Check the address.', {
      src,
      status: String(response.status),
    });
  }
  checkBytes(Number(response.headers.get('content-length')));
  const content = await response.blob().catch(unreachable);
  const { protocol, pathname } = new URL(response.url || src, document.baseURI);
  return new File([content], protocol.startsWith('http') ? pathname.replaceAll('%20', ' ') : '');
}

/** The table as a spreadsheet would copy it. Its footer holds totals, not items. */
async function copyTable(table: HTMLTableElement): Promise<string> {
  if (document.readyState === 'loading') {
    await new Promise((parsed) => document.addEventListener('DOMContentLoaded', parsed, { once: true }));
  }
  const spell = (cell: HTMLTableCellElement) =>
    `"${textOf(cell).replaceAll('"', '""')}"${'\t'.repeat(cell.colSpan - 1)}`;
  const rows = [...table.rows].filter((row) => row.parentElement !== table.tFoot);
  return rows.map((row) => [...row.cells].map(spell).join('\t')).join('\n');
}

function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('error' in outcome) throw new KnapsackError(outcome.error);
  return outcome.value;
}

/** In the page's own table, its language settles whether "1,234" has decimals. */
function marksFor(locale: string | undefined, { questions }: Preview): Choices {
  const mark = (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
  const offered = questions.flatMap(({ answers }) =>
    answers.flatMap(({ choices }) => Object.keys(choices.marks ?? {})),
  );
  return { marks: Object.fromEntries(offered.map((role) => [role, mark])) };
}

/** Reads the first list at an address or in a table. What would need a decision is an error. */
export async function readPageSource(
  source: string | HTMLTableElement,
  signal: AbortSignal,
  host: HTMLElement & { capacity?: string },
): Promise<Imported> {
  const { capacity } = host;
  const language = languageOf(host);
  const isTable = typeof source !== 'string';
  const reader = new ReaderClient(
    await (isTable ? copyTable(source) : download(source, signal)),
    () => undefined,
  );
  signal.addEventListener('abort', () => reader.close());
  try {
    const preview = async (choices: Choices) => unwrap(await reader.preview({ language, choices }));
    const choices = { capacity, ...(isTable && marksFor(languageOf(source), await preview({ capacity }))) };
    const { questions, badCells } = await preview(choices);
    const doubt = questions.find(({ assumed }) => !assumed) ?? badCells.at(0);
    if (doubt) throw new KnapsackError(doubt.notice);
    const { sheet, notices, leftOut } = unwrap(await reader.finish({ language, choices }));
    return {
      sheet: isTable ? { ...sheet, name: textOf(source.caption) } : sheet,
      leftOut,
      notices: [...notices, ...questions.map(({ notice }) => notice)],
    };
  } finally {
    reader.close();
  }
}
