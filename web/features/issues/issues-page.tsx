import { useMutation, useQuery } from '@apollo/client/react';
import { Stamp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { approvedCount, ResultSummary } from '@/features/projects/counts';
import { useProject } from '@/features/projects/project-context';
import { CreateIssueDocument, IssuesDocument, type CountsFragment } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import {
  Card,
  DialogButton,
  EmptyState,
  FormDialog,
  Link,
  List,
  ListItem,
  Notice,
  Page,
  Pending,
  TextArea,
  TextField,
  Time,
  Written,
} from '@/ui';

function Readiness({ counts }: { counts: CountsFragment }): ReactNode {
  const t = useTranslations('issues.create');
  const unapproved = counts.total - approvedCount(counts);
  if (counts.unverified > 0)
    return <Notice tone="fail">{t('unverified', { count: counts.unverified })}</Notice>;
  if (unapproved > 0) return <Notice tone="warn">{t('unapproved', { count: unapproved })}</Notice>;
  return <Notice tone="pass">{t('ready', { exceptions: counts.approvedWithException })}</Notice>;
}

function NewIssueDialog({ counts, onClose }: { counts: CountsFragment; onClose: () => void }): ReactNode {
  const t = useTranslations('issues.create');
  const router = useRouter();
  const { id: projectId } = useProject();
  const [name, setName] = useState('');
  const [note, setNote] = useState('');
  const [create] = useMutation(CreateIssueDocument, {
    variables: { projectId, name, note: note.trim() || null },
  });
  const submit = async (): Promise<void> =>
    router.push(projectUrl(projectId, 'issue', { issue: (await create()).data?.createIssue.id }));
  return (
    <FormDialog
      title={t('title')}
      submitLabel={t('submit')}
      disabled={counts.unverified > 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label={t('name')} hint={t('nameHint')} required value={name} onChange={setName} />
      <TextArea label={t('note')} value={note} onChange={setNote} />
      <ResultSummary counts={counts} />
      <Readiness counts={counts} />
    </FormDialog>
  );
}

export function IssuesPage(): ReactNode {
  const t = useTranslations('issues');
  const { id: projectId, can } = useProject();
  const { data, error, refetch } = useQuery(IssuesDocument, { variables: { projectId } });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { issues, counts } = data.project;
  const create = (can.edit || can.review) && (
    <DialogButton
      variant="primary"
      icon={Stamp}
      disabled={counts.total === 0}
      dialog={(close) => <NewIssueDialog counts={counts} onClose={close} />}
    >
      {t('create.title')}
    </DialogButton>
  );
  return (
    <Page layout="narrow" title={t('title')} description={t('description')} actions={create}>
      <Card flush>
        {issues.length === 0 ? (
          <EmptyState icon={Stamp} title={t('none')}>
            {t('noneBody')}
          </EmptyState>
        ) : (
          <List>
            {issues.map((issue) => (
              <ListItem key={issue.id} aside={<ResultSummary counts={issue.counts} />}>
                <Link href={projectUrl(projectId, 'issue', { issue: issue.id })}>
                  <strong>{issue.name}</strong>
                </Link>
                {issue.note && <Written>{issue.note}</Written>}
                <span className="muted small">
                  {issue.author.name} · <Time exact at={issue.createdAt} /> ·{' '}
                  {t('approved', { count: approvedCount(issue.counts), total: issue.counts.total })}
                </span>
              </ListItem>
            ))}
          </List>
        )}
      </Card>
    </Page>
  );
}
