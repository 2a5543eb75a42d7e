import {
  type Action,
  action as actions,
  inputLimits,
  isCombined,
  type LoadCase,
} from '../../engine/inputs.ts';
import { Details, EVERY_GROUP } from '../reading/details.ts';
import { folded } from '../reading/fields.ts';
import { excerpt, Findings, type Place, Unreadable } from '../findings.ts';
import type { Layout } from '../reading/layout.ts';
import { NameIndex } from '../reading/name-index.ts';
import type { Table } from '../reading/table.ts';
import type { Row } from '../tables/sheet.ts';
import { text } from '../texts/catalogue.ts';
import { actionNamed, isNamedAsLoad, serviceOf } from './case-names.ts';

export type Bound = 'max' | 'min';

export interface CaseOfRow {
  loadCase: LoadCase;
  /** The row is one side of an envelope. */
  bound?: Bound;
  /** Tells apart the steps of one case, which do not act together. */
  step: string;
}

const BOUND = String.raw`(m[aá]x|m[ií]n)(?:imo|imum)?\.?`;
/** `ELU (Max)`, `ENVMAX`, `Max ELU` and Robot's `ULS+`. */
const BOUND_MARKS = [
  new RegExp(String.raw`(?:[\s_(:/-]|(?<=env|elu|uls|[a-z]\d{1,3}))${BOUND}\)?$`, 'i'),
  new RegExp(String.raw`^${BOUND}[\s_:-]+(?=env|el[us]|[us]ls)`, 'i'),
  /(?<=envolt[oó]ria.{0,40})[\s_(-](m[aá]x|m[ií]n)ima\)?$/i,
  /(?<=^(?:el[us]|[us]ls)(?::\w+)?)\s?([+-])$/i,
];
/** `Nk`, `Mxk`, `Mkx`, `Mxk topo` */
const CHARACTERISTIC = /^[nmv][xyz]?k(?:[xyz]?$|top|base|bot|sup|inf)/;
const ROBOT_COMBINATION = /\((C|CQC)\)$/i;

function boundOf(word: string): Bound | undefined {
  if (word === '+') return 'max';
  if (word === '-') return 'min';
  return (['max', 'min'] as const).find((bound) => folded(word).startsWith(bound));
}

/** `ELU1` for `ELU1 #2`. */
export function variantOf(name: string): string | undefined {
  return /^(.+) #\d+$/.exec(name)?.[1];
}

/** Matches a table's load cases to the project's, and adds those that the user allows. */
export class LoadCaseFinder {
  readonly added: LoadCase[] = [];
  /** Those that are to be created, with the action that the table settles for each. */
  readonly created = new Map<string, { settled?: Action; isMissing: boolean }>();
  /** Added as combinations, though named like single loads. */
  private readonly mayBeLoads = new Set<LoadCase>();
  private details?: Details;
  private readonly index: NameIndex<LoadCase>;
  private readonly found = new Map<string, CaseOfRow | null>();

  constructor(
    loadCases: readonly LoadCase[],
    private readonly table: Table,
    private readonly layout: Layout,
  ) {
    this.index = new NameIndex(loadCases);
  }

  /** Null for a row that is not to be read, which is reported once for each name. */
  find(row: Row, label: string): CaseOfRow | null {
    const { table } = this;
    const key = `${label}\n${table.text(row, 'stepType')}\n${table.text(row, 'stepNumber')}`;
    let found = this.found.get(key);
    if (found === undefined) {
      found = this.resolve(row, label);
      this.found.set(key, found);
    }
    return found;
  }

  /** `ELU1 #2`: one of several sets of forces that the table gives under one name. */
  variant({ name, action }: LoadCase, number: number): LoadCase {
    const variantName = `${name} #${number}`;
    const loadCase = this.index.find(variantName) ?? this.add(variantName, action);
    if (loadCase.action !== action)
      throw new Unreadable(text('forces.variant-taken', { loadCase: variantName }));
    return loadCase;
  }

  /** Loads that are verified one at a time and unfactored are harmless only beside a real combination. */
  refuseLoadsAlone(read: Iterable<LoadCase>): void {
    const ultimate = [...read].filter(({ action }) => action === 'design');
    const isLoad = (loadCase: LoadCase): boolean => this.mayBeLoads.has(loadCase);
    if (!ultimate[0] || !ultimate.every(isLoad)) return;
    const cause = text('forces.loads-alone', { loadCase: excerpt(ultimate[0].name) });
    this.table.findings.ask('unknownLoadCases', cause, { choices: ['create'] });
  }

  private add(name: string, action: Action): LoadCase {
    const loadCase: LoadCase = { name: name.normalize().trim(), action };
    if (this.added.push(loadCase) > inputLimits.loadCases) {
      throw new Unreadable(text('forces.too-many-load-cases', { limit: inputLimits.loadCases }));
    }
    this.index.add(loadCase);
    return loadCase;
  }

