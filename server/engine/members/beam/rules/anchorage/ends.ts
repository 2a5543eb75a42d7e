import {
  type Check,
  type CheckHeading,
  compared,
  failed,
  type Governing,
  notApplicable,
  notChecked,
} from '../../../../core/check.ts';
import type { Step } from '../../../../core/formula.ts';
import type { Layer } from '../../model/bars.ts';
import {
  alphaOf,
  type Anchoring,
  bestAnchoring,
  givenHolds,
  governingPull,
  type Hold,
  lengthNeeded,
  mayWaive,
  statedHookCover,
  straightLength,
} from '../../model/embedment.ts';
import type { EndTie } from '../../model/end-ties.ts';
import type { BeamModel } from '../../model/model.ts';
import { sumOf } from '../../../../core/select.ts';
import { placeAtSupport } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given } from '../beam-rule.ts';

const heading: CheckHeading = {
  id: 'beam.end-anchorage',
  category: 'ultimate',
  clause: '18.3.2.4.1',
  unit: 'cm',
  subject: 'anchorage',
};

/** What a support of unknown width is trusted to offer, in cm. */
const ORDINARY_EMBEDMENT_CM = 20;

function placeOf({ node, sign, tip }: EndTie): Check['place'] {
  if (tip) return text(sign > 0 ? 'beam.place.tip-bottom' : 'beam.place.tip-top', { x: node.x });
  return sign > 0 ? placeAtSupport(node) : text('beam.place.support-top', { number: node.number, x: node.x });
}

function detailsOf(
  model: BeamModel,
  tie: EndTie,
  anchoring: Anchoring,
): Pick<Check, 'combination' | 'place' | 'steps'> & { demand: number } {
  const steps: Step[] = [];
  governingPull(tie, anchoring.bars).pull.steel(anchoring.bars, steps);
  const demand = lengthNeeded(model, tie, anchoring, steps);
  return { demand, combination: anchoring.combination.name, place: placeOf(tie), steps };
}

function noteOn({ layers }: EndTie, { bars, layer, hold, needed, provided }: Anchoring): Check['note'] {
  if (needed > provided) return text('beam.note.tie-too-weak', { needed, provided });
  if (hold.least === 'bend-alone') return text('beam.note.confined-hook');
  if (layer.isHooked && hold.alpha === 1 && layer.legsCm.every((leg) => leg === 0))
    return text('beam.note.bare-hook');
  return bars.length < layers.length ? text('beam.note.surplus-bars') : null;
}

const bySteel = (demand: number, capacity: number): Governing => ({
  label: text('beam.governing.tie-steel'),
  demand,
  capacity,
  unit: 'cm²',
});

function measured(model: BeamModel, tie: EndTie, anchoring: Anchoring): Check {
  const { demand, combination, place, steps } = detailsOf(model, tie, anchoring);
  const label = tie.tip ? 'beam.step.to-the-tip' : 'beam.step.embedment';
  const capacity = given(label, '\\ell_{disp}', 'cm', anchoring.hold.available, steps);
  const own = tie.tip ? { ...heading, clause: '18.3.2.3.1' } : heading;
  const { needed, provided, utilisation } = anchoring;
  return compared(own, {
    demand,
    capacity,
    combination,
    place,
    steps,
    utilisation,
    governing: needed / provided > demand / capacity ? bySteel(needed, provided) : undefined,
    note: noteOn(tie, anchoring),
  });
}

