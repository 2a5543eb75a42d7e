import type { CombinationKind } from '../../../../actions/fields.ts';
import { materialsOf } from '../../../../code/materials/design-strengths.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import { worstOf } from '../../../../core/select.ts';
import { outlineOf } from '../../../../section/geometry/outline.ts';
import { sectionOf } from '../../../../section/geometry/section.ts';
import { type ResistanceSurface, surfaceOf } from '../../../../section/resistance/surface.ts';
import { rate, type Rating } from '../../../../section/resistance/utilisation.ts';
import { elasticStress } from '../../../../section/solver/elastic-stress.ts';
import { ratingSteps } from '../../../../section/steps.ts';
import { minimumMoment } from '../../clauses/imperfection.ts';
import { alphaB } from '../../clauses/slenderness.ts';
import {
  approximateCurvature,
  momentByCurvature,
  momentByStiffness,
  reducedAxialForce,
} from '../../clauses/standard-column.ts';
import { forcesAt, hasTransverseLoads, linearDiagram, peakHeights, peakMoment } from '../../first-order.ts';
import type { ColumnModel, CombinedSituation } from '../../model.ts';
import { text } from '../../texts.ts';
import type { Strip } from './leaves.ts';

const clause = '15.9.3';
/** The strip's αb need not be higher when its minimum moment governs. */
const MINIMUM_MOMENT_ALPHA_B = 0.6;
const alphaHeading = { label: text('column.step.strip-alpha'), symbol: '\\alpha_b', unit: '', clause };

const stripForce = formula({
  label: text('column.step.strip-force'),
  symbol: 'N_i',
  unit: 'kN',
  clause,
  expression: '1000 * sigma * a * h',
  inputs: { sigma: '\\sigma_d', a: 'a_i', h: 'h' },
});

const firstOrderMoment = formula({
  label: text('column.step.strip-moment'),
  symbol: 'M_{yid}',
  unit: 'kN·m',
  clause,
  expression: 'max(share, least)',
  inputs: { share: 'm_{1yd} \\cdot a_i', least: 'M_{1d,min}' },
});

/** A strip as a column of its own, bent across the wall's thickness. Lengths are in m. */
export class StripColumn {
  private readonly surfaces = new Map<CombinationKind, ResistanceSurface>();

  constructor(
    private readonly model: ColumnModel,
    private readonly strip: Strip,
    private readonly h: number,
    private readonly le: number,
  ) {}

  private surface(kind: CombinationKind): ResistanceSurface {
    const { member, edition } = this.model;
    let surface = this.surfaces.get(kind);
    if (!surface) {
      const outline = outlineOf({ shape: 'rectangle', widthCm: this.strip.widthCm, heightCm: 100 * this.h });
      surface = surfaceOf(
        sectionOf(outline, this.strip.bars, member.deductBars),
        materialsOf(member, edition, kind),
      );
      this.surfaces.set(kind, surface);
    }
    return surface;
  }

  /** The mean stress and the moment that the wall's linear stresses put on the strip at one height. */
  private shareAt({ loading }: CombinedSituation, height: number): { sigma: number; moment: number } {
    const forces = forcesAt(loading, height);
    const { outline } = this.model.column.geometry.section;
    const near = elasticStress(outline, forces, this.strip.faces[0]);
    const far = elasticStress(outline, forces, this.strip.faces[1]);
    return { sigma: (near + far) / 2, moment: (10 * (far - near) * this.strip.widthCm * this.h ** 2) / 12 };
  }

  /** Null when the strip is nowhere compressed. */
  rate(situation: CombinedSituation, steps?: Step[]): Rating | null {
    const { h, le, model } = this;
    const { loading, strength, combination } = situation;
    const isCurved = hasTransverseLoads(loading.mx) || hasTransverseLoads(loading.my);
    const shares = (isCurved ? [0, 1, ...peakHeights(loading.mx), ...peakHeights(loading.my)] : [0, 1]).map(
      (height) => this.shareAt(situation, height),
    );
    const a = this.strip.widthCm / 100;
    const N = stripForce({ sigma: Math.max(...shares.map(({ sigma }) => sigma)), a, h }, steps);
    if (N <= 0) return null;

    const moments = shares.map(({ moment }) => moment);
    const peak = moments.reduce((most, each) => (Math.abs(each) > Math.abs(most) ? each : most));
    const least = minimumMoment({ N, h }, steps);
    const MA = firstOrderMoment({ share: Math.abs(peak), least }, steps);
    const diagram = linearDiagram('pinned', moments[0]!, moments[1]!);
    const isPlain = model.column.support === 'pinned' && !isCurved;
    const factor =
      isPlain && Math.abs(peakMoment(diagram)) >= least
        ? alphaB(diagram, least, model.edition, steps)
        : stated(alphaHeading, isPlain ? MINIMUM_MOMENT_ALPHA_B : 1, steps);
    // A moment just past the minimum must not leave the strip better off than the minimum does.
    const M1 = Math.max(factor * MA, MINIMUM_MOMENT_ALPHA_B * least);
    const nu = reducedAxialForce({ N, Ac: a * h, fcd: strength.fcd }, steps);
    const total =
      model.method === 'curvature'
        ? momentByCurvature({ N, le, M1, curvature: approximateCurvature({ h, nu }, steps) }, steps)
        : momentByStiffness({ N, h, le, M1 }, steps);

    const surface = this.surface(combination.kind);
    const rated = (surface.isCentred ? [1] : [1, -1]).map((sense) => {
      const forces = { n: N, mx: sense * Math.max(total, MA), my: 0 };
      return { forces, rating: rate(surface, forces) };
    });
    const { forces, rating } = worstOf(rated, (each) => each.rating.utilisation)!;
    steps?.push(...ratingSteps(surface, forces, rating));
    return rating;
  }
}
