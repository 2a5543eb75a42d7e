import type { Combination } from '../../../actions/fields.ts';
import { stated, type Step } from '../../../core/formula.ts';
import { strutEfficiency, type Web } from '../../../code/shear.ts';
import { barAreaCm2 } from '../../../code/materials/steel.ts';
import {
  barsForTorsion,
  chordSteel,
  equivalentTube,
  minimumBarsForTorsion,
  torsionStrut,
  type Tube,
} from '../../../code/torsion.ts';
import { text } from '../texts.ts';
import { largestDiameter } from './bars.ts';
import type { BeamModel } from './model.ts';
import { amplification } from './moment-sites.ts';
import { memoised } from '../../../core/select.ts';
import type { ShearSite } from './shear-sites.ts';

/** The largest torsion at a section. It is taken together with the largest shear and moment there. */
export interface TwistedSite {
  shear: ShearSite;
  tsd: number;
  combination: Combination;
}

export interface TorsionSite extends TwistedSite {
  tube: Tube;
  trd2: number;
}

const NOISE_KNM = 1e-7;

/** Only the web resists torsion, in a T too. */
function tubeOf(model: BeamModel, steps?: Step[]): Tube | null {
  const { section, reinforcement, member } = model;
  const c1 = model.sideCoverCm + (model.stirrupDiameterMm + largestDiameter(reinforcement.layers) / 2) / 10;
  return equivalentTube({ bw: section.bw, h: section.h, c1, wall: member.torsionWallCm }, steps);
}

function strutOf(web: Web, { ae, he }: Tube, steps?: Step[]): number {
  return torsionStrut({ av2: strutEfficiency(web, steps), fcd: web.fcd, ae, he, theta: web.theta }, steps);
}

export function twistedSites(model: BeamModel): TwistedSite[] {
  const sites: TwistedSite[] = [];
  for (const shear of model.shearSites()) {
    const torsion = shear.state.t?.magnitude(shear.position);
    if (!torsion || torsion.value < NOISE_KNM) continue;
    const tsd = torsion.value * amplification(model, shear.position.piece.span.isCantilever);
    sites.push({ shear, tsd, combination: torsion.combination });
  }
  return sites;
}

/** Nothing but the beam itself can carry a cantilever's torque, whatever is declared. */
const isNeglected = ({ member }: BeamModel, { shear }: TwistedSite): boolean =>
  member.compatibilityTorsion === true && !shear.position.piece.span.isCantilever;

export function carriesTorsion(model: BeamModel): boolean {
  return model.twistedSites().some((site) => !isNeglected(model, site));
}

export function neglectedTorsion(model: BeamModel): boolean {
  return (
    model.member.compatibilityTorsion === true &&
    model.twistedSites().some((site) => isNeglected(model, site))
  );
}

/** Empty when the section has no equivalent tube. */
function withTube(model: BeamModel, twisted: TwistedSite[]): TorsionSite[] {
  const tube = twisted.length > 0 ? tubeOf(model) : null;
  if (!tube) return [];
  const strutWith = memoised((web: Web) => strutOf(web, tube));
  return twisted.map(({ shear, tsd, combination }) => ({
    shear,
    tsd,
    combination,
    tube,
    trd2: strutWith(shear.web),
  }));
}

/** Leaves out torsion of compatibility. */
export function torsionSites(model: BeamModel): TorsionSite[] {
  return withTube(
    model,
    model.twistedSites().filter((site) => !isNeglected(model, site)),
  );
}

/** Torsion of compatibility that acts one way over no more than 2h, which is little room to twist in (17.5.1.2). */
export function shortNeglectedSites(model: BeamModel): TorsionSite[] {
  if (!model.member.compatibilityTorsion) return [];
  const senseOf = ({ shear: { state, position } }: TorsionSite): boolean =>
    state.t!.extreme(position, 1).value >= state.t!.extreme(position, -1).value;
  const runs: TorsionSite[][] = [];
  for (const site of withTube(
    model,
    model.twistedSites().filter((each) => isNeglected(model, each)),
  )) {
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last?.shear.state === site.shear.state &&
      last.shear.position.piece.span === site.shear.position.piece.span &&
      senseOf(last) === senseOf(site);
    if (goesOn) runs.at(-1)!.push(site);
    else runs.push([site]);
  }
  return runs
    .filter((run) => run.at(-1)!.shear.position.x - run[0]!.shear.position.x <= model.section.h / 50 + 1e-9)
    .flat()
    .filter((site) => !isSlight(site));
}

/** Under 2% of the strut, as a frame analysis leaves in most beams: checked for strength, but not for detailing. */
export function isSlight({ tsd, trd2 }: TorsionSite): boolean {
  return tsd < 0.02 * trd2;
}

export function recordTorsion(model: BeamModel, { shear, tsd, tube }: TorsionSite, steps: Step[]): void {
  stated({ label: text('beam.step.design-torsion'), symbol: 'T_{Sd}', unit: 'kN·m' }, tsd, steps);
  tubeOf(model, steps);
  strutOf(shear.web, tube, steps);
}

/** In cm²: a chord's steel for bending, plus its share of that for torsion. */
export function chordWithTorsion(
  model: BeamModel,
  site: TorsionSite,
  bending: number,
  steps?: Step[],
): number {
  const { tube, tsd, shear } = site;
  const { service, design } = model.materials;
  if (steps) recordTorsion(model, site, steps);
  const fywd = Math.min(435, design(shear.state.kind).fyd);
  const needed = barsForTorsion({ tsd, ue: tube.ue, ae: tube.ae, fywd, theta: shear.web.theta }, steps);
  const least = isSlight(site)
    ? 0
    : minimumBarsForTorsion({ fctm: service.fctm, fywk: service.fyk, he: tube.he, ue: tube.ue }, steps);
  const { skin } = model.member;
  const side = skin ? skin.count * barAreaCm2(skin.diameterMm) : 0;
  return chordSteel({ bending, asl: Math.max(needed, least), side, height: tube.height, ue: tube.ue }, steps);
}

/** The fywk of the minimum stirrups between two positions: torsion holds it to 500 MPa (17.5.1.2). */
export function fywkForMinimum(model: BeamModel, from: number, to: number): number {
  const isWithin = (site: TorsionSite): boolean =>
    site.shear.position.x >= from && site.shear.position.x <= to && !isSlight(site);
  const isTwisted = model.torsionSites().some(isWithin) || model.shortNeglectedSites().some(isWithin);
  return Math.min(model.materials.service.fywk, isTwisted ? 500 : Infinity);
}
