import { memo, type ReactNode } from 'react';
import { overlap, type Box, type SheetView } from './sheet';
import styles from './sheet.module.css';

const Marks = memo(function Marks({ view: { strokes, dots, labels } }: { view: SheetView }): ReactNode {
  const paths = new Map<string, string>();
  for (const { ink, points, closed } of strokes) {
    const path = `M${points.map(([x, y]) => `${x} ${-y}`).join('L')}${closed ? 'Z' : ''}`;
    paths.set(ink, (paths.get(ink) ?? '') + path);
  }
  return (
    <g>
      {[...paths].map(([ink, path]) => (
        <path key={ink} data-ink={ink} d={path} />
      ))}
      {dots.map(({ at: [x, y], radius }, index) => (
        <circle key={index} data-ink="bars" cx={x} cy={-y} r={radius} />
      ))}
      {labels.map(({ ink, text, at: [x, y], size, vertical }, index) => (
        <text
          key={index}
          data-ink={ink}
          fontSize={size}
          transform={`translate(${x} ${-y}) rotate(${vertical ? -90 : 0})`}
        >
          {text}
        </text>
      ))}
    </g>
  );
});

interface SheetPartProps {
  views: readonly SheetView[];
  /** The part of the sheet to show. */
  box: Box;
  label: string;
  lit?: readonly Box[];
}

const MARGIN = 2;

/** Some views of a sheet, as wide as their box. */
export function SheetPart({ views, box, label, lit = [] }: SheetPartProps): ReactNode {
  const frame = [
    box.left - MARGIN,
    -box.top - MARGIN,
    box.right - box.left + 2 * MARGIN,
    box.top - box.bottom + 2 * MARGIN,
  ];
  return (
    <svg role="img" aria-label={label} className={styles.sheet} viewBox={frame.join(' ')}>
      {lit.map(({ left, bottom, right, top }, index) => (
        <rect key={index} x={left} y={-top} width={right - left} height={top - bottom} rx={1} />
      ))}
      {views.map((view, index) => (
        <Marks key={index} view={view} />
      ))}
    </svg>
  );
}

interface ViewRowProps {
  views: readonly SheetView[];
  maxHeight: number;
  lit?: readonly Box[];
}

const PIXELS_PER_MM = 4.4;

/** Views side by side at one scale: the largest that fits. */
export function ViewRow({ views, maxHeight, lit = [] }: ViewRowProps): ReactNode {
  const tallest = Math.max(...views.map(({ box }) => box.top - box.bottom)) + 2 * MARGIN;
  const scale = Math.min(PIXELS_PER_MM, maxHeight / tallest);
  return (
    <div className={styles.row}>
      {views.map((view, index) => {
        const { box, labels } = view;
        return (
          <div key={index} style={{ flexBasis: scale * (box.right - box.left + 2 * MARGIN) }}>
            <SheetPart
              views={[view]}
              box={box}
              label={labels.at(-2)?.text ?? view.id}
              lit={lit.filter((each) => overlap(each, box))}
            />
          </div>
        );
      })}
    </div>
  );
}
