import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { extentOf, PlanDrawing, type Look } from '@/features/plan/drawing/plan-drawing';
import { useScale } from '@/features/plan/drawing/viewport';
import { boxOf, centroidOf } from '@/features/plan/geometry/plane';
import type { PlacedKind, Shape } from '@/features/plan/geometry/shapes';
import { ImportDrawingDocument } from '@/generated/graphql';
import { classNames } from '@/lib/class-names';
import { Card, Pending, Row, SelectField } from '@/ui';
import styles from './model.module.css';
import { type Drawn, type Marked, markedBy, MARKS, type Model, type Sketch, viewsOf } from './model-marks';
import type { Preview } from './table-import';

type Point = [number, number];
type Account = NonNullable<Preview['model']>['account'];

const STRENGTHS = { slab: '12%', beam: '45%', column: '100%' };
/** From the back to the front. */
const KINDS = ['slab', 'beam', 'column'];

const cornersOf = ({ outlineM }: Drawn): Point[] =>
  outlineM.flatMap((x, index): Point[] => (index % 2 === 0 ? [[x, outlineM[index + 1] ?? 0]] : []));

const lineOf = ({ lineM }: Sketch, seen: (point: Point, levelM: number) => Point): Point[] =>
  lineM.flatMap((x, index) => (index % 3 === 0 ? [seen([x, lineM[index + 1]!], lineM[index + 2]!)] : []));

const fromAbove = ([x, y]: Point, levelM: number): Point => [0.87 * x + 0.5 * y, 0.2 * x - 0.35 * y - levelM];

const pathOf = (lines: Point[][], end = 'Z'): string =>
  lines
    .map((line) => `M${line.map((point) => point.map((each) => each.toFixed(2)).join(' ')).join('L')}${end}`)
    .join('');

function viewBoxOf(points: Point[]): string {
  const { left, bottom, right, top } = boxOf(points);
  const margin = 0.03 * Math.max(right - left, top - bottom, 1);
  return [left - margin, bottom - margin, right - left + 2 * margin, top - bottom + 2 * margin].join(' ');
}

interface ViewProps {
  model: Model;
  marked: Marked;
  label: string;
}

/** One path for each kind and mark, since a tower has thousands of members. A column is its upright edges. */
function Whole({ model: { storeys, drawing }, marked, label }: ViewProps): ReactNode {
  const { layers, leftOut, viewBox } = useMemo(() => {
    const levels = new Map(
      storeys.map(({ name, levelM }, index) => [name, [storeys[index - 1]?.levelM ?? 0, levelM] as Point]),
    );
    const ringsOf = (member: Drawn): Point[][] => {
      const ends = levels.get(member.storey);
      if (!ends) return [];
      const corners = cornersOf(member);
      if (member.kind === 'column')
        return corners.map((corner) => ends.map((levelM) => fromAbove(corner, levelM)));
      return [corners.map((corner) => fromAbove(corner, ends[1]))];
    };
    const all = MARKS.flatMap((mark) =>
      KINDS.map((kind) => ({
        mark,
        kind,
        rings: drawing.filter((each) => each.kind === kind && marked.markOf(each) === mark).flatMap(ringsOf),
      })),
    );
    const lines = marked.sketches.map((sketch) => lineOf(sketch, fromAbove));
    return {
      layers: all.map(({ rings, ...layer }) => ({ ...layer, path: pathOf(rings) })),
      leftOut: pathOf(lines, ''),
      viewBox: viewBoxOf([...all.flatMap(({ rings }) => rings), ...lines].flat()),
    };
  }, [storeys, drawing, marked]);
  return (
    <svg role="img" aria-label={label} viewBox={viewBox} className={classNames(styles.view, styles.whole)}>
      {layers.map(({ mark, kind, path }) => (
        <path key={mark + kind} d={path} data-mark={mark} data-kind={kind} />
      ))}
      <path d={leftOut} className={styles.sketch} />
    </svg>
  );
}

function shapeOf(member: Drawn): Shape {
  const { name, storey, sizeCm } = member;
  const ring = cornersOf(member);
  const layout = { name, storey, kind: member.kind as PlacedKind };
  const between = (a: number, b: number): Point => [
    (ring[a]![0] + ring[b]![0]) / 2,
    (ring[a]![1] + ring[b]![1]) / 2,
  ];
  const axis = member.kind === 'beam' ? ([between(0, 3), between(1, 2)] as const) : undefined;
  return {
    ...layout,
    layout,
    rings: [ring],
    box: boxOf(ring),
    centre: centroidOf([ring]),
    axis,
    sizeCm,
    bottomM: 0,
    topM: 0,
  };
}

