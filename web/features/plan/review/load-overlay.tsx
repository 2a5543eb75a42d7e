import { useMemo, type ReactNode } from 'react';
import { useNumbers, type Numbers } from '@/lib/format/use-numbers';
import { asRead, clearStretches, layOutLabels } from '../drawing/label-layout';
import { textAlong, underside } from '../drawing/labels';
import { pathOf, pixelsOf, useScale } from '../drawing/viewport';
import {
  centroidOf,
  distance,
  distanceAlong,
  pointOn,
  type Box,
  type Point,
  type Ring,
  type Segment,
} from '../geometry/plane';
import type { Load, Shape } from '../geometry/shapes';
import styles from './overlays.module.css';

const UNITS: Record<string, string> = {
  point: 'kN',
  moment: 'kN·m',
  torque: 'kN·m',
  'uniform-torque': 'kN·m/m',
};
const BAND_PIXELS = { least: 3, most: 12 };
const LINE_PIXELS = 13;

export const loadsOf = ({ layout }: Shape, loadCase: string | undefined): Load[] =>
  layout.loads?.filter((load) => load.loadCase === loadCase) ?? [];

export function loadText({ kind }: Shape, { type, value, endValue }: Load, numbers: Numbers): string {
  const unit = UNITS[type] ?? (kind === 'slab' && type === 'uniform' ? 'kN/m²' : 'kN/m');
  const start = endValue === undefined ? '' : `${numbers.number(numbers.toShown(value, unit))} → `;
  return start + numbers.quantity(endValue ?? value, unit);
}

function Spot({ at, text }: { at: Point; text: string }): ReactNode {
  return (
    <g transform={`translate(${pixelsOf(at, useScale())})`}>
      <circle r={4.5} className={styles.spot} />
      <text y={-13}>{text}</text>
    </g>
  );
}

interface MemberLoadsProps {
  shape: Shape;
  loads: Load[];
}

/** Line loads are bands beside the beam, each outside the one before. */
function BeamLoads({
  shape,
  loads,
  largest,
  shapes,
}: MemberLoadsProps & { largest: number; shapes: readonly Shape[] }): ReactNode {
  const [scale, numbers] = [useScale(), useNumbers()];
  const axis = shape.axis!;
  const side = underside(axis);
  const beside = (atM: number, pixels: number): Point =>
    pointOn(axis, atM, side * (shape.sizeCm[0]! / 200 + pixels / scale));
  const height = (value: number): number =>
    Math.max(BAND_PIXELS.least, (BAND_PIXELS.most * Math.abs(value)) / largest);
  const spread = loads.filter(({ atM }) => atM === undefined);
  return loads.map((load, index) => {
    const text = loadText(shape, load, numbers);
    if (typeof load.atM === 'number') return <Spot key={index} at={pointOn(axis, load.atM)} text={text} />;
    const { fromM = 0, toM = distance(...axis), value, endValue = value } = load;
    const from = 1 + spread.indexOf(load) * (BAND_PIXELS.most + LINE_PIXELS);
    const band = [
      beside(fromM, from),
      beside(toM, from),
      beside(toM, from + height(endValue)),
      beside(fromM, from + height(value)),
    ];
    const isWhole = load.fromM === undefined && load.toM === undefined;
    const [startM = 0, endM = 0] = isWhole
      ? clearStretches(shape, shapes)[0]!.map((end) => distanceAlong(axis, end))
      : [fromM, toM];
    const at = beside((startM + endM) / 2, from + Math.max(height(value), height(endValue)) + 8);
    return (
      <g key={index}>
        <path d={pathOf([band], scale)} />
        {(!isWhole || (endM - startM) * scale > 60) && (
          <text transform={textAlong(axis, at, scale)}>{text}</text>
        )}
      </g>
    );
  });
}

const isWhole = ({ zoneM, startM, atM }: Load): boolean => !zoneM && !startM && typeof atM !== 'object';

/** The room that a member's line loads take with their texts. */
function stripsOf({ axis, sizeCm }: Shape, loads: readonly Load[], scale: number): Ring[] {
  const strip = (line: Segment, near: number, far: number): Ring => [
    pointOn(line, 0, near),
    pointOn(line, distance(...line), near),
    pointOn(line, distance(...line), far),
    pointOn(line, 0, far),
  ];
  if (!axis)
    return loads.flatMap(({ startM, endM }) =>
      startM && endM ? [strip(asRead([startM, endM]), -3 / scale, 17 / scale)] : [],
    );
  const depth = loads.filter(({ atM }) => atM === undefined).length * (BAND_PIXELS.most + LINE_PIXELS + 2);
  return depth > 0 ? [strip(axis, 0, underside(axis) * (sizeCm[0]! / 200 + depth / scale))] : [];
}

/** `at` is where the loads on the whole of it are written, if not at its centre. */
function OtherLoads({ shape, loads, at = shape.centre }: MemberLoadsProps & { at?: Point }): ReactNode {
  const [scale, numbers] = [useScale(), useNumbers()];
  return loads.map((load, index) => {
    const { zoneM, startM, endM, atM } = load;
    const text = loadText(shape, load, numbers);
    if (typeof atM === 'object') return <Spot key={index} at={atM} text={text} />;
    if (startM && endM) {
      const line: Segment = [startM, endM];
      return (
        <g key={index}>
          <path className={styles.lineLoad} d={pathOf([line], scale)} />
          <text transform={textAlong(line, pointOn(asRead(line), distance(...line) / 4, 10 / scale), scale)}>
            {text}
          </text>
        </g>
      );
    }
    const y = zoneM
      ? 0
      : (shape.kind === 'slab' ? 0 : -18) + LINE_PIXELS * loads.filter(isWhole).indexOf(load);
    return (
      <g key={index}>
        {zoneM && <path d={pathOf([zoneM], scale)} />}
        <text transform={`translate(${pixelsOf(zoneM ? centroidOf([zoneM]) : at, scale)})`} y={y}>
          {text}
        </text>
      </g>
    );
  });
}

/** What is applied to each member in one load case. Self-weight and the slabs' reactions are the analysis' own. */
export function LoadOverlay({
  shapes,
  extent,
  loadCase,
}: {
  shapes: readonly Shape[];
  extent: Box;
  loadCase?: string;
}): ReactNode {
  const [scale, numbers] = [useScale(), useNumbers()];
  const places = useMemo(() => {
    const obstacles = shapes.flatMap((shape) => stripsOf(shape, loadsOf(shape, loadCase), scale));
    const labels = layOutLabels({ shapes, stretches: new Map(), extent, scale, obstacles }, (shape) => {
      const load = shape.kind === 'slab' && loadsOf(shape, loadCase).find(isWhole);
      return { name: load ? loadText(shape, load, numbers) : '', size: '', note: '' };
    });
    return new Map(labels.map(({ shape, at }) => [shape, at]));
  }, [shapes, extent, loadCase, scale, numbers]);
  const spread = shapes
    .flatMap((shape) => (shape.axis ? loadsOf(shape, loadCase) : []))
    .filter(({ atM }) => atM === undefined);
  const largest = spread.reduce(
    (most, { value, endValue = 0 }) => Math.max(most, Math.abs(value), Math.abs(endValue)),
    1e-9,
  );
  return (
    <g className={styles.loads}>
      {shapes.map((shape) => {
        const props = { shape, loads: loadsOf(shape, loadCase) };
        return shape.axis ? (
          <BeamLoads key={shape.name} {...props} {...{ largest, shapes }} />
        ) : (
          <OtherLoads key={shape.name} {...props} at={places.get(shape)} />
        );
      })}
    </g>
  );
}
