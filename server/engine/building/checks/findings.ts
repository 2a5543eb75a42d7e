import type { Text } from '../../core/text.ts';
import type { Building } from '../fields.ts';
import type { PlumbResult } from '../loads/plumb.ts';
import type { WindResult } from '../loads/wind.ts';
import type { Omissions } from '../results/omissions.ts';
import type { Drift, LiveLoad } from '../results/service.ts';
import type { Alpha, Amplification, Stability } from '../results/stability.ts';

export interface Balance {
  loadCase: string;
  /** The sizes of the loads' resultant, and of what the reactions leave of it. */
  appliedKn: number;
  residualKn: number;
}

/** What a frame that could be solved says of itself. */
export interface Behaviour {
  balances: Balance[];
  stability: Stability[];
  alpha?: Alpha;
  /** Absent past the critical load. */
  amplification?: Amplification;
  /** Whether the members' ultimate forces hold the P-Δ effects. */
  isSecondOrder: boolean;
  /** Null when nothing is compressed. */
  critical: { combination: string; factor: number } | null;
  drifts: Drift[];
  liveLoads: LiveLoad[];
  /** The live load cases, where none of them loads the building. */
  idleLive?: string[];
  omissions?: Omissions;
  wind: WindResult[];
  plumb: PlumbResult[];
  heightM: number;
  /** By Rayleigh's quotient. */
  periodS: number;
}

/** All that the building's own checks read, as rounded plain JSON. It is verified and approved as a member is. */
export interface Findings extends Pick<Building, 'periodS' | 'dynamicWind' | 'livePatterned' | 'leftOut'> {
  kind: 'building';
  name: string;
  /** Why there are no forces. */
  faults: Text[];
  /** What leaves the forces in doubt. */
  gaps: Text[];
  /** The model's assumptions that bear on this building. */
  limits: Text[];
  behaviour: Behaviour | null;
}
