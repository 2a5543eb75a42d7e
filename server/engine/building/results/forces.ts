import type { Response } from '../frame/solver.ts';
import { clamp } from '../geometry/beams.ts';
import type { Beam, Column } from '../geometry/parts.ts';

/** Statics often gives an exact half of the last digit, where noise would decide; so the break is put just off it. */
export function whole(value: number): number {
  return value < 0 ? 0 - Math.floor(0.50137 - value) : Math.floor(value + 0.50137);
}

export const rounded = (value: number, scale = 1e3): number => whole(value * scale) / scale;

/** Rounds every number in some plain data, and leaves it as JSON would. */
export function allRounded<Data>(data: Data, scale = 1e3): Data {
  if (typeof data === 'number') return (Number.isFinite(data) ? rounded(data, scale) : null) as Data;
  if (Array.isArray(data)) return data.map((each: unknown) => allRounded(each, scale)) as Data;
  if (typeof data !== 'object' || data === null) return data;
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, allRounded(value, scale)])) as Data;
}

export interface ColumnForces {
  /** At the base. */
  n: number;
  base: { mx: number; my: number };
  top: { mx: number; my: number };
  t: number;
}

export function columnForces({ bar }: Column, response: Response): ColumnForces {
  const base = response.at(bar, 0);
  const top = response.at(bar, 1);
  return {
    n: rounded(base.n),
    base: { mx: rounded(base.mx), my: rounded(base.my) },
    top: { mx: rounded(top.mx), my: rounded(top.my) },
    t: rounded(base.t),
  };
}

/** Where the beam's diagrams break at each of its joints. */
export function jointPositions({ contacts, lengthM }: Beam): number[] {
  return contacts.map(({ at, enter, leave }, index) => {
    if (index === 0) return 0;
    return index === contacts.length - 1 ? lengthM : clamp(rounded(clamp(at, enter, leave)), 0, lengthM);
  });
}
