import { isUltimate } from '../actions/combination.ts';
import type { Combination } from '../actions/fields.ts';
import { once, sumOf } from '../core/select.ts';
import type { Balance, Behaviour } from './checks/findings.ts';
import { isSway } from './checks/stability.ts';
import type { Floors } from './floors/floors.ts';
import { criticalFactor } from './frame/buckling.ts';
import type { Response } from './frame/solver.ts';
import type { Structure } from './frame/structure.ts';
import type { Model } from './geometry/model.ts';
import { isBeam } from './geometry/parts.ts';
import { transferSlabs } from './geometry/planted.ts';
import { type Gravity, heaviestOf, weightsOf } from './loads/all.ts';
import type { CaseLoads } from './loads/cases.ts';
import { baseLevelOf, overturning, type Plumb, plumbOf, topLevelOf, unitOf } from './loads/plumb.ts';
import type { WindResult } from './loads/wind.ts';
import { type CaseResult, caseResult } from './results/cases.ts';
import { allRounded, rounded } from './results/forces.ts';
import type { Solution } from './results/placements.ts';
import { driftsOf, liveLoadsOf } from './results/service.ts';
import type { ForceSets, Solved } from './results/sets.ts';
import { alphaOf, amplificationOf, periodOf, type Push, stabilityOf } from './results/stability.ts';
import { beamsInTorsion, carriesColumn, Solvers } from './stiffness.ts';

/** A loaded frame that is no mechanism. */
interface Loaded {
  model: Model;
  structure: Structure;
  cases: CaseLoads[];
  wind: WindResult[];
  combinations: Combination[];
  /** First order, at the ultimate stiffness. */
  cracked: Solvers;
  /** The plates, where they work with the frame. */
  floors?: Floors;
}

interface FirstOrder {
  of: CaseLoads;
  service: Response;
  ultimate: Response;
}

type Forces = Omit<Solution, 'doubtsOn' | 'slabs'> & { results: () => CaseResult[] };

export const isLoaded = ({ hasVertical, horizontal }: CaseLoads): boolean =>
  hasVertical || horizontal !== undefined;
const plumbName = (index: number): string => `θ${index + 1}`;

function balanceOf({ of: { name, applied }, ultimate, service }: FirstOrder): Balance {
  const residuals = [service, ultimate].map((response) => {
    const reactions = [...response.reactions().values()];
    return Math.hypot(...applied.map((load, axis) => load + sumOf(reactions, (reaction) => reaction[axis]!)));
  });
  return { loadCase: name, appliedKn: Math.hypot(...applied), residualKn: rounded(Math.max(...residuals)) };
}

/** Only the columns' compression softens the frame. */
function compressionOf({ owners }: Model, first: readonly FirstOrder[], { factors }: Gravity): Float64Array {
  return Float64Array.from(owners, (owner, bar) =>
    isBeam(owner)
      ? 0
      : first.reduce((sum, { ultimate }, index) => sum + factors[index]! * ultimate.compression(bar), 0),
  );
}

/** The winds that no other load case opposes. */
function oneWayWinds({ joints }: Model, cases: readonly CaseLoads[]): string[] {
  const winds = cases.flatMap(({ name, loadCase, horizontal, hasVertical }) => {
    const direction = loadCase.action === 'wind' && horizontal && unitOf(overturning(horizontal, joints));
    return direction ? [{ name, direction, hasVertical }] : [];
  });
  return winds
    .filter(
      ({ direction: [x, y], hasVertical }) =>
        !hasVertical && !winds.some(({ direction }) => x * direction[0] + y * direction[1] < -0.9),
    )
    .map(({ name }) => name);
}

function setsOf(
  { model, cracked }: Loaded,
  first: FirstOrder[],
  plumb: Plumb,
  solvers: { ultimate: Solvers; stiff: Solvers },
): ForceSets<Solved> {
  const acting = first.filter(({ of }) => isLoaded(of));
  const ultimateBy = (solver: Solvers): Solved[] =>
    acting.map(({ of, ultimate }) => {
      const tilt = plumb.withWind.get(of);
      if (solver === cracked && !tilt) return { loadCase: of.name, response: ultimate };
      return { loadCase: of.name, response: solver.solve(tilt ? of.all.plus(tilt) : of.all, of) };
    });
  return {
    service: acting.map(({ of, service }) => ({ loadCase: of.name, response: service })),
    ultimate: ultimateBy(solvers.ultimate),
    stiff:
      model.beams.some(carriesColumn) || transferSlabs(model.floors).length > 0
        ? ultimateBy(solvers.stiff)
        : [],
    twist: acting.flatMap(({ of }) =>
      of.twist ? { loadCase: of.name, response: solvers.ultimate.solve(of.twist) } : [],
    ),
    plumb: plumb.alone.map((loading, index) => ({
      loadCase: plumbName(index),
      response: solvers.ultimate.solve(loading),
    })),
  };
}

