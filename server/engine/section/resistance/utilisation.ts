import { bracketedRoot } from '../../core/roots.ts';
import type { Forces } from '../solver/state.ts';
import type { Resistance, ResistanceSurface } from './surface.ts';

/**
 * `moment` is |M|/MRd and `axial` is |N|/NRd. `eccentric` is for a point outside the surface that neither ratio
 * describes, because asymmetric steel has moved the curve off the origin: it is the inverse of the factor that
 * brings N and M together back to the surface.
 */
export type Governing = 'moment' | 'axial' | 'eccentric';

export interface Rating {
  /** At most 1 exactly when the forces are inside the surface. It may be infinite. */
  utilisation: number;
  governs: Governing;
  /** In kN·m when the moment governs, and otherwise in kN. Both are magnitudes. */
  demand: number;
  capacity: number;
  /** At the same N, in the direction of M (of +mx when there is none). */
  resistance: Resistance | null;
}

/** Keeps a point that is outside by less than the solver's tolerance from reading as a pass. */
const JUST_OUTSIDE = 1 + 1e-9;
const CLEAR_OF_THE_CURVE = 0.9;

function eccentric(surface: ResistanceSurface, { n, mx, my }: Forces, resistance: Resistance | null): Rating {
  const outside = (factor: number): number =>
    Math.min(surface.gauge(factor * n, factor * mx, factor * my), 10) - 1;
  // Prestress can be more than a section bears unloaded, and then no factor brings the point back.
  const factor = surface.solver.section.tendons && outside(0) > 0 ? 0 : bracketedRoot(outside, 1e-6, 1, 1e-9);
  const demand = Math.abs(n);
  const utilisation = Math.max(1 / factor, JUST_OUTSIDE);
  return { utilisation, governs: 'eccentric', demand, capacity: demand / utilisation, resistance };
}

/** The utilisation of a section: the larger of |M|/MRd, at the same N and in the direction of M, and N/NRd. */
export function rate(surface: ResistanceSurface, forces: Forces): Rating {
  const { n, mx, my } = forces;
  if (!Number.isFinite(n + mx + my)) throw new Error('The forces on the section are not finite');
  const moment = Math.sqrt(mx * mx + my * my);
  const axialCapacity = n < 0 ? surface.tension : surface.compression;
  const axialShare = n === 0 ? 0 : Math.abs(n) / axialCapacity;
  const axial = (resistance: Resistance | null): Rating => ({
    utilisation: axialShare,
    governs: 'axial',
    demand: Math.abs(n),
    capacity: axialCapacity,
    resistance,
  });
  const bending = (resistance: Resistance | null): Rating => {
    const capacity = Math.max(0, resistance?.moment ?? 0);
    return {
      utilisation: moment === 0 ? 0 : moment / capacity,
      governs: 'moment',
      demand: moment,
      capacity,
      resistance,
    };
  };
  const larger = (resistance: Resistance | null): Rating => {
    const bent = bending(resistance);
    return bent.utilisation >= axialShare ? bent : axial(resistance);
  };

  if (!surface.spans(n)) {
    if (axialShare > JUST_OUTSIDE) return axial(null);
    if (surface.isCentred) return axialShare > 1 && moment > 0 ? bending(null) : larger(null);
    return eccentric(surface, forces, null);
  }
  const resistance = surface.resistance(n, mx, my);
  if (surface.isCentred) return larger(resistance);
  // Between an origin that is inside and the curve, well short of it, no second search is needed.
  const isClear = resistance !== null && moment < CLEAR_OF_THE_CURVE * resistance.moment;
  if (isClear && surface.surroundsOrigin(n)) return larger(resistance);

  const isWithinResistance = resistance !== null && moment <= resistance.moment;
  if (surface.gauge(n, mx, my) <= 1)
    return larger(isWithinResistance ? resistance : surface.resistanceBeyond(forces));
  const passed = resistance ?? (moment > 0 ? surface.resistanceShortOf(forces) : null);
  const exceedsResistance = passed !== null && passed.moment > 0 && moment > passed.moment;
  return exceedsResistance ? bending(passed) : eccentric(surface, forces, resistance);
}
