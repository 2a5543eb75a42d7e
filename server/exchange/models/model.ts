import type { z } from 'zod';
import type {
  beamMember,
  Building,
  columnMember,
  ExposureClass,
  LoadCase,
  slabMember,
  Storey,
} from '../../engine/inputs.ts';
import type { Answers } from '../reading/options.ts';
import type { Account } from './account.ts';

export type ModelFormat = 'tqs' | 'etabs' | 'ifc';

/** A placed member of the project file, less what a model may not tell. Nothing is validated yet. */
type Read<Schema extends z.ZodType, Needed extends keyof z.input<Schema>> = Partial<
  Omit<z.input<Schema>, 'concrete' | 'section' | 'sourceId' | 'sourceDigest'>
> & {
  [Key in Needed]-?: Exclude<NonNullable<z.input<Schema>[Key]>, Key extends 'section' ? string : never>;
} & {
  /** The same in every revision of the file, and unique in it. */
  id: string;
  /** The other names by which the account knows it. */
  aliases?: string[];
  concrete?: { fck: number; ecs?: number };
};

type Identity = 'kind' | 'name' | 'storey';
export type ModelColumn = Read<typeof columnMember, Identity | 'section' | 'place'>;
export type ModelBeam = Read<typeof beamMember, Identity | 'section' | 'place'>;
export type ModelSlab = Read<typeof slabMember, Identity | 'outlineM' | 'thicknessCm'>;
export type ModelMember = ModelColumn | ModelBeam | ModelSlab;

/** What every reader returns, in the project's units and signs. */
export interface Model extends Pick<Building, 'selfWeightCase' | 'storeyLoads'> {
  /** Upwards, with levels above the base. */
  storeys: Storey[];
  loadCases: LoadCase[];
  members: ModelMember[];
  exposureClass?: ExposureClass;
}

export interface ModelReader {
  format: ModelFormat;
  /** By the contents. It must be quick, and never throw. */
  recognises(bytes: Uint8Array): boolean;
  /** Tells the account of all that the model does not hold as the file has it. Throws `Unreadable`. */
  read(bytes: Uint8Array, account: Account, answers: Answers): Model | Promise<Model>;
}

/** Of a solid slab, in kN/m². */
export const WEIGHT_PER_CM = 0.25;

/** A model repeats a label on every storey. A force table's label and storey find this name. */
export const nameOn = (label: string, storey: string): string => `${label}-${storey}`;

/** `a`, `b` … `z`, `aa`, for the parts of what had to be split. */
export function partLetter(index: number): string {
  return (index < 26 ? '' : partLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

/** The identity of one of the pieces that fitting leaves of a member. */
export function partOf(
  { id, name }: ModelMember,
  index: number,
  count: number,
): { id: string; name: string } {
  return count > 1
    ? { id: `${id}/${partLetter(index)}`, name: `${name} ${partLetter(index)}` }
    : { id, name };
}
