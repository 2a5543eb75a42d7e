import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import type { MemberRow } from '@/features/members/member-store';
import { selectRows } from '@/features/members/table-query';
import { useProject } from '@/features/projects/project-context';
import { memberUrl, projectUrl } from '@/lib/routes';
import { Card, Link, ReviewBadge, StatusBadge, Table, useKindName, UtilisationBar } from '@/ui';

const SHOWN = 6;
const WORST_FIRST = { sort: '-status' };

export function AttentionCard({ rows }: { rows: readonly MemberRow[] }): ReactNode {
  const t = useTranslations('overview.worst');
  const heading = useTranslations('members.columns');
  const kindName = useKindName();
  const { id } = useProject();
  const worst = useMemo(
    () =>
      selectRows(rows, new URLSearchParams(WORST_FIRST))
        .slice(0, SHOWN)
        .filter((row) => row.status),
    [rows],
  );
  if (worst.length === 0) return null;
  const columns = (['name', 'kind', 'storey', 'status', 'utilisation', 'review'] as const).map((key) => ({
    label: heading(key),
  }));
  return (
    <Card
      flush
      title={t('title')}
      actions={<Link href={projectUrl(id, 'members', WORST_FIRST)}>{t('all')}</Link>}
    >
      <Table label={t('title')} columns={columns}>
        {worst.map((row) => (
          <tr key={row.id}>
            <th scope="row">
              <Link href={memberUrl(id, row.id)}>{row.name}</Link>
            </th>
            <td>{kindName(row.kind)}</td>
            <td>{row.storey}</td>
            <td>
              <StatusBadge status={row.status} />
            </td>
            <td>
              <UtilisationBar value={row.loadUtilisation} />
            </td>
            <td>
              <ReviewBadge state={row.reviewState} />
            </td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}
