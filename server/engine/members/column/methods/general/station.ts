import type { SectionSolver } from '../../../../section/solver/solver.ts';
import { SectionState, type StrainPlane } from '../../../../section/solver/state.ts';

/** At exactly no strain the concrete has no stiffness. */
const SLIGHT_COMPRESSION = 1e-9;
/** A pivot below this share of its diagonal is rounding noise in a section that has become a mechanism. */
const LEAST_PIVOT = 1e-10;

/** Overwritten by every `linearise`. */
const state = new SectionState();

/** One section of the column, and its part in Newton's method. */
export class Station {
  /** Its share of the length, by Simpson's rule. */
  weight = 0;
  /** In the last equilibrium found: the deflections, in m, that add to Mx and to My, and the strain plane. */
  deflectionMx = 0;
  deflectionMy = 0;
  private strain = SLIGHT_COMPRESSION;
  private kx = 0;
  private ky = 0;
  /** The same in the iteration under way. */
  private trialMx = 0;
  private trialMy = 0;
  private trialStrain = NaN;
  private trialKx = NaN;
  private trialKy = NaN;
  /** The tangent flexibility at a constant axial force. */
  fxx = NaN;
  fxy = NaN;
  fyy = NaN;
  /** The curvatures that the tangent gives with no deflection. */
  straightKx = NaN;
  straightKy = NaN;
  /** The change of strain that the axial force asks for, and how each curvature shifts it. */
  private axialStep = NaN;
  private shiftByKx = NaN;
  private shiftByKy = NaN;

  /** The first-order moments are those of the full design loads. */
  constructor(
    readonly height: number,
    readonly firstMx: number,
    readonly firstMy: number,
  ) {}

  startBetween(below: Station, above: Station): void {
    this.strain = (below.strain + above.strain) / 2;
    this.kx = (below.kx + above.kx) / 2;
    this.ky = (below.ky + above.ky) / 2;
  }

  restart(): void {
    this.trialStrain = this.strain;
    this.trialKx = this.kx;
    this.trialKy = this.ky;
  }

  /** Under the force `n` and `scale` times the first-order moments. False when the section has no stiffness left. */
  linearise(solver: SectionSolver, n: number, scale: number): boolean {
    solver.integrate(state.setPlane(this.trialStrain, this.trialKx, this.trialKy));
    this.axialStep = (n - state.n) / state.knn;
    this.shiftByKx = state.knx / state.knn;
    this.shiftByKy = state.kny / state.knn;
    const kxx = state.kxx - this.shiftByKx * state.knx;
    const kxy = state.kxy - this.shiftByKx * state.kny;
    const kyy = state.kyy - this.shiftByKy * state.kny;
    const determinant = kxx * kyy - kxy * kxy;
    if (!(kxx > LEAST_PIVOT * state.kxx && determinant > LEAST_PIVOT * kxx * state.kyy)) return false;
    this.fxx = kyy / determinant;
    this.fxy = -kxy / determinant;
    this.fyy = kxx / determinant;
    const lackingMx = scale * this.firstMx - state.mx - state.knx * this.axialStep;
    const lackingMy = scale * this.firstMy - state.my - state.kny * this.axialStep;
    this.straightKx = this.trialKx + this.fxx * lackingMx + this.fxy * lackingMy;
    this.straightKy = this.trialKy + this.fxy * lackingMx + this.fyy * lackingMy;
    return true;
  }

  /** Takes the new deflections, and gives the relative change of the strains that follows. */
  advance({ section }: SectionSolver, n: number, deflectionMx: number, deflectionMy: number): number {
    const stepKx = this.straightKx + n * (this.fxx * deflectionMx + this.fxy * deflectionMy) - this.trialKx;
    const stepKy = this.straightKy + n * (this.fxy * deflectionMx + this.fyy * deflectionMy) - this.trialKy;
    const stepStrain = this.axialStep - this.shiftByKx * stepKx - this.shiftByKy * stepKy;
    this.trialMx = deflectionMx;
    this.trialMy = deflectionMy;
    this.trialStrain += stepStrain;
    this.trialKx += stepKx;
    this.trialKy += stepKy;
    const toTop = section.outline.heightCm / 200;
    const toSide = section.outline.widthCm / 200;
    const change = Math.abs(stepStrain) + Math.abs(stepKx) * toTop + Math.abs(stepKy) * toSide;
    return (
      change / (Math.abs(this.trialStrain) + Math.abs(this.trialKx) * toTop + Math.abs(this.trialKy) * toSide)
    );
  }

  get trialPlane(): StrainPlane {
    return { strain: this.trialStrain, kx: this.trialKx, ky: this.trialKy };
  }

  accept(): void {
    this.deflectionMx = this.trialMx;
    this.deflectionMy = this.trialMy;
    this.strain = this.trialStrain;
    this.kx = this.trialKx;
    this.ky = this.trialKy;
  }
}
