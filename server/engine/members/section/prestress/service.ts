import { CRACK_MODULAR_RATIO, crackWidth } from '../../../code/cracking.ts';
import { editions } from '../../../code/editions.ts';
import { concreteOf } from '../../../code/materials/concrete.ts';
import { STEEL_MODULUS, yieldStrength } from '../../../code/materials/steel.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  failed,
  notChecked,
  worstCheck,
} from '../../../core/check.ts';
import { formula, stated, type Step } from '../../../core/formula.ts';
import type { Bar } from '../../../section/fields.ts';
import type { Outline } from '../../../section/geometry/outline.ts';
import { areaOfBar } from '../../../section/geometry/section.ts';
import { elasticStress } from '../../../section/solver/elastic-stress.ts';
import { equilibrium } from '../../../section/solver/equilibrium.ts';
import { crackedElastic, elasticPlastic } from '../../../section/solver/laws.ts';
import { SectionSolver } from '../../../section/solver/solver.ts';
import type { Forces } from '../../../section/solver/state.ts';
import { forcesIn, type SectionContext, sectionIn } from '../model.ts';
import { prestressForces } from './stresses.ts';
import { stressedTendons } from './tendons.ts';
import { text } from './texts.ts';

export type ServiceKind = 'quasi-permanent' | 'frequent' | 'rare';

const PARTIAL_CRACK_LIMIT_MM = 0.2;
const service = { category: 'service', unit: 'MPa' } as const;
const decompressionHeading: CheckHeading = { ...service, id: 'prestress.decompression', clause: '13.4.2' };
const formationHeading: CheckHeading = { ...service, id: 'prestress.crack-formation', clause: '17.3.4' };
const compressionHeading: CheckHeading = { ...service, id: 'prestress.compression', clause: '17.2.4.4.1' };
const widthHeading: CheckHeading = {
  ...service,
  id: 'prestress.crack-width',
  clause: '17.3.3.2',
  unit: 'mm',
};

const cracking = {
  label: text('prestress.step.cracking'),
  symbol: 'f_{ct,f}',
  unit: 'MPa',
  clause: '17.3.1',
};
const crackingInputs = { alpha: '\\alpha', fctk: 'f_{ctk,inf}' };
const crackingStress = formula({ ...cracking, expression: 'alpha * fctk', inputs: crackingInputs });

/** α is a gain of bending alone, so a mean tension uses it up. */
const crackingStressOfTie = formula({
  ...cracking,
  expression: 'alpha * fctk - (alpha - 1) * min(mean, fctk)',
  inputs: { ...crackingInputs, mean: '\\sigma_{ct,m}' },
});

const netStress = formula({
  label: text('prestress.step.net'),
  symbol: '\\sigma_c',
  unit: 'MPa',
  expression: 'byPrestress + byLoads',
  inputs: { byPrestress: '\\sigma_{c,P}', byLoads: '\\sigma_{c,F}' },
});

const compressionLimit = formula({
  label: text('prestress.step.compression-limit'),
  symbol: '\\sigma_{c,lim}',
  unit: 'MPa',
  clause: '17.2.4.4.1',
  expression: 'k * fck',
  inputs: { k: 'k', fck: 'f_{ck}' },
});

function inEach(
  context: SectionContext,
  heading: CheckHeading,
  kind: ServiceKind,
  verify: (forces: Forces) => Check,
): Check {
  const checks = context.combinations
    .filter((combination) => combination.kind === kind)
    .map((combination) => ({
      ...verify(forcesIn(combination, context.member.forces)),
      combination: combination.name,
    }));
  return checks.length > 0 ? worstCheck(checks) : notChecked(heading, text('prestress.note.no-service'));
}

const finalPrestress = ({ member }: SectionContext, outline: Outline): Forces =>
  prestressForces(outline, member.tendons ?? [], ({ stressMPa }) => stressMPa);

/** The worst corner of the uncracked section. `compare` gets the stresses from the prestress and from the loads. */
function atCorners(
  context: SectionContext,
  heading: CheckHeading,
  forces: Forces,
  lead: Step[],
  compare: (stresses: number[]) => { demand: number; capacity: number },
): Check {
  const { outline } = sectionIn(context);
  const prestress = finalPrestress(context, outline);
  return worstCheck(
    outline.rings[0]!.map((corner) => {
      const steps = [...lead];
      stated(
        {
          label: text('prestress.step.force'),
          symbol: 'P_\\infty',
          unit: 'kN',
          formula: '\\sum \\sigma_p A_p',
        },
        prestress.n,
        steps,
      );
      const [byPrestress, byLoads] = [
        elasticStress(outline, prestress, corner),
        elasticStress(outline, forces, corner),
      ];
      netStress({ byPrestress, byLoads }, steps);
      return compared(heading, {
        ...compare([byPrestress, byLoads]),
        steps,
        place: text('prestress.place.corner', { x: corner[0], y: corner[1] }),
      });
    }),
  );
}

