import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card, Notice, SelectField } from '@/ui';
import { useChangedFields } from './changes-card';
import styles from './importing.module.css';
import type { Preview } from './table-import';

const LISTED = 25;

interface ConflictsCardProps {
  conflicts: NonNullable<Preview['model']>['conflicts'];
  /** The answer `teamEdits`, or empty. */
  answer: string;
  disabled: boolean;
  onAnswer: (answer: string) => void;
}

/** What a model's next revision does with the team's edits. */
export function ConflictsCard({ conflicts, answer, disabled, onAnswer }: ConflictsCardProps): ReactNode {
  const t = useTranslations('importing.edits');
  const changedFields = useChangedFields();
  const options = (['', 'keep', 'replace'] as const).map((value) => ({ value, label: t(value || 'merge') }));
  return (
    <Card title={t('title')}>
      {conflicts.length > 0 && (
        <Notice tone="warn" title={t(answer === 'keep' ? 'kept' : 'lost', { count: conflicts.length })}>
          <ul className="plain-list">
            {conflicts.slice(0, LISTED).map(({ name, kind, fields }) => (
              <li key={name}>{name === null ? t('building') : `${name}: ${changedFields(kind, fields)}`}</li>
            ))}
            {conflicts.length > LISTED && <li>…</li>}
          </ul>
        </Notice>
      )}
      <SelectField
        label={t('label')}
        className={styles.edits}
        value={answer}
        options={options}
        disabled={disabled}
        onChange={onAnswer}
      />
    </Card>
  );
}
