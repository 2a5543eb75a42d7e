import type { Subject } from '../../core/check.ts';
import type { Text } from '../../core/text.ts';
import { axes } from './axes.ts';
import { geometryOf } from './geometry.ts';
import { creepsByEccentricity } from './methods/eccentricities.ts';
import { type ColumnModel, SUSTAINED_FRACTION } from './model.ts';
import { layoutOf, unheldBars } from './rules/detailing/layout.ts';
import { maximumSteel } from './rules/detailing/steel-ratio.ts';
import { shearCases, sharesOf } from './rules/shear/cases.ts';
import { text } from './texts.ts';
import { crossTiesToHold } from './tie-layout.ts';

function lapLimit({ member, column: { geometry } }: ColumnModel): Text {
  if (member.lap) return text('column.limit.lap-spacing');
  const room = maximumSteel({ Ac: geometry.areaCm2 }) / geometry.steelAreaCm2 - 1;
  return room >= 0 && room < 1
    ? text('column.limit.crowded-laps', { percent: Math.floor(100 * room) })
    : text('column.limit.laps');
}

function sharesCrossTies({ member: { stirrups }, column }: ColumnModel): Text | false {
  if (stirrups?.crossTies === undefined) return false;
  const layout = layoutOf(column.geometry);
  const count = Math.ceil(unheldBars(layout, stirrups.diameterMm).length / 2);
  const relies =
    stirrups.crossTies < count &&
    stirrups.crossTies >= crossTiesToHold(column.geometry, stirrups.diameterMm).least;
  return relies && text('column.limit.shared-cross-ties', { count });
}

/** In a rectangle the rule counts on each cross tie to hold both faces, which a straight one does only where the bars face each other. */
function skewsCrossTies({ member: { stirrups }, column: { geometry } }: ColumnModel): Text | false {
  if (!stirrups?.crossTies) return false;
  const { enough, square } = crossTiesToHold(geometry, stirrups.diameterMm);
  const relies = stirrups.crossTies >= enough && stirrups.crossTies < square();
  return relies && text('column.limit.skew-cross-ties', { count: square() });
}

/** Both directions take more than half of the concrete's share, in one combination. */
function hasTwoShears(model: ColumnModel): boolean {
  if (model.column.geometry.section.outline.circle) return false;
  const large = (shearCases(model) ?? []).filter((each) => each.vsd > sharesOf(model, each).vc / 2);
  return new Set(large.map(({ situation }) => situation)).size < large.length;
}

/** A share below the usual one shrinks the creep eccentricity, to nothing at 0. */
function lowSustainedShare({ member, loadCases, situations, method }: ColumnModel): Text | false {
  const { sustainedFraction: share = SUSTAINED_FRACTION } = member;
  const relies =
    share < SUSTAINED_FRACTION &&
    loadCases.some(({ action }) => action === 'design') &&
    situations.some((situation) => creepsByEccentricity(situation, method));
  return relies && text('column.limit.sustained-share', { share, usual: SUSTAINED_FRACTION });
}

export function limitsOf(model: ColumnModel): Text[] {
  const { effectiveLength, lengthM, support } = model.column;
  const isShortened = support === 'pinned' && axes.some((axis) => effectiveLength[axis] < lengthM);
  return [
    text('column.limit.scope'),
    text('column.limit.global'),
    lapLimit(model),
    (isShortened || model.member.heldAtTop !== undefined) && text('column.limit.effective-length'),
    lowSustainedShare(model),
    sharesCrossTies(model),
    skewsCrossTies(model),
    hasTwoShears(model) && text('column.limit.two-shears'),
  ].filter((limit) => limit !== false);
}

function leavesTiesOpen(member: ColumnModel['member']): boolean {
  if (!member.stirrups) return false;
  const { crossTies, diameterMm } = member.stirrups;
  if (crossTies === undefined) return true;
  if (member.section.shape === 'rectangle') return false;
  const { least, enough } = crossTiesToHold(geometryOf(member), diameterMm);
  return crossTies >= least && crossTies < enough;
}

export function subjectsOf(member: ColumnModel['member']): Subject[] {
  return [
    ...(leavesTiesOpen(member) ? (['cross-ties'] as const) : []),
    ...(member.lap ? (['laps'] as const) : []),
  ];
}
