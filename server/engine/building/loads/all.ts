import { factorOf } from '../../actions/combination.ts';
import type { Combination } from '../../actions/fields.ts';
import { byName } from '../../actions/naming.ts';
import { leastBy, sumOf } from '../../core/select.ts';
import type { Structure } from '../frame/structure.ts';
import type { Model } from '../geometry/model.ts';
import type { Slab } from '../geometry/parts.ts';
import { faultOfAll } from '../input.ts';
import { text } from '../texts.ts';
import { addBeamLoads, addColumnLoads, CaseLoads } from './cases.ts';
import { addSlabLoads } from './slabs.ts';
import { addStoreyLoads, addWind, type WindResult } from './wind.ts';

/**
 * Puts every load on the frame. What is wrong with them is added to the model's faults and gaps. Slabs that work as
 * plates are solved without their loads on the beams, which then only say what each joint weighs.
 */
export function loadsOf(
  model: Model,
  structure: Structure,
  plates: ReadonlySet<Slab> = new Set(),
): { cases: CaseLoads[]; wind: WindResult[] } {
  const { input, floors, columns, beams, faults, gaps } = model;
  const cases = input.loadCases.toSorted(byName).map((loadCase) => new CaseLoads(loadCase, structure));
  const named = new Map(cases.map((each) => [each.name, each]));
  const caseOf = (name: string): CaseLoads => named.get(name)!;
  for (const column of columns) addColumnLoads(column, caseOf);
  for (const beam of beams) addBeamLoads(beam, caseOf);
  const others = floors.flatMap(({ slabs }) => slabs.filter((slab) => !plates.has(slab)));
  for (const fault of addSlabLoads(others, caseOf)) faults.push(fault);
  addStoreyLoads(model, caseOf);
  const given = input.building.wind;
  const wind =
    given?.directions.map((direction) => addWind(model, given, direction, caseOf(direction.loadCase))) ?? [];
  if (plates.size > 0) {
    const rests = cases.map(({ all }) => all.settle().copy());
    for (const fault of addSlabLoads([...plates], caseOf)) faults.push(fault);
    cases.forEach(({ name, all, hasVertical }, index) => {
      if (hasVertical) all.plated = { loadCase: name, rest: rests[index]! };
    });
  }
  for (const { all, horizontal, hasVertical, loadCase } of cases) {
    all.settle();
    horizontal?.settle();
    if (loadCase.action === 'wind' && !horizontal && !hasVertical) {
      gaps.push(faultOfAll(text('building.gap.unloaded-wind', { name: loadCase.name })));
    }
  }
  if (!cases.some(({ loadCase }) => loadCase.action === 'permanent'))
    gaps.push(faultOfAll(text('building.gap.no-self-weight')));
  return { cases, wind };
}

/** The gravity of one combination. */
export interface Gravity {
  name: string;
  factors: number[];
  /** Downward, at each node. */
  weights: Float64Array;
}

/** `factors` follow the cases. */
export function weightsOf(
  cases: readonly CaseLoads[],
  factors: readonly number[],
  nodes: number,
): Float64Array {
  const weights = new Float64Array(nodes);
  cases.forEach(({ all }, index) => {
    for (let node = 0; factors[index] && node < nodes; node++)
      weights[node]! -= factors[index] * all.nodal[6 * node + 2]!;
  });
  return weights;
}

/** The heaviest of some combinations, with only its cases that weigh. */
export function heaviestOf(
  combinations: readonly Combination[],
  cases: readonly CaseLoads[],
  nodes: number,
): Gravity {
  const lightness = (each: Combination): number =>
    Math.round(sumOf(cases, ({ name, applied }) => factorOf(each, name) * applied[2]) * 1e3);
  const heaviest = leastBy(combinations, (each) => lightness(each) + 1e-3 * Object.keys(each.factors).length);
  const factors = cases.map(({ name, hasVertical }) =>
    heaviest && hasVertical ? factorOf(heaviest, name) : 0,
  );
  return { name: heaviest?.name ?? '', factors, weights: weightsOf(cases, factors, nodes) };
}
