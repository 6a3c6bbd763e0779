import { notice } from '../../../problem/errors.js';
import { meaningOf, type Convention, type Meaning } from '../../../sheet/amounts/convention.js';
import { ONE, over, times, type Ratio } from '../../../sheet/amounts/ratio.js';
import { commonUnits, conversion, isLarger, powerOf, scaleInHeader } from '../../../sheet/amounts/units.js';
import { CLOCK } from '../../../sheet/amounts/written.js';
import type { Role } from '../../../sheet/sheet.js';
import { answer, type Choices, type Findings } from '../choices.js';
import type { GridColumn } from '../layout.js';
import { kindOfColumn, settleClock, type Setting, type UnitCensus } from './unit-census.js';

/** Among such amounts, a bare number could count either of their parts. */
const COMPOUND = /clock|:|-/;

const BARE_NUMBERS = 'Numbers without a unit in column “{column}” were taken to be in {units}.';

/** How the cells of a column come to one unit. */
export interface UnitPlan {
  readonly unit?: string;
  readonly style?: string;
  /** For each unit as written. A cell with any other cannot be read. */
  readonly factors: ReadonlyMap<string, Ratio>;
  /** The units that the user could have instead. */
  readonly others: readonly string[];
  /** For cells such as $1.2M under "Cost ($k)". */
  readonly headerScale?: Ratio;
}

/** Decides the unit of a column from its heading and cells, and says what that involves. */
export class ColumnUnit {
  private readonly convention: Convention;
  private readonly meanings = new Map<string, Meaning>();

  constructor(
    private readonly role: Role,
    private readonly column: GridColumn,
    private readonly census: UnitCensus,
    setting: Setting,
    private readonly choices: Choices,
    private readonly findings: Findings,
  ) {
    const kind = kindOfColumn(column, census, setting, role === 'weight' ? choices.capacity : '');
    const clock = census.units.has(CLOCK)
      ? settleClock(column, census, setting, choices, findings)
      : undefined;
    this.convention = { kind, clock, byteStep: choices.byteStep };
    for (const written of census.units.keys()) {
      const meaning = meaningOf(written, this.convention);
      // A word that is no known unit may change the size. It counts only if every cell has it.
      const isUnknown = !meaning || written === '%';
      if (!isUnknown || census.units.size === 1)
        this.meanings.set(written, meaning ?? { unit: written, factor: ONE });
      if (!meaning && census.units.size === 1)
        this.tell(
          'suffix-ignored',
          'The numbers in column “{column}” end in “{units}”, and were read without it.',
          [written],
        );
    }
    // The sizes of "ls -lh" are bytes where they have no letter.
    if (kind === 'data' && !column.unit && this.hasLetters) this.meanings.set('', { unit: 'B', factor: ONE });
  }

  private get hasLetters(): boolean {
    return [...this.census.units.keys()].some((unit) => /^[kKMGTP]$/.test(unit));
  }

  /** `isExact` tells whether every cell has an exact spelling under a plan. */
  plan(isExact: (plan: UnitPlan) => boolean): UnitPlan {
    const { census, choices, role } = this;
    const counted = [...this.meanings].filter(([written]) => census.units.has(written));
    const byCount = counted.sort(([a], [b]) => (census.units.get(b) ?? 0) - (census.units.get(a) ?? 0));
    const own = [...new Set(byCount.map(([, { unit }]) => unit).filter(Boolean))];
    const hasBare = byCount.some(([, { unit }]) => !unit);
    const headed =
      this.column.unit && (meaningOf(this.column.unit, this.convention)?.unit || this.column.unit);
    // A heading of another kind than every cell is overruled.
    const stated =
      headed && (hasBare || own.length === 0 || commonUnits([headed, ...own]).length > 0)
        ? headed
        : undefined;
    const units = [...new Set([stated ?? [], own].flat())];
    const chosen = choices.units?.[role];
    const isCompound = [...census.styles.keys()].some((style) => COMPOUND.test(style));
    // Beside 3' 4" and 92", a bare 28¼ is inches.
    const inches = units.includes('in') && census.styles.has('feet-inches') ? 'in' : undefined;
    if (units.length < 2) {
      if (own.length === 1 && !stated && census.units.has('') && hasBare && (inches ?? !isCompound))
        this.tell('unit-assumed', BARE_NUMBERS, units);
      return this.reportScales(
        this.planFor(units[0], stated ?? inches ?? (isCompound ? undefined : (units[0] ?? '')), []),
      );
    }

    const targets = commonUnits(units);
    const asWritten = {
      factors: new Map([...this.meanings].map(([written, { factor }]) => [written, factor])),
      others: [],
    };
    if (chosen === '') return asWritten;
    if (targets.length === 0) {
      this.findings.questions.push({
        notice: notice('mixed-units', 'Column “{column}” mixes units ({units}). Convert them to one unit.', {
          column: this.column.label,
          units: units.join(', '),
        }),
        answers: [answer('ignore-units', 'Ignore the units', { units: { [role]: '' } })],
      });
      return asWritten;
    }
    // Steps of 1,024 and twelfths make long decimals, so those go to the smallest unit.
    const smallest = targets.reduce((a, b) => (isLarger(a, b) ? b : a));
    const usual = isCompound || units.some((unit) => unit.endsWith('iB')) ? smallest : targets[0];
    const headedPlan = stated && !chosen ? this.planFor(stated, stated, targets) : undefined;
    const plan =
      headedPlan && isExact(headedPlan)
        ? headedPlan
        : this.planFor(chosen && targets.includes(chosen) ? chosen : usual, stated ?? inches, targets);
    if (inches && !stated && hasBare) this.tell('unit-assumed', BARE_NUMBERS, [inches]);
    if (!isCompound || stated)
      this.tell(
        'units-converted',
        'Column “{column}” mixes units ({units}), which were converted to {unit}.',
        units,
        plan.unit,
      );
    return this.reportScales(plan);
  }

