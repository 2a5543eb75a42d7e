import { deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  type AnyInput,
  BUILDING_NAME,
  type Findings,
  type Placement,
  type Placements,
  resolveBuilding,
} from '../engine/calculations.ts';
import { type Member, type MemberInput, type ProjectBasis, resolveMember } from '../engine/inputs.ts';

/**
 * The building's own checks hang on a row of the members table, so that they are verified, discussed, approved and
 * issued as a member's are. Names are trimmed, so no member can have this one.
 */
export const BUILDING = { kind: 'building', name: `${BUILDING_NAME} ` } as const;

export type StoredDefinition = Member | typeof BUILDING;

/** Forces are the bulk of a project, so they are stored and sent to threads deflated. */
export interface PackedPlacement {
  name: string;
  data: Uint8Array;
}

export function packJson(json: string): Uint8Array<ArrayBuffer> {
  // A copy, since zlib's buffer may be a slice of a larger one, all of which would cross between threads.
  return new Uint8Array(deflateRawSync(json, { level: 1 }));
}

export const pack = (value: unknown): Uint8Array<ArrayBuffer> => packJson(JSON.stringify(value));

export const unpack = <Value>(data: Uint8Array): Value =>
  JSON.parse(inflateRawSync(data).toString()) as Value;

export function unpackPlacements(rows: readonly PackedPlacement[]): Placements {
  return new Map(rows.map(({ name, data }) => [name, unpack<Placement>(data)]));
}

export const isMemberInput = (input: AnyInput): input is MemberInput => input.member.kind !== BUILDING.kind;

const NOT_ANALYSED: Findings = { ...BUILDING, faults: [], gaps: [], limits: [], behaviour: null };

/** The placement of the building's own row is what the analysis found of the whole. */
export function resolveStored(
  basis: ProjectBasis,
  definition: StoredDefinition,
  placement: Uint8Array | null | undefined,
): AnyInput {
  return definition.kind === BUILDING.kind
    ? resolveBuilding(basis, placement ? unpack<Findings>(placement) : NOT_ANALYSED)
    : resolveMember(basis, definition, placement ? unpack<Placement>(placement) : undefined);
}
