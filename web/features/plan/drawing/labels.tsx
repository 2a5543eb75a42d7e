import { memo, useMemo, type ReactNode } from 'react';
import { useNumbers, type Numbers } from '@/lib/format/use-numbers';
import type { Box, Point, Segment } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import styles from './drawing.module.css';
import { asRead, clearStretches, layOutLabels, LEAST_SCALE, LINE_PIXELS, type Wording } from './label-layout';
import { pixelsOf, useScale } from './viewport';

export interface Look {
  fill: string;
  /** Written after its name, such as its utilisation. */
  note?: string;
  /** The note is bad news. */
  isAlarming?: boolean;
  isFaded?: boolean;
  /** For screen readers, and on hovering. */
  description?: string;
}

export function sizeText({ kind, sizeCm }: Shape, numbers: Numbers): string {
  const prefix = kind === 'slab' ? 'h=' : sizeCm.length === 1 ? 'Ø' : '';
  return prefix + sizeCm.map((size) => numbers.number(size)).join('×');
}

/** Which side of the axis is below the beam, as its name is read. */
export const underside = (axis: Segment): number => (asRead(axis)[0] === axis[0] ? -1 : 1);

export function textAlong(line: Segment, at: Point, scale: number): string {
  const [from, to] = asRead(line);
  return `translate(${pixelsOf(at, scale)}) rotate(${(-Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI})`;
}

interface LabelsProps {
  shapes: readonly Shape[];
  extent: Box;
  lookOf: (shape: Shape) => Look;
}

/** Names, sizes and notes, as far as they fit. */
export const Labels = memo(function Labels({ shapes, extent, lookOf }: LabelsProps): ReactNode {
  const [scale, numbers] = [useScale(), useNumbers()];
  const isShown = scale >= LEAST_SCALE.any;
  const stretches = useMemo(
    () =>
      new Map(
        shapes.filter(({ axis }) => isShown && axis).map((beam) => [beam, clearStretches(beam, shapes)]),
      ),
    [shapes, isShown],
  );
  if (!isShown) return null;
  function wordingOf(shape: Shape): Wording {
    const { note = '', isAlarming } = lookOf(shape);
    return { name: shape.name, size: sizeText(shape, numbers), note, isAlarming };
  }
  return (
    <g className={styles.labels} aria-hidden>
      {layOutLabels({ shapes, stretches, extent, scale }, wordingOf).map(
        ({ shape, lines, direction, at, anchor }) => {
          const wording = wordingOf(shape);
          const classes = {
            name: undefined,
            size: styles.size,
            note: wording.isAlarming ? styles.alarm : styles.note,
          };
          return lines.map((line, row) => (
            <text
              key={`${row} ${shape.name}`}
              transform={textAlong(direction, at, scale)}
              y={(row - (lines.length - 1) / 2) * LINE_PIXELS}
              style={{ textAnchor: anchor }}
            >
              {line.map((part, index) => (
                <tspan key={part} className={classes[part]}>
                  {(index > 0 ? ' ' : '') + wording[part]}
                </tspan>
              ))}
            </text>
          ));
        },
      )}
    </g>
  );
});
