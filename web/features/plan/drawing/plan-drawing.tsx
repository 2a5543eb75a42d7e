import { Maximize, Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { classNames } from '@/lib/class-names';
import { IconButton } from '@/ui';
import type { GridLine } from '../geometry/grid';
import { boxOf, leastBy, type Box, type Point } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import styles from './drawing.module.css';
import { GridLines } from './grid-lines';
import { Labels, type Look } from './labels';
import { useViewport } from './use-viewport';
import { pathOf, ScaleContext, useScale } from './viewport';

export type { Look };

const ORDER = ['slab', 'beam', 'column'];
const PLAIN_FILLS = { slab: '#dfe3e9', beam: '#c9cfd8', column: '#566173' };
export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const EMPTY_SHEET: Box = { left: 0, bottom: 0, right: 15, top: 10 };
const ZOOM_STEP = 1.4;

export const plainLook = ({ kind }: Shape): Look => ({ fill: PLAIN_FILLS[kind] });

/** Give every storey the extent of the whole building, so that the plan stays still from one to the next. */
export function extentOf(shapes: readonly Shape[], grid: readonly GridLine[] = []): Box {
  const box = boxOf(shapes.flatMap(({ rings }) => rings[0]!));
  for (const { axis, atM } of grid) {
    if (axis === 'x') [box.left, box.right] = [Math.min(box.left, atM), Math.max(box.right, atM)];
    else [box.bottom, box.top] = [Math.min(box.bottom, atM), Math.max(box.top, atM)];
  }
  return Object.values(box).every(Number.isFinite) ? box : EMPTY_SHEET;
}

function neighbour(shapes: readonly Shape[], { centre }: Shape, [dx, dy]: Point): Shape | undefined {
  return leastBy(shapes, ({ centre: [x, y] }) => {
    const ahead = (x - centre[0]) * dx + (y - centre[1]) * dy;
    return ahead > 1e-3 ? ahead + 2 * Math.abs((x - centre[0]) * dy - (y - centre[1]) * dx) : Infinity;
  });
}

interface MembersProps {
  shapes: readonly Shape[];
  lookOf: (shape: Shape) => Look;
  /** The one that the Tab key stops at. None in a drawing that is only looked at. */
  tabStop?: Shape;
  selected?: Shape;
}

const Members = memo(function Members({ shapes, lookOf, tabStop, selected }: MembersProps): ReactNode {
  const scale = useScale();
  return shapes.map((shape, index) => {
    const { fill, isFaded, description = shape.name } = lookOf(shape);
    const control = tabStop && {
      role: 'button',
      tabIndex: shape === tabStop ? 0 : -1,
      'aria-pressed': shape === selected,
    };
    return (
      <path
        key={shape.name}
        data-index={index}
        d={pathOf(shape.rings, scale)}
        fill={fill}
        className={classNames(styles[shape.kind], isFaded && styles.faded)}
        {...control}
      >
        <title>{description}</title>
      </path>
    );
  });
});

export function ZoomButtons({ zoom, fit }: { zoom: (factor: number) => void; fit: () => void }): ReactNode {
  const t = useTranslations('plan.zoom');
  return (
    <div className={styles.zoom}>
      <IconButton small icon={Plus} label={t('in')} onClick={() => zoom(ZOOM_STEP)} />
      <IconButton small icon={Minus} label={t('out')} onClick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton small icon={Maximize} label={t('fit')} onClick={fit} />
    </div>
  );
}

export interface Dragging {
  /** Whether the pointer takes hold of something here. If not, it pans. */
  onGrab: (point: Point, scale: number, shape?: Shape) => boolean;
  onDrag: (point: Point, scale: number) => void;
  onRelease: (isDropped: boolean) => void;
}

export interface PlanDrawingProps {
  label: string;
  /** Of one storey. */
  shapes: readonly Shape[];
  extent?: Box;
  grid?: readonly GridLine[];
  /** Keep its identity from one render to the next. */
  lookOf?: (shape: Shape) => Look;
  hideLabels?: boolean;
  selected?: string | null;
  onSelect?: (name: string | null) => void;
  /** For drawing: it takes the clicks in place of `onSelect`. `scale` is in pixels to the metre. */
  onPoint?: (point: Point, scale: number) => void;
  onHover?: (point: Point | null, scale: number) => void;
  dragging?: Dragging;
  /** Drawn over the members, at `useScale()`. */
  children?: ReactNode;
}

/** One storey seen from above, with pan and zoom. It fills its parent, and asks the server for nothing. */
export function PlanDrawing(props: PlanDrawingProps): ReactNode {
  const {
    label,
    grid,
    lookOf = plainLook,
    hideLabels,
    onSelect,
    onPoint,
    onHover,
    dragging,
    children,
  } = props;
  const frame = useRef<HTMLDivElement>(null);
  const shapes = useMemo(
    () => props.shapes.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind)),
    [props.shapes],
  );
  const extent = useMemo(() => props.extent ?? extentOf(shapes, grid), [props.extent, shapes, grid]);
  const { view, width, height, ...navigation } = useViewport(frame, extent);
  const selected = shapes.find(({ name }) => name === props.selected);
  const shapeAt = ({ target }: { target: EventTarget }): Shape | undefined =>
    shapes[Number((target as SVGElement).dataset.index)];

  function onClick(event: MouseEvent): void {
    if (navigation.wasDragged()) return;
    if (onPoint) onPoint(navigation.pointAt(event), view.scale);
    else onSelect?.(shapeAt(event)?.name ?? null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [shape, arrow] = [shapeAt(event), ARROWS[event.key]];
    if (!shape || !(arrow || event.key === 'Enter' || event.key === ' ')) return;
    event.preventDefault();
    if (!arrow) return onSelect?.(shape.name);
    const next = neighbour(shapes, shape, arrow);
    if (!next) return;
    navigation.reveal(next.centre);
    frame.current
      ?.querySelector<SVGElement>(`[data-index="${shapes.indexOf(next)}"]`)
      ?.focus({ preventScroll: true });
  }

  const tabStop =
    onSelect && !onPoint
      ? (selected ?? shapes.find(({ kind }) => kind === 'column') ?? shapes[0])
      : undefined;
  return (
    <div
      ref={frame}
      className={classNames(styles.frame, onPoint && styles.drawing, dragging && styles.movable)}
    >
      {width > 0 && (
        <svg
          role={onSelect ? 'group' : 'img'}
          aria-label={label}
          {...{ width, height, onClick, onKeyDown }}
          onPointerDown={(event) =>
            navigation.onPointerDown(
              event,
              dragging?.onGrab(navigation.pointAt(event), view.scale, shapeAt(event)),
            )
          }
          onPointerUp={() => dragging?.onRelease(true)}
          onPointerCancel={() => dragging?.onRelease(false)}
          onPointerMove={(event) => {
            if (navigation.onPointerMove(event)) dragging?.onDrag(navigation.pointAt(event), view.scale);
            onHover?.(navigation.pointAt(event), view.scale);
          }}
          onPointerLeave={() => onHover?.(null, view.scale)}
        >
          {grid && <GridLines {...{ grid, extent, view }} />}
          <ScaleContext value={view.scale}>
            <g transform={`translate(${view.x} ${view.y})`} data-scale={view.scale}>
              <Members {...{ shapes, lookOf, tabStop, selected }} />
              {selected && <path className={styles.selected} d={pathOf(selected.rings, view.scale)} />}
              {!hideLabels && <Labels {...{ shapes, extent, lookOf }} />}
              <g className={styles.overlay} aria-hidden>
                {children}
              </g>
            </g>
          </ScaleContext>
        </svg>
      )}
      <ZoomButtons zoom={navigation.zoom} fit={navigation.fit} />
    </div>
  );
}
