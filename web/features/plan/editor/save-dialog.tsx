import { useApolloClient } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { EditPlanDocument, type EditPlanMutation, type EditPlanMutationVariables } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import { Checkbox, ErrorNotice, FormDialog, Loading, Notice, TextField, toast, useMemberName } from '@/ui';
import { someOf } from './panels';
import { isReshaped, neededCases, requestOf } from './saving';
import type { Editing } from './use-editing';

type Outcome = EditPlanMutation['editPlan'];
type Options = Pick<EditPlanMutationVariables, 'dryRun' | 'message' | 'mayOutdate'>;

function Preview({
  outcome,
  newCases,
  changesFrame,
}: {
  outcome: Outcome;
  newCases: string[];
  changesFrame: boolean;
}): ReactNode {
  const t = useTranslations('plan.editor.save');
  const outdatedApprovals = outcome.outdatedApprovals.map(useMemberName());
  return (
    <>
      <ul className="plain-list">
        {(['added', 'changed', 'removed'] as const).map(
          (key) =>
            outcome[key].length > 0 && (
              <li key={key}>
                <strong>{t(key, { count: outcome[key].length })}</strong>{' '}
                <span className="muted">{someOf(outcome[key])}</span>
              </li>
            ),
        )}
        {changesFrame && <li>{t('frame')}</li>}
        {newCases.length > 0 && <li>{t('cases', { names: newCases.join(', ') })}</li>}
      </ul>
      {outdatedApprovals.length > 0 ? (
        <Notice tone="warn" title={t('outdated', { count: outdatedApprovals.length })}>
          <p>{someOf(outdatedApprovals)}</p>
          <p>{t('outdatedBody')}</p>
        </Notice>
      ) : (
        <Notice tone="pass">{t('noneOutdated')}</Notice>
      )}
    </>
  );
}

/** Saves exactly what it previewed. Whatever is refused, the draft stays as it is. */
export function SaveDialog({ editing, onClose }: { editing: Editing; onClose: () => void }): ReactNode {
  const t = useTranslations('plan.editor.save');
  const [client, router, projectId] = [useApolloClient(), useRouter(), useProject().id];
  const [{ plan, draft }] = useState(editing);
  const [preview, setPreview] = useState<{ outcome?: Outcome; error?: unknown }>({});
  const [message, setMessage] = useState('');

  const [dropsBars, setDropsBars] = useState(false);
  const reshaped = Object.values(draft.edits).filter(isReshaped).length;

  const send = useCallback(
    async (options: Options): Promise<Outcome> => {
      const variables = { projectId, ...requestOf(plan, draft, dropsBars), ...options };
      const { data } = await client.mutate({
        mutation: EditPlanDocument,
        variables,
        context: { live: !options.dryRun },
      });
      return data!.editPlan;
    },
    [client, projectId, plan, draft, dropsBars],
  );
  useEffect(() => {
    send({ dryRun: true }).then(
      (outcome) => setPreview({ outcome }),
      (error: unknown) => setPreview({ error }),
    );
  }, [send]);

  async function save(): Promise<void> {
    await send({ dryRun: false, message, mayOutdate: preview.outcome?.outdatedApprovals });
    editing.forget();
    toast(t('saved'));
    router.push(
      projectUrl(projectId, 'overview', { storey: new URLSearchParams(location.search).get('storey') }),
    );
  }

  const { outcome, error } = preview;
  return (
    <FormDialog
      title={t('title')}
      submitLabel={t('submit')}
      disabled={!outcome}
      onSubmit={save}
      onClose={onClose}
    >
      {!outcome && !error && <Loading />}
      <ErrorNotice error={error} />
      {Boolean(error) && <p className="muted">{t('kept')}</p>}
      {outcome && (
        <Preview
          outcome={outcome}
          newCases={neededCases(plan, draft).map(({ name }) => name)}
          changesFrame={draft.frame !== undefined}
        />
      )}
      {reshaped > 0 && (Boolean(error) || dropsBars) && (
        <Checkbox
          label={t('dropBars', { count: reshaped })}
          hint={t('dropBarsWhy')}
          checked={dropsBars}
          disabled={!outcome && !error}
          onChange={(checked) => {
            setPreview({});
            setDropsBars(checked);
          }}
        />
      )}
      <TextField label={t('message')} value={message} onChange={setMessage} />
    </FormDialog>
  );
}
