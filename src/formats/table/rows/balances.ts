import type { Grid } from '../grid.js';
import { isAmount, isMoney, namesAmounts } from '../headings.js';
import type { Layout, Mapping } from '../layout.js';
import { splitWords } from '../vocabulary.js';

/** Spares most rows the slower look at their words. */
const MAY_SAY_BALANCE = /bal|s[ao]ld|forward|bestand|kontostand|bertrag|остаток|[残余繰]|\b[bc]\/[fd]\b/i;
const BALANCE = new RegExp(
  `^(${[
    '(statement |account )?(opening|closing|beginning|starting|start|ending|end|previous|prior|final|initial|new|old) (ledger |book )?(balance|bal)',
    '(balance |bal )?(brought|carried) (forward|fwd|down|over)|(balance|bal) (forward|fwd|[bc] [fd]|at|as at|as of|on)',
    '(anfangs|end|schluss|eroffnungs|start|begin|eind|openings)(saldo|bestand)|(alter|neuer) (saldo|kontostand)|saldovortrag|ubertrag|kontostand',
    '(balance|saldo|solde)$',
    '(ancien|nouveau) solde|solde (initial|final|precedent|au|d ouverture|de cloture|crediteur|debiteur)',
    'saldo (inicial|final|anterior|iniziale|finale|poczatkowe|koncowe)|(ingaende|utgaende) (saldo|balans)',
    '(входящии|исходящии) остаток|остаток на|期初余额|期末余额|前月繰越|繰越',
  ].join('|')})( |$)`,
);

/** Tells the rows of a statement that say what the account holds, and are no transactions. */
export function isBalanceRow(grid: Grid, layout: Layout, { weight }: Mapping): (row: number) => boolean {
  const header = weight?.header ?? '';
  const isStatement =
    isAmount(header) || (!isMoney(header) && !namesAmounts(header)) || /valor|value/i.test(header);
  const texts = layout.columns
    .filter(({ kind }) => isStatement && kind === 'text')
    .slice(0, 8)
    .map(({ index }) => grid.columns[index]);
  if (texts.length === 0) return () => false;
  let hasPrevious: boolean | undefined;
  const saysBalance = (text: string) => {
    const words = splitWords(text).join(' ');
    // New Balance also sells shoes.
    const isShop =
      /^new balance/.test(words) &&
      !(hasPrevious ??= texts.some((cells) => cells.some((cell) => /^previous balance/i.test(String(cell)))));
    return BALANCE.test(words) && !isShop;
  };
  return (row) =>
    texts.some(
      (cells) =>
        typeof cells[row] === 'string' && MAY_SAY_BALANCE.test(cells[row]) && saysBalance(cells[row]),
    );
}
