import { useTranslations } from 'next-intl';
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { classNames } from '@/lib/class-names';
import { useNumbers } from '@/lib/format/use-numbers';
import { Axes } from './axes';
import type { Figure } from './figure';
import styles from './figures.module.css';
import { frameOf, isWide, type Frame } from './layout/frame';
import { Legend } from './legend';
import { Marks } from './marks';
import { nearestReading, readingAfterKey, readingsOf, type Reading } from './layout/readings';
import { inShownUnits } from './layout/shown-units';
import { useWidth } from './layout/use-width';

function Tooltip({ reading, figure, frame }: { reading: Reading; figure: Figure; frame: Frame }): ReactNode {
  const numbers = useNumbers();
  const { point, series, x, y } = reading;
  const across = x < frame.width / 2 ? { left: x + 12 } : { right: frame.width - x + 12 };
  const along = y < frame.height / 2 ? { top: y + 8 } : { bottom: frame.height - y + 8 };
  return (
    <div className={styles.tooltip} style={{ ...across, ...along }}>
      <strong>{point.label ?? series.label}</strong>
      {figure.kind === 'chart' && (
        <>
          <span>{`${figure.xLabel ?? 'x'}: ${numbers.number(point.x)}`}</span>
          <span>{`${figure.yLabel ?? 'y'}: ${numbers.number(point.y)}`}</span>
        </>
      )}
    </div>
  );
}

type Stretch = readonly [from: number, to: number];

const BAND_PIXELS = 5;

function Band({ lit, along, frame }: { lit: Stretch; along: 'x' | 'y'; frame: Frame }): ReactNode {
  const ends = lit.map((atM) => frame[along](atM));
  const [start, size] = [Math.min(...ends) - BAND_PIXELS, Math.abs(ends[1]! - ends[0]!) + 2 * BAND_PIXELS];
  const { left, right, top, bottom } = frame.plot;
  const box =
    along === 'x'
      ? { x: start, width: size, y: top, height: bottom - top }
      : { y: start, height: size, x: left, width: right - left };
  return <rect className={styles.lit} rx={3} {...box} />;
}

interface CanvasProps {
  lit?: Stretch;
  figure: Figure;
  hidden: readonly string[];
  width: number;
  maxHeight: number;
}

function Canvas({ figure, hidden, width, maxHeight, lit }: CanvasProps): ReactNode {
  const t = useTranslations('figures');
  const [current, setCurrent] = useState<number | null>(null);
  const { frame, series, readings } = useMemo(() => {
    const frame = frameOf(figure, width, maxHeight);
    const series = figure.series.filter(({ label }) => !label || !hidden.includes(label));
    return { frame, series, readings: readingsOf(figure.kind, series, frame) };
  }, [figure, hidden, width, maxHeight]);
  const reading = current === null ? undefined : readings[current];
  const isReadable = readings.length > 0;

  function point(event: PointerEvent): void {
    const box = event.currentTarget.getBoundingClientRect();
    setCurrent(nearestReading(readings, event.clientX - box.left, event.clientY - box.top));
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'Escape') setCurrent(null);
    const next = readingAfterKey(readings, current, event.key);
    if (next === null) return;
    event.preventDefault();
    setCurrent(next);
  }

  return (
    <div className={styles.canvas} style={{ height: frame.height }}>
      <svg
        role="img"
        aria-label={isReadable ? t('readable', { title: figure.title }) : figure.title}
        tabIndex={isReadable ? 0 : undefined}
        width={frame.width}
        height={frame.height}
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setCurrent(null)}
        onBlur={() => setCurrent(null)}
        onKeyDown={press}
      >
        {figure.kind === 'chart' && <Axes figure={figure} frame={frame} />}
        {lit && figure.along && <Band {...{ lit, frame }} along={figure.along} />}
        <Marks series={series} frame={frame} />
        {reading && <circle className={styles.cursor} cx={reading.x} cy={reading.y} r={6} />}
      </svg>
      <div aria-live="polite">{reading && <Tooltip reading={reading} figure={figure} frame={frame} />}</div>
    </div>
  );
}

interface FigureViewProps {
  figure: Figure;
  maxHeight?: number;
  /** For a figure under a heading that already names it. */
  hideTitle?: boolean;
  /** A stretch of the member to light up, in m. */
  lit?: Stretch;
}

/** Draws any of the engine's figures, as wide as its box. */
export function FigureView({ figure, maxHeight = 320, hideTitle, lit }: FigureViewProps): ReactNode {
  const numbers = useNumbers();
  const [ref, width] = useWidth();
  const [hidden, setHidden] = useState<string[]>([]);
  const shown = useMemo(() => inShownUnits(figure, numbers), [figure, numbers]);
  return (
    <figure ref={ref} className={styles.figure}>
      <figcaption className={hideTitle ? 'visually-hidden' : styles.title}>{figure.title}</figcaption>
      {width > 0 && <Canvas figure={shown} {...{ hidden, width, maxHeight, lit }} />}
      <Legend series={figure.series} hidden={hidden} onChange={setHidden} />
    </figure>
  );
}

export function FigureGrid({ figures }: { figures: Figure[] }): ReactNode {
  // A beam's diagrams are read under its elevation, so they take a whole row as it does.
  const hasElevation = figures.some(isWide);
  const isAlongMember = (figure: Figure): boolean => hasElevation && Boolean(figure.xLabel?.endsWith('(m)'));
  return (
    <div className={styles.grid}>
      {figures.map((figure, index) => (
        <div
          key={`${figure.id}-${index}`}
          className={classNames(styles.tile, (isWide(figure) || isAlongMember(figure)) && styles.wide)}
        >
          <FigureView figure={figure} maxHeight={isAlongMember(figure) ? 240 : 300} />
        </div>
      ))}
    </div>
  );
}