  /** `bare` is the unit of the cells that have none. Without it, those cannot be read. */
  private planFor(unit: string | undefined, bare: string | undefined, others: readonly string[]): UnitPlan {
    const headerScale = scaleInHeader(this.column.header);
    const factors = new Map<string, Ratio>();
    for (const [written, meaning] of this.meanings) {
      const from = meaning.unit || bare;
      const factor = from === undefined ? undefined : conversion(from, unit ?? '');
      if (factor)
        factors.set(written, over(times(factor, meaning.factor), (meaning.scale && headerScale) || ONE));
    }
    return {
      unit,
      style: headerScale ? undefined : this.styleFor(others.length > 0),
      factors,
      others,
      headerScale,
    };
  }

  private get scales(): string[] {
    const words = [...this.census.scales, ...[...this.meanings.values()].flatMap(({ scale }) => scale ?? [])];
    return [...new Set(words)].sort((a, b) => (powerOf(a) ?? 0) - (powerOf(b) ?? 0));
  }

  private styleFor(isMixed: boolean): string | undefined {
    const { styles } = this.census;
    const { kind, clock, byteStep } = this.convention;
    if (this.scales.length > 0) return ['short', ...this.scales].join(' ');
    if (kind === 'data') {
      if (this.hasLetters) return byteStep === 1000 ? 'bytes' : 'du';
      return byteStep === 1024 ? 'bytes-1024' : isMixed ? 'bytes' : undefined;
    }
    // Feet are shown only where most lengths have them.
    const cells = [...this.census.units.values()].reduce((sum, count) => sum + count, 0);
    if (styles.has('inches') && (styles.get('feet-inches') ?? 0) * 2 <= cells) return 'inches';
    const inOrder = [
      'm:ss',
      'h:mm',
      'h:mm:ss',
      'hours-minutes',
      'feet-inches',
      'inches',
      'pounds-ounces',
      'fraction',
    ];
    const style = clock ?? inOrder.find((each) => styles.has(each));
    return style ?? (kind === 'time' && isMixed && !this.column.unit ? 'hours-minutes' : undefined);
  }

  private reportScales(plan: UnitPlan): UnitPlan {
    if (this.scales.length > 0 && !this.census.scales.size)
      this.tell(
        'scales-applied',
        'In column “{column}”, the numbers that end in {units} were multiplied out.',
        this.scales,
      );
    if (this.convention.kind === 'data' && plan.style) {
      const isBinary = plan.style !== 'bytes' || plan.unit?.endsWith('iB');
      this.tell(
        'byte-step',
        'The sizes in column “{column}” were read in steps of {unit}.',
        [],
        isBinary ? '1,024' : '1,000',
      );
    }
    return plan;
  }

  private tell(code: string, template: string, units: readonly string[], unit = ''): void {
    this.findings.notices.push(
      notice(code, template, { column: this.column.label, units: units.join(', '), unit }),
    );
  }
}
