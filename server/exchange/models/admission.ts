import { sharedArea, sumOf } from '../../engine/geometry.ts';
import {
  formatPath,
  InputError,
  type Member,
  parseMember,
  type Problem,
  type ProjectBasis,
} from '../../engine/inputs.ts';
import type { Text } from '../../engine/results.ts';
import { text } from '../texts/catalogue.ts';
import type { Account } from './account.ts';
import type { ModelMember, ModelSlab } from './model.ts';
import { notched } from './notches.ts';
import { sketchOf } from './sketch.ts';

/** Of a new member, where the model is silent. */
export const UNTOLD = { steel: 'CA-50', concrete: { fck: 25 } };

const MOST_ATTEMPTS = 10;
/** What a member can stand without, when the engine refuses it. */
const DETACHABLE = ['bars', 'layers', 'stirrups', 'stirrupZones', 'openingsM', 'loads'];

/** Four decimals, so that a revision saved in other units changes nothing. It drops what is undefined. */
export function rounded<Value>(value: Value): Value {
  const round = (_key: string, each: unknown): unknown =>
    typeof each === 'number' ? Math.round(each * 1e4) / 1e4 + 0 : each;
  return JSON.parse(JSON.stringify(value, round)) as Value;
}

export function tryMember(json: unknown, basis: ProjectBasis): Member | Problem {
  try {
    return parseMember(json, basis);
  } catch (error) {
    if (error instanceof InputError && error.problems[0]) return error.problems[0];
    throw error;
  }
}

type SlabLoad = NonNullable<ModelSlab['loads']>[number];

const isOverOpenings = (load: SlabLoad, { outlineM, openingsM = [] }: ModelSlab): boolean => {
  const zone = openingsM.length > 0 && load.type === 'uniform' && load.zoneM;
  return zone
    ? sharedArea(zone, outlineM) - sumOf(openingsM, (hole) => sharedArea(zone, hole)) < 1e-6
    : false;
};

/** Decides which of a model's members the engine takes, and accounts for the rest. */
export class Admission {
  /** Of those admitted, as the project would hold them. */
  readonly definitions = new WeakMap<ModelMember, Member>();

  constructor(
    readonly basis: ProjectBasis,
    readonly account: Account,
  ) {}

  tried({ id, aliases: _aliases, ...member }: ModelMember): Member | Problem {
    return tryMember({ ...UNTOLD, ...member, sourceId: id }, this.basis);
  }

  leaveOut(member: ModelMember, cause: Text): void {
    const detail = JSON.stringify(rounded(member));
    this.account.leftOut(cause, member.name, detail, () =>
      sketchOf(member, this.basis.building?.storeys ?? []),
    );
  }

  private leaveOutLoads({ name }: ModelSlab, loads: readonly SlabLoad[]): void {
    for (const load of loads)
      this.account.leftOut(
        text('model.load-on-nothing', { loadCase: load.loadCase }),
        name,
        JSON.stringify(load),
      );
  }

  /** As much of a member as the engine takes. Loads are dropped one at a time, at first. */
  admit(member: ModelMember, attempt = 0): ModelMember[] {
    const result = this.tried(member);
    const again = (next: object): ModelMember[] => this.admit(rounded(next as ModelMember), attempt + 1);
    if ('kind' in result) {
      if (member.kind === 'slab' && member.loads?.some((load) => isOverOpenings(load, member))) {
        const unborne = member.loads.filter((load) => isOverOpenings(load, member));
        this.leaveOutLoads(member, unborne);
        return again({ ...member, loads: member.loads.filter((load) => !unborne.includes(load)) });
      }
      this.definitions.set(member, result);
      return [member];
    }
    const [key = '', index] = result.path;
    const pieces = member.kind === 'slab' && key === 'openingsM' && attempt === 0 && notched(member);
    if (pieces && pieces.length === 0) {
      this.leaveOut(member, text('model.all-opening'));
      return [];
    }
    if (pieces) {
      const borne = new Set(pieces.flatMap(({ loads = [] }) => loads));
      this.leaveOutLoads(member, member.loads?.filter((load) => !borne.has(load)) ?? []);
      this.account.changed(text('model.notched'), member.name);
      return pieces.flatMap(again);
    }
    const params = {
      path: formatPath(result.path.filter((part) => typeof part === 'string')),
      cause: result.cause,
    };
    const { [key as keyof ModelMember]: part, ...rest } = member;
    if (!DETACHABLE.includes(String(key)) || part === undefined) {
      this.leaveOut(member, text('model.refused', params));
      return [];
    }
    this.account.leftOut(text('model.part-refused', params), member.name, JSON.stringify(part));
    const isOne = Array.isArray(part) && ['loads', 'openingsM'].includes(String(key));
    return isOne && typeof index === 'number' && attempt < MOST_ATTEMPTS
      ? again({ ...rest, [key]: part.toSpliced(index, 1) })
      : again(rest);
  }
}
