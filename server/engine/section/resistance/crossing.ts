import { bracketedRoot } from '../../core/roots.ts';
import type { SectionSolver } from '../solver/solver.ts';
import { SectionState } from '../solver/state.ts';
import { stages, type StrainLimits, UltimatePlane } from './domains.ts';

/** A line in the Mx–My plane at one axial force. (cos, sin) is its unit direction. */
export interface Ray {
  n: number;
  mx: number;
  my: number;
  cos: number;
  sin: number;
}

const NEWTON_ITERATIONS = 16;
const TURNING_ITERATIONS = 32;
const TOLERANCE = 1e-12;
const LONGEST_STAGE_STEP = 0.6;
const LONGEST_TURN = 0.4;
const QUARTER_TURN = Math.PI / 2;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/**
 * Limits Newton's steps in one unknown, more tightly after each one back. A thin section's moment swings round within a
 * small angle, and a flange's force comes within a small depth: steps of one length would leap to and fro over those.
 */
class Stride {
  private longest = NaN;
  private last = NaN;

  constructor(private readonly first: number) {}

  restart(): void {
    this.longest = this.first;
    this.last = 0;
  }

  towards(wanted: number): number {
    const { longest, last } = this;
    if (wanted * last < 0) this.longest = Math.max(Math.abs(last), longest / 4) / 2;
    else if (Math.abs(last) === longest) this.longest = Math.min(1.25 * longest, this.first);
    return (this.last = clamp(wanted, -this.longest, this.longest));
  }
}

/**
 * Finds the ultimate plane at which a line leaves the Mx–My curve. Every search starts afresh, so the answer
 * does not depend on what was asked before.
 */
export class CrossingSearch {
  /** The plane last tried, with its forces. */
  readonly state = new SectionState();
  /** Under uniform strain. `tension` is negative. */
  readonly tension: number;
  readonly compression: number;
  private readonly plane: UltimatePlane;
  private readonly turning = new Stride(LONGEST_TURN);
  private readonly staging = new Stride(LONGEST_STAGE_STEP);
  private readonly forceTolerance: number;
  private readonly momentTolerance: number;

  constructor(
    private readonly solver: SectionSolver,
    limits: StrainLimits,
  ) {
    const { widthCm, heightCm } = solver.section.outline;
    this.plane = new UltimatePlane(solver.section, limits);
    this.tension = solver.integrate(this.state.setPlane(-limits.epsSu, 0, 0)).n;
    this.compression = solver.integrate(this.state.setPlane(limits.epsC2, 0, 0)).n;
    this.forceTolerance = TOLERANCE * (this.compression - this.tension);
    this.momentTolerance = (this.forceTolerance * Math.min(widthCm, heightCm)) / 100;
  }

  /** The signed distance along the ray to the crossing, which `state` then holds. Null if none was bracketed. */
  distanceAlong(ray: Ray): number | null {
    if (!this.byNewton(ray) && !this.byBracketing(ray)) return null;
    return (this.state.mx - ray.mx) * ray.cos + (this.state.my - ray.my) * ray.sin;
  }

  /** The ultimate state that carries `n` with its most compressed side towards `angle`. */
  atAngle(n: number, angle: number): SectionState {
    const { plane, state } = this;
    plane.turnTo(angle);
    let stage = this.firstGuess(n);
    this.staging.restart();
    for (let iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
      const excess = this.evaluate(stage).n - n;
      if (Math.abs(excess) <= this.forceTolerance) return state;
      const { cos, sin } = plane.extent;
      const slope =
        state.knn * plane.strainByStage + (state.knx * cos + state.kny * sin) * plane.curvatureByStage;
      if (!(slope > 0)) break;
      stage = this.stepped(stage, -excess / slope);
    }
    bracketedRoot((at) => this.evaluate(at).n - n, plane.firstStage, stages.pivotC, 1e-14);
    return state;
  }

  private firstGuess(n: number): number {
    const share = (n - this.tension) / (this.compression - this.tension);
    return Math.max(this.plane.firstStage + share, 0.65 + 1.65 * share);
  }

