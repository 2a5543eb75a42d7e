import type { Text } from '../../core/text.ts';
import type { BaseForces } from '../../members/column/base-forces.ts';
import type { Framing } from '../../plate/field.ts';
import { isPlate } from '../floors/plan.ts';
import type { Response } from '../frame/solver.ts';
import type { Model } from '../geometry/model.ts';
import type { Beam, Column, Floor, Joint, Slab } from '../geometry/parts.ts';
import { carriesColumn } from '../stiffness.ts';
import { baseForcesOf, type CaseResult } from './cases.ts';
import { beamStations, type ColumnForces, columnForces, type Station } from './forces.ts';
import { columnGeometry, type ColumnGeometry, tiedJoints } from './restraints.ts';
import { framingOf } from './slab-beams.ts';
import type { SlabGeometry, SlabReader, SlabRow } from './slabs.ts';
import { beamGeometry, type BeamGeometry, type Lasting } from './spans.ts';
import { isWall } from './stability.ts';

/** Each has a row for some load cases. */
export interface ForceSets<Row> {
  /** At service stiffness, to first order. */
  service: Row[];
  /** At cracked stiffness, with the out-of-plumb that joins the wind and the global second-order effects. */
  ultimate: Row[];
  /** The same where the beams that carry columns are uncracked. Only for members that meet such a beam. */
  stiff: Row[];
  /** A wind's eccentricity, which acts with either sign. */
  twist: Row[];
  /** The out-of-plumb along an axis with no wind, which acts with either sign. They are not load cases. */
  plumb: Row[];
}

export type ColumnRow = { loadCase: string } & Omit<ColumnForces, 't'> & { t?: number };
export interface BeamRow {
  loadCase: string;
  stations: Station[];
}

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

export interface BeamPlacement extends Loaded<BeamRow> {
  kind: 'beam';
  geometry: BeamGeometry;
}

export interface SlabPlacement extends Loaded<SlabRow> {
  kind: 'slab';
  geometry: SlabGeometry;
}

/** What the building gives one member. Plain JSON, rounded. It is `unloaded` for joists, and when there are no forces. */
export type Placement = ColumnPlacement | BeamPlacement | SlabPlacement | ({ kind: 'unloaded' } & Placed);

export interface Solved {
  loadCase: string;
  response: Response;
  /** Where the same forces are already written out. */
  result?: CaseResult;
}

export interface Solution {
  sets: ForceSets<Solved>;
  reversible: string[];
  lasting: Lasting;
  /** The factor of each load case among the lasting loads. */
  lastingFactors: Map<string, number>;
  inTorsion: Set<Beam>;
  slabs: SlabReader;
  doubtsOn: (floor: Floor) => Text[];
}

function mapSets<Row>(
  { service, ultimate, stiff, twist, plumb }: ForceSets<Solved>,
  meetsTransfer: boolean,
  rowOf: (solved: Solved) => Row,
): ForceSets<Row> {
  return {
    service: service.map(rowOf),
    ultimate: ultimate.map(rowOf),
    stiff: meetsTransfer ? stiff.map(rowOf) : [],
    twist: twist.map(rowOf),
    plumb: plumb.map(rowOf),
  };
}

/** By member, in a list: a name such as `__proto__` is no key for an object. */
export function placementsOf(model: Model, solution: Solution): [name: string, placement: Placement][] {
  const { sets, reversible, lasting, inTorsion, slabs, doubtsOn } = solution;
  const tied = tiedJoints(model);
  const transfers = new Set(model.beams.filter(carriesColumn));
  const meetsTransfer = (joints: Joint[]): boolean =>
    joints.some(({ beams }) => beams.some((beam) => transfers.has(beam)));
  const beamIndex = new Map(model.beams.map((beam, index) => [beam, index]));

  const lastingCases = sets.service.flatMap(({ loadCase, response, result }) => {
    const factor = solution.lastingFactors.get(loadCase);
    const stationsOf = (beam: Beam): Station[] => result!.beams[beamIndex.get(beam)!]!.stations;
    return factor ? { factor, response, stationsOf } : [];
  });

  function ofColumn(column: Column, doubts: Text[]): ColumnPlacement {
    // A column that twists only because its floor turns may shed the torque, as a beam may (17.5.1.2).
    const needsTorsion = isWall(column) || !tied.has(column.top);
    const forces = mapSets(
      sets,
      meetsTransfer([column.base, column.top]),
      ({ loadCase, response }): ColumnRow => {
        const { n, base, top, t } = columnForces(column, response);
        return needsTorsion && t !== 0 ? { loadCase, n, base, top, t } : { loadCase, n, base, top };
      },
    );
    const founded = column.base.isFoundation ? sets.service : [];
    const foundation = founded.map(({ loadCase, response }) => ({
      loadCase,
      ...baseForcesOf(column, response),
    }));
    return { kind: 'column', doubts, geometry: columnGeometry(column, tied), forces, reversible, foundation };
  }

  function ofBeam(beam: Beam, floor: Floor, doubts: Text[]): BeamPlacement {
    const forces = mapSets(
      sets,
      meetsTransfer(beam.contacts.map(({ joint }) => joint)),
      ({ loadCase, response, result }) => ({
        loadCase,
        stations: result?.beams[beamIndex.get(beam)!]!.stations ?? beamStations(beam, response),
      }),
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
    const rowsOf = (set: keyof typeof sets): SlabRow[] =>
      sets[set].flatMap(({ loadCase, response }) =>
        slabs.rowsOf(slab, loadCase, response, {
          isService: set === 'service',
          isOwn: set !== 'twist' && set !== 'plumb',
        }),
      );
    const forces = {
      service: rowsOf('service'),
      ultimate: rowsOf('ultimate'),
      stiff: !model.isPlain && meetsTransfer(slab.joints) ? rowsOf('stiff') : [],
      twist: rowsOf('twist'),
      plumb: rowsOf('plumb'),
    };
    const geometry = slabs.geometryOf(slab);
    // A flat slab's deflections are already measured from its columns.
    if (!geometry.columns.some(({ punching }) => punching?.isBare)) geometry.framing = framing(slab);
    return { kind: 'slab', doubts, geometry, forces, reversible };
  }

  return model.floors.flatMap((floor): [string, Placement][] => {
    const doubts = doubtsOn(floor);
    const framing = framingOf(floor, lastingCases);
    return [
      ...floor.columns.map((column): [string, Placement] => [column.input.name, ofColumn(column, doubts)]),
      ...floor.beams.map((beam): [string, Placement] => [beam.input.name, ofBeam(beam, floor, doubts)]),
      ...floor.slabs.map((slab): [string, Placement] => [slab.input.name, ofSlab(slab, framing, doubts)]),
    ];
  });
}
