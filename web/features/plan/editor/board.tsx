import { useTranslations } from 'next-intl';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { useNumbers } from '@/lib/format/use-numbers';
import { extentOf, PlanDrawing, plainLook, type Look } from '../drawing/plan-drawing';
import { pathOf, pixelsOf, useScale } from '../drawing/viewport';
import workspace from '../drawing/workspace.module.css';
import { distance, type Point, type Ring } from '../geometry/plane';
import { shapesOf, type Shape } from '../geometry/shapes';
import { snap, type Snap } from '../geometry/snapping';
import { PALETTES } from '../review/shades';
import { frameOf } from './draft';
import styles from './editor.module.css';
import { rectangleOn } from './placing';
import type { Editing } from './use-editing';
import type { Drawing, Stepped } from './use-drawing';
import { useMoving } from './use-moving';

const SNAP_PIXELS = 12;
const MARKERS: Record<Snap['to'], string> = {
  point: 'M-6,-6H6V6H-6Z',
  crossing: 'M-6,-6L6,6M-6,6L6,-6',
  line: 'M0,-6L6,0L0,6L-6,0Z',
  step: 'M-3,0H3M0,-3V3',
};

function Outlines({ shapes, className }: { shapes: readonly Shape[]; className?: string }): ReactNode {
  return (
    <path
      className={className}
      d={pathOf(
        shapes.flatMap(({ rings }) => rings),
        useScale(),
      )}
    />
  );
}

function Sketch({ ring }: { ring: Ring }): ReactNode {
  return <path className={styles.ghost} d={pathOf([ring], useScale())} />;
}

function Marker({ point, to }: Snap): ReactNode {
  return (
    <path className={styles.marker} d={MARKERS[to]} transform={`translate(${pixelsOf(point, useScale())})`} />
  );
}

interface BoardProps {
  editing: Editing;
  drawing: Drawing;
  storey: string;
  selected: string | null;
  /** Whether a move is repeated on the storeys that have the same member. */
  isOnAllStoreys: boolean;
  onSelect: (name: string | null) => void;
}

/** The storey being drawn, with the columns of the one below, and what the next click would make. */
export function Board({
  editing,
  drawing,
  storey,
  selected,
  isOnAllStoreys,
  onSelect,
}: BoardProps): ReactNode {
  const t = useTranslations('plan');
  const numbers = useNumbers();
  const { storeys, grid, members, shapes } = editing;
  const { tool, points, own, obstacle } = drawing;
  const [hover, setHover] = useState<Snap | null>(null);
  const under = storeys[storeys.findIndex(({ name }) => name === storey) - 1]?.name;
  const below = useMemo(
    () => shapes.filter((shape) => shape.storey === under && shape.kind === 'column'),
    [shapes, under],
  );

  // The sheet holds still under the pointer, and takes in what was drawn beyond it when the tool is put down.
  const [framed, setFramed] = useState(shapes);
  if (tool === 'select' && framed !== shapes) setFramed(shapes);
  const ownGrid = frameOf(editing.plan, editing.draft).grid;
  const extent = useMemo(() => extentOf(framed, ownGrid), [framed, ownGrid]);

  const lookOf = useCallback(
    (shape: Shape): Look => {
      const state = members.get(shape.name)?.state ?? 'stored';
      return state === 'stored'
        ? plainLook(shape)
        : { fill: PALETTES.changes[state === 'added' ? 'ADDED' : 'CHANGED'] };
    },
    [members],
  );

  function snapped(point: Point, scale: number, without?: Shape): Snap {
    if (tool === 'slab') return { point, to: 'step' };
    const near = [...own, ...below].filter((shape) => shape !== without);
    const squared =
      tool === 'opening' ? {} : { from: points.at(-1), first: points.length > 1 ? points[0] : undefined };
    return snap(point, SNAP_PIXELS / scale, { shapes: near, grid, ...squared });
  }

  const { grips, drag, ...dragging } = useMoving(editing, {
    selected: own.find(({ name }) => name === selected),
    own,
    isOnAllStoreys,
    snapped,
  });
  const pointer = tool === 'select' ? drag?.to : hover;
  const isSketching = tool === 'outline' || tool === 'opening';
  const next = tool !== 'select' && !isSketching && pointer && drawing.wouldMake(pointer.point);
  const ghosts = drag?.layouts ?? (next && typeof next === 'object' ? [next] : []);
  const sketch = [...points, ...(pointer ? [pointer.point] : [])];
  const handlers =
    tool === 'select'
      ? { dragging }
      : {
          onPoint: (point: Point, scale: number) => drawing.put(snapped(point, scale).point),
          onHover: (point: Point | null, scale: number) => setHover(point && snapped(point, scale)),
        };
  const refusal = drag?.layouts === null ? 'collapsed' : obstacle;
  const hint =
    tool === 'select' && selected ? 'move' : points.length > 0 ? (`${tool as Stepped}Next` as const) : tool;
  const from = drag?.from ?? points.at(-1);
  const metres = (value: number): string => numbers.quantity(value, 'm', 2);
  return (
    <div className={workspace.sheet}>
      <PlanDrawing
        label={t('planOf', { storey })}
        shapes={own}
        {...{ extent, grid, lookOf, selected, onSelect }}
        {...handlers}
      >
        <Outlines shapes={below} className={styles.below} />
        <Outlines shapes={shapesOf(ghosts, storeys, editing.plan.basis.library)} className={styles.ghost} />
        {isSketching && sketch.length > 1 && (
          <Sketch ring={tool === 'opening' ? rectangleOn(sketch[0]!, sketch[1]!) : sketch} />
        )}
        {[...points, ...grips.map(({ at }) => at)].map((point, index) => (
          <Marker key={index} point={point} to="point" />
        ))}
        {pointer && tool !== 'slab' && <Marker {...pointer} />}
      </PlanDrawing>
      <div className={workspace.caption}>
        <div className={styles.status}>
          <span role="status" className={refusal ? styles.obstacle : undefined}>
            {refusal ? t(`editor.obstacles.${refusal}`) : t(`editor.hints.${hint}`)}
          </span>
          {pointer && (
            <span className="numeric nowrap">
              {from && `L ${metres(distance(from, pointer.point))} · `}x {metres(pointer.point[0])} · y{' '}
              {metres(pointer.point[1])}
            </span>
          )}
        </div>
      </div>
    </div>
  );
}
