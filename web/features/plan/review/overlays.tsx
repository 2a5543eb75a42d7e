import type { ReactNode } from 'react';
import type { PlanFaultFragment } from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { textAlong, underside } from '../drawing/labels';
import { pathOf, pixelsOf, useScale } from '../drawing/viewport';
import { crestsOf, metresPerUnit, peaksOf, type Diagrams } from '../geometry/moments';
import {
  boxesMeet,
  boxOf,
  distance,
  pointOn,
  type Box,
  type Point,
  type Segment,
  type Stroke,
} from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import styles from './overlays.module.css';
import type { Rows } from './use-colours';

/** In pixels to the metre. */
const LEAST_SCALE_FOR_VALUES = 17;
/** In pixels: half the size of a value's text, and how far it may stand aside from its peak. */
const VALUE = { halfLength: 18, halfHeight: 7, shifts: [0, 24, -24, 48, -48] };

interface DiagramsProps {
  shapes: readonly Shape[];
  diagrams: Diagrams;
  unit: 'kN·m' | 'mm';
}

interface Value {
  axis: Segment;
  at: Point;
  value: number;
  box: Box;
}

/** The peaks, the largest first. Each stands where it is clear of those before it, or is left out. */
function placedValues({ shapes, diagrams, unit }: DiagramsProps, ratio: number, scale: number): Value[] {
  const peaks = shapes
    .flatMap(({ name, axis }) =>
      axis
        ? (unit === 'mm' ? crestsOf : peaksOf)(diagrams.get(name) ?? []).map((peak) => ({ axis, ...peak }))
        : [],
    )
    .filter(({ value }) => Math.abs(value) * ratio * scale >= 2)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const values: Value[] = [];
  for (const { axis, atM, value } of peaks) {
    const left = underside(axis) * Math.sign(value) * (Math.abs(value) * ratio + 9 / scale);
    // Over a support it stands aside in any case, clear of the beam that crosses there.
    const clear = VALUE.shifts
      .slice(value < 0 ? 1 : 0)
      .map((pixels) => atM + pixels / scale)
      .filter((along) => along >= 0 && along <= distance(...axis))
      .map((along): Value => {
        const corners = [-1, 1].flatMap((x) =>
          [-1, 1].map((y) =>
            pointOn(axis, along + (x * VALUE.halfLength) / scale, left + (y * VALUE.halfHeight) / scale),
          ),
        );
        return { axis, value, at: pointOn(axis, along, left), box: boxOf(corners) };
      })
      .find(({ box }) => !values.some((other) => boxesMeet(box, other.box, 0)));
    if (clear) values.push(clear);
  }
  return values;
}

/** Each beam's diagram is laid flat, on the side in tension. */
export function DiagramOverlay(props: DiagramsProps): ReactNode {
  const { shapes, diagrams, unit } = props;
  const [scale, numbers] = [useScale(), useNumbers()];
  const ratio = metresPerUnit(diagrams);
  return (
    <g className={styles.moments}>
      {shapes.map(({ name, axis }) => {
        const ordinates =
          axis &&
          diagrams.get(name)?.map(({ atM, value }) => pointOn(axis, atM, underside(axis) * value * ratio));
        return ordinates && <path key={name} d={pathOf([[axis[0], ...ordinates, axis[1]]], scale)} />;
      })}
      {scale >= LEAST_SCALE_FOR_VALUES &&
        placedValues(props, ratio, scale).map(({ axis, at, value }, index) => (
          <text key={index} transform={textAlong(axis, at, scale)}>
            {numbers.number(numbers.toShown(value, unit), 1)}
          </text>
        ))}
    </g>
  );
}

export function DeformedOverlay({ strokes }: { strokes: readonly Stroke[] }): ReactNode {
  const lines = strokes.map(({ from, to }): Point[] => [
    [from[0], from[1]],
    [to[0], to[1]],
  ]);
  return <path className={styles.deformed} d={pathOf(lines, useScale())} />;
}

export function CommentPins({ shapes, rows }: { shapes: readonly Shape[]; rows: Rows }): ReactNode {
  const scale = useScale();
  return shapes.map(({ name, kind, axis, centre }) => {
    const count = rows.get(name)?.openThreadCount;
    if (!count) return null;
    const at = axis ? pointOn(axis, Math.min(distance(...axis) / 2, 30 / scale)) : centre;
    return (
      <g
        key={name}
        className={styles.pin}
        transform={`translate(${pixelsOf(at, scale)}) translate(0 ${kind === 'slab' ? -14 : -2})`}
      >
        <path d="M0,0L-7,-9A9,9 0 1 1 7,-9Z" />
        <text y={-14.5}>{count}</text>
      </g>
    );
  });
}

export function FaultMarks({ faults }: { faults: readonly PlanFaultFragment[] }): ReactNode {
  const scale = useScale();
  return faults.map(
    ({ atM }, index) =>
      atM && (
        <circle
          key={index}
          className={styles.fault}
          r={15}
          transform={`translate(${pixelsOf([atM[0]!, atM[1]!], scale)})`}
        />
      ),
  );
}
