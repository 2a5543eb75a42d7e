import { useMutation, useQuery } from '@apollo/client/react';
import { Check, Square, WandSparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import {
  ApplyDesignDocument,
  CancelDesignDocument,
  DesignOverviewDocument,
  type DesignProgressFragment,
} from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import { projectUrl } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { useQueryString } from '@/lib/use-query-string';
import {
  Button,
  ButtonLink,
  Card,
  DialogButton,
  EmptyState,
  ErrorNotice,
  FormDialog,
  Notice,
  Page,
  Pending,
  TextField,
} from '@/ui';
import { DesignedMembers, Totals } from './preview';
import { StartDesignDialog } from './start-dialog';

const POLL_MS = 700;

type Run = DesignProgressFragment;

const isUnderWay = (run: Run | null | undefined): boolean =>
  run?.state === 'QUEUED' || run?.state === 'RUNNING';

function ApplyDialog({ run: { id, changed }, onClose }: { run: Run; onClose: () => void }): ReactNode {
  const t = useTranslations('designs.apply');
  const [message, setMessage] = useState(t('usualMessage'));
  const [apply] = useMutation(ApplyDesignDocument, { variables: { id, message } });
  return (
    <FormDialog
      title={t('title', { count: changed })}
      submitLabel={t('submit')}
      onSubmit={() => apply()}
      onClose={onClose}
    >
      <p>{t('body')}</p>
      <TextField label={t('message')} value={message} onChange={setMessage} />
    </FormDialog>
  );
}

function Standing({ run }: { run: Run }): ReactNode {
  const t = useTranslations('designs');
  const { id: projectId } = useProject();
  const { state, done, total, appliedAt, outdated } = run;
  const progress = t(`state.${state}`, { done, total });
  if (appliedAt) {
    const actions = <ButtonLink href={projectUrl(projectId)}>{t('toOverview')}</ButtonLink>;
    return <Notice title={t('applied')} actions={actions} />;
  }
  return (
    <>
      {outdated && (
        <Notice tone="warn" title={t('outdated')}>
          {outdated}
        </Notice>
      )}
      {!outdated && (
        <Notice tone={isUnderWay(run) || state === 'COMPLETED' ? 'info' : 'warn'} title={progress} />
      )}
      {isUnderWay(run) && (
        <progress aria-label={progress} max={total} value={done} style={{ width: '100%' }} />
      )}
    </>
  );
}

export function DesignPage(): ReactNode {
  const t = useTranslations('designs');
  const { id: projectId, can } = useProject();
  const id = useQueryString()[0].get('design') ?? '';
  const { data, error, refetch, startPolling, stopPolling } = useQuery(DesignOverviewDocument, {
    variables: { projectId, id, isLatest: id === '', language: useLanguage() },
  });
  const run = data?.designRun ?? data?.project?.latestDesign;
  const [cancelDesign] = useMutation(CancelDesignDocument);
  const cancel = useAction(() => cancelDesign({ variables: { id: run?.id ?? '' } }));
  const isGoing = isUnderWay(run);
  useEffect(() => {
    if (isGoing) startPolling(POLL_MS);
    return stopPolling;
  }, [isGoing, startPolling, stopPolling]);
  if (!data) return <Pending error={error} retry={refetch} />;

  const isReady = run?.state === 'COMPLETED' && !run.appliedAt && !run.outdated && run.changed > 0;
  const actions = (
    <>
      {can.run && isGoing && (
        <Button icon={Square} busy={cancel.busy} onClick={() => cancel.run()}>
          {t('cancel')}
        </Button>
      )}
      {can.run && !isGoing && (
        <DialogButton
          variant={isReady ? 'default' : 'primary'}
          icon={WandSparkles}
          dialog={(close) => <StartDesignDialog onClose={close} />}
        >
          {t('start.all')}
        </DialogButton>
      )}
      {can.edit && isReady && (
        <DialogButton
          variant="primary"
          icon={Check}
          dialog={(close) => <ApplyDialog run={run} onClose={close} />}
        >
          {t('apply.submit')}
        </DialogButton>
      )}
    </>
  );
  return (
    <Page title={t('title')} description={t('description')} actions={actions}>
      <ErrorNotice error={cancel.error} />
      {run ? (
        <Standing run={run} />
      ) : (
        <Card>
          <EmptyState icon={WandSparkles} title={t('none')}>
            {t('noneBody')}
          </EmptyState>
        </Card>
      )}
      {run && run.done > 0 && <Totals totals={run.totals} />}
      {run?.state === 'COMPLETED' && <DesignedMembers key={run.id} id={run.id} />}
    </Page>
  );
}
