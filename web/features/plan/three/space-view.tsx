import { Box } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { EmptyState } from '@/ui';
import styles from '../drawing/drawing.module.css';
import { ARROWS, ZoomButtons, type Look } from '../drawing/plan-drawing';
import { distance, type Point, type Stroke } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import { memberObjects, pinObjects, selectionObjects, strokeObjects } from './objects';
import { Stage } from './stage';

const TURN_RADIANS = Math.PI / 18;
const DRAG_PIXELS = 4;

interface SpaceViewProps {
  /** What the camera takes in, whatever is shown of it. */
  whole: readonly Shape[];
  shapes: readonly Shape[];
  lookOf: (shape: Shape) => Look;
  selected?: string;
  strokes?: readonly Stroke[];
  /** Those with open comments. */
  pinned: readonly Shape[];
  onSelect: (name: string | null) => void;
}

/** The only way in to three.js, so that its code is fetched when this view is first opened. */
export function SpaceView({
  whole,
  shapes,
  lookOf,
  selected,
  strokes,
  pinned,
  onSelect,
}: SpaceViewProps): ReactNode {
  const t = useTranslations('plan.space');
  const [stage, setStage] = useState<Stage | null>();
  const pressedAt = useRef<Point>([0, 0]);
  const attach = useCallback((canvas: HTMLCanvasElement) => {
    if (!canvas.getContext('webgl2', { antialias: true, alpha: false })) return setStage(null);
    const made = new Stage(canvas);
    setStage(made);
    return (): void => made.dispose();
  }, []);

  useEffect(() => stage?.surround(whole), [stage, whole]);
  useEffect(() => {
    for (const isFaded of [false, true]) {
      const own = shapes.filter((shape) => Boolean(lookOf(shape).isFaded) === isFaded);
      stage?.show(
        isFaded ? 'faded' : 'solid',
        memberObjects(own, (shape) => lookOf(shape).fill, isFaded),
      );
    }
  }, [stage, shapes, lookOf]);
  useEffect(() => {
    stage?.show('selection', shapes.filter(({ name }) => name === selected).flatMap(selectionObjects));
  }, [stage, shapes, selected]);
  useEffect(() => stage?.show('strokes', strokeObjects(strokes ?? [])), [stage, strokes]);
  useEffect(() => stage?.show('pins', pinObjects(pinned)), [stage, pinned]);

  function onClick({ nativeEvent: { offsetX, offsetY } }: MouseEvent): void {
    if (distance(pressedAt.current, [offsetX, offsetY]) <= DRAG_PIXELS)
      onSelect(stage?.pick(offsetX, offsetY)?.name ?? null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    stage?.turn(-arrow[0] * TURN_RADIANS, arrow[1] * TURN_RADIANS);
  }

  if (stage === null) {
    return (
      <EmptyState icon={Box} title={t('unavailable')}>
        {t('unavailableBody')}
      </EmptyState>
    );
  }
  return (
    <div className={styles.frame}>
      <canvas
        ref={attach}
        role="img"
        tabIndex={0}
        aria-label={t('label')}
        onPointerDown={({ nativeEvent }) => (pressedAt.current = [nativeEvent.offsetX, nativeEvent.offsetY])}
        {...{ onClick, onKeyDown }}
      />
      <ZoomButtons zoom={(factor) => stage?.zoom(factor)} fit={() => stage?.fit()} />
    </div>
  );
}
