import type { Materials } from '../../code/materials/design-strengths.ts';
import { STEEL_STRAIN_LIMIT } from '../../code/materials/steel.ts';
import type { Section } from '../geometry/section.ts';
import { atCurvature } from '../solver/equilibrium.ts';
import { profileOf, type StrainProfile } from '../solver/extent.ts';
import { elasticPlastic, parabolaRectangle } from '../solver/laws.ts';
import { bracketedRoot } from '../../core/roots.ts';
import { SectionSolver } from '../solver/solver.ts';
import type { Forces, SectionState, StrainPlane } from '../solver/state.ts';
import { CrossingSearch, type Ray } from './crossing.ts';
import { type Domain, domainOf, type StrainLimits } from './domains.ts';

/** A point of the resistance surface. */
export interface UltimateState extends Forces, StrainPlane {
  profile: StrainProfile;
  domain: Domain;
}

export interface Resistance extends UltimateState {
  /** MRd along the direction asked for. It is negative when the whole curve lies behind the origin. */
  moment: number;
}

export type Moments = Pick<Forces, 'mx' | 'my'>;

const ORIGIN: Moments = { mx: 0, my: 0 };
/** A line that is inside the curve for less than this share of its length only touches it. */
const GRAZING = 1e-4;
/** Of NRd: the forces at which the origin is looked for. */
const ORIGIN_SHARES = [0.9, 0.7, 0.4];
const WELL_INSIDE = 0.5;

function steelIsCentred({ steel, steelAreaCm2, tendons }: Section): boolean {
  if (tendons) return false;
  let [firstMomentX, firstMomentY] = [0, 0];
  for (let i = 0; i < steel.length; i += 3) {
    firstMomentX += steel[i]! * steel[i + 2]!;
    firstMomentY += steel[i + 1]! * steel[i + 2]!;
  }
  return Math.abs(firstMomentX) + Math.abs(firstMomentY) <= 1e-16 * steelAreaCm2;
}

/** No direction at all is taken as +mx. */
function rayOf(n: number, from: Moments, mx: number, my: number): Ray {
  const largest = Math.max(Math.abs(mx), Math.abs(my));
  const x = largest === 0 ? 1 : mx / largest;
  const y = largest === 0 ? 0 : my / largest;
  const length = Math.sqrt(x * x + y * y);
  return { n, mx: from.mx, my: from.my, cos: x / length, sin: y / length };
}

/** The forces (N, Mx, My) that a section resists (17.2.2). */
export class ResistanceSurface {
  /** NRd under uniform strain, in kN. Both are magnitudes. */
  readonly compression: number;
  readonly tension: number;
  /** With the centroid of the steel on that of the concrete, every Mx–My curve surrounds the origin. */
  readonly isCentred: boolean;
  private readonly search: CrossingSearch;
  private originReach = NaN;

  constructor(
    readonly solver: SectionSolver,
    readonly limits: StrainLimits,
  ) {
    this.search = new CrossingSearch(solver, limits);
    this.compression = Math.max(0, this.search.compression);
    this.tension = Math.abs(this.search.tension);
    this.isCentred = steelIsCentred(solver.section);
  }

  /** Whether there is an Mx–My curve at this axial force. */
  spans(n: number): boolean {
    return n > -this.tension && n < this.compression;
  }

  /** Whether the origin is sure to lie well inside the curve at `n`, as it does on the way to any force where it does. */
  surroundsOrigin(n: number): boolean {
    if (n < 0 || this.solver.section.tendons) return false;
    if (Number.isNaN(this.originReach)) {
      const isInside = (share: number): boolean =>
        this.isCentred || this.gauge(share * this.compression, 0, 0) <= WELL_INSIDE;
      this.originReach = (ORIGIN_SHARES.find(isInside) ?? 0) * this.compression;
    }
    return n < this.originReach;
  }

  /** MRd at `n`, in the direction of (mx, my). Null when that line does not meet the surface. */
  resistance(n: number, mx: number, my: number): Resistance | null {
    if (!this.spans(n)) return null;
    const ray = rayOf(n, ORIGIN, mx, my);
    const moment = this.search.distanceAlong(ray);
    if (moment !== null) return this.describe(this.search.state, moment);
    return this.gauge(n, 0, 0) <= 1 ? this.exitFrom(n, ORIGIN, ray) : null;
  }

  /** The resistance beyond a point that is inside the curve. Slower, but it cannot miss a line that grazes. */
  resistanceBeyond({ n, mx, my }: Forces): Resistance {
    return this.exitFrom(n, { mx, my }, rayOf(n, ORIGIN, mx, my));
  }

