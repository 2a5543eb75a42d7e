import type { Text } from '../../core/text.ts';
import type { BeamMember } from '../../members/beam/fields.ts';
import type { ColumnMember } from '../../members/column/fields.ts';
import type { Resolved } from '../../members/kind.ts';
import { DEFAULT_THRESHOLD_PERCENT } from '../fields.ts';
import type {
  BeamPlacement,
  BeamRow,
  ColumnPlacement,
  Placement,
  SlabPlacement,
} from '../results/placements.ts';
import { type ForceSets, mapSets, readRows } from '../results/sets.ts';
import { stationsOf } from '../results/stations.ts';
import { text } from '../texts.ts';

export type FramedMember = Resolved<ColumnMember> | Resolved<BeamMember>;
export type Row = NonNullable<FramedMember['forces']>[number];

/** What a placed member's input holds besides the member, whose own `forces` are the model's ultimate ones. */
export interface FromBuilding {
  doubts: Text[];
  /** Absent for a slab, and when the building gives no forces. */
  others?: Omit<ForceSets<Row>, 'ultimate'> & { reversible: string[] };
  /** A slab's, in place of those. */
  slab?: Pick<SlabPlacement, 'geometry' | 'forces' | 'reversible'>;
  /** The designer's, where the member has any. */
  imported?: { forces: Row[]; thresholdPercent: number };
}

const SAME_PLACE_M = 0.02;

/** A length that the member states counts only where it is the longer. */
function placedColumn(
  member: Resolved<ColumnMember>,
  { geometry, forces }: ColumnPlacement,
): Resolved<ColumnMember> {
  const longer = (axis: 'mx' | 'my'): number =>
    Math.max(geometry.effectiveLengthM[axis], member.effectiveLengthM?.[axis] ?? 0);
  const { heldAtTop: _stated, ...column } = member;
  return {
    ...column,
    ...geometry,
    effectiveLengthM: { mx: longer('mx'), my: longer('my') },
    forces: forces.ultimate,
  };
}

/** The frame's shears are right by construction, and within a rigid joint they are not the slope of its moments. */
const trusted = (rows: BeamPlacement['forces']['ultimate']): NonNullable<BeamMember['forces']> =>
  readRows(rows, (row: BeamRow, sign) => ({
    stations: 'stations' in row ? row.stations : stationsOf(row, sign),
    envelope: true,
    isOfFrame: true,
  }));

function placedBeam(
  member: Resolved<BeamMember>,
  { geometry }: BeamPlacement,
  forces: BeamMember['forces'],
): Resolved<BeamMember> {
  const own = member.carriedBeams ?? [];
  const isAt = (a: { atM: number }, b: { atM: number }): boolean => Math.abs(a.atM - b.atM) <= SAME_PLACE_M;
  return {
    ...member,
    ...geometry,
    carriedBeams: [
      ...geometry.carriedBeams.map((each) => ({ ...own.find((given) => isAt(given, each)), ...each })),
      ...own.filter((given) => !geometry.carriedBeams.some((each) => isAt(given, each))),
    ],
    heldBySlab: member.heldBySlab ?? geometry.heldBySlab,
    compatibilityTorsion: geometry.compatibilityTorsion && member.compatibilityTorsion !== false,
    // Only a non-sway frame may redistribute by more than 10% (14.6.4.3).
    swayFrame: member.swayFrame ?? true,
    stationsShowPointLoads: true,
    forces,
  };
}

/** A beam's loads and weight are in the frame's forces, and must not act twice. */
function withoutForces(member: FramedMember): FramedMember {
  if (member.kind === 'column') return { ...member, forces: [] };
  const { selfWeightCase: _case, ...beam } = member;
  return { ...beam, selfWeight: false, loads: [], forces: [] };
}

export function doubtsIn(placement: Placement | undefined): Text[] {
  return placement?.doubts ?? [text('building.doubt.waiting')];
}

/** `cambersMm` are those that the beam was given, which can be counted only against its true spans. */
export function placedMember(
  stated: FramedMember,
  placement: Placement | undefined,
  {
    thresholdPercent = DEFAULT_THRESHOLD_PERCENT,
    cambersMm,
  }: { thresholdPercent?: number; cambersMm?: number[] },
): { member: FramedMember; fromBuilding: FromBuilding } {
  const bare = withoutForces(stated);
  const imported = stated.forces?.length ? { imported: { forces: stated.forces, thresholdPercent } } : {};
  if (bare.kind === 'column' && placement?.kind === 'column') {
    const { ultimate: _own, ...others } = placement.forces;
    const fromBuilding = {
      doubts: placement.doubts,
      others: { ...others, reversible: placement.reversible },
      ...imported,
    };
    return { member: placedColumn(bare, placement), fromBuilding };
  }
  if (bare.kind === 'beam' && placement?.kind === 'beam') {
    const { forces, reversible, geometry } = placement;
    const { ultimate, ...others } = mapSets(forces, trusted);
    const member = placedBeam(bare, placement, ultimate);
    const doubts = [...placement.doubts];
    if (cambersMm?.length === geometry.spansM.length) member.deflection = { ...member.deflection, cambersMm };
    else if (cambersMm)
      doubts.push(
        text('building.doubt.cambers', { found: cambersMm.length, expected: geometry.spansM.length }),
      );
    return { member, fromBuilding: { doubts, others: { ...others, reversible }, ...imported } };
  }
  return {
    member: bare,
    fromBuilding: { doubts: doubtsIn(placement?.kind === 'unloaded' ? placement : undefined) },
  };
}
