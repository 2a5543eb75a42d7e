import { factorOf, isPermanent } from '../../../../actions/combination.ts';
import { editions } from '../../../../code/editions.ts';
import type { CheckHeading } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import { peakOf, weightedCubic } from '../../analysis/diagram.ts';
import { type BeamNode, isSupport, snap, type Span } from '../../analysis/layout.ts';
import { Bars, type Layer } from '../../model/bars.ts';
import { steelFor } from '../../model/bending-resistance.ts';
import { straightLength } from '../../model/embedment.ts';
import type { BeamModel, LoadedBeam } from '../../model/model.ts';
import { givenStirrups, runsWithin } from '../../model/stirrups.ts';
import { placeAtSupport, placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, type Requirement, tightest, tightestOf } from '../beam-rule.ts';
import { minimumSteel } from './steel-limits.ts';

const reachHeading: CheckHeading = {
  id: 'beam.slab-bars-to-supports',
  category: 'detailing',
  clause: '20.1',
  unit: 'cm',
};
const collapseHeading: CheckHeading = {
  id: 'beam.slab-cantilever-steel',
  category: 'detailing',
  clause: '20.6',
  unit: 'cm²/m',
};

export const PAST_THE_AXIS_CM = 4;

/** How far a layer runs past a support's axis, in cm. Null where it ends in an end support of unknown width. */
function pastAxis(model: BeamModel, { from, to }: Layer, span: Span, node: BeamNode): number | null {
  const { lengthM } = model.forces.layout;
  const past = snap(100 * (node === span.left ? node.x - from : to - node.x));
  if (past < 0 || (node.x > 0 && node.x < lengthM)) return past;
  return node.widthM > 0 ? 50 * node.widthM - model.sideCoverCm : null;
}

function hasStirrupsAt({ stirrupRuns, section }: BeamModel, span: Span, node: BeamNode): boolean {
  const reach = node.widthM / 2 + section.h / 100;
  const [from, to] = node === span.left ? [node.x, node.x + reach] : [node.x - reach, node.x];
  return givenStirrups(runsWithin(stirrupRuns, from, to)).length > 0;
}

/** In a slab without stirrups no bottom bar is curtailed. One that is lapped goes on as the next. */
const barsToSupports: BeamRule = {
  heading: reachHeading,
  verify: (model) => {
    const bottom = model.reinforcement.layers.filter(({ sign }) => sign > 0);
    const requirements = model.peaks().flatMap(({ zone: { span, sign }, position: { x } }) => {
      if (sign < 0 || !span || span.isCantilever) return [];
      const own = bottom.filter(
        ({ from, to }) => (from <= x && x <= to) || (from >= span.left.x && to <= span.right.x),
      );
      return own.flatMap((layer) =>
        [span.left, span.right].flatMap((node): Requirement[] => {
          const isLapped = model
            .laps()
            .some((lap) => (node === span.left ? lap.starting : lap.ending) === layer);
          const past =
            isLapped || hasStirrupsAt(model, span, node) ? null : pastAxis(model, layer, span, node);
          if (past === null) return [];
          const note = past < 0 ? { note: text('beam.note.stops-short', { length: -past }) } : {};
          return [
            { demand: PAST_THE_AXIS_CM, capacity: Math.max(0, past), place: placeAtSupport(node), ...note },
          ];
        }),
      );
    });
    return tightest(reachHeading, requirements);
  },
};

const bottomSteel = formula({
  label: text('beam.step.cantilever-bottom'),
  symbol: 'A_{s,inf}',
  unit: 'cm²/m',
  clause: collapseHeading.clause,
  expression: '100 * max(needed, least) / b',
  inputs: { needed: 'A_s(M_g)', least: 'A_{s,min}', b: 'b' },
});

const rootOf = ({ left, right }: Span): BeamNode => (isSupport(left) ? left : right);

export function cantileversOf({ member, context, forces }: LoadedBeam): Span[] {
  const applies = member.slab && editions[context.edition].cantileverBottomSteel;
  return applies ? forces.layout.spans.filter(({ isCantilever }) => isCantilever) : [];
}

/** In cm²/m: for the unfactored permanent moment, and no less than the minimum. Design loads count as permanent. */
export function cantileverBottomSteel(beam: LoadedBeam, span: Span, d: number, steps?: Step[]): number {
  const { parts, pieces } = beam.forces;
  const weights = parts.map(({ loadCase }) => {
    const action = beam.context.loadCases.find(({ name }) => name === loadCase)?.action;
    return action && isPermanent(action) ? 1 : 0;
  });
  const momentWith = (factors: readonly number[]): number => {
    const diagram = pieces.map((piece) =>
      weightedCubic(
        parts.map(({ response }) => response.mx),
        factors,
        piece,
      ),
    );
    return Math.max(
      0,
      peakOf(
        diagram,
        pieces.filter((piece) => piece.span === span),
        -1,
      ).value,
    );
  };
  const designed = beam.context.combinations
    .filter((each) =>
      beam.context.loadCases.some(({ name, action }) => action === 'design' && factorOf(each, name) !== 0),
    )
    .map((each) => momentWith(parts.map(({ loadCase }) => factorOf(each, loadCase))) / 1.4);
  const moment = given(
    'beam.step.permanent-moment',
    'M_g',
    'kN·m',
    Math.max(momentWith(weights), ...designed),
    steps,
  );
  const needed = steelFor(beam, rootOf(span).x, 1, moment, d, 'ultimate-normal');
  return bottomSteel({ needed, least: minimumSteel(beam, 1, d, steps), b: beam.section.bw }, steps);
}

/** Bars that are cut inside an end support hold nothing unless they have ℓb,min in it, or a leg. */
function isHeldAtRoot(model: BeamModel, span: Span, layer: Layer): boolean {
  const node = rootOf(span);
  const isStart = node.x === 0;
  const short = isStart ? layer.from : node.x === model.forces.layout.lengthM ? node.x - layer.to : 0;
  if (short <= 0) return true;
  const straight = straightLength(model, { node, isStart, tip: null }, layer);
  return straight === null || straight + layer.legsCm[isStart ? 0 : 1] >= 100 * layer.shortestM;
}

/** Should the top bars give way, the bottom ones hold a cantilever slab's permanent load. */
const cantileverSteel: BeamRule = {
  heading: collapseHeading,
  verify: (model) =>
    cantileversOf(model).flatMap((span) => {
      const sections = [rootOf(span).x, span.left.x + span.lengthM / 2];
      return tightestOf(collapseHeading, sections, (x, steps) => {
        const { layers, section } = model.reinforcement.anchoredAt(x);
        const held = layers.filter((layer) => x !== sections[0] || isHeldAtRoot(model, span, layer));
        const chord = new Bars(held, section).chord(1);
        const d = chord?.d ?? model.section.h - model.nominalCoverCm - 0.5;
        return {
          demand: cantileverBottomSteel(model, span, d, steps),
          capacity: (100 * (chord?.areaCm2 ?? 0)) / model.section.bw,
          place: placeInSpan(span, x),
        };
      });
    }),
};

export const slabSupportRules: BeamRule[] = [barsToSupports, cantileverSteel];
