import type { Response } from '../frame/solver.ts';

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

export type SetName = keyof ForceSets<unknown>;

export function mapSets<From, To>(
  { service, ultimate, stiff, twist, plumb }: ForceSets<From>,
  change: (rows: From[], set: SetName) => To[],
): ForceSets<To> {
  return {
    service: change(service, 'service'),
    ultimate: change(ultimate, 'ultimate'),
    stiff: change(stiff, 'stiff'),
    twist: change(twist, 'twist'),
    plumb: change(plumb, 'plumb'),
  };
}

export interface Solved {
  loadCase: string;
  response: Response;
}

/** Stands for an earlier row of its set times `sign`, as the wind from the other side does. */
export interface Repeat {
  loadCase: string;
  repeats: string;
  sign: number;
}

const sourceOf = (response: Response): Response => response.opposite ?? response;

/** A row for each of a set, or none where `rowOf` has none. What repeats another is neither read nor stored again. */
export function rowsIn<Row>(
  set: readonly Solved[],
  rowOf: (solved: Solved) => Row | undefined,
): (Row | Repeat)[] {
  const rows: (Row | Repeat)[] = [];
  const written = new Set<Solved>();
  for (const solved of set) {
    const { loadCase, response } = solved;
    const first = set.find((each) => sourceOf(each.response) === sourceOf(response))!;
    const sign = !first.response.opposite === !response.opposite ? 1 : -1;
    const row =
      first === solved ? rowOf(solved) : written.has(first) && { loadCase, repeats: first.loadCase, sign };
    if (!row) continue;
    rows.push(row);
    written.add(solved);
  }
  return rows;
}

/** Reads every row of a set, and each repeat from the row that it stands for. */
export function readRows<Row extends { loadCase: string }, Read>(
  rows: readonly (Row | Repeat)[],
  read: (row: Row, sign: number) => Read,
): (Read & { loadCase: string })[] {
  return rows.map((row) => {
    const [source, sign] =
      'repeats' in row ? [rows.find((each) => each.loadCase === row.repeats), row.sign] : [row, 1];
    return Object.assign({}, read(source as Row, sign), { loadCase: row.loadCase });
  });
}
