import { combine, isUltimate } from '../../actions/combination.ts';
import type { Combination, LoadCase } from '../../actions/fields.ts';
import type { Table } from '../../core/analysis.ts';
import { literal, type Text } from '../../core/text.ts';
import type { StationForces } from '../../members/beam/fields.ts';
import type { ColumnMember } from '../../members/column/fields.ts';
import { rounded } from '../results/forces.ts';
import type { Station } from '../results/stations.ts';
import { text } from '../texts.ts';
import type { FramedMember, FromBuilding, Row } from './placed-member.ts';

/** One force of one member, by the model and by the designer. */
export interface Comparison {
  member: string;
  /** Null for the envelope of the ultimate combinations. */
  loadCase: string | null;
  effect: Text;
  unit: string;
  isFoundation: boolean;
  service: number;
  ultimate: number;
  /** Null where the designer has no such load case. */
  imported: number | null;
  /** From the nearer of the model's two values. */
  differencePercent: number | null;
  flag: 'lower' | 'higher' | 'opposite' | 'missing' | null;
}

interface Effect {
  effect: Text;
  unit: string;
  isFoundation: boolean;
  /** Its values at some places. The one of most size counts, or with a `sense` the furthest that way. */
  read: (row: Row) => number[];
  sense?: 1 | -1;
}

type ColumnRow = ColumnMember['forces'][number];

function columnEffects(isFounded: boolean): Effect[] {
  const at = (
    end: 'base' | 'top',
    symbol: string,
    unit: string,
    read: (row: ColumnRow) => number,
  ): Effect => {
    const isFoundation = isFounded && end === 'base';
    return {
      effect: text(`building.effect.${isFoundation ? 'foundation' : end}`, { effect: symbol }),
      unit,
      isFoundation,
      read: (row) => [read(row as ColumnRow)],
    };
  };
  return [
    at('base', 'N', 'kN', ({ n }) => n),
    ...(['base', 'top'] as const).flatMap((end) => [
      at(end, 'Mx', 'kN·m', (row) => row[end].mx),
      at(end, 'My', 'kN·m', (row) => row[end].my),
    ]),
  ];
}

/** Straight between stations, and from the right of a jump. */
function valueAt(stations: readonly Station[], x: number, key: 'mx' | 'v'): number {
  const sorted = stations.toSorted((a, b) => a.atM - b.atM);
  const [before, after] = [sorted.findLast(({ atM }) => atM <= x), sorted.find(({ atM }) => atM > x)];
  if (!before || !after) return (before ?? after)?.[key] ?? 0;
  return (
    (before[key] ?? 0) +
    (((after[key] ?? 0) - (before[key] ?? 0)) * (x - before.atM)) / (after.atM - before.atM)
  );
}

/** At the designer's own stations, so that a coarse table is not blamed for the peaks between them. */
function beamEffects(spansM: readonly number[], imported: readonly StationForces[]): Effect[] {
  const given = [...new Set(imported.flatMap(({ stations }) => stations.map(({ atM }) => atM)))];
  const hasShears = imported.every(({ stations }) => stations.every(({ v }) => v !== undefined));
  let to = 0;
  return spansM.flatMap((length, index) => {
    const from = to;
    to += length;
    const places = given
      .filter((x) => x >= from - 1e-3 && x <= to + 1e-3)
      .map((x) => Math.min(to - 2e-3, Math.max(from + 2e-3, x)));
    const effect = (name: 'sagging' | 'hogging' | 'shear', key: 'mx' | 'v', sense?: 1 | -1): Effect => ({
      effect: text(`building.effect.${name}`, { span: index + 1 }),
      unit: key === 'mx' ? 'kN·m' : 'kN',
      isFoundation: false,
      read: (row) => places.map((x) => valueAt((row as StationForces).stations, x, key)),
      sense,
    });
    return [
      effect('sagging', 'mx', 1),
      effect('hogging', 'mx', -1),
      ...(hasShears ? [effect('shear', 'v')] : []),
    ];
  });
}

/** Where several places compete, as a span's two ends do in shear, the sign says nothing. */
function peak(values: readonly number[], { sense }: Effect, isSigned: boolean): number {
  if (sense) return sense * values.reduce((most, value) => Math.max(most, sense * value), 0);
  const largest = values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  return isSigned ? largest : Math.abs(largest);
}

function envelope(effect: Effect, rows: readonly Row[], combinations: readonly Combination[]): number {
  const values = rows.map((row) => ({ loadCase: row.loadCase, at: effect.read(row) }));
  const places = values[0]?.at ?? [];
  return peak(
    combinations.flatMap((each) => places.map((_, place) => combine(each, values, ({ at }) => at[place]!))),
    effect,
    false,
  );
}

