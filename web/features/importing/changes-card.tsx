import { History, Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { fieldsOf } from '@/features/editing/form/structure';
import { useFieldTexts } from '@/features/editing/form/use-field-texts';
import { useForms } from '@/features/editing/form/use-forms';
import { useProject } from '@/features/projects/project-context';
import { classNames } from '@/lib/class-names';
import { memberUrl } from '@/lib/routes';
import { Badge, Button, Card, Link, Notice, Row, Stack, Table, useKindName } from '@/ui';
import styles from './importing.module.css';
import { hasChanges, type Preview } from './table-import';

/** The names of some keys of a kind's definition. */
export function useChangedFields(): (kind: string, keys: string[]) => string {
  const texts = useFieldTexts();
  const { formOf } = useForms();
  return (kind, keys) => keys.map((key) => texts.place(fieldsOf(formOf({ kind })), [key])).join(', ');
}

function ChangeRow({ change }: { change: Preview['changes'][number] }): ReactNode {
  const t = useTranslations('importing.changes');
  const changedFields = useChangedFields();
  const kindName = useKindName();
  const project = useProject();
  const { name, memberId, kind, storey, added, removed, fields, loadCases, outdatesApproval } = change;
  const changed = changedFields(kind, fields);
  return (
    <tr>
      <th scope="row">{memberId ? <Link href={memberUrl(project.id, memberId)}>{name}</Link> : name}</th>
      <td>{kindName(kind)}</td>
      <td>{storey}</td>
      <td>
        {added ? (
          <Badge tone="info" icon={Plus}>
            {t('new')}
          </Badge>
        ) : (
          changed
        )}
        {removed && (
          <Badge tone="fail" icon={Minus}>
            {t('gone')}
          </Badge>
        )}
        {loadCases.length > 0 && <span className="muted"> ({loadCases.join(', ')})</span>}
      </td>
      <td>
        {outdatesApproval && (
          <Badge tone="warn" icon={History}>
            {t('outdates')}
          </Badge>
        )}
      </td>
    </tr>
  );
}

export function ChangesCard({ preview, onMore }: { preview: Preview; onMore: () => void }): ReactNode {
  const t = useTranslations('importing.changes');
  const more = useTranslations('ui')('more');
  const { addedCount, changedCount, unchangedCount, outdatedApprovalCount, newLoadCases, changes } = preview;
  const { movedCount = 0, removedCount = 0 } = preview.model ?? {};
  const counts = {
    added: addedCount,
    ...(preview.model && { moved: movedCount }),
    changed: changedCount - movedCount,
    ...(preview.model && { removed: removedCount }),
    unchanged: unchangedCount,
    outdated: outdatedApprovalCount,
  };
  const total = addedCount + changedCount + removedCount;
  const columns = (['member', 'kind', 'storey', 'change', 'approval'] as const).map((key) => ({
    label: t(key),
  }));
  return (
    <Card title={t('title')} flush>
      <Stack className={styles.padded}>
        <dl className={styles.counts}>
          {Object.entries(counts).map(([key, count]) => (
            <div key={key}>
              <dt>{t(key as keyof typeof counts)}</dt>
              <dd>{count}</dd>
            </div>
          ))}
        </dl>
        {newLoadCases.length > 0 && <p>{t('newLoadCases', { names: newLoadCases.join(', ') })}</p>}
        {!hasChanges(preview) && <Notice>{t('nothing')}</Notice>}
        {preview.model && unchangedCount > 0 && hasChanges(preview) && (
          <p className="muted">{t('reanalysed')}</p>
        )}
      </Stack>
      {changes.length > 0 && (
        <div className={styles.ruled}>
          <Table label={t('title')} columns={columns}>
            {changes.map((change) => (
              <ChangeRow key={change.name} change={change} />
            ))}
          </Table>
        </div>
      )}
      {changes.length < total && (
        <Row spread className={classNames(styles.padded, styles.ruled)}>
          <span className="muted small">{t('listed', { shown: changes.length, total })}</span>
          <Button small onClick={onMore}>
            {more}
          </Button>
        </Row>
      )}
    </Card>
  );
}
