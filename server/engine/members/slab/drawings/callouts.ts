import type { Text } from '../../../core/text.ts';
import { callout, cutLength, marked } from '../../../drafting/details.ts';
import { boxOf, type Pen, SMALL_SIZE, type Writing } from '../../../drafting/pen.ts';
import { distance, type Edge, type Point } from '../../../section/geometry/plane.ts';
import type { Band } from '../cut-steel.ts';
import { text } from './texts.ts';

/** Where along its bar a text may be centred, the best first. */
const SHARES = [0.6, 0.5, 0.7, 0.4, 0.8, 0.3, 0.2];
/** From the bar to a baseline over it and under it, in mm. */
const [OVER, UNDER] = [1, -2.8];
const LEADER_STEP = 3;

const wholeOf = ({ layer, pieces, bar }: Band): Text => callout(pieces.length, bar, layer.spacingCm);

const pointOn = ([from, to]: Edge, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** Along the bar, in one line or in one on each side. False if there is no place clear of the other lines. */
export function nameOnBar(pen: Pen, band: Band, line: Edge): boolean {
  const { layer, pieces, bar } = band;
  const vertical = layer.direction === 'y';
  const writing: Writing = { size: SMALL_SIZE, anchor: 0.5, vertical };
  const sized = text('slab.drawing.sized', { bars: marked(pieces.length, bar), diameter: bar.diameterMm });
  const spread = text('slab.drawing.spread', { spacing: layer.spacingCm, length: cutLength(bar) });
  const ways: [Text, number][][] = [
    [[wholeOf(band), OVER]],
    [[wholeOf(band), UNDER]],
    [
      [sized, OVER],
      [spread, UNDER],
    ],
  ];
  const chosen = ways
    .flatMap((way) =>
      SHARES.map((share) => {
        const [x, y] = pointOn(line, share);
        const room = 2 * Math.min(share, 1 - share) * distance(...line);
        return way.map(([label, away]) => ({
          label,
          room,
          at: (vertical ? [x - away, y] : [x, y + away]) as Point,
        }));
      }),
    )
    .find((parts) =>
      parts.every(({ label, room, at }) => {
        const written = pen.labelAt(label, at, writing);
        return written.width <= room + 2 && pen.isClear(boxOf(written));
      }),
    );
  for (const { label, at } of chosen ?? []) pen.write(label, at, writing);
  return chosen !== undefined;
}

/** At the nearest clear place, which at worst is beside the slab. */
export function nameByLeader(pen: Pen, band: Band, line: Edge): void {
  const [from, label] = [pointOn(line, 0.5), wholeOf(band)];
  for (let reach = LEADER_STEP; ; reach += LEADER_STEP) {
    for (const vertical of [false, true]) {
      for (const [dx, dy] of [
        [1, 1],
        [1, -1],
        [-1, 1],
        [-1, -1],
        [0.3, 1],
        [0.3, -1],
        [1, 0.3],
        [-1, 0.3],
      ] as const) {
        const to: Point = [from[0] + reach * dx, from[1] + reach * dy];
        const way = Math.sign(vertical ? dy : dx);
        const at: Point = vertical ? [to[0] + 0.7, to[1] + way * 0.6] : [to[0] + way * 0.6, to[1] - 0.7];
        const writing: Writing = { size: SMALL_SIZE, vertical, anchor: way > 0 ? 0 : 1 };
        // Past this the plan is too crowded for a leader to miss every text.
        const mayCross = reach > 20 * LEADER_STEP;
        if (
          !pen.isClear(boxOf(pen.labelAt(label, at, writing))) ||
          (!mayCross && pen.crossesText([from, to]))
        )
          continue;
        pen.line('dimensions', from, to);
        pen.write(label, at, writing);
        return;
      }
    }
  }
}