/** A difference below either is not worth a flag: in kN or kN·m, and as a share of the member's largest like force. */
const NEGLIGIBLE = { absolute: 1, share: 0.02 };

type Unjudged = Omit<Comparison, 'differencePercent' | 'flag'>;

function judged(row: Unjudged, thresholdPercent: number, negligible: number): Comparison {
  const { service, ultimate, imported } = row;
  if (imported === null)
    return { ...row, differencePercent: null, flag: Math.abs(service) > negligible ? 'missing' : null };
  const model = Math.abs(imported - service) <= Math.abs(imported - ultimate) ? service : ultimate;
  const gap = Math.abs(imported - model);
  const isBetween = (imported - service) * (imported - ultimate) <= 0;
  const isFlagged = !isBetween && gap > negligible && 100 * gap > thresholdPercent * Math.abs(model);
  const flag = imported * model < 0 ? 'opposite' : Math.abs(imported) < Math.abs(model) ? 'lower' : 'higher';
  return {
    ...row,
    differencePercent: model === 0 ? null : rounded((100 * (imported - model)) / model, 10),
    flag: isFlagged ? flag : null,
  };
}

/** Load case by load case; and as envelopes, where the designer gave forces that are already combined. */
export function comparisonsOf(
  member: FramedMember,
  { others, imported }: FromBuilding,
  { loadCases, combinations }: { loadCases: readonly LoadCase[]; combinations: readonly Combination[] },
): Comparison[] {
  if (!others || !imported) return [];
  const effects =
    member.kind === 'column'
      ? columnEffects(member.foundation === true)
      : beamEffects(member.spansM, imported.forces as StationForces[]);
  const hasDesign = loadCases.some(({ action }) => action === 'design');
  const ultimates = combinations.filter(({ kind }) => isUltimate(kind));
  const own: Row[] = member.forces ?? [];
  const rowsOf = (
    loadCase: string | null,
    valueOf: (effect: Effect, rows: readonly Row[]) => number | null,
  ): Unjudged[] =>
    effects.map((each) => {
      const [service, ultimate, given] = [others.service, own, imported.forces].map((rows) =>
        valueOf(each, rows),
      );
      const { effect, unit, isFoundation } = each;
      return {
        member: member.name,
        loadCase,
        effect,
        unit,
        isFoundation,
        service: service ?? 0,
        ultimate: ultimate ?? 0,
        imported: given ?? null,
      };
    });
  const rows = [
    ...loadCases
      .filter(
        ({ name, action }) =>
          action !== 'design' && (!hasDesign || imported.forces.some(({ loadCase }) => loadCase === name)),
      )
      .flatMap(({ name }) =>
        rowsOf(name, (effect, set) => {
          const row = set.find(({ loadCase }) => loadCase === name);
          return row ? rounded(peak(effect.read(row), effect, member.kind === 'column')) : null;
        }),
      ),
    ...(hasDesign ? rowsOf(null, (effect, set) => rounded(envelope(effect, set, ultimates))) : []),
  ];
  const largest = (unit: string): number =>
    Math.max(0, ...rows.filter((row) => row.unit === unit).map(({ service }) => Math.abs(service)));
  const negligible = new Map(
    ['kN', 'kN·m'].map((unit) => [unit, Math.max(NEGLIGIBLE.absolute, NEGLIGIBLE.share * largest(unit))]),
  );
  return rows.map((row) => judged(row, imported.thresholdPercent, negligible.get(row.unit)!));
}

/** Foundation loads first, and flagged rows before the others. */
export function inReadingOrder(comparisons: readonly Comparison[]): Comparison[] {
  const rank = ({ isFoundation, flag }: Comparison): number => (isFoundation ? 0 : 2) + (flag ? 0 : 1);
  return comparisons.toSorted((a, b) => rank(a) - rank(b));
}

export function comparisonTable(comparisons: readonly Comparison[], threshold: number): Table {
  const keys = [
    'member',
    'loadCase',
    'effect',
    'service',
    'ultimate',
    'imported',
    'difference',
    'flag',
  ] as const;
  return {
    id: 'force-comparison',
    title: text('building.table.comparison'),
    columns: keys.map((key) => ({
      key,
      title: text(`building.heading.${key}`),
      ...(key === 'difference' && { unit: '%' }),
    })),
    rows: inReadingOrder(comparisons).map(
      ({ member, loadCase, effect, unit, service, ultimate, imported, differencePercent, flag }) => [
        literal(member),
        loadCase === null ? text('building.envelope') : literal(loadCase),
        text('building.variant.after', { place: effect, variant: unit }),
        service,
        ultimate,
        imported,
        differencePercent,
        flag && text(`building.flag.${flag}`),
      ],
    ),
    note: text('building.table.comparison-note', { threshold }),
  };
}
