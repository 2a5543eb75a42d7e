import type { Point, Ring } from '../../section/geometry/plane.ts';
import type { BeamInput, ColumnInput, Fault, SlabInput } from '../input.ts';
import type { Axis, Box } from './polygons.ts';
import type { Section } from './sections.ts';

/** A gap past the tolerance and up to this is more likely a slip than a design. In m. */
export const NEAR_MISS_M = 0.3;

/** Where members meet: a node of the frame. */
export interface Joint {
  /** Its number in the frame, once the joints are final. */
  node: number;
  at: Point;
  levelM: number;
  /** The column whose top it is. */
  below?: Column;
  /** The columns that start on it. */
  above: Column[];
  beams: Beam[];
  isFoundation: boolean;
  hasSlab: boolean;
}

export interface Column {
  input: ColumnInput;
  section: Section;
  /** Its centroid, and its section's x axis. */
  axis: Axis;
  /** Its section in plan. */
  cells: Ring[];
  box: Box;
  base: Joint;
  top: Joint;
  bar: number;
}

/** Where a beam meets a joint. Positions run from the beam's start. */
export interface Contact {
  joint: Joint;
  /** The faces of what it meets. */
  from: number;
  to: number;
  /** Its centre. */
  at: number;
  /** Where the bar before it ends, and the bar after it starts. Between them the beam is rigid. */
  enter: number;
  leave: number;
  column: Column | undefined;
}

export interface Beam {
  input: BeamInput;
  section: Section;
  axis: Axis;
  lengthM: number;
  box: Box;
  /** In order along it, with one at each end. */
  contacts: Contact[];
  /** The bar between its first two contacts. The others follow. */
  firstBar: number;
}

/** A stretch of beam, a wall or a column that a slab rests on. A column's has no length. */
export interface Bearing {
  on: Beam | Column;
  axis: Axis;
  from: number;
  to: number;
  /** Load within this distance of it stands on it. */
  reach: number;
}

export interface Slab {
  input: SlabInput;
  /** Along its first edge, so that like slabs have like coordinates. */
  axis: Axis;
  cells: Ring[];
  box: Box;
  bearings: Bearing[];
  joints: Joint[];
  /** The columns that stand on it alone. Their bases are among its joints. */
  planted?: Column[];
}

/** The members of a floor that hold together in plan. */
export interface FloorPart {
  joints: Joint[];
  slabs: Slab[];
}

export interface Floor {
  name: string;
  levelM: number;
  /** Those whose top is here. */
  columns: Column[];
  beams: Beam[];
  slabs: Slab[];
  joints: Joint[];
  parts: FloorPart[];
}

/** What reading the geometry needs, and where it reports. */
export interface Survey {
  isPlain: boolean;
  toleranceM: number;
  /** With any of these there are no forces. */
  faults: Fault[];
  /** These leave the forces in doubt. */
  gaps: Fault[];
}

export const isBeam = (member: Beam | Column): member is Beam => 'contacts' in member;

export function newJoint(at: Point, levelM: number): Joint {
  return { node: -1, at, levelM, above: [], beams: [], isFoundation: false, hasSlab: false };
}
