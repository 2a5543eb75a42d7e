import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useCallback, useMemo, type ReactNode } from 'react';
import type { PlanFaultFragment } from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { ErrorNotice, Loading } from '@/ui';
import { extentOf, PlanDrawing, type Look } from '../drawing/plan-drawing';
import styles from '../drawing/workspace.module.css';
import { deformedStrokes, sagsOf } from '../geometry/deformation';
import type { GridLine } from '../geometry/grid';
import { momentStrokes } from '../geometry/moments';
import type { Shape } from '../geometry/shapes';
import { Legend } from './legend';
import { LoadOverlay } from './load-overlay';
import { CommentPins, DeformedOverlay, DiagramOverlay, FaultMarks } from './overlays';
import { PlanTable } from './plan-table';
import type { Differences } from './shades';
import type { Choices } from './use-choices';
import type { Colours, Rows } from './use-colours';
import { useDeformation, useForces } from './use-results';

const SpaceView = dynamic(() => import('../three/space-view').then((module) => module.SpaceView), {
  ssr: false,
  loading: () => <Loading />,
});

/** In kN: less is the rounding of a vertical load case. */
const LEAST_FLOOR_LOAD = 0.05;

interface SheetProps {
  /** Of the whole building, and those of them that the 3D view shows. */
  shapes: readonly Shape[];
  solids: readonly Shape[];
  grid: readonly GridLine[];
  rows: Rows;
  choices: Choices;
  colours: Colours;
  path?: readonly Shape[];
  faults: readonly PlanFaultFragment[];
  differences?: Differences;
  onSelect: (name: string | null) => void;
}

/** The chosen view with what is drawn over it, and its legend. */
export function Sheet({
  shapes,
  solids,
  grid,
  rows,
  choices,
  colours,
  path,
  faults,
  differences,
  onSelect,
}: SheetProps): ReactNode {
  const t = useTranslations('plan');
  const numbers = useNumbers();
  const { view, show, storey, loadCase } = choices;
  const selected = choices.selected?.name;
  const own = useMemo(() => shapes.filter((shape) => shape.storey === storey), [shapes, storey]);
  const extent = useMemo(() => extentOf(shapes, grid), [shapes, grid]);
  const sizeM = shapes.reduce(
    (most, { topM }) => Math.max(most, topM),
    Math.max(extent.right - extent.left, extent.top - extent.bottom),
  );

  const isDeformed = show === 'deformed' && view !== 'table';
  const { value: forces, ...forcesQuery } = useForces(
    own,
    show === 'none' || isDeformed ? undefined : loadCase,
  );
  const { value: deformation, ...deformationQuery } = useDeformation(
    isDeformed ? loadCase : undefined,
    sizeM,
  );
  const moments = show === 'moments' ? forces : undefined;
  const inView = view === '3d' ? solids : own;
  const deformed = useMemo(() => deformation && deformedStrokes(deformation, inView), [deformation, inView]);
  const strokes = useMemo(
    () => (moments ? momentStrokes(own, moments.beams) : deformed),
    [own, moments, deformed],
  );
  const sags = useMemo(
    () => (view === 'plan' ? deformation && sagsOf(deformation, own) : undefined),
    [view, deformation, own],
  );
  const pinned = useMemo(() => solids.filter(({ name }) => rows.get(name)?.openThreadCount), [solids, rows]);

  const isBackdrop = deformation !== undefined || (view === '3d' && moments !== undefined);
  const lookOf = useCallback(
    (shape: Shape): Look =>
      Object.assign(colours.lookOf(shape), { isFaded: isBackdrop || (path && !path.includes(shape)) }),
    [colours, path, isBackdrop],
  );

  function caption(): string {
    if (show === 'loads') {
      const [x, y] = forces?.floors.get(storey) ?? [0, 0];
      const pushed = t('captions.floor', {
        x: numbers.quantity(x, 'kN', 1),
        y: numbers.quantity(y, 'kN', 1),
      });
      return `${t('captions.loads')} ${Math.hypot(x, y) > LEAST_FLOOR_LOAD ? pushed : ''}`;
    }
    if (!forces && !deformation)
      return forcesQuery.isLoading || deformationQuery.isLoading ? '…' : t('captions.waiting');
    if (sags) return t('captions.sags');
    if (!deformation)
      return t(show === 'moments' ? 'captions.moments' : 'captions.sway', { unit: numbers.unit('kN·m') });
    return t('captions.deformed', {
      times: deformation.magnification,
      largest: numbers.quantity(deformation.largestMm, 'mm', 1),
    });
  }

  return (
    <div className={styles.sheet}>
      {view === 'plan' && (
        <PlanDrawing
          label={t('planOf', { storey })}
          shapes={own}
          hideLabels={show === 'loads' || isBackdrop || moments !== undefined}
          {...{ extent, grid, lookOf, selected, onSelect }}
        >
          {show === 'loads' && <LoadOverlay shapes={own} {...{ extent, loadCase }} />}
          {moments && <DiagramOverlay shapes={own} diagrams={moments.beams} unit="kN·m" />}
          {sags && <DiagramOverlay shapes={own} diagrams={sags} unit="mm" />}
          {deformed && !sags && <DeformedOverlay strokes={deformed} />}
          <FaultMarks faults={faults.filter((fault) => fault.storey === storey)} />
          <CommentPins shapes={own} rows={rows} />
        </PlanDrawing>
      )}
      {view === '3d' && (
        <SpaceView whole={shapes} shapes={solids} {...{ lookOf, selected, strokes, pinned, onSelect }} />
      )}
      {view === 'table' && <PlanTable shapes={own} {...{ rows, choices, forces, differences, onSelect }} />}
      <div className={styles.caption}>
        <ErrorNotice error={forcesQuery.error ?? deformationQuery.error} />
        {show !== 'none' && <div>{caption()}</div>}
        <Legend shares={colours.sharesOf(inView)} />
      </div>
    </div>
  );
}
