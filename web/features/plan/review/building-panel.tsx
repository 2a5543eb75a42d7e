import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { BuildingStanding } from '@/features/building/analysis-state';
import type { MemberRow } from '@/features/members/member-store';
import { selectRows } from '@/features/members/table-query';
import { useProject } from '@/features/projects/project-context';
import type { PlanFaultFragment } from '@/generated/graphql';
import { classNames } from '@/lib/class-names';
import { useNumbers } from '@/lib/format/use-numbers';
import { projectUrl } from '@/lib/routes';
import { Button, Card, Link, Notice, StatusBadge, ButtonLink } from '@/ui';
import styles from './review.module.css';
import type { Differences } from './shades';
import type { Rows } from './use-colours';

type ModelFindings = Record<'faults' | 'gaps', readonly PlanFaultFragment[]>;
type Select = (name: string) => void;

const SHOWN = { faults: 5, worst: 8, commented: 20, removed: 50 };
const WORST_FIRST = { sort: '-status' };

function Findings({ faults, gaps, onSelect }: ModelFindings & { onSelect: Select }): ReactNode {
  const t = useTranslations('plan.building');
  const found = [...faults, ...gaps];
  return (
    <>
      {found.slice(0, SHOWN.faults).map(({ message, members: [name] }, index) => (
        <Notice key={index} tone={index < faults.length ? 'fail' : 'warn'}>
          {message}{' '}
          {name && (
            <Button variant="link" onClick={() => onSelect(name)}>
              {t('find', { name })}
            </Button>
          )}
        </Notice>
      ))}
      {found.length > SHOWN.faults && (
        <p className="muted small">{t('more', { count: found.length - SHOWN.faults })}</p>
      )}
    </>
  );
}

function MemberList({
  rows,
  onSelect,
  children,
}: {
  rows: MemberRow[];
  onSelect: Select;
  children: (row: MemberRow) => ReactNode;
}): ReactNode {
  return (
    <ul className={classNames('plain-list', styles.list)}>
      {rows.map((row) => (
        <li key={row.id}>
          <button type="button" onClick={() => onSelect(row.name)}>
            <span className={styles.grow}>{row.name}</span> {children(row)}
          </button>
        </li>
      ))}
    </ul>
  );
}

interface BuildingPanelProps extends ModelFindings {
  rows: Rows;
  differences?: Differences;
  onSelect: Select;
}

/** Where to look first, while no member is chosen. */
export function BuildingPanel({ faults, gaps, rows, differences, onSelect }: BuildingPanelProps): ReactNode {
  const t = useTranslations('plan');
  const numbers = useNumbers();
  const { id, can } = useProject();
  const ranked = useMemo(() => selectRows([...rows.values()], new URLSearchParams(WORST_FIRST)), [rows]);
  const worst = ranked.slice(0, SHOWN.worst).filter(({ status }) => status);
  const unrated = ranked.filter((row) => row.status === 'INCOMPLETE' && row.loadUtilisation === null).length;
  const commented = ranked.filter(({ openThreadCount }) => openThreadCount > 0).slice(0, SHOWN.commented);
  const removed = [...(differences ?? [])].filter(([, kind]) => kind === 'REMOVED').map(([name]) => name);
  return (
    <>
      <BuildingStanding />
      <Findings {...{ faults, gaps, onSelect }} />
      {unrated > 0 && faults.length === 0 && can.run && (
        <Notice
          title={t('unrated', { count: unrated })}
          actions={
            <ButtonLink small href={projectUrl(id, 'design')}>
              {t('toDesign')}
            </ButtonLink>
          }
        >
          {t('unratedWhy')}
        </Notice>
      )}
      {removed.length > 0 && (
        <Card title={t('removedSince', { count: removed.length })}>
          {removed.slice(0, SHOWN.removed).join(', ')}
          {removed.length > SHOWN.removed && '…'}
        </Card>
      )}
      {worst.length > 0 && (
        <Card
          flush
          title={t('worst')}
          actions={<Link href={projectUrl(id, 'members', WORST_FIRST)}>{t('all')}</Link>}
        >
          <MemberList rows={worst} onSelect={onSelect}>
            {(row) => (
              <>
                <span className="numeric">{numbers.utilisation(row.loadUtilisation)}</span>{' '}
                <StatusBadge status={row.status} />
              </>
            )}
          </MemberList>
        </Card>
      )}
      {commented.length > 0 && (
        <Card flush title={t('commented')}>
          <MemberList rows={commented} onSelect={onSelect}>
            {(row) => <span className="muted small">{t('comments', { count: row.openThreadCount })}</span>}
          </MemberList>
        </Card>
      )}
      <p className="muted small">{t('help')}</p>
    </>
  );
}
