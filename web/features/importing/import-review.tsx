import { useApolloClient, useQuery } from '@apollo/client/react';
import { Check, CircleCheck, RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import {
  ApplyImportDocument,
  DiscardImportDocument,
  PreviewImportDocument,
  TableImportDocument,
  type PreviewImportMutationVariables,
} from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import { projectUrl } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { Button, ButtonLink, Card, EmptyState, ErrorNotice, Notice, Pending, Row } from '@/ui';
import { AccountCard } from './account-card';
import { ChangesCard } from './changes-card';
import { ConflictsCard } from './conflicts-card';
import type { Cells } from './details';
import { DetailsCard } from './details-card';
import styles from './importing.module.css';
import { MappingCard } from './mapping-card';
import { ModelDrawing } from './model-drawing';
import { QuestionsCard } from './questions-card';
import { hasChanges, type Preview } from './table-import';

/** The grid and a model's account ask the others. */
const isPlain = ({ name }: { name: string }): boolean =>
  !['details', 'groups', 'leftOut', 'teamEdits'].includes(name);

const POLL_MS = 500;
const LISTED_CHANGES = 25;

function Notes({
  tone,
  title,
  notes,
}: {
  tone: 'fail' | 'warn';
  title: string;
  notes: Preview['warnings'];
}): ReactNode {
  if (notes.length === 0) return null;
  return (
    <Notice tone={tone} title={title}>
      <ul className="plain-list">
        {notes.map(({ message }, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
    </Notice>
  );
}

function Applied({ preview, onClose }: { preview: Preview | null; onClose: () => void }): ReactNode {
  const t = useTranslations('importing.applied');
  const project = useProject();
  const actions = (
    <>
      <ButtonLink variant="primary" href={projectUrl(project.id, 'members')}>
        {t('members')}
      </ButtonLink>
      <Button onClick={onClose}>{t('another')}</Button>
    </>
  );
  return (
    <Card>
      <div role="status">
        <EmptyState icon={CircleCheck} title={t('title')} actions={actions}>
          {preview && t('summary', { added: preview.addedCount, changed: preview.changedCount })}
        </EmptyState>
      </div>
    </Card>
  );
}

/** One import, from the first reading to its end. The server holds its state, so a reload loses nothing. */
export function ImportReview({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useTranslations('importing');
  const client = useApolloClient();
  const [listed, setListed] = useState(LISTED_CHANGES);
  const [typed, setTyped] = useState<Cells | null>(null);
  const [isUnsent, setUnsent] = useState(false);

  const query = useQuery(TableImportDocument, {
    variables: { id, language: useLanguage(), listed },
    context: { live: false },
  });
  const { error, refetch, startPolling, stopPolling } = query;
  const tableImport = (query.data ?? query.previousData)?.tableImport;
  const work =
    tableImport?.state === 'READING' || tableImport?.state === 'APPLYING' ? tableImport.state : null;

  useEffect(() => {
    if (work) startPolling(POLL_MS);
    return stopPolling;
  }, [work, startPolling, stopPolling]);

  const act = useAction(async (perform: () => Promise<unknown>) => {
    await perform();
    await refetch();
  });
  const discard = useAction(async () => {
    await client.mutate({ mutation: DiscardImportDocument, variables: { id } });
    onClose();
  });

  if (!tableImport) return <Pending error={error} retry={refetch} />;
  const { fileName, state, progress, failure, answers, mapping, preview } = tableImport;
  if (state === 'APPLIED') return <Applied preview={preview} onClose={onClose} />;

  function reread(changes: Omit<PreviewImportMutationVariables, 'id'>): void {
    act.run(() => client.mutate({ mutation: PreviewImportDocument, variables: { id, ...changes } }));
  }
  const answerTo = (name: string): string => answers.find((given) => given.name === name)?.value ?? '';
  /** An empty value withdraws the answer. */
  function answer(changes: Record<string, string>): void {
    const all = { ...Object.fromEntries(answers.map(({ name, value }) => [name, value])), ...changes };
    reread({ answers: Object.entries(all).flatMap(([name, value]) => (value ? { name, value } : [])) });
  }
  function apply(previewId: string): void {
    act.run(() => client.mutate({ mutation: ApplyImportDocument, variables: { id, previewId } }));
  }

  const isBusy = act.busy || work !== null;
  const isReady = state === 'READY' && preview !== null;
  const isModel = preview?.layout.endsWith('-model') ?? false;
  const fck = { name: 'fck', label: t('model.fck'), message: t('model.fckHint'), choices: [] };
  // A first import has no edits to keep, unless they are what stops it.
  const mayHaveEdits =
    isModel &&
    preview &&
    (answerTo('teamEdits') !== '' ||
      preview.changedCount + preview.unchangedCount > 0 ||
      preview.problems.some(({ option }) => option === 'teamEdits'));
  return (
    <>
      <Row spread>
        <div>
          <h2>{fileName || t('paste.name')}</h2>
          {preview?.layoutName && (
            <p className="muted">
              {isModel
                ? preview.layoutName
                : t('source', { layout: preview.layoutName, count: preview.rowCount })}
            </p>
          )}
        </div>
        <Row>
          <Button busy={discard.busy} disabled={work === 'APPLYING'} onClick={() => discard.run()}>
            {t('discard')}
          </Button>
          {(state === 'FAILED' || Boolean(act.error)) && (
            <Button icon={RefreshCw} disabled={isBusy} onClick={() => reread({})}>
              {t('readAgain')}
            </Button>
          )}
          <Button
            variant="primary"
            icon={Check}
            disabled={isBusy || !isReady || !hasChanges(preview) || (isUnsent && preview.grids.length > 0)}
            onClick={() => preview && apply(preview.id)}
          >
            {t('apply')}
          </Button>
        </Row>
      </Row>
      {work && (
        <label className={styles.progress}>
          <span role="status">{t(`states.${work}`)}</span>
          <progress value={progress > 0 ? progress : undefined} />
        </label>
      )}
      <ErrorNotice error={act.error ?? discard.error ?? error} />
      {failure && (
        <Notice tone="fail" title={t('failed')}>
          {failure}
        </Notice>
      )}
      <QuestionsCard
        questions={[
          ...(preview?.model?.lacksFck ? [fck] : []),
          ...(preview?.questions.filter(isPlain) ?? []),
        ]}
        isModel={isModel}
        answers={answers.filter(isPlain)}
        disabled={isBusy}
        onAnswer={(name, value) => answer({ [name]: value })}
      />
      {preview && (
        <>
          {preview.grids.length > 0 && (
            <DetailsCard
              grids={preview.grids}
              message={preview.questions.find(({ name }) => name === 'details')?.message}
              groups={answerTo('groups') || 'like'}
              disabled={isBusy}
              typed={typed}
              onType={(cells) => {
                setTyped(cells);
                setUnsent(true);
              }}
              onSend={(changes) => {
                setUnsent(false);
                answer(changes);
              }}
            />
          )}
          <Notes tone="fail" title={t(isModel ? 'model.problems' : 'problems')} notes={preview.problems} />
          <Notes tone="warn" title={t('warnings')} notes={preview.warnings} />
          {mayHaveEdits && (
            <ConflictsCard
              conflicts={preview.model?.conflicts ?? []}
              answer={answerTo('teamEdits')}
              disabled={isBusy}
              onAnswer={(teamEdits) => answer({ teamEdits })}
            />
          )}
          {preview.model && (
            <>
              <ModelDrawing key={preview.id} importId={id} account={preview.model.account} />
              <AccountCard
                account={preview.model.account}
                accepts={answerTo('leftOut') !== ''}
                disabled={isBusy}
                onAccept={(accepts) => answer({ leftOut: accepts ? 'accept' : '' })}
              />
            </>
          )}
          {isReady && <ChangesCard preview={preview} onMore={() => setListed(listed * 4)} />}
          {!isModel && (
            <MappingCard
              preview={preview}
              mapping={mapping}
              disabled={isBusy}
              reversed={answerTo('reverse').split(',')}
              onChange={(next) => reread({ mapping: next })}
              onReverse={(fields) => answer({ reverse: fields.join(',') })}
            />
          )}
        </>
      )}
    </>
  );
}
