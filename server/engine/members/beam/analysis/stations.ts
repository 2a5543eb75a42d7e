import { type Cubic, type Diagram, type Piece, shifted } from './diagram.ts';
import { isSupport, type Layout, snap } from './layout.ts';
import { type Response, sidesOf } from './response.ts';
import { ordered, SHEAR_TOLERANCE, type Station, stretchesOf } from './station-statics.ts';

type Reader = (station: Station) => number | undefined;

/** Straight, except for a moment whose shears show how it curves between the stations. */
function between(start: Station, end: Station, read: Reader, isMoment: boolean): Cubic {
  const length = end.atM - start.atM;
  const value = read(start) ?? 0;
  const chord = ((read(end) ?? 0) - value) / length;
  const first = (start.v ?? chord) - chord;
  const last = (end.v ?? chord) - chord;
  if (!isMoment || first * last >= 0) return [value, chord, 0, 0];
  return [value, chord + first, -(2 * first + last) / length, (first + last) / length ** 2];
}

function diagramOf(
  stations: readonly Station[],
  pieces: readonly Piece[],
  read: Reader,
  isMoment = false,
): Diagram {
  if (!stations.some(read)) return [];
  let next = 0;
  return pieces.map(({ from }): Cubic => {
    while (next < stations.length && stations[next]!.atM <= from) next++;
    if (next === 0 || next === stations.length) return [read(stations[Math.max(0, next - 1)]!) ?? 0, 0, 0, 0];
    const start = stations[next - 1]!;
    return shifted(between(start, stations[next]!, read, isMoment), from - start.atM);
  });
}

/** Forces given by another program. Past the outer stations they keep their last values. */
export function responseAtStations(
  given: readonly Station[],
  layout: Layout,
  pieces: readonly Piece[],
): Response {
  const stations = ordered(given);
  const mx = diagramOf(stations, pieces, (station) => station.mx, true);
  const v = diagramOf(stations, pieces, (station) => station.v);
  const t = diagramOf(stations, pieces, (station) => station.t);
  const n = diagramOf(stations, pieces, (station) => station.n);
  const my = diagramOf(stations, pieces, (station) => station.my);
  const reactions = layout.nodes.map((node) => {
    if (!isSupport(node)) return { force: 0, moment: 0 };
    const [shearLeft, shearRight] = sidesOf(v, pieces, node.x);
    const [momentLeft, momentRight] = sidesOf(mx, pieces, node.x);
    return { force: shearRight - shearLeft, moment: momentLeft - momentRight };
  });
  return { mx, v, t, n, my, reactions };
}

const REACH_M = 0.011;

/** Each span needs a station at each end, or on the face of its support, and one between the faces unless they meet. */
export function coversBeam(given: readonly Station[], { spans }: Layout): boolean {
  return spans.every(({ left, right }) => {
    const start = left.x + left.widthM / 2 + REACH_M;
    const end = right.x - right.widthM / 2 - REACH_M;
    const has = (from: number, to: number): boolean =>
      given.some(({ atM }) => snap(atM) >= from && snap(atM) <= to);
    return has(left.x - REACH_M, start) && (start > end || has(start, end)) && has(end, right.x + REACH_M);
  });
}

/** Whether every station has a shear, and the shears are large enough to explain the change in moment. */
export function hasShears(given: readonly Station[]): boolean {
  if (given.some(({ v }) => v === undefined)) return false;
  return stretchesOf(ordered(given)).every(([start, end]) => {
    const shear = Math.max(Math.abs(start.v ?? 0), Math.abs(end.v ?? 0));
    const explained = (shear * (1 + SHEAR_TOLERANCE.relative) + SHEAR_TOLERANCE.kN) * (end.atM - start.atM);
    return Math.abs(end.mx - start.mx) <= explained + SHEAR_TOLERANCE.roundingKnm;
  });
}
