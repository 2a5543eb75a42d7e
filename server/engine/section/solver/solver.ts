import type { Section } from '../geometry/section.ts';
import { ConcreteIntegral } from './concrete-integral.ts';
import { type ConcreteLaw, evaluateLaw, Fibre, type Laws, type SteelLaw } from './laws.ts';
import type { SectionState } from './state.ts';

/** MPa·m² to kN. */
const KN = 1000;

/** Scratch space. It is overwritten by every call, so nothing carries from one to the next. */
const sums = new ConcreteIntegral();
const fibre = new Fibre();

/** Bars or a tendon: points that follow one law. */
interface Steel {
  /** x, y and area of each. */
  points: Float64Array;
  law: SteelLaw;
  /** In tension, when the concrete beside it has no strain. */
  prestrain: number;
  /** 1 when it strains with the concrete, and 0 when it slides. */
  bond: number;
  /** The concrete that it takes the place of, where that is deducted. */
  displaced: ConcreteLaw | null;
}

function steelOf({ steel, deductBars, tendons = [] }: Section, laws: Laws): Steel[] {
  return [
    { points: steel, law: laws.steel, prestrain: 0, bond: 1, displaced: deductBars ? laws.concrete : null },
    ...tendons.map(({ x, y, area, law, prestrain, isBonded }) => ({
      points: Float64Array.of(x, y, area),
      law,
      prestrain,
      bond: isBonded ? 1 : 0,
      displaced: null,
    })),
  ];
}

/** A section with its material laws. */
export class SectionSolver {
  private readonly steel: Steel[];

  constructor(
    readonly section: Section,
    readonly laws: Laws,
  ) {
    this.steel = steelOf(section, laws);
  }

  /** Reads the state's strain plane, and writes its forces and tangent. It allocates nothing. */
  integrate(state: SectionState): SectionState {
    this.writeConcrete(state);
    for (let i = 0; i < this.steel.length; i++) this.addSteel(this.steel[i]!, state);
    return state;
  }

  private writeConcrete(state: SectionState): void {
    const { edges, outline } = this.section;
    const curvature = Math.sqrt(state.kx * state.kx + state.ky * state.ky);
    const isBent = curvature > 1e-100;
    const cos = isBent ? state.kx / curvature : 1;
    const sin = isBent ? state.ky / curvature : 0;
    sums.clear();
    sums.strain = state.strain;
    sums.curvature = curvature;
    sums.cos = cos;
    sums.sin = sin;
    if (outline.circle) {
      sums.radius = outline.circle.radiusCm / 100;
      sums.addDisc(this.laws.concrete);
      sums.radius = -outline.circle.innerRadiusCm / 100;
      if (sums.radius < 0) sums.addDisc(this.laws.concrete);
    } else {
      sums.addPolygon(edges, this.laws.concrete);
    }
    const { s, su, sv, e, eu, ev, euu, euv, evv } = sums;
    state.n = KN * s;
    state.mx = KN * (sv * cos - su * sin);
    state.my = KN * (sv * sin + su * cos);
    state.knn = KN * e;
    state.knx = KN * (ev * cos - eu * sin);
    state.kny = KN * (ev * sin + eu * cos);
    state.kxx = KN * (evv * cos * cos - 2 * euv * sin * cos + euu * sin * sin);
    state.kyy = KN * (evv * sin * sin + 2 * euv * sin * cos + euu * cos * cos);
    state.kxy = KN * ((evv - euu) * sin * cos + euv * (cos * cos - sin * sin));
  }

  private addSteel({ points, law, prestrain, bond, displaced }: Steel, state: SectionState): void {
    const { modulus, yieldStress, hardeningModulus } = law;
    const yieldStrain = yieldStress / modulus;
    const strain = bond * state.strain - prestrain;
    const kx = bond * state.kx;
    const ky = bond * state.ky;
    let { n, mx, my, knn, knx, kny, kxx, kxy, kyy } = state;
    for (let i = 0; i < points.length; i += 3) {
      const x = points[i]!;
      const y = points[i + 1]!;
      const local = strain + kx * y + ky * x;
      const beyondYield = Math.abs(local) - yieldStrain;
      let stress = modulus * local;
      let tangent = modulus;
      if (beyondYield > 0) {
        stress = (local > 0 ? 1 : -1) * (yieldStress + hardeningModulus * beyondYield);
        tangent = hardeningModulus;
      }
      if (displaced) {
        fibre.strain = local;
        evaluateLaw(displaced, fibre);
        stress -= fibre.stress;
        tangent -= fibre.tangent;
      }
      const force = KN * points[i + 2]! * stress;
      const stiffness = KN * points[i + 2]! * tangent * bond;
      n += force;
      mx += force * y;
      my += force * x;
      knn += stiffness;
      knx += stiffness * y;
      kny += stiffness * x;
      kxx += stiffness * y * y;
      kxy += stiffness * x * y;
      kyy += stiffness * x * x;
    }
    state.n = n;
    state.mx = mx;
    state.my = my;
    state.knn = knn;
    state.knx = knx;
    state.kny = kny;
    state.kxx = kxx;
    state.kxy = kxy;
    state.kyy = kyy;
  }
}