/** With no width, bars that run to the end are taken as anchored, but only where an ordinary support would do. */
function inUnknownSupport(model: BeamModel, tie: EndTie): Check {
  const runsToTheEnd = ({ from, to }: Layer): boolean => (tie.isStart ? from : to) === tie.node.x;
  // Where only the reaction's strut pulls, the support is also trusted to hold the bars' own ℓb,min.
  const offered = ({ shortestM }: Layer): number =>
    Math.max(ORDINARY_EMBEDMENT_CM, tie.isStrutOnly ? 100 * shortestM + 1e-3 : 0);
  const trusted = (layer: Layer): Hold => ({
    available: runsToTheEnd(layer) ? offered(layer) : 0,
    alpha: alphaOf(model, tie, layer),
    least: 'tabled',
  });
  const ordinary = (layer: Layer): Hold[] => [...givenHolds(model, tie, layer), trusted(layer)];
  const anchoring = bestAnchoring(model, tie, ordinary)!;
  const { demand, ...details } = detailsOf(model, tie, anchoring);
  const length = Math.ceil(demand - 1e-6);
  if (anchoring.utilisation <= 1) {
    return notApplicable(heading, text('beam.note.taken-as-anchored', { length }), details);
  }
  const [needed, provided] = [
    governingPull(tie, tie.layers).needed,
    sumOf(tie.layers, ({ areaCm2 }) => areaCm2),
  ];
  return needed > provided
    ? failed(heading, text('beam.note.tie-too-weak', { needed, provided }), {
        ...details,
        demand,
        utilisation: needed / provided,
        governing: bySteel(needed, provided),
      })
    : notChecked(heading, text('beam.note.no-width', { length }), details);
}

/** Hooks that hold their force, and lack only the ℓb,min that the cover of a crossing beam would waive. */
function awaitingHookCover(model: BeamModel, tie: EndTie): Check | null {
  const isKnown = statedHookCover(model, tie) !== null || model.member.supportKinds !== undefined;
  if (isKnown || !mayWaive(model, tie)) return null;
  const anchoring = bestAnchoring(model, tie, (layer) => [
    ...givenHolds(model, tie, layer),
    ...(layer.isHooked
      ? [
          {
            available: straightLength(model, tie, layer) ?? 0,
            alpha: alphaOf(model, tie, layer),
            least: 'bend' as const,
          },
        ]
      : []),
  ])!;
  if (anchoring.utilisation > 1) return null;
  const { demand, ...details } = detailsOf(model, tie, {
    ...anchoring,
    hold: { ...anchoring.hold, least: 'bend-alone' },
  });
  return notChecked(heading, text('beam.note.no-hook-cover', { length: demand }), details);
}

export function checkTie(model: BeamModel, tie: EndTie): Check {
  const anchoring = bestAnchoring(model, tie, (layer) => givenHolds(model, tie, layer));
  if (!anchoring) {
    const note = text(tie.sign > 0 ? 'beam.note.no-bottom-bars-at-end' : 'beam.note.no-top-bars-at-end');
    return failed(heading, note, { place: placeOf(tie) });
  }
  if (anchoring.utilisation <= 1 || tie.tip) return measured(model, tie, anchoring);
  if (tie.node.widthM === 0) return inUnknownSupport(model, tie);
  return awaitingHookCover(model, tie) ?? measured(model, tie, anchoring);
}

/** Both chords, in each end support and at each free tip. */
export const endAnchorage: BeamRule = {
  heading,
  verify: (model) => model.endTies().map((tie) => checkTie(model, tie)),
};

const hookHeading: CheckHeading = { id: 'beam.hooks', category: 'detailing', clause: '9.4.2.1', unit: '' };

/** Plain bars in tension must end in hooks. */
export const plainBarHooks: BeamRule = {
  heading: hookHeading,
  verify: (model) => {
    if (model.member.steel !== 'CA-25') return [];
    const stretched = model.reinforcement.layers.filter(({ sign, from, to }) =>
      model.sites().some(({ zone, position: { x } }) => zone.sign === sign && x >= from && x <= to),
    );
    if (stretched.length === 0) return [];
    const demand = sumOf(stretched, ({ count }) => count);
    const capacity = sumOf(stretched, ({ count, isHooked }) => (isHooked ? count : 0));
    return compared(hookHeading, { demand, capacity, note: text('beam.note.plain-bars') });
  },
};
