import { barAreaCm2 } from '../../../code/materials/steel.ts';
import type { Check } from '../../../core/check.ts';
import type { Sign } from '../analysis/envelope.ts';
import type { Span } from '../analysis/layout.ts';
import type { BeamModel } from '../model/model.ts';
import { worstOfEach } from '../../../core/select.ts';
import { placeInZone, type Zone } from '../model/zones.ts';
import { areaOf, barsFor, type Plan, throughOf } from './plan.ts';

/** Changes the plan so that a failing check comes closer to passing. False when it cannot. */
type Remedy = (plan: Plan, check: Check, model: BeamModel) => boolean;

function zoneOf(plan: Plan, { place }: Check): Zone | undefined {
  return [...plan.areas.keys()].find((zone) => {
    const { key, params } = placeInZone(zone, 0);
    return key === place?.key && params?.number === place.params?.number;
  });
}

/** At least one more bar than the zone has now, and up to a tenth more when it is far short. */
function addBars(plan: Plan, zone: Zone | undefined, utilisation: number | null): boolean {
  if (!zone) return false;
  const bar = barAreaCm2(plan.diameterMm);
  const through = areaOf(throughOf(plan, zone.sign));
  const present = through + bar * barsFor((plan.areas.get(zone) ?? 0) - through, plan.diameterMm);
  plan.areas.set(zone, Math.max(present + bar, present * Math.min(1.1, utilisation ?? 1)));
  return true;
}

function addThrough(plan: Plan, sign: Sign): boolean {
  const through = throughOf(plan, sign);
  if (through.diameterMm < plan.diameterMm) through.diameterMm = plan.diameterMm;
  else through.count += Math.ceil((through.count + 1) / 8);
  return true;
}

function lengthen(plan: Plan): boolean {
  const wasTight = !plan.isGenerous;
  plan.isGenerous = true;
  return wasTight;
}

/** Whether the check fails beside a curtailment, and not at the zone's largest moment. */
function isAtCurtailment(model: BeamModel, zone: Zone, check: Check): boolean {
  const peak = model.peaks().find((site) => site.zone === zone);
  const isAway =
    peak !== undefined && placeInZone(zone, peak.position.x).params?.x !== check.place?.params?.x;
  return isAway || check.note?.key === 'beam.note.shifted';
}

const moreTension: Remedy = (plan, check, model) => {
  const zone = zoneOf(plan, check);
  if (zone && isAtCurtailment(model, zone, check)) return lengthen(plan) || addThrough(plan, zone.sign);
  return addBars(plan, zone, check.utilisation);
};

const moreCompression: Remedy = (plan, check) => addThrough(plan, zoneOf(plan, check)?.sign === 1 ? -1 : 1);

function spanOf({ forces }: BeamModel, { place }: Check): Span | undefined {
  return forces.layout.spans[Number(place?.params?.number) - 1];
}

/** Tension steel stiffens the span, and compression steel lessens its creep; the lighter face gains in turn. */
const stiffer: Remedy = (plan, check, model) => {
  const span = spanOf(model, check);
  const zone = [...plan.areas.keys()].find(({ sign, span: own, support }) =>
    span?.isCantilever ? support === span.left || support === span.right : sign > 0 && own === span,
  );
  if (!zone) return false;
  const other = zone.sign > 0 ? -1 : 1;
  const isLopsided = !model.member.slab && areaOf(throughOf(plan, other)) < (plan.areas.get(zone) ?? 0) / 5;
  return isLopsided ? addThrough(plan, other) : addBars(plan, zone, check.utilisation);
};

function addSkin(plan: Plan): boolean {
  plan.skin = { count: (plan.skin?.count ?? 0) + 1, diameterMm: plan.skin?.diameterMm ?? 10 };
  return true;
}

const moreOnFace: Remedy = (plan, { place, note }) => {
  const faces = [place?.key, note?.key];
  if (faces.includes('beam.face.sides')) return addSkin(plan);
  return addThrough(plan, faces.includes('beam.face.bottom') ? 1 : -1);
};

const moreBothFaces: Remedy = (plan) => addThrough(plan, areaOf(plan.top) < areaOf(plan.bottom) ? -1 : 1);

const addLeg: Remedy = (plan) => ++plan.legs <= 20;

const remedies: Record<string, Remedy> = {
  'beam.bending': moreTension,
  'beam.stations': moreTension,
  'beam.crack-width': moreTension,
  'beam.minimum-steel': moreTension,
  'beam.slab-bar-spacing': moreTension,
  'beam.ductility': moreCompression,
  'beam.redistribution': moreCompression,
  'beam.combined': moreBothFaces,
  'beam.deflection': stiffer,
  'beam.deflection-limit': stiffer,
  'beam.vibration': stiffer,
  'beam.torsion-bars': moreOnFace,
  'beam.torsion-spacing': moreOnFace,
  'beam.skin-spacing': addSkin,
  'beam.support-steel': (plan) => addThrough(plan, 1),
  'beam.shear': (plan, check, model) => model.member.slab === true && moreBothFaces(plan, check, model),
  'beam.stirrup-legs': addLeg,
  'beam.compression-bar-legs': addLeg,
  // The legs are already there, so what is short is steel.
  'beam.end-anchorage': (plan, { place }) => addThrough(plan, place?.key.endsWith('-top') ? -1 : 1),
  'beam.interior-anchorage': (plan) => addThrough(plan, 1),
  'beam.slab-cantilever-steel': (plan) => addThrough(plan, 1),
  'beam.corner-bars': (plan) => {
    const thin = [plan.bottom, plan.top].filter(({ diameterMm }) => diameterMm < plan.stirrupMm);
    for (const bars of thin) bars.diameterMm = plan.stirrupMm;
    return thin.length > 0 && plan.stirrupMm <= plan.diameterMm;
  },
  'beam.compression-bars': (plan, { capacity }, { member }) => {
    const before = plan.widestSpacingCm;
    plan.widestSpacingCm = Math.min(before, capacity ?? before);
    return !member.slab && plan.widestSpacingCm < before;
  },
};

/** More bars do not help where there is no length at all to anchor them in, nor where the stations are unsound. */
export function hasRemedy({ id, capacity, note }: Check): boolean {
  if (id === 'beam.stations') return note?.key === 'beam.note.ambiguous-load';
  return id in remedies && !(id === 'beam.end-anchorage' && capacity === 0);
}

/** Mends the first failing check, and its like in other places. False when some failure has no remedy. */
export function mend(plan: Plan, failures: readonly Check[], model: BeamModel): boolean {
  const [first] = failures;
  if (!first || !failures.every(hasRemedy)) return false;
  const remedy = remedies[first.id];
  const wasGenerous = plan.isGenerous;
  const alike = failures.filter(({ id }) => id === first.id);
  const onePerPlace = worstOfEach(
    alike,
    (check) => zoneOf(plan, check) ?? check,
    () => 0,
  );
  for (const check of remedy === moreTension || remedy === stiffer ? onePerPlace : [first]) {
    if (!remedy?.(plan, check, model)) return false;
    if (plan.isGenerous !== wasGenerous) break;
  }
  return true;
}
