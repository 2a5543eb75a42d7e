import type { z } from 'zod';
import type { BeamMember, beamMember } from '../members/beam/fields.ts';
import type { ColumnMember, columnMember } from '../members/column/fields.ts';
import { distance } from '../section/geometry/plane.ts';
import type { Building } from './fields.ts';

export type ColumnDefinition = z.infer<typeof columnMember>;
export type BeamDefinition = z.infer<typeof beamMember>;
export type ColumnPlace = NonNullable<ColumnDefinition['place']>;
export type BeamPlace = NonNullable<BeamDefinition['place']>;

interface Placeable {
  kind: string;
  place?: unknown;
  edges?: unknown;
}

/** Whether a member is part of its project's building, and not a loose one. */
export function isPlaced(member: Placeable, building: Building | undefined): boolean {
  return building !== undefined && (member.kind === 'slab' ? !member.edges : member.place !== undefined);
}

/** Whether a lone slab names a storey of the building, which it then does not load, and nobody has accepted that. */
export function isOffItsStorey(
  member: Placeable & { name: string; storey?: string },
  building: Building | undefined,
): boolean {
  if (!building || member.kind !== 'slab' || !member.edges) return false;
  return (
    building.storeys.some(({ name }) => name === member.storey) &&
    !building.acceptedGaps?.includes(member.name)
  );
}

/** To the micrometre, as a beam takes its positions. */
export const tidy = (metres: number): number => Math.round(metres * 1e6) / 1e6 + 0;

export const beamLengthM = ({ startM, endM }: BeamPlace): number => tidy(distance(startM, endM));

export function columnLengthM({ storeys }: Building, storey: string | undefined, place: ColumnPlace): number {
  const index = storeys.findIndex(({ name }) => name === storey);
  return tidy((storeys[index]?.levelM ?? NaN) - (place.baseLevelM ?? storeys[index - 1]?.levelM ?? 0));
}

/** With the length that its storey gives. The rest of its geometry waits for the analysis. */
export function wholeColumn(column: ColumnDefinition, building: Building | undefined): ColumnMember {
  const { place, storey } = column;
  return (
    place && building ? { ...column, lengthM: columnLengthM(building, storey, place) } : column
  ) as ColumnMember;
}

/** As one span of its whole length, until the analysis finds its supports. */
export function wholeBeam(beam: BeamDefinition): BeamMember {
  if (!beam.place) return beam as BeamMember;
  const { supportWidthsCm: _widths, supportKinds: _kinds, ...rest } = beam;
  const { cambersMm, ...deflection } = beam.deflection ?? {};
  if (cambersMm) rest.deflection = deflection;
  return { ...rest, spansM: [beamLengthM(beam.place)], supports: ['pinned', 'pinned'] };
}
