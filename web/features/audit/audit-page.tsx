import { useQuery } from '@apollo/client/react';
import { KeyRound, ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ROLES } from '@/features/people/role-select';
import { useProject } from '@/features/projects/project-context';
import { AuditLogDocument, type AuditLogQuery } from '@/generated/graphql';
import { memberUrl } from '@/lib/routes';
import { useQueryString } from '@/lib/use-query-string';
import {
  Badge,
  Card,
  EmptyState,
  Link,
  Page,
  Pager,
  Pending,
  Person,
  SelectField,
  Table,
  Time,
  usePaging,
} from '@/ui';

const TOPICS = [
  'member',
  'basis',
  'import',
  'run',
  'analysis',
  'review',
  'thread',
  'issue',
  'study',
  'design',
  'person',
  'invitation',
  'token',
  'project',
] as const;
const ABOUT_A_MEMBER = /^(member|review|thread)\./;

type Entry = AuditLogQuery['auditLog']['nodes'][number];

/** The details worth a reader's eye. The API has them all. */
function Details({ details }: Pick<Entry, 'details'>): ReactNode {
  const t = useTranslations('audit.details');
  const roleName = useTranslations('ui.role');
  const { revision, role, from, to, affectedMembers, allowSelfApproval } = details as Record<string, unknown>;
  const roles = [role, from, to].flatMap((given) => ROLES.find((name) => name.toLowerCase() === given) ?? []);
  const parts = [
    typeof revision === 'number' && t('revision', { revision }),
    roles.map((name) => roleName(name)).join(' → '),
    typeof affectedMembers === 'number' && t('affected', { count: affectedMembers }),
    typeof allowSelfApproval === 'boolean' && t(allowSelfApproval ? 'selfApprovalOn' : 'selfApprovalOff'),
  ];
  return parts.filter(Boolean).join(' · ');
}

function EntryRow({ action, subject, subjectId, details, createdAt, tokenName, user }: Entry): ReactNode {
  const t = useTranslations('audit');
  const project = useProject();
  const key = `actions.${action}` as 'actions.member.created';
  return (
    <tr>
      <td className="muted">
        <Time exact at={createdAt} />
      </td>
      <td>
        {user ? <Person name={user.name} /> : t('server')}{' '}
        {tokenName && <Badge icon={KeyRound}>{tokenName}</Badge>}
      </td>
      <td>{t.has(key) ? t(key) : action}</td>
      <td>
        {subjectId && ABOUT_A_MEMBER.test(action) ? (
          <Link href={memberUrl(project.id, subjectId)}>{subject}</Link>
        ) : (
          subject
        )}
      </td>
      <td className="muted">
        <Details details={details} />
      </td>
    </tr>
  );
}

function Log({ topic }: { topic: string }): ReactNode {
  const t = useTranslations('audit');
  const { id: projectId } = useProject();
  const paging = usePaging();
  const { data, error, refetch } = useQuery(AuditLogDocument, {
    variables: { projectId, action: topic ? `${topic}.` : null, after: paging.after },
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { nodes, pageInfo } = data.auditLog;
  if (nodes.length === 0) return <EmptyState icon={ScrollText} title={t('none')} />;
  const columns = (['when', 'who', 'what', 'subject', 'detail'] as const).map((key) => ({ label: t(key) }));
  return (
    <>
      <Table label={t('title')} columns={columns}>
        {nodes.map((entry) => (
          <EntryRow key={entry.id} {...entry} />
        ))}
      </Table>
      <Pager paging={paging} pageInfo={pageInfo} />
    </>
  );
}

export function AuditPage(): ReactNode {
  const t = useTranslations('audit');
  const [query, change] = useQueryString();
  const topic = query.get('topic') ?? '';
  const options = [
    { value: '', label: t('everything') },
    ...TOPICS.map((value) => ({ value, label: t(`topics.${value}`) })),
  ];
  const filter = (
    <SelectField
      hideLabel
      label={t('topic')}
      options={options}
      value={topic}
      onChange={(value) => change({ topic: value })}
    />
  );
  return (
    <Page title={t('title')} description={t('description')} actions={filter}>
      <Card flush>
        <Log key={topic} topic={topic} />
      </Card>
    </Page>
  );
}
