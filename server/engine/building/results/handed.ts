import type { Handed } from '../frame/loading.ts';

/*
 * What a plate adds to the diagrams of a bar under it, from the bar's start to `x`. Each of its forces is spread around
 * its station, so that the diagrams have no false steps.
 */

function widthAt({ stations, length }: Handed, i: number): number {
  const at = stations[i]!;
  return Math.min(
    at - (i > 0 ? stations[i - 1]! : 0),
    (i + 1 < stations.length ? stations[i + 1]! : length) - at,
  );
}

export function handedMoment(handed: Handed, x: number): number {
  const { stations, forces } = handed;
  let moment = 0;
  for (let i = 0; i < stations.length; i++) {
    const width = widthAt(handed, i);
    const past = x - stations[i]! + width / 2;
    if (past <= 0) break;
    const share = Math.min(1, past / width);
    moment += share * (forces[3 * i + 1]! - forces[3 * i]! * (past - (share * width) / 2));
  }
  return moment;
}

/** The sum of the forces (0) or of the torques (2). */
export function handedSum(handed: Handed, x: number, part: 0 | 2): number {
  const { stations, forces } = handed;
  let sum = 0;
  for (let i = 0; i < stations.length; i++) {
    const share = (x - stations[i]!) / widthAt(handed, i) + 0.5;
    if (share <= 0) break;
    sum += Math.min(1, share) * forces[3 * i + part]!;
  }
  return sum;
}

/**
 * The mean slope of its moment over a `reach` around `x`, carried on in a line to the ends. The sum of the forces alone
 * would not do: it leaves out the plate's couples, and beside a column, where plate and beam trade moment through pairs
 * of opposite forces, it grows without bound or vanishes as the mesh gets finer.
 */
export function handedShear(handed: Handed, x: number, reach: number): number {
  const centre = Math.min(handed.length - reach / 2, Math.max(reach / 2, x));
  const before = handedMoment(handed, centre - reach / 2);
  const after = handedMoment(handed, centre + reach / 2);
  const slope = (after - before) / reach;
  if (centre === x) return slope;
  const inner =
    x < centre
      ? handedMoment(handed, centre + 1.5 * reach) - after
      : before - handedMoment(handed, centre - 1.5 * reach);
  return slope + ((slope - inner / reach) * Math.abs(x - centre)) / reach;
}
