import { useQuery } from '@apollo/client/react';
import { ChartScatter, FileUp, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { StudiesDocument } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import {
  Card,
  DialogButton,
  EmptyState,
  Link,
  List,
  ListItem,
  Page,
  Pager,
  Pending,
  Time,
  usePaging,
} from '@/ui';
import { startingPoint } from './definition';
import { StudyFileDialog, StudyFormDialog } from './study-dialogs';

export function StudiesPage(): ReactNode {
  const t = useTranslations('studies');
  const { id: projectId, can } = useProject();
  const paging = usePaging();
  const { data, error, refetch } = useQuery(StudiesDocument, {
    variables: { projectId, after: paging.after },
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { nodes, pageInfo } = data.project.studies;
  const actions = can.run && (
    <>
      <DialogButton icon={FileUp} dialog={(close) => <StudyFileDialog onClose={close} />}>
        {t('fromFile')}
      </DialogButton>
      <DialogButton
        variant="primary"
        icon={Plus}
        dialog={(close) => <StudyFormDialog initial={startingPoint} onClose={close} />}
      >
        {t('form.title')}
      </DialogButton>
    </>
  );
  return (
    <Page layout="narrow" title={t('title')} description={t('description')} actions={actions}>
      <Card flush>
        {nodes.length === 0 ? (
          <EmptyState icon={ChartScatter} title={t('none')}>
            {t('noneBody')}
          </EmptyState>
        ) : (
          <List>
            {nodes.map(({ id, name, state, done, total, createdAt }) => (
              <ListItem
                key={id}
                aside={<span className="muted">{t(`state.${state}`, { done, total })}</span>}
              >
                <Link href={projectUrl(projectId, 'study', { study: id })}>
                  <strong>{name}</strong>
                </Link>
                <span className="muted small">
                  <Time exact at={createdAt} />
                </span>
              </ListItem>
            ))}
          </List>
        )}
      </Card>
      <Pager paging={paging} pageInfo={pageInfo} />
    </Page>
  );
}
