import { hashOf } from '../../members/hash.ts';
import type { Answers } from '../reading/options.ts';

/** The values of a member or a building, each of which is revised whole. */
export type Parts = ReadonlyMap<string, unknown>;

export interface Sides {
  /** What the last import wrote. Without one, every difference is a conflict. */
  digest: string | undefined;
  ours: Parts;
  theirs: Parts;
  /** What an import puts where its file is silent. A later silence takes nothing away. */
  defaults?: Parts;
  /** Whether a file that lacks this part says that there is none. */
  isOwned: (key: string) => boolean;
}

export interface Merged {
  /** The parts that become the file's. */
  taken: Set<string>;
  /** Those that the designer and the team both changed. */
  conflicts: string[];
  digest: string;
}

const KEY_LENGTH = 6;
const keyMark = (key: string): string => hashOf(key).slice(0, KEY_LENGTH);

/** An empty list and a switch that is off are as good as absent. */
function markOf(value: unknown): string | undefined {
  const isAbsent = value === undefined || value === false || (Array.isArray(value) && value.length === 0);
  return isAbsent ? undefined : hashOf(value).slice(0, 10);
}

const marksIn = (digest = ''): Map<string, string> =>
  new Map(digest.split(' ').map((word) => [word.slice(0, KEY_LENGTH), word.slice(KEY_LENGTH)]));

export const wasTold = (digest: string | undefined, key: string): boolean =>
  marksIn(digest).has(keyMark(key));

/** Whether the last import had this very value. */
export const wasToldAs = (digest: string | undefined, key: string, value: unknown): boolean =>
  digest !== undefined && marksIn(digest).get(keyMark(key)) === markOf(value);

/** A part follows the file where the file has changed it, and is otherwise as the team has it. */
export function threeWay({ digest, ours, theirs, defaults, isOwned }: Sides, { teamEdits }: Answers): Merged {
  const base = marksIn(digest);
  const taken = new Set<string>();
  const conflicts: string[] = [];
  const words: string[] = [];
  const takesSilence = teamEdits === 'replace' || digest === undefined;
  for (const key of new Set([...theirs.keys(), ...ours.keys()])) {
    const [word, our, their] = [keyMark(key), markOf(ours.get(key)), markOf(theirs.get(key))];
    const old = base.get(word);
    const isSilent = their === undefined && defaults?.has(key);
    const next = isSilent ? old : their;
    if (next !== undefined) words.push(word + next);
    if (our === their || isSilent) continue;
    if (their === undefined && old === undefined && !(takesSilence && isOwned(key))) continue;
    if (teamEdits === 'replace' || our === (old ?? markOf(defaults?.get(key)))) taken.add(key);
    else if (digest === undefined || their !== old) {
      conflicts.push(key);
      if (teamEdits !== 'keep') taken.add(key);
    }
  }
  return { taken, conflicts, digest: words.sort().join(' ') };
}