/** What stands upright is a dot. */
function Sketches({ sketches, account }: { sketches: Sketch[]; account: Account }): ReactNode {
  const scale = useScale();
  return sketches.map((sketch, index) => {
    const line = lineOf(sketch, ([x, y]) => [x * scale, -y * scale]);
    const { left, bottom, right, top } = boxOf(line);
    const isDot = Math.max(right - left, top - bottom) < 4;
    return (
      <path key={index} d={pathOf([line], '')} className={classNames(styles.sketch, isDot && styles.dot)}>
        <title>{`${sketch.name}: ${account[sketch.entry]?.message}`}</title>
      </path>
    );
  });
}

function Plan({
  model: { drawing },
  marked,
  account,
  storey,
  label,
}: ViewProps & { account: Account; storey: string }): ReactNode {
  const t = useTranslations('importing.model.marks');
  const shapes = useMemo(() => drawing.map(shapeOf), [drawing]);
  const view = useMemo(() => {
    const members = new Map(drawing.map((member) => [member.name, member]));
    const lookOf = ({ name, kind }: Shape): Look => {
      const member = members.get(name)!;
      const mark = marked.markOf(member);
      const reasons = marked.entriesOf(member).map((entry) => `\n${account[entry]?.message}`);
      const fill = `color-mix(in srgb, var(--${mark}) ${STRENGTHS[kind]}, var(--surface))`;
      return { fill, description: `${name}: ${t(mark)}${reasons.join('')}` };
    };
    const { left, bottom, right, top } = extentOf(shapes);
    const sketched = marked.sketches.flatMap((sketch) => lineOf(sketch, (point) => point));
    return { lookOf, extent: boxOf([[left, bottom], [right, top], ...sketched]) };
  }, [drawing, shapes, marked, account, t]);
  const shown = useMemo(() => shapes.filter((shape) => shape.storey === storey), [shapes, storey]);
  return (
    <div className={styles.view}>
      <PlanDrawing label={label} shapes={shown} {...view}>
        <Sketches sketches={marked.sketches.filter((each) => each.storey === storey)} account={account} />
      </PlanDrawing>
    </div>
  );
}

function Views({ model, account }: { model: Model; account: Account }): ReactNode {
  const t = useTranslations('importing.model');
  const { drawing } = model;
  const views = viewsOf(model);
  const [view, setView] = useState(views[0]!);
  const [chosen, setChosen] = useState<string>();
  const marked = useMemo(() => markedBy(view, model, account), [view, model, account]);
  const marks = new Set(drawing.map(marked.markOf));
  const notable = drawing.find((each) => !['unchanged', 'read'].includes(marked.markOf(each)));
  const storey = chosen ?? (notable ?? marked.sketches[0] ?? drawing[0])?.storey ?? '';
  const storeys = [
    ...new Set([...model.storeys.map(({ name }) => name), ...drawing.map((each) => each.storey)]),
  ];
  const labelOf = (value: string): string => {
    const entry = account[Number(value)];
    return entry
      ? `${t(`outcomes.${entry.outcome as 'read'}`)}: ${entry.message}`
      : t(`views.${value as 'file'}`);
  };
  return (
    <div className={styles.views}>
      <Row className={styles.choices}>
        <SelectField
          label={t('view')}
          value={view}
          options={views.map((value) => ({ value, label: labelOf(value) }))}
          onChange={(next) => {
            setView(next);
            setChosen(undefined);
          }}
        />
        <SelectField
          label={t('storey')}
          value={storey}
          options={storeys.map((name) => ({ value: name, label: name }))}
          onChange={setChosen}
        />
      </Row>
      <Whole {...{ model, marked }} label={t('whole')} />
      <Plan {...{ model, marked, account, storey }} label={t('plan', { storey })} />
      <ul className={styles.legend}>
        {MARKS.filter((mark) => marks.has(mark)).map((mark) => (
          <li key={mark} data-mark={mark}>
            {t(`marks.${mark}`)}
          </li>
        ))}
        {marked.sketches.length > 0 && <li data-mark="removed">{t('outcomes.left-out')}</li>}
      </ul>
    </div>
  );
}

/** Fetched apart from the preview, which is asked for again and again while it is applied. */
export function ModelDrawing({ importId, account }: { importId: string; account: Account }): ReactNode {
  const t = useTranslations('importing.model');
  const { data, error, refetch } = useQuery(ImportDrawingDocument, {
    variables: { id: importId },
    context: { live: false },
  });
  const model = data?.tableImport.preview?.model;
  if (!model) return <Pending error={error} retry={refetch} />;
  return (
    <Card title={t('drawing')}>
      <Views model={model} account={account} />
    </Card>
  );
}
