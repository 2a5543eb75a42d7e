import type { Ring } from '../../engine/geometry.ts';
import type { Storey } from '../../engine/inputs.ts';
import type { Polyline } from './account.ts';
import type { ModelMember } from './model.ts';

export const lineAt = (points: Ring, levelM: number): Polyline => points.map(([x, y]) => [x, y, levelM]);

export const ringAt = (ring: Ring, levelM: number): Polyline =>
  lineAt([...ring, ...ring.slice(0, 1)], levelM);

/** Its axis or its outline, so that it needs no sound section. */
export function sketchOf(member: ModelMember, storeys: readonly Storey[]): Polyline {
  const index = storeys.findIndex(({ name }) => name === member.storey);
  const levelM = storeys[index]?.levelM ?? NaN;
  if (member.kind === 'slab') return ringAt(member.outlineM, levelM);
  if (member.kind === 'beam') return lineAt([member.place.startM, member.place.endM], levelM);
  const { xM, yM, baseLevelM = storeys[index - 1]?.levelM ?? 0 } = member.place;
  return [
    [xM, yM, baseLevelM],
    [xM, yM, levelM],
  ];
}
