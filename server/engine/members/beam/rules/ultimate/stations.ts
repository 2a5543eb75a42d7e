import { type Check, type CheckHeading, notChecked } from '../../../../core/check.ts';
import { severity, worstOfEach } from '../../../../core/select.ts';
import { valueAt } from '../../analysis/diagram.ts';
import type { Position } from '../../analysis/envelope.ts';
import type { UltimateState } from '../../analysis/forces.ts';
import { snap } from '../../analysis/layout.ts';
import {
  contradictionIn,
  hiddenLoadIn,
  kinkedMoment,
  kinkOf,
  loadedStretches,
  type Stretch,
} from '../../analysis/station-statics.ts';
import { weakestNear } from '../../model/bending-resistance.ts';
import type { BeamModel } from '../../model/model.ts';
import { amplification, type MomentSite, SIGNS } from '../../model/moment-sites.ts';
import { placeBetween, placeInZone } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import type { BeamRule } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.stations', category: 'ultimate', clause: '', unit: '' };

/** Rows that contradict themselves, or show a load between two stations that those beside it do not explain. */
function unsoundRows({ member, forces: { layout } }: BeamModel): Check[] {
  return (member.forces ?? []).flatMap((row) => {
    const wrong = contradictionIn(row, layout);
    const stretch = wrong ?? (member.stationsShowPointLoads ? undefined : hiddenLoadIn(row, layout));
    if (!stretch) return [];
    const why = wrong
      ? text('beam.note.contradiction', { case: row.loadCase, slope: stretch.chord })
      : text('beam.note.hidden-load', { case: row.loadCase, moment: kinkedMoment(stretch, kinkOf(stretch)) });
    return notChecked(heading, why, { place: placeBetween(stretch) });
  });
}

/** Of the largest moment. An even load read at ten stretches a span leaves less than this in doubt. */
const NEGLIGIBLE_SHARE = 0.02;

interface Doubt extends MomentSite {
  resistance: number;
}

/** Where the bars carry the load between the stations if it is spread, but not if it is one point load. */
function doubtsAt(
  model: BeamModel,
  state: UltimateState,
  position: Position,
  added: readonly number[],
  negligible: number,
): Doubt[] {
  const { x, piece } = position;
  const { up, down } = state.superposition.extremes(
    state.responses.map(({ mx }, part) => valueAt(mx, piece, x) + added[part]!),
  );
  return SIGNS.flatMap((sign) => {
    const { value, combination } = sign > 0 ? up : down;
    const spread = Math.max(0, state.mx.extreme(position, sign).value);
    if (value - spread <= negligible) return [];
    const zone = model.zoneAt(position, sign);
    const factor = amplification(model, zone.hasCantilever);
    const resistance = weakestNear(model, position, sign, state.kind).moment;
    const isInDoubt = factor * spread <= resistance && factor * value > resistance;
    return isInDoubt ? { zone, position, moment: factor * value, combination, resistance } : [];
  });
}

/** Equal point loads in the middle of every stretch give the very stations of an even load, so the bars must serve for both. */
function ambiguousLoads(model: BeamModel): Check[] {
  const { member, forces } = model;
  const rows = member.stationsShowPointLoads ? [] : (member.forces ?? []);
  const stretches = rows.map((row) => loadedStretches(row, forces.layout));
  const kinks = new Set(stretches.flat().map((stretch) => snap(kinkOf(stretch))));
  if (kinks.size === 0) return [];
  const negligible = NEGLIGIBLE_SHARE * Math.max(0, ...model.peaks().map(({ moment }) => moment));
  // The rows are the last of the parts.
  const stretchesOf = (part: number): Stretch[] => stretches[part - forces.parts.length + rows.length] ?? [];
  const doubts = [...kinks].flatMap((x) => {
    const piece = forces.pieces.find(({ to }) => x <= to)!;
    const added = forces.parts.map(({ response }, part) => {
      const stretch = stretchesOf(part).find(({ from, to }) => from < x && x < to);
      return stretch ? kinkedMoment(stretch, x) - valueAt(response.mx, piece, x) : 0;
    });
    return forces.ultimate.flatMap((state) => doubtsAt(model, state, { x, piece }, added, negligible));
  });
  return worstOfEach(
    doubts,
    ({ zone }) => zone,
    ({ moment, resistance }) => severity(moment, resistance),
  ).map(({ zone, position, moment, resistance, combination }) =>
    notChecked(heading, text('beam.note.ambiguous-load', { moment, resistance }), {
      place: placeInZone(zone, position.x),
      combination: combination.name,
    }),
  );
}

/** Given forces whose moment between two stations may be more than they show. It is silent when they are sound. */
export const stationStatics: BeamRule = {
  heading,
  verify: (model) => {
    const unsound = unsoundRows(model);
    return unsound.length > 0 ? unsound : ambiguousLoads(model);
  },
};
