import { barAreaCm2 } from '../../../../code/materials/steel.ts';
import { requiredStirrups, stirrupStressLimit } from '../../../../code/shear.ts';
import { stirrupsForTorsion } from '../../../../code/torsion.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
} from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import type { UltimateState } from '../../analysis/forces.ts';
import { isSupport, spanAt } from '../../analysis/layout.ts';
import { sidesOf } from '../../analysis/response.ts';
import type { BeamMember } from '../../fields.ts';
import type { BeamModel } from '../../model/model.ts';
import { severity, sumOf, worstOf } from '../../../../core/select.ts';
import { runsWithin } from '../../model/stirrups.ts';
import { placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, type Requirement } from '../beam-rule.ts';

const heading: CheckHeading = {
  id: 'beam.hanger-steel',
  category: 'ultimate',
  clause: '18.3.6',
  unit: 'cm²',
  subject: 'hanger-steel',
};

type Carried = NonNullable<BeamMember['carriedBeams']>[number];

const hangerArea = formula({
  label: text('beam.step.hanger-steel'),
  symbol: 'A_{s,susp}',
  unit: 'cm²',
  clause: heading.clause,
  expression: 'f * min(1, carried / h) / (fywd / 10)',
  inputs: { f: 'F_d', carried: 'h_{apoiada}', h: 'h', fywd: 'f_{ywd}' },
});

/** A load this close to a carried beam's axis, in m, is that beam's. */
const SAME_PLACE_M = 0.05;

/** The largest downward jump in the shear near a position. */
function forceAt({ forces }: BeamModel, state: UltimateState, atM: number): { force: number; name: string } {
  const joints = [0, ...forces.pieces.map(({ to }) => to)].filter((x) => Math.abs(x - atM) <= SAME_PLACE_M);
  const jumps = state.responses.map(({ v }) =>
    sumOf(joints, (x) => {
      const [left, right] = sidesOf(v, forces.pieces, x);
      return left - right;
    }),
  );
  const totals = state.combinations.map(({ name }, index) => ({
    force: state.superposition.total(index, jumps, jumps, 1),
    name,
  }));
  return worstOf(totals, ({ force }) => force)!;
}

/** In cm²: what the stirrups within h/2 of the crossing have beyond the needs of shear and torsion. */
function spareStirrups(model: BeamModel, state: UltimateState, atM: number): number {
  const reach = model.section.h / 200;
  const twists = new Map(model.torsionSites().map((site) => [site.shear, site]));
  const sides = [
    runsWithin(model.stirrupRuns, atM - reach, atM),
    runsWithin(model.stirrupRuns, atM, atM + reach),
  ];
  return sumOf(sides.flat(), ({ from, to, stirrups }) => {
    const sites = model
      .shearSites()
      .filter(({ state: own, position: { piece } }) => own === state && piece.from < to && piece.to > from);
    // The sections of the grid just outside the stretch bound what it needs.
    const away = ({ position: { x } }: (typeof sites)[number]): number => Math.max(0, from - x, x - to);
    const step = spanAt(model.forces.layout, to).lengthM / 20 + 1e-6;
    const needs = sites
      .filter((site) => away(site) <= step)
      .map((site) => {
        const { web, vc, vsd } = site;
        const twist = twists.get(site);
        const leg = twist
          ? stirrupsForTorsion({ tsd: twist.tsd, ae: twist.tube.ae, fywd: web.fywd, theta: web.theta })
          : 0;
        return requiredStirrups(web, vc, vsd) + 2 * leg;
      });
    return (to - from) * Math.max(0, (stirrups?.areaPerM ?? 0) - Math.max(0, ...needs));
  });
}

const addedArea = ({ hangers }: Carried): number =>
  hangers ? hangers.count * (hangers.legs ?? 2) * barAreaCm2(hangers.diameterMm) : 0;

/** Beams that meet at one place, from the two sides, share one force and their hangers. Null with no force there. */
export function hangerRequirement(model: BeamModel, { atM }: Carried): Requirement | null {
  const { member, section, materials } = model;
  const together = (member.carriedBeams ?? []).filter((other) => Math.abs(other.atM - atM) <= SAME_PLACE_M);
  const carried = Math.max(...together.map(({ heightCm }) => heightCm ?? section.h));
  const requirements = model.forces.ultimate.flatMap((state): Requirement[] => {
    const { force, name } = forceAt(model, state, atM);
    if (Math.abs(force) < 1e-6) return [];
    const steps: Step[] = [];
    const fywd = Math.min(materials.design(state.kind).fywd, stirrupStressLimit(false, section.h));
    const demand = hangerArea({ f: Math.max(0, force), carried, h: section.h, fywd }, steps);
    const spare = given(
      'beam.step.spare-stirrups',
      'A_{sw,exc}',
      'cm²',
      spareStirrups(model, state, atM),
      steps,
    );
    const added = given('beam.step.added-hangers', 'A_{s,adic}', 'cm²', sumOf(together, addedArea), steps);
    return [{ demand, capacity: spare + added, combination: name, steps }];
  });
  return worstOf(requirements, ({ demand, capacity }) => severity(demand, capacity)) ?? null;
}

function checkOf(model: BeamModel, carried: Carried): Check {
  const { layout } = model.forces;
  const place = placeInSpan(spanAt(layout, carried.atM), carried.atM);
  if (
    layout.nodes.some(
      (node) => isSupport(node) && Math.abs(node.x - carried.atM) <= Math.max(SAME_PLACE_M, node.widthM / 2),
    )
  ) {
    return notApplicable(heading, text('beam.note.carried-on-support'), { place });
  }
  const requirement = hangerRequirement(model, carried);
  return requirement
    ? compared(heading, { ...requirement, place })
    : notChecked(heading, text('beam.note.no-carried-force'), { place });
}

/** All of the hanger steel is asked of this beam, the carrier. */
export const hangerSteel: BeamRule = {
  heading,
  verify: (model) => (model.member.carriedBeams ?? []).map((carried) => checkOf(model, carried)),
};
