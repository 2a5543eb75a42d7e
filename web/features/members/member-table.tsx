import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, MessageSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { memberUrl } from '@/lib/routes';
import { useQueryString } from '@/lib/use-query-string';
import { Link, Person, ReviewBadge, StatusBadge, useKindName, UtilisationBar } from '@/ui';
import type { MemberRow } from './member-store';
import styles from './member-table.module.css';
import { sortOf, type SortKey } from './table-query';
import type { Selection } from './use-selection';

const ROW_HEIGHT = 36;
const LARGEST_FIRST: SortKey[] = ['status', 'utilisation', 'threads'];

function SortHeading({ column, children }: { column: SortKey; children?: ReactNode }): ReactNode {
  const t = useTranslations('members.columns');
  const [query, change] = useQueryString();
  const { key, descending } = sortOf(query);
  const sorted = key === column;
  const nextDescending = sorted ? !descending : LARGEST_FIRST.includes(column);
  const [Arrow, direction] = descending
    ? [ArrowDown, 'descending' as const]
    : [ArrowUp, 'ascending' as const];
  return (
    <th scope="col" className={styles[column]} aria-sort={sorted ? direction : undefined}>
      <button type="button" onClick={() => change({ sort: nextDescending ? `-${column}` : column })}>
        <span className={children ? 'visually-hidden' : undefined}>{t(column)}</span>
        {children}
        {sorted && <Arrow size={13} aria-hidden />}
      </button>
    </th>
  );
}

function Cells({ row }: { row: MemberRow }): ReactNode {
  const project = useProject();
  const kindName = useKindName();
  return (
    <>
      <th scope="row" title={row.name}>
        <Link prefetch={false} href={memberUrl(project.id, row.id)}>
          {row.name}
        </Link>
      </th>
      <td className={styles.kind}>{kindName(row.kind)}</td>
      <td title={row.storey ?? undefined}>{row.storey}</td>
      <td className={styles.tags}>{row.tags.join(', ')}</td>
      <td>
        <StatusBadge status={row.status} />
      </td>
      <td>
        <UtilisationBar value={row.loadUtilisation} />
      </td>
      <td>
        <ReviewBadge state={row.reviewState} />
      </td>
      <td className={styles.assignee}>{row.assignee && <Person name={row.assignee.name} />}</td>
      <td className={styles.threads}>{row.openThreadCount || null}</td>
    </>
  );
}

const Gap = ({ height }: { height: number }): ReactNode =>
  height > 0 && <tr aria-hidden style={{ height }} />;

/** Only the rows in view are in the document. */
export function MemberTable({
  rows,
  selection,
}: {
  rows: readonly MemberRow[];
  selection: Selection;
}): ReactNode {
  const t = useTranslations('members');
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const items = virtualizer.getVirtualItems();
  const firstIndex = items[0]?.index ?? 0;
  const inView = rows.slice(firstIndex, firstIndex + items.length);
  const allSelected = selection.rows.length === rows.length;

  return (
    <div ref={scroller} className={styles.scroller}>
      <table className={styles.table} aria-label={t('title')} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <td className={styles.tick}>
              <input
                type="checkbox"
                aria-label={t('selectAll')}
                checked={allSelected}
                onChange={allSelected ? selection.clear : selection.selectAll}
              />
            </td>
            <SortHeading column="name" />
            <SortHeading column="kind" />
            <SortHeading column="storey" />
            <th scope="col" className={styles.tags}>
              {t('columns.tag')}
            </th>
            <SortHeading column="status" />
            <SortHeading column="utilisation" />
            <SortHeading column="review" />
            <SortHeading column="assignee" />
            <SortHeading column="threads">
              <MessageSquare size={14} aria-hidden />
            </SortHeading>
          </tr>
        </thead>
        <tbody>
          <Gap height={firstIndex * ROW_HEIGHT} />
          {inView.map((row, offset) => (
            <tr key={row.id} aria-rowindex={firstIndex + offset + 2} style={{ height: ROW_HEIGHT }}>
              <td className={styles.tick}>
                <input
                  type="checkbox"
                  aria-label={t('select', { name: row.name })}
                  checked={selection.has(row)}
                  onChange={(event) => selection.toggle(row, (event.nativeEvent as MouseEvent).shiftKey)}
                />
              </td>
              <Cells row={row} />
            </tr>
          ))}
          <Gap height={(rows.length - firstIndex - inView.length) * ROW_HEIGHT} />
        </tbody>
      </table>
    </div>
  );
}
