import { useEffect, useEffectEvent, useRef, useState, type PointerEvent, type RefObject } from 'react';
import { distance, type Box, type Point } from '../geometry/plane';
import { fitted, planPointAt, zoomed, type Viewport } from './viewport';

const DRAG_PIXELS = 4;

interface Navigation {
  view: Viewport;
  width: number;
  height: number;
  pointAt: (event: { clientX: number; clientY: number }) => Point;
  zoom: (factor: number) => void;
  fit: () => void;
  /** Pans until the point is in view. */
  reveal: (point: Point) => void;
  /** Whether the click that is arriving ended a drag. */
  wasDragged: () => boolean;
  /** `isHeld` if the pointer took hold of something, so that dragging does not pan. */
  onPointerDown: (event: PointerEvent, isHeld?: boolean) => void;
  /** True while what is held is being dragged. */
  onPointerMove: (event: PointerEvent) => boolean;
}

/** Pans by dragging and zooms by the wheel. Until then the extent is kept fitted to the element. */
export function useViewport(element: RefObject<HTMLElement | null>, extent: Box): Navigation {
  const [[width, height], setSize] = useState<Point>([0, 0]);
  const [chosen, choose] = useState<Viewport | null>(null);
  const drag = useRef<{ from: Point; view: Viewport; hasMoved: boolean; isHeld: boolean } | null>(null);
  const view = chosen ?? fitted(extent, width, height);

  function pixelAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  }

  const onWheel = useEffectEvent((event: WheelEvent): void => {
    event.preventDefault();
    const [factor, pixel] = [Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 450), pixelAt(event)];
    choose((current) => zoomed(current ?? view, factor, pixel));
  });

  useEffect(() => {
    const target = element.current!;
    const observer = new ResizeObserver(() => setSize([target.clientWidth, target.clientHeight]));
    const listening = new AbortController();
    observer.observe(target);
    target.addEventListener('wheel', (event) => onWheel(event), { passive: false, signal: listening.signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [element]);

  return {
    view,
    width,
    height,
    pointAt: (event) => planPointAt(view, pixelAt(event)),
    zoom: (factor) => choose(zoomed(view, factor, [width / 2, height / 2])),
    fit: () => choose(null),
    reveal(point) {
      const [x, y] = [view.x + point[0] * view.scale, view.y - point[1] * view.scale];
      if (x < 0 || x > width || y < 0 || y > height)
        choose({ ...view, x: view.x + width / 2 - x, y: view.y + height / 2 - y });
    },
    wasDragged: () => drag.current?.hasMoved ?? false,
    onPointerDown(event, isHeld = false) {
      if (event.isPrimary) drag.current = { from: pixelAt(event), view, hasMoved: false, isHeld };
    },
    onPointerMove(event) {
      const [started, pixel] = [drag.current, pixelAt(event)];
      if (!started || event.buttons === 0 || !event.isPrimary) return false;
      started.hasMoved ||= distance(started.from, pixel) > DRAG_PIXELS;
      if (!started.hasMoved) return false;
      event.currentTarget.setPointerCapture(event.pointerId);
      if (started.isHeld) return true;
      const { scale, x, y } = started.view;
      choose({ scale, x: x + pixel[0] - started.from[0], y: y + pixel[1] - started.from[1] });
      return false;
    },
  };
}
