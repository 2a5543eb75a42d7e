import type { Combination } from '../../../actions/fields.ts';
import { cantileverFactor } from '../../../code/slabs.ts';
import type { Step } from '../../../core/formula.ts';
import type { Position, Sign } from '../analysis/envelope.ts';
import type { LimitState, UltimateState } from '../analysis/forces.ts';
import type { LoadedBeam } from './model.ts';
import type { Zone } from './zones.ts';

/** A section with the most that one limit state bends it one way. */
export interface MomentSite {
  zone: Zone;
  position: Position;
  /** Positive, in kN·m. */
  moment: number;
  combination: Combination;
}

/** Its moment includes γn. */
export interface UltimateSite extends MomentSite {
  state: UltimateState;
  isLeastSpanMoment: boolean;
}

export const SIGNS: readonly Sign[] = [1, -1];

export function momentSites(
  beam: LoadedBeam,
  state: LimitState,
  sign: Sign,
  positions: readonly Position[],
): MomentSite[] {
  const sites: MomentSite[] = [];
  for (const position of positions) {
    const { value, combination } = state.mx.extreme(position, sign);
    if (value > state.noise)
      sites.push({ zone: beam.zoneAt(position, sign), position, moment: value, combination });
  }
  return sites;
}

/** γn, on the ultimate forces of a cantilever slab under 19 cm thick. */
export function amplification(
  { member, section }: LoadedBeam,
  isCantilever: boolean,
  steps?: Step[],
): number {
  return member.slab && isCantilever && section.h < 19 ? cantileverFactor({ h: section.h }, steps) : 1;
}

/** At the sections of the analysis, or else at the given ones, such as where a bar ends. */
export function ultimateSites(beam: LoadedBeam, positions?: readonly Position[]): UltimateSite[] {
  const sites: UltimateSite[] = [];
  const add = (state: UltimateState, source: LimitState, sign: Sign): void => {
    for (const site of momentSites(beam, source, sign, positions ?? source.positions)) {
      const { zone, position, combination } = site;
      const moment = site.moment * amplification(beam, zone.hasCantilever);
      sites.push({ zone, position, moment, combination, state, isLeastSpanMoment: source !== state });
    }
  };
  for (const state of beam.forces.ultimate) {
    add(state, state, 1);
    if (state.clamped) add(state, state.clamped, 1);
    add(state, state, -1);
  }
  return sites;
}