  private resolve(row: Row, label: string): CaseOfRow | null {
    const { table } = this;
    const place = table.place(row.number, table.has('barNodeCase') ? 'barNodeCase' : 'loadCase');
    const step = table.text(row, 'stepNumber');
    const ofStep = step === '' ? undefined : this.index.find(`${label} ${step}`);
    const plain = label.replace(ROBOT_COMBINATION, '').trim();
    const exact = ofStep ?? this.index.find(label) ?? this.index.find(plain);
    const mark = exact ? undefined : BOUND_MARKS.find((each) => each.test(plain));
    const name = mark ? plain.replace(mark, '').trim() : plain;
    const bound = boundOf(folded(table.text(row, 'stepType'))) ?? boundOf(mark?.exec(plain)?.[1] ?? '');
    if (
      bound &&
      !this.readsEnvelope(name, table.has('stepType') ? table.place(row.number, 'stepType') : place)
    )
      return null;

    const isFactored = this.isFactored(row, label);
    const loadCase = exact ?? this.index.find(name) ?? this.unknown(name, isFactored, place);
    if (!loadCase) return null;
    if (isFactored !== undefined && isFactored !== isCombined(loadCase.action)) {
      const key = isFactored ? 'forces.factored-again' : 'forces.never-factored';
      const cause = text(key, { loadCase: loadCase.name });
      // Factoring twice errs on the safe side, and a service combination takes unfactored loads.
      if (loadCase.action === 'design' && !table.answers.unfactoredCases)
        table.findings.ask('unfactoredCases', cause, place);
      else table.findings.warn(cause, place);
    }
    if (loadCase.action === 'design' && !this.added.includes(loadCase) && serviceOf(name))
      table.findings.warn(text('forces.service-as-ultimate', { loadCase: loadCase.name }), place);
    return { loadCase, bound, step };
  }

  /** Undefined where the table does not tell. */
  private isFactored(row: Row, label: string): boolean | undefined {
    if (this.layout.name === 'p-calc') return true;
    // Robot marks the combinations that are typed in, and names those that it makes `ULS/3`.
    if (this.layout.name === 'robot')
      return ROBOT_COMBINATION.test(label) || /^(el[us]|[us]ls)\b/i.test(label);
    const caseType = folded(this.table.text(row, 'caseType'));
    if (caseType.startsWith('comb')) return true;
    const axial = this.table.header.columns.find(({ field }) => field === 'n')?.heading.name;
    if (caseType.startsWith('lin')) return false;
    const isCharacteristic = this.table.header.columns.some(
      ({ field, heading }) => field && CHARACTERISTIC.test(heading.name),
    );
    // Service forces are written with a k too.
    if (isCharacteristic) return serviceOf(label) ? undefined : false;
    return axial === 'nd' || axial === 'nsd' ? true : undefined;
  }

  private readsEnvelope(name: string, place: Place): boolean {
    const { answers, findings } = this.table;
    const cause = text('forces.envelope', { loadCase: excerpt(name) });
    if (answers.envelopeRows === undefined) findings.ask('envelopeRows', cause, place);
    else if (answers.envelopeRows === 'skip') findings.warn(text('forces.skipped', { cause }), place);
    return answers.envelopeRows === 'corners';
  }

  private unknown(name: string, isFactored: boolean | undefined, place: Place): LoadCase | undefined {
    const { answers, findings } = this.table;
    const params = { loadCase: excerpt(name) };
    const cause = text('forces.unknown-load-case', params);
    const answer = answers.unknownLoadCases ?? (answers.unknownMembers === 'create' ? 'create' : undefined);
    if (answer === 'create') return this.create(name, isFactored, place);
    if (answer === undefined) findings.ask('unknownLoadCases', cause, place);
    else if (answer === 'skip') findings.warn(text('forces.skipped', { cause }), place);
    else if (isFactored === false) findings.warn(text('forces.unfactored-skipped', params), place);
    else {
      const loadCase = this.combination(name, place);
      if (loadCase && !isFactored && isNamedAsLoad(name)) this.mayBeLoads.add(loadCase);
      return loadCase;
    }
    return undefined;
  }

  /** The row for all gives no load factor to what the table calls a combination, nor the reverse. */
  private create(name: string, isFactored: boolean | undefined, place: Place): LoadCase | undefined {
    const { answers, findings } = this.table;
    // Whoever lists the grid reports the faults of the answer.
    const details = (this.details ??= new Details(answers.details, new Findings()));
    const parsed = (word: string | undefined): Action | 'skip' | undefined =>
      [...actions.options, 'skip' as const].find((each) => folded(each) === folded(word ?? ''));
    const fitting = <Found extends Action | 'skip'>(found: Found | undefined): Found | undefined =>
      found === undefined || found === 'skip' || isFactored !== !isCombined(found) ? found : undefined;
    const settled = fitting(actionNamed(name));
    const given = details.of(name).action;
    const forAll = serviceOf(name) ? undefined : fitting(parsed(details.of(EVERY_GROUP).action));
    const action = given === undefined ? (settled ?? forAll) : parsed(given);
    this.created.set(name, { settled, isMissing: action === undefined });
    const cause = text('forces.unknown-load-case', { loadCase: excerpt(name) });
    if (action === undefined) findings.ask('details', cause, place);
    else if (action === 'skip') findings.warn(text('forces.skipped', { cause }), place);
    else return this.add(name, action);
    return undefined;
  }

  /** Service forces are lower than ultimate ones, and ultimate checks must not be the only use of them. */
  private combination(name: string, place: Place): LoadCase | undefined {
    const { answers, findings } = this.table;
    const named = serviceOf(name) ?? 'design';
    const action = named === 'unknown' || answers.serviceCases === 'design' ? answers.serviceCases : named;
    const cause = text('forces.which-service', { loadCase: excerpt(name) });
    if (action === undefined) findings.ask('serviceCases', cause, place);
    else if (action === 'skip') findings.warn(text('forces.skipped', { cause }), place);
    else {
      const params = { loadCase: excerpt(name), kind: text(`choice.serviceCases.${action}`) };
      if (action !== 'design') findings.warn(text('forces.service-added', params), place);
      return this.add(name, action);
    }
    return undefined;
  }
}
