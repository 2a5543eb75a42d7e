import { barAreaCm2 } from '../../../code/materials/steel.ts';
import { givenHolds, governingPull, lengthNeeded, straightLength } from '../model/embedment.ts';
import type { BeamModel, Detailing } from '../model/model.ts';
import { sumOf } from '../../../core/select.ts';
import { checkTie } from '../rules/anchorage/ends.ts';
import { flangeSteelNeeded } from '../rules/ultimate/flange.ts';
import { hangerRequirement } from '../rules/ultimate/hangers.ts';
import { spacedBarsFor } from './transverse.ts';

/** The straight tail of a right-angle bend, in diameters (9.4.2.3). */
const LEAST_LEG = 8;
const HANGER_DIAMETERS = [6.3, 8, 10, 12.5, 16];
const MOST_HANGERS = 6;

/** The model's layers, with a leg wherever the straight length is not enough. */
function withLegs(model: BeamModel): Detailing['layers'] {
  const layers = model.member.layers.map((layer) => ({ ...layer }));
  for (const tie of model.endTies()) {
    const { status } = checkTie(model, tie);
    if (status === 'pass' || status === 'not-applicable' || tie.layers.length === 0) continue;
    const { needed } = governingPull(tie, tie.layers);
    const provided = sumOf(tie.layers, ({ areaCm2 }) => areaCm2);
    for (const layer of tie.layers) {
      const hold = { ...givenHolds(model, tie, layer)[0]!, alpha: 1 };
      const short =
        lengthNeeded(model, tie, { layer, hold, needed, provided }) -
        (straightLength(model, tie, layer) ?? 0);
      const input = layers[model.reinforcement.layers.indexOf(layer)];
      const leg = 5 * Math.ceil(Math.max(short, (LEAST_LEG * layer.diameterMm) / 10) / 5);
      if (input && short > 0) input[tie.isStart ? 'startLegCm' : 'endLegCm'] = Math.min(leg, 500);
    }
  }
  return layers;
}

function withHangers(
  model: BeamModel,
  carried: NonNullable<Detailing['carriedBeams']>,
): Detailing['carriedBeams'] {
  const beams: typeof carried = carried.map(({ atM, heightCm }) => ({ atM, ...(heightCm && { heightCm }) }));
  const current = { ...model, member: { ...model.member, carriedBeams: beams } };
  for (const beam of beams) {
    const { demand = 0, capacity = 0 } = hangerRequirement(current, beam) ?? {};
    if (demand <= capacity) continue;
    const options = HANGER_DIAMETERS.map((diameterMm) => ({
      count: Math.min(100, Math.ceil((demand - capacity) / (2 * barAreaCm2(diameterMm)))),
      diameterMm,
    }));
    beam.hangers = options.find(({ count }) => count <= MOST_HANGERS) ?? options.at(-1);
  }
  return beams;
}

/** What anchorage, carried beams and a flange ask of an arrangement whose bars and stirrups are laid out. */
export function detailsFor(model: BeamModel): Detailing {
  const { carriedBeams, flangeSteel } = model.member;
  const needed = flangeSteelNeeded(model)?.demand;
  const provided = flangeSteel ? (100 * barAreaCm2(flangeSteel.diameterMm)) / flangeSteel.spacingCm : 0;
  const acrossFlange = needed !== undefined && needed > provided ? spacedBarsFor(needed) : undefined;
  return {
    layers: withLegs(model),
    ...(carriedBeams?.length && { carriedBeams: withHangers(model, carriedBeams) }),
    ...(acrossFlange && { flangeSteel: acrossFlange }),
  };
}
