import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useNumbers } from '@/lib/format/use-numbers';
import { Button, ReviewBadge, StatusBadge, Table } from '@/ui';
import { sizeText } from '../drawing/labels';
import type { Shape } from '../geometry/shapes';
import { loadsOf, loadText } from './load-overlay';
import styles from './review.module.css';
import type { Differences, PALETTES } from './shades';
import type { Choices } from './use-choices';
import type { Rows } from './use-colours';
import type { Forces } from './use-results';

interface PlanTableProps {
  shapes: readonly Shape[];
  rows: Rows;
  choices: Choices;
  forces?: Forces;
  differences?: Differences;
  onSelect: (name: string) => void;
}

/** All that the plan of a storey shows, in words and figures. */
export function PlanTable({
  shapes,
  rows,
  choices,
  forces,
  differences,
  onSelect,
}: PlanTableProps): ReactNode {
  const t = useTranslations('plan');
  const numbers = useNumbers();
  const { show, loadCase, colour, storey, selected } = choices;

  function placeOf({ axis, centre }: Shape): string {
    return (axis ?? [centre])
      .map((point) => `(${point.map((value) => numbers.number(value, 2)).join('; ')})`)
      .join(' → ');
  }

  function shownOf(shape: Shape): ReactNode {
    if (show === 'none') return placeOf(shape);
    if (show === 'loads')
      return loadsOf(shape, loadCase)
        .map((load) => loadText(shape, load, numbers))
        .join('; ');
    const [column, moments] = [
      forces?.columns.get(shape.name),
      forces?.beams.get(shape.name)?.map(({ value }) => value),
    ];
    if (show === 'deformed')
      return (
        column &&
        `x ${numbers.quantity(column.swayMm.x, 'mm', 2)}; y ${numbers.quantity(column.swayMm.y, 'mm', 2)}`
      );
    if (column) return `N ${numbers.quantity(column.n, 'kN', 1)}`;
    return (
      moments &&
      [Math.min(...moments), Math.max(...moments)].map((mx) => numbers.quantity(mx, 'kN·m', 1)).join(' … ')
    );
  }

  const columns = [
    { label: t('table.name') },
    { label: t('table.size') },
    { label: t('colourings.utilisation'), numeric: true },
    { label: t('colourings.result') },
    { label: t(colour === 'changes' ? 'colourings.changes' : 'colourings.review') },
    { label: t('table.comments'), numeric: true },
    { label: t(`table.${show}`) },
  ];
  return (
    <div className={styles.table}>
      <Table label={t('planOf', { storey })} columns={columns}>
        {shapes.map((shape) => {
          const row = rows.get(shape.name);
          const difference = (differences?.get(shape.name) ?? 'SAME') as keyof typeof PALETTES.changes;
          return (
            <tr key={shape.name} className={shape === selected ? styles.current : undefined}>
              <th scope="row">
                <Button variant="link" onClick={() => onSelect(shape.name)}>
                  {shape.name}
                </Button>
              </th>
              <td>{sizeText(shape, numbers)}</td>
              <td className="numeric">{numbers.utilisation(row?.loadUtilisation)}</td>
              <td>
                <StatusBadge status={row?.status} />
              </td>
              <td>
                {colour === 'changes'
                  ? differences && t(`differences.${difference}`)
                  : row && <ReviewBadge state={row.reviewState} />}
              </td>
              <td className="numeric">{row?.openThreadCount || ''}</td>
              <td>{shownOf(shape)}</td>
            </tr>
          );
        })}
      </Table>
    </div>
  );
}