  /**
   * The resistance short of a point that is outside the curve, as the origin is. Null when the line between them
   * misses the curve. A search for the least gauge along that line finds a way in.
   */
  resistanceShortOf({ n, mx, my }: Forces): Resistance | null {
    let [low, high] = [0, 1];
    while (high - low > GRAZING) {
      const [near, far] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
      const [atNear, atFar] = [this.gauge(n, near * mx, near * my), this.gauge(n, far * mx, far * my)];
      const share = atNear < atFar ? near : far;
      if (Math.min(atNear, atFar) < 1) return this.resistanceBeyond({ n, mx: share * mx, my: share * my });
      if (atNear < atFar) high = far;
      else low = near;
    }
    return null;
  }

  /**
   * The ultimate state at `n` with a given neutral axis: `angle` points at the compressed side, from +y towards
   * +x. A beam that a slab holds sideways has 0 when sagging and π when hogging.
   */
  withNeutralAxis(n: number, angle: number): Resistance | null {
    if (!this.spans(n)) return null;
    const state = this.search.atAngle(n, angle);
    return this.describe(state, state.mx * Math.cos(angle) + state.my * Math.sin(angle));
  }

  /** The moments under a uniform strain: a point inside the curve at `n`, wherever the origin is. */
  centre(n: number): Moments {
    if (this.isCentred) return ORIGIN;
    const state = atCurvature(this.solver, n, 0, 0);
    if (!state) throw new Error('The axial force is beyond the section');
    return { mx: state.mx, my: state.my };
  }

  /** The point of the curve at `n` that lies from its centre in the direction (mx, my). */
  pointTowards(n: number, mx: number, my: number, centre = this.centre(n)): Moments {
    this.reachFrom(rayOf(n, centre, mx, my));
    return { mx: this.search.state.mx, my: this.search.state.my };
  }

  /** The distance from the centre to the point, over that to the curve. It is ≤ 1 exactly inside. */
  gauge(n: number, mx: number, my: number): number {
    if (!this.spans(n)) return Infinity;
    const centre = this.centre(n);
    const ray = rayOf(n, centre, mx - centre.mx, my - centre.my);
    const distance = (mx - centre.mx) * ray.cos + (my - centre.my) * ray.sin;
    const reach = this.reachFrom(ray);
    return distance === 0 ? 0 : distance / Math.max(0, reach);
  }

  private reachFrom(fromCentre: Ray): number {
    const reach = this.search.distanceAlong(fromCentre);
    if (reach === null) throw new Error('The resistance of the section was not bracketed');
    return reach;
  }

  private exitFrom(n: number, inside: Moments, { cos, sin }: Ray): Resistance {
    const { widthCm, heightCm } = this.solver.section.outline;
    const beyondAny = ((this.compression + this.tension) * (widthCm + heightCm)) / 100;
    const outside = (moment: number): number => this.gauge(n, moment * cos, moment * sin) - 1;
    const moment = bracketedRoot(outside, inside.mx * cos + inside.my * sin, beyondAny, 1e-13 * beyondAny);
    return this.describe(this.search.state, moment);
  }

  private describe(state: SectionState, moment: number): Resistance {
    const { n, mx, my, strain, kx, ky } = state;
    const { section, laws } = this.solver;
    const profile = profileOf(section, state);
    const domain = domainOf(profile, this.limits, laws.steel.yieldStress / laws.steel.modulus);
    return { moment, n, mx, my, strain, kx, ky, profile, domain };
  }
}

export interface CurveOptions {
  /** In MPa. Default 0.85·ηc·fcd; second-order analysis uses 1.10·fcd. */
  peakStress?: number;
  /** φ: the concrete's strains and their limits are stretched by 1 + φ. */
  creep?: number;
}

/** The parabola-rectangle with perfectly plastic steel at fyd. */
export function designSolver(
  section: Section,
  materials: Materials,
  options: CurveOptions = {},
): SectionSolver {
  const { peakStress = materials.peakStress, creep = 0 } = options;
  const concrete = parabolaRectangle(materials, peakStress, creep);
  return new SectionSolver(section, { concrete, steel: elasticPlastic(materials.fyd) });
}

export function strainLimits({ epsC2, epsCu }: Materials, creep = 0): StrainLimits {
  return { epsC2: epsC2 * (1 + creep), epsCu: epsCu * (1 + creep), epsSu: STEEL_STRAIN_LIMIT };
}

export function surfaceOf(
  section: Section,
  materials: Materials,
  options: CurveOptions = {},
): ResistanceSurface {
  return new ResistanceSurface(
    designSolver(section, materials, options),
    strainLimits(materials, options.creep),
  );
}
