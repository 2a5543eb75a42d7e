import { useMutation, useQuery } from '@apollo/client/react';
import { Archive, Building2, FileUp, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import {
  CreateExampleProjectDocument,
  type Example,
  ProjectsDocument,
  type ProjectsQuery,
} from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import {
  Button,
  Card,
  DialogButton,
  EmptyState,
  ErrorNotice,
  Link,
  Page,
  Pending,
  Table,
  Tabs,
  Time,
} from '@/ui';
import { approvedCount, ResultSummary } from './counts';
import { NewProjectDialog, ProjectFromFileDialog } from './new-project-dialogs';

function ProjectTable({ projects }: { projects: ProjectsQuery['projects']['nodes'] }): ReactNode {
  const t = useTranslations('projects');
  const roleName = useTranslations('ui.role');
  const columns = [
    { label: t('name') },
    { label: t('results') },
    { label: t('approved'), numeric: true },
    { label: t('role') },
    { label: t('updated') },
  ];
  return (
    <Table label={t('title')} columns={columns}>
      {projects.map(({ id, name, edition, counts, role, updatedAt }) => (
        <tr key={id} style={{ height: 54 }}>
          <th scope="row">
            <Link href={projectUrl(id)}>{name}</Link>
            <div className="muted small">NBR 6118:{edition}</div>
          </th>
          <td>
            <ResultSummary counts={counts} />
          </td>
          <td className="numeric">{t('outOf', { count: approvedCount(counts), total: counts.total })}</td>
          <td>{roleName(role)}</td>
          <td className="muted">
            <Time at={updatedAt} />
          </td>
        </tr>
      ))}
    </Table>
  );
}

function ProjectList({ archived }: { archived: boolean }): ReactNode {
  const t = useTranslations('projects');
  const { data, error, refetch } = useQuery(ProjectsDocument, { variables: { archived } });
  if (!data) return <Pending error={error} retry={refetch} />;
  if (data.projects.nodes.length > 0) return <ProjectTable projects={data.projects.nodes} />;
  if (archived) return <EmptyState icon={Archive} title={t('noneArchived')} />;
  return (
    <EmptyState icon={Building2} title={t('none')}>
      {t('noneBody')}
    </EmptyState>
  );
}

export function ProjectsPage(): ReactNode {
  const t = useTranslations('projects');
  const router = useRouter();
  const [shelf, setShelf] = useState<'active' | 'archived'>('active');
  const [createExample] = useMutation(CreateExampleProjectDocument);
  const open = (id: string | undefined): void => router.push(id ? projectUrl(id) : '/');
  const example = useAction(async (name: Example) =>
    open((await createExample({ variables: { example: name } })).data?.createExampleProject.id),
  );

  const actions = (
    <>
      <Button icon={Building2} busy={example.busy} onClick={() => example.run('TWELVE_STOREYS')}>
        {t('example')}
      </Button>
      <Button disabled={example.busy} onClick={() => example.run('MEMBERS')}>
        {t('membersExample')}
      </Button>
      <DialogButton
        icon={FileUp}
        dialog={(close) => <ProjectFromFileDialog onCreated={open} onClose={close} />}
      >
        {t('fromFile.title')}
      </DialogButton>
      <DialogButton
        variant="primary"
        icon={Plus}
        dialog={(close) => <NewProjectDialog onCreated={open} onClose={close} />}
      >
        {t('new')}
      </DialogButton>
    </>
  );
  const tabs = (['active', 'archived'] as const).map((value) => ({ value, label: t(value) }));
  return (
    <Page layout="narrow" title={t('title')} actions={actions}>
      <ErrorNotice error={example.error} />
      <Tabs label={t('title')} tabs={tabs} value={shelf} onChange={setShelf}>
        <Card flush>
          <ProjectList archived={shelf === 'archived'} />
        </Card>
      </Tabs>
    </Page>
  );
}
