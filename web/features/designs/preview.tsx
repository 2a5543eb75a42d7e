import { useQuery } from '@apollo/client/react';
import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { DesignedMembersDocument, type DesignProgressFragment } from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { useLanguage } from '@/lib/preferences';
import { memberUrl } from '@/lib/routes';
import {
  Card,
  EmptyState,
  Link,
  Pager,
  Pending,
  Segmented,
  StatusBadge,
  Table,
  useKindName,
  usePaging,
} from '@/ui';

const FIGURES = ['members', 'solved', 'beforeKg', 'afterKg'] as const;
const SCOPES = ['attention', 'all'] as const;

export function Totals({ totals }: Pick<DesignProgressFragment, 'totals'>): ReactNode {
  const t = useTranslations('designs.totals');
  const numbers = useNumbers();
  const kindName = useKindName();
  const row = (label: ReactNode, rows: typeof totals, key: string): ReactNode => (
    <tr key={key}>
      <td>{label}</td>
      {FIGURES.map((figure) => (
        <td key={figure} className="numeric">
          {numbers.number(
            rows.reduce((sum, each) => sum + each[figure], 0),
            0,
          )}
        </td>
      ))}
    </tr>
  );
  const columns = [{ label: t('kind') }, ...FIGURES.map((figure) => ({ label: t(figure), numeric: true }))];
  return (
    <Card title={t('title')} description={t('note')} flush>
      <Table label={t('title')} columns={columns}>
        {totals.map((total) => row(kindName(total.kind), [total], total.kind))}
        {row(<strong>{t('total')}</strong>, totals, 'total')}
      </Table>
    </Card>
  );
}

function MemberRows({ id, attentionOnly }: { id: string; attentionOnly: boolean }): ReactNode {
  const t = useTranslations('designs');
  const { id: projectId } = useProject();
  const numbers = useNumbers();
  const paging = usePaging();
  const { data, error, refetch } = useQuery(DesignedMembersDocument, {
    variables: { id, attentionOnly, after: paging.after, language: useLanguage() },
    context: { live: false },
  });
  if (!data) return <Pending error={error} retry={refetch} />;
  const { nodes, pageInfo } = data.designRun.members;
  if (nodes.length === 0) return <EmptyState icon={CircleCheck} title={t('members.allSolved')} />;

  const columns = [
    ...(['name', 'status', 'proposal'] as const).map((key) => ({ label: t(`members.${key}`) })),
    ...(['beforeKg', 'afterKg'] as const).map((key) => ({ label: t(`totals.${key}`), numeric: true })),
  ];
  return (
    <>
      <Table label={t('members.title')} columns={columns}>
        {nodes.map(({ memberId, name, status, summary, obstacles, notes, beforeKg, afterKg }) => (
          <tr key={memberId}>
            <td style={{ whiteSpace: 'nowrap' }}>
              <Link href={memberUrl(projectId, memberId)}>{name}</Link>
            </td>
            <td>
              <StatusBadge status={status} />
            </td>
            <td style={{ whiteSpace: 'normal' }}>
              {summary ?? (obstacles.length === 0 && t('members.kept'))}
              {[...obstacles, ...notes].map((line, index) => (
                <div key={index} className={index < obstacles.length ? undefined : 'muted'}>
                  {line}
                </div>
              ))}
            </td>
            <td className="numeric">{numbers.number(beforeKg, 0)}</td>
            <td className="numeric">{numbers.number(afterKg, 0)}</td>
          </tr>
        ))}
      </Table>
      <Pager paging={paging} pageInfo={pageInfo} />
    </>
  );
}

export function DesignedMembers({ id }: { id: string }): ReactNode {
  const t = useTranslations('designs.members');
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('attention');
  const options = SCOPES.map((value) => ({ value, label: t(value) }));
  const actions = <Segmented label={t('scope')} options={options} value={scope} onChange={setScope} />;
  return (
    <Card title={t('title')} description={t('note')} actions={actions} flush>
      <MemberRows key={scope} id={id} attentionOnly={scope === 'attention'} />
    </Card>
  );
}
