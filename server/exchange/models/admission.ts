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
import type { ModelMember } from './model.ts';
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
    this.account.leftOut(cause, member.name, '', () => sketchOf(member, this.basis.building?.storeys ?? []));
  }

  /** As much of a member as the engine takes. Loads are dropped one at a time, at first. */
  admit(member: ModelMember, attempt = 0): ModelMember[] {
    const result = this.tried(member);
    if ('kind' in result) {
      this.definitions.set(member, result);
      return [member];
    }
    const again = (next: object): ModelMember[] => this.admit(rounded(next as ModelMember), attempt + 1);
    const [key = '', index] = result.path;
    const pieces = member.kind === 'slab' && key === 'openingsM' && attempt === 0 && notched(member);
    if (pieces) {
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