/** Past its critical load a structure has a behaviour and no forces. */
export function solveBuilding(loaded: Loaded): { behaviour: Behaviour; forces?: Forces; isOneWay: boolean } {
  const { model, structure, cases, combinations, cracked, floors } = loaded;
  const { joints, isPlain } = model;
  const gross = new Solvers(model, structure, { isUltimate: false }, floors);
  const first = cases.map((of) => ({
    of,
    service: gross.solve(of.all, of),
    ultimate: cracked.solve(of.all, of),
  }));
  const heaviest = heaviestOf(
    combinations.filter(({ kind }) => isUltimate(kind)),
    cases,
    joints.length,
  );
  const lasting = heaviestOf(
    combinations.filter(({ kind }) => kind === 'quasi-permanent'),
    cases,
    joints.length,
  );
  const characteristic = weightsOf(cases, heaviest.factors.map(Math.sign), joints.length);
  const plumb = plumbOf(model, structure, cases, characteristic);

  const pushOf = (name: string, loading: Push['loading'], of?: CaseLoads): Push => ({
    name,
    of,
    loading,
    service: gross.solve(loading),
    ultimate: cracked.solve(loading),
  });
  const pushes = [
    ...first.flatMap(({ of, service, ultimate }): Push | [] => {
      if (!of.horizontal) return [];
      return of.hasVertical
        ? pushOf(of.name, of.horizontal, of)
        : { name: of.name, of, loading: of.horizontal, service, ultimate };
    }),
    ...plumb.alone.map((loading, index) => pushOf(plumbName(index), loading)),
  ];
  const compression = compressionOf(model, first, heaviest);
  const softened = new Solvers(model, structure, { isUltimate: true, compression }, floors);
  const found = criticalFactor(cracked.solver(), compression);
  const isStable = found > 1 && softened.solver().factor.isPositiveDefinite;
  const factor = isStable ? Math.max(1.001, found) : Math.min(found, 0.999);
  const global = {
    stability: stabilityOf(model, cases, pushes, combinations, heaviest),
    alpha: alphaOf(model, pushes, characteristic),
    critical: factor < 1e6 ? { combination: heaviest.name, factor: Number(factor.toPrecision(4)) } : null,
  };
  const isSecondOrder = !isPlain || isSway(global);
  const behaviour = allRounded<Behaviour>(
    {
      ...global,
      isSecondOrder,
      amplification: isStable
        ? amplificationOf(model, pushes, heaviest, (loading) => softened.solve(loading))
        : undefined,
      balances: first.filter(({ of }) => isLoaded(of)).map(balanceOf),
      drifts: driftsOf(model, pushes, combinations),
      liveLoads: liveLoadsOf(model, cases),
      wind: loaded.wind,
      plumb: [],
      heightM: topLevelOf(joints) - baseLevelOf(joints),
      periodS: periodOf(model, pushes, lasting),
    },
    1e4,
  );
  behaviour.plumb = plumb.results.map((each) => ({ ...allRounded(each), theta: rounded(each.theta, 1e7) }));
  const live = cases.filter(({ loadCase }) => loadCase.action === 'live');
  if (live.length > 0 && !live.some(isLoaded)) behaviour.idleLive = live.map(({ name }) => name);
  const oneWay = oneWayWinds(model, cases);
  const isOneWay = oneWay.length > 0;
  if (!isStable) return { behaviour, isOneWay };

  const stiff = new Solvers(
    model,
    structure,
    {
      isUltimate: true,
      hasStiffTransfers: true,
      compression: isSecondOrder ? compression : undefined,
    },
    floors,
  );
  const forces: Forces = {
    sets: once(() => setsOf(loaded, first, plumb, { ultimate: isSecondOrder ? softened : cracked, stiff })),
    results: () =>
      (['service', 'ultimate'] as const).flatMap((stiffness) =>
        first.map((each) => caseResult(model, each.of.name, stiffness, each[stiffness])),
      ),
    reversible: isPlain ? [] : oneWay,
    lasting: (effect, stiffness = 'ultimate') =>
      first.reduce(
        (sum, each, index) =>
          sum + (lasting.factors[index] ? lasting.factors[index] * effect(each[stiffness]) : 0),
        0,
      ),
    lastingFactors: new Map(cases.map(({ name }, index) => [name, lasting.factors[index]!])),
    inTorsion: beamsInTorsion(model, cases),
  };
  return { behaviour, forces, isOneWay };
}
