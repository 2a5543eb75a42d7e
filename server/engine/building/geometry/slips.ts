import { actsOnlyUpward, hasUpwardLoad } from '../../actions/upward.ts';
import type { Ring } from '../../section/geometry/plane.ts';
import { type BuildingInput, faultAt, faultOfAll } from '../input.ts';
import { text } from '../texts.ts';
import { footprintOf } from './beams.ts';
import { takeSameSpace } from './columns.ts';
import { type Beam, type Column, type Floor, NEAR_MISS_M, type Slab, type Survey } from './parts.ts';
import { boxesMeet, gapBetween } from './polygons.ts';

/* What can be analysed as it is written, but is more likely a slip than a design, and would give too little force. */

/** The beams and slabs of a floor within `reach` of a column, with their gaps. */
function membersNear(column: Column, floor: Floor, reach: number): { member: Beam | Slab; gap: number }[] {
  const cellsOf = (member: Beam | Slab): Ring[] => ('cells' in member ? member.cells : [footprintOf(member)]);
  return [...floor.beams, ...floor.slabs]
    .filter(({ box }) => boxesMeet(box, column.box, reach + 1e-6))
    .map((member) => ({ member, gap: gapBetween(column.cells, cellsOf(member)) }))
    .filter(({ gap }) => gap <= reach + 1e-6);
}

/** A column that its floor just misses, on any side, would carry none of it. */
function reportMissed(column: Column, floor: Floor, { gaps }: Survey): void {
  const { top, input } = column;
  if (top.hasSlab || top.beams.length > 0 || gaps.some(({ members }) => members[1] === input.name)) return;
  for (const { member, gap } of membersNear(column, floor, NEAR_MISS_M)) {
    const more = { other: input.name, gapCm: Math.round(100 * gap) };
    gaps.push(faultAt('building.gap.near-miss', member.input, top.at, more));
  }
}

/** A foundation takes all the load of its column, and gives none to a floor at or above its level. */
function reportFounded(column: Column, lower: readonly Floor[], { faults, gaps, toleranceM }: Survey): void {
  const { input, base } = column;
  for (const floor of lower.filter(({ levelM }) => levelM >= base.levelM - toleranceM)) {
    const twin = floor.columns.find((other) => takeSameSpace(column, other));
    const met = membersNear(column, floor, 0)[0]?.member;
    if (twin) faults.push(faultAt('building.fault.overlap', input, base.at, { other: twin.input.name }));
    else if (met) gaps.push(faultAt('building.gap.founded', input, base.at, { other: met.input.name }));
  }
}

function reportUpward({ input, box }: Beam | Slab, weights: readonly string[], { gaps }: Survey): void {
  const loadCase = weights.find((name) => hasUpwardLoad(input.loads, name));
  if (loadCase === undefined) return;
  const middle = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const key = actsOnlyUpward(input.loads, loadCase) ? 'building.gap.upward' : 'building.gap.upward-load';
  gaps.push(faultAt(key, input, middle, { loadCase }));
}

/** Lower down, the columns that an empty storey leaves in the air say so. */
function reportEmptyTop(floors: readonly Floor[], { gaps }: Survey): void {
  const top = floors.findLastIndex(
    ({ columns, beams, slabs }) => columns.length + beams.length + slabs.length,
  );
  for (const { name: storey } of top < 0 ? [] : floors.slice(top + 1))
    gaps.push({ ...faultOfAll(text('building.gap.empty-top', { storey })), storey });
}

export function reportSlips(floors: readonly Floor[], { loadCases }: BuildingInput, survey: Survey): void {
  const weights = loadCases
    .filter(({ action }) => action === 'permanent' || action === 'live')
    .map(({ name }) => name);
  floors.forEach((floor, index) => {
    for (const column of floor.columns) {
      reportMissed(column, floor, survey);
      if (column.base.isFoundation) reportFounded(column, floors.slice(0, index), survey);
    }
    for (const member of [...floor.beams, ...floor.slabs]) reportUpward(member, weights, survey);
  });
  reportEmptyTop(floors, survey);
}
