import type { Combination, LoadCase } from '../actions/fields.ts';
import type { Text } from '../core/text.ts';
import type { BeamLoad } from '../members/beam/fields.ts';
import type { ColumnMember } from '../members/column/fields.ts';
import type { SlabMember } from '../members/slab/fields.ts';
import type { Shape } from '../section/fields.ts';
import type { Point } from '../section/geometry/plane.ts';
import type { Building } from './fields.ts';
import type { BeamPlace, ColumnPlace } from './placed.ts';
import { text } from './texts.ts';

export interface Placed {
  name: string;
  storey: string;
  ecsMPa: number;
  /** Absent when it carries no weight of its own. */
  selfWeightCase?: string;
}

export interface ColumnInput extends Placed {
  section: Shape;
  place: ColumnPlace;
  foundation: boolean;
  loads: NonNullable<ColumnMember['loads']>;
}

export interface BeamInput extends Placed {
  section: Shape;
  place: BeamPlace;
  loads: BeamLoad[];
}

export type SlabInput = Placed &
  Pick<
    SlabMember,
    'outlineM' | 'openingsM' | 'thicknessCm' | 'ribs' | 'joists' | 'loads' | 'neglectTwisting'
  >;

/** All that the analysis reads, as plain JSON, with every list in order of name. */
export interface BuildingInput {
  building: Omit<Building, 'thresholdPercent' | 'selfWeightCase'>;
  /** Without the `design` ones. */
  loadCases: LoadCase[];
  /** The user's own. */
  combinations: Combination[];
  usualBuilding: boolean;
  columns: ColumnInput[];
  beams: BeamInput[];
  slabs: SlabInput[];
}

/** Something wrong with the model, and where. */
export interface Fault {
  cause: Text;
  members: string[];
  storey: string | null;
  atM: Point | null;
}

type Key = Parameters<typeof text>[0];

export function faultAt(
  key: Key,
  { name, storey }: Pick<Placed, 'name' | 'storey'>,
  point: readonly number[],
  more: { other?: string; gapCm?: number; loadCase?: string } = {},
): Fault {
  const [x = 0, y = 0] = point.map((each) => Math.round(each * 100) / 100 + 0);
  const place = text('building.place', { storey, x, y });
  const members = more.other === undefined ? [name] : [name, more.other];
  return { cause: text(key, { member: name, place, ...more }), members, storey, atM: [x, y] };
}

export const faultOfAll = (cause: Text): Fault => ({ cause, members: [], storey: null, atM: null });
