import { applyRules } from '../../../core/rule.ts';
import { axes } from '../axes.ts';
import type { ColumnModel } from '../model.ts';
import { tieRules } from '../rules/all.ts';
import { lapNeeded, widestLapTies } from '../rules/detailing/laps.ts';
import { maximumSteel } from '../rules/detailing/steel-ratio.ts';
import { withSpacedTies } from '../rules/shear/cases.ts';
import { crossTiesToHold } from '../tie-layout.ts';
import { roomForCrossTies } from '../rules/shear/web.ts';

type Member = ColumnModel['member'];
type Stirrups = NonNullable<Member['stirrups']>;
type Holding = Stirrups & { crossTies: number };

/** Closer than this, a thicker tie is the better answer. */
const CLOSEST_CM = 7;
const CLOSEST_AT_LAP_CM = 5;
const LAP_STEP_CM = 5;
/** Over the length that the bars need. */
const LONGEST_LAP = 1.5;
export const STAGGERED_PERCENT = 50;

/** With the cross ties that the rule asks for. */
export function holdingTies(
  { column: { geometry } }: ColumnModel,
  { diameterMm, spacingCm }: Stirrups,
): Holding {
  return { diameterMm, spacingCm, crossTies: crossTiesToHold(geometry, diameterMm).enough };
}

/**
 * The widest spacing that shear, torsion and a wall allow: with the cross ties that hold the bars, or else
 * with one on every bar. `suffice` is false when even the closest does not do.
 */
export function tiesFor(model: ColumnModel, holding: Holding): { stirrups: Stirrups; suffice: boolean } {
  const { geometry } = model.column;
  const held = { ...model, member: { ...model.member, stirrups: holding } };
  const passes = (stirrups: Stirrups): boolean => {
    const tied = withSpacedTies(held, stirrups);
    return tieRules.every((rule) =>
      applyRules([rule], tied).every(({ status }) => status === 'pass' || status === 'not-applicable'),
    );
  };
  if (model.situations.length === 0 || passes(holding)) return { stirrups: holding, suffice: true };
  const room = geometry.rectangular
    ? axes.reduce((sum, axis) => sum + roomForCrossTies(geometry, axis), 0)
    : 0;
  const closest = [...new Set([holding.crossTies, Math.max(room, holding.crossTies)])].map((crossTies) => ({
    ...holding,
    crossTies,
    spacingCm: Math.min(CLOSEST_CM, holding.spacingCm),
  }));
  const stirrups = closest.find(passes);
  if (!stirrups) return { stirrups: closest.at(-1) ?? holding, suffice: false };
  for (let tooWide = holding.spacingCm + 1; tooWide - stirrups.spacingCm > 1;) {
    const spacingCm = Math.floor((tooWide + stirrups.spacingCm) / 2);
    if (passes({ ...stirrups, spacingCm })) stirrups.spacingCm = spacingCm;
    else tooWide = spacingCm;
  }
  return { stirrups, suffice: true };
}

/**
 * A member that states its laps gets those that its new bars need: staggered where they would crowd the section, and
 * somewhat longer where that opens up their ties. `suffice` is false when those are still too close.
 */
export function lapFor(
  model: ColumnModel,
  { diameterMm, spacingCm }: Stirrups,
): { lap?: Member['lap']; suffice: boolean } {
  const { member } = model;
  if (!member.lap) return { suffice: true };
  const { steelAreaCm2, areaCm2 } = model.column.geometry;
  const isCrowded = member.lap.percent === undefined && 2 * steelAreaCm2 > maximumSteel({ Ac: areaCm2 });
  const lap = { ...member.lap, ...(isCrowded && { percent: STAGGERED_PERCENT }) };
  const changed = { ...model, member: { ...member, lap } };
  const widestAt = (lengthCm: number): number =>
    Math.floor(2 * widestLapTies(changed, lengthCm, diameterMm)) / 2;
  const needed = LAP_STEP_CM * Math.ceil(lapNeeded(changed).lengthCm / LAP_STEP_CM);
  let lengthCm = needed;
  while (widestAt(lengthCm) < CLOSEST_AT_LAP_CM && lengthCm < LONGEST_LAP * needed) lengthCm += LAP_STEP_CM;
  const widest = widestAt(lengthCm);
  return {
    lap: { ...lap, lengthCm, tieSpacingCm: Math.max(Math.min(widest, spacingCm), 1) },
    suffice: widest >= CLOSEST_AT_LAP_CM,
  };
}
