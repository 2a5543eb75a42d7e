import type { UltimateKind } from '../../../actions/factors.ts';
import type { Step } from '../../../core/formula.ts';
import { type Section, sectionOf } from '../../../section/geometry/section.ts';
import { type Resistance, surfaceOf } from '../../../section/resistance/surface.ts';
import { type StageProperties, stageTwo } from '../../../section/solver/stages.ts';
import { ByNumbers } from '../analysis/by-numbers.ts';
import type { Sign } from '../analysis/envelope.ts';
import { recordCracked } from './cracked-section.ts';
import type { CrossSection, SteelLevel } from './cross-section.ts';
import type { LoadedBeam } from './model.ts';

interface Levels {
  section: CrossSection;
  layers: readonly SteelLevel[];
}

/** About a level axis, a layer is one point. */
export function levelSection({ member }: LoadedBeam, { section, layers }: Levels): Section {
  const bars = layers.map(({ yCm, areaCm2 }) => ({ xCm: section.bf / 2, yCm, areaCm2, diameterMm: 0 }));
  return sectionOf(section.outline, bars, member.deductBars);
}

/** Like members, and the trials of a design, ask for the same sections again and again. */
const MOST_REMEMBERED = 4096;
const failures = new ByNumbers<Resistance>(MOST_REMEMBERED);
const crackedSections = new ByNumbers<StageProperties>(MOST_REMEMBERED);

/** Adds all that `levelSection` reads to the rest of what an answer depends on. */
function keyOf({ member }: LoadedBeam, { section, layers }: Levels, key: number[]): number[] {
  key.push(section.bw, section.h, section.bf, section.hf, member.deductBars ? 1 : 0);
  for (const { yCm, areaCm2 } of layers) key.push(yCm, areaCm2);
  return key;
}

/** MRd with a level neutral axis and no axial force. The section must have bars. */
export function failureOf(beam: LoadedBeam, levels: Levels, sign: Sign, kind: UltimateKind): Resistance {
  const strengths = beam.materials.design(kind);
  return failures.get(keyOf(beam, levels, [strengths.serial, sign]), () => {
    const failure = surfaceOf(levelSection(beam, levels), strengths).withNeutralAxis(
      0,
      sign > 0 ? 0 : Math.PI,
    );
    if (!failure) throw new Error('The section has no resistance to bending');
    return failure;
  });
}

export function crackedOf(
  beam: LoadedBeam,
  levels: Levels,
  sign: Sign,
  modularRatio: number,
  steps?: Step[],
): StageProperties {
  const cracked = crackedSections.get(keyOf(beam, levels, [modularRatio, sign]), () =>
    stageTwo(levelSection(beam, levels), modularRatio, sign),
  );
  if (steps) recordCracked(cracked, modularRatio, steps);
  return cracked;
}
