import type { Combination } from '../../../actions/fields.ts';
import { crackingMomentFormula } from '../../../code/cracking.ts';
import { crackedRigidity, creepFactor, uncrackedRigidity } from '../../../code/deflection.ts';
import { STEEL_MODULUS } from '../../../code/materials/steel.ts';
import { formula, stated, type Step } from '../../../core/formula.ts';
import { memoised, memoisedOn, sumOf, worstOf } from '../../../core/select.ts';
import { areaPerMetre, type Lay } from '../../../plate/bars.ts';
import type { Face } from '../../../plate/fields.ts';
import { distance } from '../../../section/geometry/plane.ts';
import { text } from '../texts.ts';
import type { AnalysedSlab } from './analysed.ts';
import { combined, type Envelope } from './envelope.ts';
import type { Demand, SlabModel } from './model.ts';
import type { Site } from './sites.ts';

/** The cracks within this share of the span soften a bay. */
const BAY_REACH = 0.75;
const LEAST_PEAK = 0.1;

/** With gross sections, in mm. */
export function elasticDeflections({ field }: AnalysedSlab, combination: Combination): Float64Array {
  return combined(
    field.cases,
    combination,
    (each) => each.deflectionsMm,
    new Float64Array(field.nodes.length),
  );
}

/** The node that moves most in each bay. */
export function peaksOf(slab: AnalysedSlab, deflections: Float64Array): number[] {
  const { cells, nodes } = slab.field;
  const sizeAt = (node: number): number => Math.abs(deflections[node]!);
  const isPassed = new Uint8Array(deflections.length);
  for (const cell of cells) {
    let most = 0;
    for (const node of cell) most = Math.max(most, sizeAt(node));
    for (const node of cell) if (sizeAt(node) < most) isPassed[node] = 1;
  }
  const summits: number[] = [];
  for (let node = 0; node < isPassed.length; node++) if (!isPassed[node]) summits.push(node);
  summits.sort((a, b) => sizeAt(b) - sizeAt(a));
  const peaks = summits.slice(0, 1);
  for (const node of summits.filter((each) => sizeAt(each) > LEAST_PEAK * sizeAt(summits[0]!))) {
    const isNear = (peak: number): boolean =>
      distance(nodes[peak]!, nodes[node]!) < slab.spanAt(peak).lengthM / 4;
    if (!peaks.some(isNear)) peaks.push(node);
  }
  return peaks;
}

const weighted = formula({
  label: text('slab.step.stiffness-ratio'),
  symbol: 'r',
  unit: '',
  expression: 'min(sagging, share * sagging + (1 - share) * hogging)',
  inputs: { sagging: 'r^+', hogging: 'r^-', share: 's' },
});

/** Branson's rigidity over the gross one. */
function stiffnessRatio({ concrete }: SlabModel, { strip, moment }: Demand, steps?: Step[]): number {
  const { ecs, fctm } = concrete;
  const ic = strip.outline.ixCm4;
  const label = text(`slab.step.service-${strip.face}`);
  const ma = stated({ label, symbol: 'M_a', unit: 'kN·m/m' }, moment, steps);
  const mr = crackingMomentFormula(
    { alpha: strip.isRibbed ? 1.2 : 1.5, fct: fctm, ic, yt: strip.fibreCm },
    steps,
  );
  if (ma <= mr) return 1;
  const inertia = strip.chord ? strip.cracked(STEEL_MODULUS / ecs).inertiaCm4 : 0;
  const cracked = stated(
    { label: text('slab.step.cracked-inertia'), symbol: 'I_{II}', unit: 'cm⁴' },
    inertia,
    steps,
  );
  return crackedRigidity({ ecs, ic, mr, ma, cracked }, steps) / uncrackedRigidity({ ecs, ic });
}

/** How a lay is bent within a bay: where most, and with how much energy. */
interface Bent {
  lay: Lay;
  site: Site;
  moment: number;
  energy: number;
}

function bentAround(slab: AnalysedSlab, envelope: Envelope, peak: number): Bent[] {
  const [centre, reach] = [slab.nodePoints[peak]!, BAY_REACH * slab.spanAt(peak).lengthM];
  const near = slab.nodeSites('x').filter(({ at }) => distance(at, centre) <= reach);
  return slab.lays.map((lay) => {
    const { bending, design: atNodes } = envelope.of(lay);
    const design = slab.atNodeSites(lay.direction, atNodes);
    const site = slab.sites(lay.direction)[worstOf(near, ({ index }) => design[index]!)!.index]!;
    const energy = sumOf(near, ({ node }) => slab.nodeAreas[node]! * bending[node]! ** 2);
    return { lay, site, moment: design[site.index]!, energy };
  });
}

const bayOf = memoisedOn((slab: AnalysedSlab) =>
  memoised((combination: Combination) =>
    memoised((peak: number) => bentAround(slab, slab.envelopeUnder(combination), peak)),
  ),
);

export interface Softening {
  /** The cracked bay's stiffness over its gross one. */
  ratio: number;
  /** αf */
  creep: number;
}

/**
 * Branson's formula at the bay's most cracked sagging and hogging sections, weighted by the share of the bending
 * energy that each sign has. Uncracked supports give no credit to a cracked span.
 */
export function softeningAt(
  model: SlabModel,
  combination: Combination,
  peak: number,
  steps?: Step[],
): Softening {
  const ofFace = (face: Face): { energy: number; critical: Demand & { lay: Lay } } => {
    const perLay = bayOf(model.analysed)(combination)(peak)
      .filter(({ lay }) => lay.face === face)
      .map(({ lay, site, moment, energy }) => ({
        lay,
        site,
        moment,
        energy,
        strip: model.stripsAt(lay)[site.index]!,
      }));
    const critical = worstOf(perLay, (each) => 1e-6 * each.moment - stiffnessRatio(model, each))!;
    return { critical, energy: sumOf(perLay, ({ energy }) => energy) };
  };
  const [bottom, top] = [ofFace('bottom'), ofFace('top')];
  const [sagging, hogging] = [
    stiffnessRatio(model, bottom.critical, steps),
    stiffnessRatio(model, top.critical, steps),
  ];
  const share = bottom.energy / (bottom.energy + top.energy || 1);
  stated({ label: text('slab.step.sagging-share'), symbol: 's', unit: '' }, share, steps);
  const ratio = weighted({ sagging, hogging, share }, steps);

  const { site, strip, lay } = (top.energy > 3 * bottom.energy ? top : bottom).critical;
  const opposite: Lay = { ...lay, face: lay.face === 'top' ? 'bottom' : 'top' };
  const area = sumOf(model.reinforcement.anchoredOver(site.points, opposite), areaPerMetre);
  const { thicknessCm, deflection } = model.slab;
  const section = { area, b: 100, d: strip.chord?.d ?? thicknessCm };
  return { ratio, creep: creepFactor(deflection?.loadingAgeMonths ?? 1, section, steps) };
}
