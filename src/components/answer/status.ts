import { columnFor } from '../../sheet/sheet.js';
import type { Workbench } from '../state/workbench.js';
import { hasRoom } from '../words/wording.js';
import { answerStrings } from './strings.js';

/** What the answer's place says while there is no result, and whether that is a fault. */
export function status({
  wording,
  source,
  list,
  error,
  busy,
}: Workbench): [message: string, failed?: boolean] {
  const { localizer, sheet, problem, capacityLabel: field } = wording;
  const text = localizer.translator(answerStrings);
  const fault = source.error ?? list.fault;
  if (source.loading) return [wording.text('source.loading')];
  // A row that is still being filled in is no fault until Solve is pressed.
  if (fault && (hasRoom(sheet) || !sheet.bags))
    return [localizer.notice(fault.toNotice()), list.cause !== 'edit' || error !== undefined];
  if (problem.items.length === 0) return [text('answer.no-items')];
  if (!hasRoom(sheet)) {
    if (sheet.bags) return [text('answer.no-bags'), error !== undefined];
    const lines = [text('answer.no-capacity', { field, label: wording.label('weight') })];
    const unit = columnFor(sheet, 'weight')?.unit;
    const mayBePayments =
      !wording.hasValues && !columnFor(sheet, 'max') && (!unit || /\p{Sc}|^[A-Z]{3}$/u.test(unit));
    if (sheet.goal === 'pack' && mayBePayments)
      lines.push(text('answer.match-hint', { goal: wording.text('question.match') }));
    return [lines.join(' '), error !== undefined];
  }
  if (!sheet.bags && problem.capacity === '')
    return [text('answer.bad-capacity', { field, example: 1250.5 }), true];
  if (error) return [localizer.notice(error.toNotice()), true];
  return [text(busy ? 'answer.solving' : 'answer.ready')];
}
