import { pointOn, type Stroke } from './plane';
import type { Shape } from './shapes';

export interface Ordinate {
  atM: number;
  value: number;
}

/** Moments or sags along each beam, by its name. */
export type Diagrams = ReadonlyMap<string, readonly Ordinate[]>;

/** The largest value of a storey is drawn this long. */
const LONGEST_ORDINATE_M = 0.8;

export function metresPerUnit(diagrams: Diagrams): number {
  return (
    LONGEST_ORDINATE_M /
    [...diagrams.values()].flat().reduce((most, { value }) => Math.max(most, Math.abs(value)), 1e-3)
  );
}

/** The largest moment of each stretch of one sign. */
export function peaksOf(stations: readonly Ordinate[]): Ordinate[] {
  const peaks: Ordinate[] = [];
  for (const station of stations.filter(({ value }) => value !== 0)) {
    const last = peaks.at(-1);
    if (!last || last.value * station.value < 0) peaks.push(station);
    else if (Math.abs(station.value) > Math.abs(last.value)) peaks[peaks.length - 1] = station;
  }
  return peaks;
}

/** Each that is larger than those beside it. */
export const crestsOf = (ordinates: readonly Ordinate[]): Ordinate[] =>
  ordinates.filter(
    ({ value }, index) =>
      value > (ordinates[index - 1]?.value ?? -Infinity) &&
      value >= (ordinates[index + 1]?.value ?? -Infinity),
  );

/** The diagrams in space, hatched, on the side in tension. */
export function momentStrokes(shapes: readonly Shape[], diagrams: Diagrams): Stroke[] {
  const ratio = metresPerUnit(diagrams);
  return shapes.flatMap(({ name: member, axis, topM }) => {
    if (!axis) return [];
    const ordinates = (diagrams.get(member) ?? []).map(({ atM, value }): Stroke => {
      const point = pointOn(axis, atM);
      return { member, from: [...point, topM], to: [...point, topM - value * ratio] };
    });
    return [
      ...ordinates,
      ...ordinates.slice(1).map(({ to }, index) => ({ member, from: ordinates[index]!.to, to })),
    ];
  });
}
