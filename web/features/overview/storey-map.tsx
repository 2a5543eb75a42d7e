import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { memo, useMemo, type MouseEvent, type ReactNode } from 'react';
import type { MemberRow } from '@/features/members/member-store';
import { BAND_LIMITS, shadeOf } from '@/features/plan/review/shades';
import { useProject } from '@/features/projects/project-context';
import { classNames } from '@/lib/class-names';
import { useNumbers } from '@/lib/format/use-numbers';
import { memberUrl, projectUrl } from '@/lib/routes';
import { Card, Link } from '@/ui';
import { storeyGrid } from './storey-grid';
import styles from './storey-map.module.css';

/** Past this many members, cells shrink to squares and lose their text. */
const MOST_LABELLED = 400;

interface CellLook {
  href: (row: MemberRow) => string;
  description: (row: MemberRow) => string;
  utilisation: (row: MemberRow) => string;
}

/** Made once for the whole map: hooks in each of ten thousand cells would cost more than the cells. */
function useCellLook(): CellLook {
  const t = useTranslations('ui');
  const numbers = useNumbers();
  const { id } = useProject();
  return useMemo(() => {
    const utilisation = (row: MemberRow): string => numbers.utilisation(row.loadUtilisation);
    return {
      utilisation,
      href: (row) => memberUrl(id, row.id),
      description: (row) =>
        [
          row.name,
          utilisation(row),
          t(`status.${row.status ?? 'UNVERIFIED'}`),
          t(`review.${row.reviewState}`),
        ].join(' · '),
    };
  }, [t, numbers, id]);
}

const Cell = memo(function Cell({
  row,
  look,
  labelled,
}: {
  row: MemberRow;
  look: CellLook;
  labelled: boolean;
}): ReactNode {
  const description = look.description(row);
  return (
    <a
      href={look.href(row)}
      className={classNames(styles.cell, styles[shadeOf(row)], styles[row.reviewState])}
      title={description}
      aria-label={description}
      tabIndex={labelled ? undefined : -1}
    >
      {labelled && (
        <>
          <span className={styles.name}>{row.name}</span>
          <span className={styles.value}>{row.loadUtilisation !== null && look.utilisation(row)}</span>
        </>
      )}
    </a>
  );
});

function Legend(): ReactNode {
  const t = useTranslations('ui');
  const numbers = useNumbers();
  const entries = [
    ...BAND_LIMITS.map((limit, band) => [`band${band}`, `≤ ${numbers.utilisation(limit)}`]),
    ...(['FAIL', 'INCOMPLETE', 'UNVERIFIED'] as const).map((status) => [status, t(`status.${status}`)]),
    ...(['APPROVED', 'APPROVED_WITH_EXCEPTION'] as const).map((state) => [state, t(`review.${state}`)]),
  ];
  return (
    <ul className={classNames('plain-list', styles.legend, styles.compact)}>
      {entries.map(([shade = '', label]) => (
        <li key={shade}>
          <span aria-hidden className={classNames(styles.cell, styles[shade])} />
          {label}
        </li>
      ))}
    </ul>
  );
}

export function StoreyMap({
  rows,
  storeyOrder,
}: {
  rows: readonly MemberRow[];
  storeyOrder: readonly string[];
}): ReactNode {
  const t = useTranslations('overview.map');
  const router = useRouter();
  const project = useProject();
  const look = useCellLook();
  const { kinds, storeys } = useMemo(() => storeyGrid(rows, storeyOrder), [rows, storeyOrder]);
  const labelled = rows.length <= MOST_LABELLED;
  const gridTemplateColumns = `104px ${kinds.map(({ most }) => `minmax(52px, ${most}fr)`).join(' ')}`;

  function open(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href || event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    router.push(href);
  }

  return (
    <Card title={t('title')} description={t('description')}>
      <div className={classNames(styles.map, !labelled && styles.compact)} onClick={open}>
        <div className={styles.kinds} style={{ gridTemplateColumns }}>
          <span />
          {kinds.map(({ kind }) => (
            <span key={kind}>{t('kinds', { kind })}</span>
          ))}
        </div>
        {storeys.map(({ name, groups }) => (
          <div
            key={name ?? ''}
            role="group"
            aria-label={name ?? t('noStorey')}
            className={styles.storey}
            style={{ gridTemplateColumns }}
          >
            <span className={styles.storeyName}>
              {name === null ? (
                t('noStorey')
              ) : (
                <Link href={projectUrl(project.id, 'members', { storey: name })}>{name}</Link>
              )}
            </span>
            {groups.map((members, index) => (
              <div key={index} className={styles.cells}>
                {members.map((row) => (
                  <Cell key={row.id} row={row} look={look} labelled={labelled} />
                ))}
              </div>
            ))}
          </div>
        ))}
      </div>
      <Legend />
    </Card>
  );
}
