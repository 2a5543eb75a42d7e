import { grouped } from '../../../engine/geometry.ts';
import type { Action, LoadCase } from '../../../engine/inputs.ts';
import { excerpt } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { Entry } from './records.ts';
import type { Source } from './source.ts';

const ACTIONS: [RegExp, Action][] = [
  [/^(SUPER ?)?DEAD$/, 'permanent'],
  [/LIVE|^SNOW$/, 'live'],
  [/^WIND$/, 'wind'],
  [/^TEMPERATURE$/, 'temperature'],
  [/^CONSTRUCTION$/, 'special'],
  [/^(SEISMIC|QUAKE)$/, 'exceptional'],
];

export interface Patterns {
  /** By the file's name. One of an unknown type has none. */
  cases: Map<string, LoadCase>;
  selfWeightCase?: string;
}

/** An analysis case that is more than its pattern applies a load that the building lacks. */
function accountForCases({ records, account }: Source): void {
  const cases = [...grouped(records.all('LOADCASE'), ({ name }) => name)].map(([name, lines]) => ({
    name,
    type: lines.map((line) => line.choice('TYPE')).join(),
    loads: lines.filter((line) => line.has(/^(LOADPAT|ACCEL)$/)),
  }));
  const isPlain = (load: Entry): boolean => load.has('LOADPAT') && (load.number('SF') ?? 1) === 1;
  const statics = cases.filter(({ type }) => !/SPECTRUM|HISTORY|MODAL|BUCKLING/.test(type));
  const plain = new Set(
    statics.flatMap(({ loads }) => loads.filter(isPlain).map((load) => load.text('LOADPAT'))),
  );
  for (const { name, type, loads } of cases) {
    const detail = loads.map(({ line }) => line).join();
    // Several patterns that each act whole elsewhere are only combined.
    const patterns = new Set(loads.map((load) => load.text('LOADPAT')));
    const isRepeated = patterns.size < loads.length;
    const isCombination = !isRepeated && loads.length > 1 && [...patterns].every((each) => plain.has(each));
    if (/SPECTRUM|HISTORY/.test(type)) account.leftOut(text('etabs.dynamic'), name, detail);
    else if (/MODAL|BUCKLING/.test(type)) account.ignored(text('etabs.modal'), name);
    else if (isCombination) account.ignored(text('etabs.combination'), name);
    else if (isRepeated || !loads.every(isPlain)) account.leftOut(text('etabs.scaled'), name, detail);
  }
  for (const name of records.byName('COMBO').keys()) account.ignored(text('etabs.combination'), name);
}

/** Before 2013 a pattern was called a load case. */
export function readPatterns(source: Source): Patterns {
  const { records, account } = source;
  const older = records.all('LOADCASE').filter((entry) => entry.has('SELFWEIGHT'));
  const patterns: Patterns = { cases: new Map() };
  for (const entry of [...records.byName('LOADPATTERN').values(), ...older]) {
    const name = entry.name.trim().normalize();
    const action = ACTIONS.find(([type]) => type.test(entry.choice('TYPE')))?.[1];
    if (action) patterns.cases.set(entry.name, { name, action });
    else account.ignored(text('etabs.pattern-type', { type: excerpt(entry.text('TYPE') ?? '') }), name);
    let weight = entry.number('SELFWEIGHT') ?? 0;
    if (weight > 0 && action === 'permanent' && patterns.selfWeightCase === undefined) {
      patterns.selfWeightCase = name;
      weight = Math.max(0, weight - 1);
    }
    if (weight !== 0) account.leftOut(text('etabs.more-weight', { times: weight }), name);
  }
  if (patterns.selfWeightCase === undefined) account.changed(text('etabs.no-weight'));
  accountForCases(source);
  return patterns;
}
