import type { ImportDrawingQuery } from '@/generated/graphql';

export type Model = NonNullable<NonNullable<ImportDrawingQuery['tableImport']['preview']>['model']>;
export type Drawn = Model['drawing'][number];
export type Sketch = Model['sketches'][number];

/** What the reading made of a member, then what a revision does to it. */
export const MARKS = [
  'read',
  'assumed',
  'fitted',
  'unchanged',
  'added',
  'moved',
  'changed',
  'removed',
] as const;
export type Mark = (typeof MARKS)[number];

export interface Marked {
  markOf: (member: Drawn) => Mark;
  /** The places in the account that give its reasons. */
  entriesOf: (member: Drawn) => number[];
  sketches: Sketch[];
}

/** `revision`, `file`, or the place of one entry of the account. */
export function viewsOf({ drawing, sketches }: Model): string[] {
  const entries = new Set([
    ...sketches.map(({ entry }) => entry),
    ...drawing.flatMap((each) => each.entries),
  ]);
  const isRevision = drawing.some(({ change }) => change !== 'added');
  return [...(isRevision ? ['revision'] : []), 'file', ...[...entries].sort((a, b) => a - b).map(String)];
}

export function markedBy(view: string, { sketches }: Model, account: { outcome: string }[]): Marked {
  if (view === 'revision')
    return { markOf: ({ change }) => change as Mark, entriesOf: () => [], sketches: [] };
  const isShown = (entry: number): boolean => view === 'file' || view === String(entry);
  const entriesOf = ({ entries }: Drawn): number[] => entries.filter(isShown);
  const markOf = (member: Drawn): Mark => {
    const outcomes = entriesOf(member).map((entry) => account[entry]?.outcome);
    if (member.change === 'removed') return 'removed';
    return outcomes.includes('changed') ? 'fitted' : outcomes.length > 0 ? 'assumed' : 'read';
  };
  return { markOf, entriesOf, sketches: sketches.filter(({ entry }) => isShown(entry)) };
}