  /** Stops short of the uniform planes, where the angle has no effect. */
  private stepped(stage: number, step: number): number {
    const next = stage + this.staging.towards(step);
    return clamp(next, (stage + 3 * this.plane.firstStage) / 4, (stage + 3 * stages.pivotC) / 4);
  }

  private evaluate(stage: number): SectionState {
    const { plane } = this;
    plane.moveTo(stage);
    const { cos, sin } = plane.extent;
    return this.solver.integrate(
      this.state.setPlane(plane.strain, plane.curvature * cos, plane.curvature * sin),
    );
  }

  /** How far the state's moment lies to the side of the ray. It rises with the angle where the ray leaves. */
  private offset(ray: Ray): number {
    return (this.state.my - ray.my) * ray.cos - (this.state.mx - ray.mx) * ray.sin;
  }

  private byNewton(ray: Ray): boolean {
    const { plane, state, turning, staging } = this;
    const { ixCm4, iyCm4, ixyCm4 } = this.solver.section.outline;
    let angle = Math.atan2(ixCm4 * ray.sin - ixyCm4 * ray.cos, iyCm4 * ray.cos - ixyCm4 * ray.sin);
    let stage = this.firstGuess(ray.n);
    turning.restart();
    staging.restart();
    for (let iteration = 0; iteration < TURNING_ITERATIONS; iteration++) {
      if (angle !== plane.angle) plane.turnTo(angle);
      const excess = this.evaluate(stage).n - ray.n;
      const offset = this.offset(ray);
      const { cos, sin } = plane.extent;
      if (Math.abs(excess) <= this.forceTolerance && Math.abs(offset) <= this.momentTolerance) {
        return cos * ray.cos + sin * ray.sin > 0;
      }
      const kxByAngle = plane.curvatureByAngle * cos - plane.curvature * sin;
      const kyByAngle = plane.curvatureByAngle * sin + plane.curvature * cos;
      const offsetByStrain = state.kny * ray.cos - state.knx * ray.sin;
      const offsetByKx = state.kxy * ray.cos - state.kxx * ray.sin;
      const offsetByKy = state.kyy * ray.cos - state.kxy * ray.sin;
      const nByStage =
        state.knn * plane.strainByStage + (state.knx * cos + state.kny * sin) * plane.curvatureByStage;
      const nByAngle = state.knn * plane.strainByAngle + state.knx * kxByAngle + state.kny * kyByAngle;
      const offsetByStage =
        offsetByStrain * plane.strainByStage + (offsetByKx * cos + offsetByKy * sin) * plane.curvatureByStage;
      const offsetByAngle =
        offsetByStrain * plane.strainByAngle + offsetByKx * kxByAngle + offsetByKy * kyByAngle;
      if (!(nByStage > 0)) {
        stage = this.stepped(stage, -excess * Infinity);
        continue;
      }

      // The offset and its rate along the curve of constant n.
      const offsetOnCurve = offset - (offsetByStage * excess) / nByStage;
      const rate = offsetByAngle - (offsetByStage * nByAngle) / nByStage;
      const isOnRay = Math.abs(offsetOnCurve) <= this.momentTolerance / 2;
      const turn = turning.towards(isOnRay ? 0 : -offsetOnCurve / Math.max(rate, 0));
      if (Number.isNaN(turn)) return false;
      angle += turn;
      stage = this.stepped(stage, -(excess + nByAngle * turn) / nByStage);
    }
    return false;
  }

  /**
   * Stress never falls as strain rises, so the moment, measured from that of a uniform strain, is within a
   * quarter turn of the curvature. A ray from there is therefore always bracketed.
   */
  private byBracketing(ray: Ray): boolean {
    const direction = Math.atan2(ray.sin, ray.cos);
    const offsetAt = (angle: number): number => {
      this.atAngle(ray.n, angle);
      return this.offset(ray);
    };
    const [low, high] = [direction - QUARTER_TURN, direction + QUARTER_TURN];
    if (offsetAt(low) > this.momentTolerance || offsetAt(high) < -this.momentTolerance) return false;
    bracketedRoot(offsetAt, low, high, 1e-12);
    return true;
  }
}
