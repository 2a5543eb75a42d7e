import { createHash, type Hash } from 'node:crypto';
import type { Text } from '../../engine/results.ts';
import { excerpt } from '../findings.ts';
import { text } from '../texts/catalogue.ts';

export const outcomes = ['left-out', 'assumed', 'changed', 'read'] as const;
export type Outcome = (typeof outcomes)[number];

/** All that had one outcome for one reason. */
export interface AccountEntry {
  outcome: Outcome;
  cause: Text;
  count: number;
  /** The first few. */
  names: string[];
  /** The building is incomplete until a person accepts it. */
  needsAcceptance: boolean;
  /** Equal in two revisions only if it is about the same things. */
  fingerprint: string;
}

/** A line through points of x, y and level, in m. */
export type Polyline = readonly (readonly [number, number, number])[];

/** What an entry is about, for the preview to draw. */
export interface Trace {
  /** Of all that was changed or assumed. */
  names: Set<string>;
  /** Of what was left out. They are drawn last, so that they change nothing in the reading. */
  sketches: { name: string; draw: () => Polyline }[];
}

type Group = Omit<AccountEntry, 'fingerprint'> & { hash: Hash; trace: Trace };

export const LISTED_NAMES = 12;
/** A cause may quote the file, so a mangled one could make any number of them. */
const MOST_CAUSES = 200;
const MOST_SKETCHES = 5000;

/** What became of everything in a model's file. A cause names a kind of thing, and `name` one of them. */
export class Account {
  private readonly groups = new Map<string, Group>();
  private sketchCount = 0;

  read(cause: Text, name?: string): void {
    this.add('read', false, cause, name);
  }

  /** It is in the building, in another form that is no less safe. */
  changed(cause: Text, name?: string): void {
    this.add('changed', false, cause, name).trace.names.add(name ?? '');
  }

  /** A guess, or a change that may be unsafe. With `detail`, such as what the file has, a change to it is accepted anew. */
  assumed(cause: Text, name?: string, detail?: string): void {
    this.add('assumed', true, cause, name, detail).trace.names.add(name ?? '');
  }

  /** It carries or applies load. With `detail`, such as its line in the file, a change to it is accepted anew. */
  leftOut(cause: Text, name?: string, detail?: string, sketch?: () => Polyline): void {
    const { trace } = this.add('left-out', true, cause, name, detail);
    if (sketch && this.sketchCount++ < MOST_SKETCHES)
      trace.sketches.push({ name: excerpt(name ?? ''), draw: sketch });
  }

  /** It neither carries nor applies load. */
  ignored(cause: Text, name?: string): void {
    this.add('left-out', false, cause, name);
  }

  /** What needs acceptance comes first. */
  list(): AccountEntry[] {
    return this.ordered().map(({ hash, trace: _trace, ...entry }) => ({
      ...entry,
      fingerprint: hash.copy().digest('hex').slice(0, 16),
    }));
  }

  /** In step with the list. */
  traces(): Trace[] {
    return this.ordered().map(({ trace }) => trace);
  }

  private ordered(): Group[] {
    const rank = ({ needsAcceptance, outcome }: Group): number =>
      outcomes.indexOf(outcome) + (outcome === 'left-out' && !needsAcceptance ? outcomes.length : 0);
    return [...this.groups.values()].sort((a, b) => rank(a) - rank(b));
  }

  private add(outcome: Outcome, needsAcceptance: boolean, given: Text, name?: string, detail = ''): Group {
    const keyOf = (cause: Text): string => JSON.stringify([outcome, needsAcceptance, cause]);
    const hasRoom = this.groups.size < MOST_CAUSES || this.groups.has(keyOf(given));
    const cause = hasRoom ? given : text('model.others');
    const key = keyOf(cause);
    let group = this.groups.get(key);
    if (!group) {
      group = {
        outcome,
        needsAcceptance,
        cause,
        count: 0,
        names: [],
        hash: createHash('sha256').update(key),
        trace: { names: new Set(), sketches: [] },
      };
      this.groups.set(key, group);
    }
    group.count++;
    group.hash.update(`\n${name ?? ''}\t${detail}`);
    const isListed = name !== undefined && group.names.length < LISTED_NAMES;
    if (isListed && !group.names.includes(excerpt(name))) group.names.push(excerpt(name));
    return group;
  }
}