const positiveSum = (values: number[]): number => values.reduce((sum, value) => sum + Math.max(0, value), 0);

/** What stretches a corner, against what compresses it and the tension allowed. */
const tensionWithin = (allowed: number) => (stresses: number[]) => ({
  demand: positiveSum(stresses.map((stress) => -stress)),
  capacity: positiveSum(stresses) + allowed,
});

export function decompression(context: SectionContext, kind: ServiceKind): Check {
  return inEach(context, decompressionHeading, kind, (forces) =>
    atCorners(context, decompressionHeading, forces, [], tensionWithin(0)),
  );
}

function formationUnder(context: SectionContext, forces: Forces): Check {
  const { member, edition } = context;
  const steps: Step[] = [];
  const alpha = member.section.shape === 'rectangle' ? 1.5 : 1.2;
  const values = { alpha, fctk: concreteOf(member.concrete, edition).fctkInf };
  const { outline } = sectionIn(context);
  const mean = (-10 * (forces.n + finalPrestress(context, outline).n)) / outline.areaCm2;
  const allowed = mean > 0 ? crackingStressOfTie({ ...values, mean }, steps) : crackingStress(values, steps);
  return atCorners(context, formationHeading, forces, steps, tensionWithin(allowed));
}

export function crackFormation(context: SectionContext, kind: ServiceKind): Check {
  return inEach(context, formationHeading, kind, (forces) => formationUnder(context, forces));
}

export function compression(context: SectionContext, kind: ServiceKind): Check {
  const steps: Step[] = [];
  const { fckj: fck } = concreteOf(context.member.concrete, context.edition);
  const capacity = compressionLimit({ k: kind === 'quasi-permanent' ? 0.45 : 0.6, fck }, steps);
  return inEach(context, compressionHeading, kind, (forces) =>
    atCorners(context, compressionHeading, forces, steps, ([a = 0, b = 0]) => ({
      demand: Math.max(0, a + b),
      capacity,
    })),
  );
}

/** Within 7.5φ of the bar and inside the bounding box. Neighbours take no share of it, which errs towards wider cracks. */
function envelopingArea({ widthCm, heightCm }: Outline, { xCm, yCm, diameterMm }: Bar): number {
  const side = (at: number, size: number): number =>
    Math.min(size, at + 0.75 * diameterMm) - Math.max(0, at - 0.75 * diameterMm);
  return side(xCm, widthCm) * side(yCm, heightCm);
}

function widthUnder(context: SectionContext, forces: Forces): Check {
  const { member, edition } = context;
  const formation = formationUnder(context, forces);
  const capacity = PARTIAL_CRACK_LIMIT_MM;
  if (formation.status === 'pass')
    return compared(widthHeading, {
      demand: 0,
      capacity,
      steps: formation.steps,
      note: text('prestress.note.uncracked'),
    });

  const section = sectionIn(context);
  const { outline } = section;
  const { eci, fctm } = concreteOf(member.concrete, edition);
  const tendons = stressedTendons(outline, member.tendons ?? [], {
    gammaP: 1,
    gammaS: 1,
    eci,
    stressOf: ({ stressMPa }) => stressMPa,
  });
  const laws = {
    concrete: crackedElastic(STEEL_MODULUS / CRACK_MODULAR_RATIO),
    steel: elasticPlastic(yieldStrength[member.steel]),
  };
  const plane = equilibrium(new SectionSolver({ ...section, tendons }, laws), forces);
  if (!plane) return failed(widthHeading, text('prestress.note.no-equilibrium'));
  const stretchAt = (x: number, y: number): number =>
    -(plane.strain + (plane.kx * (y - outline.centroidCm.y) + plane.ky * (x - outline.centroidCm.x)) / 100);
  const widest = Math.max(...outline.rings[0]!.map((corner) => stretchAt(...corner)));
  // A bar near the neutral axis says nothing of the cracks at the face.
  const controlling = member.bars.filter(({ xCm, yCm }) => stretchAt(xCm, yCm) >= widest / 2);
  if (controlling.length === 0)
    return notChecked(widthHeading, text('prestress.note.no-bars'), { steps: formation.steps });
  return worstCheck(
    controlling.map((bar) => {
      const steps: Step[] = [];
      const sigma = stated(
        { label: text('prestress.step.bar-stress'), symbol: '\\sigma_s', unit: 'MPa', clause: '17.3.3.2' },
        STEEL_MODULUS * stretchAt(bar.xCm, bar.yCm),
        steps,
      );
      const eta1 = editions[edition].eta1[member.steel];
      const demand = crackWidth(
        {
          phi: bar.diameterMm,
          eta1,
          sigma,
          es: STEEL_MODULUS,
          fctm,
          area: areaOfBar(bar),
          acr: envelopingArea(outline, bar),
        },
        steps,
      );
      return compared(widthHeading, { demand, capacity, steps });
    }),
  );
}

export function partialCrackWidth(context: SectionContext): Check {
  return inEach(context, widthHeading, 'frequent', (forces) => widthUnder(context, forces));
}
