import { memoised, once } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import type { BaseForces } from '../../members/column/base-forces.ts';
import type { Framing } from '../../plate/field.ts';
import { isPlate } from '../floors/plan.ts';
import { jointsOf, type Model } from '../geometry/model.ts';
import type { Beam, Column, Floor, Joint, Slab } from '../geometry/parts.ts';
import { transferSlabs } from '../geometry/planted.ts';
import { carriesColumn } from '../stiffness.ts';
import { baseForcesOf } from './cases.ts';
import { type ColumnForces, columnForces } from './forces.ts';
import { columnGeometry, type ColumnGeometry, tiedJoints } from './restraints.ts';
import { type ForceSets, mapSets, type Repeat, rowsIn, type Solved } from './sets.ts';
import { framingOf, type LastingCase } from './slab-beams.ts';
import type { SlabGeometry, SlabReader, SlabRow } from './slabs.ts';
import { beamGeometry, type BeamGeometry, type Lasting } from './spans.ts';
import { isWall } from './stability.ts';
import { type BeamForces, beamForces, beamStations, type Station } from './stations.ts';

export type ColumnRow = { loadCase: string } & Omit<ColumnForces, 't'> & { t?: number };
/** Placements that engine 2.0 stored have their stations written out. */
export type BeamRow = { loadCase: string } & (BeamForces | { stations: Station[] });

interface Placed {
  /** Why its forces cannot be trusted. With any, it is never a pass. */
  doubts: Text[];
}

interface Loaded<Row> extends Placed {
  forces: ForceSets<Row>;
  /** Winds that also blow the opposite way, for which the project has no load case. */
  reversible: string[];
}

export interface ColumnPlacement extends Loaded<ColumnRow> {
  kind: 'column';
  geometry: ColumnGeometry;
  /** Empty unless it stands on one. */
  foundation: ({ loadCase: string } & BaseForces)[];
}

export interface BeamPlacement extends Loaded<BeamRow | Repeat> {
  kind: 'beam';
  geometry: BeamGeometry;
}

export interface SlabPlacement extends Loaded<SlabRow | Repeat> {
  kind: 'slab';
  geometry: SlabGeometry;
}

/** What the building gives one member. Plain JSON, rounded. It is `unloaded` for joists, and when there are no forces. */
export type Placement = ColumnPlacement | BeamPlacement | SlabPlacement | ({ kind: 'unloaded' } & Placed);

export interface Solution {
  sets: () => ForceSets<Solved>;
  reversible: string[];
  lasting: Lasting;
  /** The factor of each load case among the lasting loads. */
  lastingFactors: Map<string, number>;
  inTorsion: Set<Beam>;
  slabs: SlabReader;
  doubtsOn: (floor: Floor) => Text[];
}

/** The spans, supports and effective lengths that were found for a column or a beam. */
export type MemberGeometry = { name: string } & (
  ({ kind: 'column' } & ColumnGeometry) | ({ kind: 'beam' } & BeamGeometry)
);

export function geometriesOf(model: Model, { lasting, inTorsion }: Solution): MemberGeometry[] {
  const tied = tiedJoints(model);
  return model.floors.flatMap((floor) => [
    ...floor.columns.map((column) => ({
      name: column.input.name,
      kind: 'column' as const,
      ...columnGeometry(column, tied),
    })),
    ...floor.beams.map((beam) => ({
      name: beam.input.name,
      kind: 'beam' as const,
      ...beamGeometry(beam, floor, lasting, inTorsion.has(beam)),
    })),
  ]);
}

/** By member, in a list: a name such as `__proto__` is no key for an object. */
export function placementsOf(
  model: Model,
  solution: Solution,
  isWanted: (name: string) => boolean,
): [name: string, placement: Placement][] {
  const { sets, reversible, lasting, inTorsion, slabs, doubtsOn } = solution;
  const tied = tiedJoints(model);
  const transfers = new Set(model.beams.filter(carriesColumn));
  const underPlanted = new Set(transferSlabs(model.floors).flatMap(({ joints }) => joints));
  const setsAt = (joints: Joint[]): ForceSets<Solved> =>
    joints.some((joint) => underPlanted.has(joint) || joint.beams.some((beam) => transfers.has(beam)))
      ? sets()
      : { ...sets(), stiff: [] };

  const lastingCases = (): LastingCase[] =>
    sets().service.flatMap(({ loadCase, response }) => {
      const factor = solution.lastingFactors.get(loadCase);
      return factor
        ? { factor, response, stationsOf: memoised((beam: Beam) => beamStations(beam, response)) }
        : [];
    });

  function ofColumn(column: Column, doubts: Text[]): ColumnPlacement {
    // A column that twists only because its floor turns may shed the torque, as a beam may (17.5.1.2).
    const needsTorsion = isWall(column) || !tied.has(column.top);
    const forces = mapSets(setsAt([column.base, column.top]), (set) =>
      set.map(({ loadCase, response }): ColumnRow => {
        const { n, base, top, t } = columnForces(column, response);
        return needsTorsion && t !== 0 ? { loadCase, n, base, top, t } : { loadCase, n, base, top };
      }),
    );
    const founded = column.base.isFoundation ? sets().service : [];
    const foundation = founded.map(({ loadCase, response }) => ({
      loadCase,
      ...baseForcesOf(column, response),
    }));
    return { kind: 'column', doubts, geometry: columnGeometry(column, tied), forces, reversible, foundation };
  }

  function ofBeam(beam: Beam, floor: Floor, doubts: Text[]): BeamPlacement {
    const forces = mapSets(setsAt(jointsOf(beam)), (set) =>
      rowsIn(set, ({ loadCase, response }) => ({ loadCase, ...beamForces(beam, response) })),
    );
    return {
      kind: 'beam',
      doubts,
      geometry: beamGeometry(beam, floor, lasting, inTorsion.has(beam)),
      forces,
      reversible,
    };
  }

  function ofSlab(slab: Slab, framing: (slab: Slab) => Framing, doubts: Text[]): Placement {
    if (!isPlate(slab)) return { kind: 'unloaded', doubts };
    const forces = mapSets(setsAt(model.isPlain ? [] : slab.joints), (set, name) => {
      const kind = { isService: name === 'service', isOwn: name !== 'twist' && name !== 'plumb' };
      return rowsIn(set, ({ loadCase, response }) => slabs.rowOf(slab, loadCase, response, kind));
    });
    const geometry = slabs.geometryOf(slab);
    // A flat slab's deflections are already measured from its columns.
    if (!geometry.columns.some(({ punching }) => punching?.isBare)) geometry.framing = framing(slab);
    return { kind: 'slab', doubts, geometry, forces, reversible };
  }

  return model.floors.flatMap((floor): [string, Placement][] => {
    const doubts = doubtsOn(floor);
    const framing = once(() => framingOf(floor, lastingCases()));
    const placed = <Member extends Column | Beam | Slab>(
      members: Member[],
      place: (member: Member) => Placement,
    ): [string, Placement][] =>
      members.filter(({ input }) => isWanted(input.name)).map((member) => [member.input.name, place(member)]);
    return [
      ...placed(floor.columns, (column) => ofColumn(column, doubts)),
      ...placed(floor.beams, (beam) => ofBeam(beam, floor, doubts)),
      ...placed(floor.slabs, (slab) => ofSlab(slab, framing(), doubts)),
    ];
  });
}
