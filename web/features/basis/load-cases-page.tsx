import { ArrowDownToLine, Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Field } from '@/features/editing/form/field';
import { valueAt, type JsonObject } from '@/features/editing/form/json';
import { alternativeOf, unfolded } from '@/features/editing/form/structure';
import { useFieldTexts } from '@/features/editing/form/use-field-texts';
import { useForms } from '@/features/editing/form/use-forms';
import { useBasis, type Basis } from '@/features/editing/use-basis';
import { useProject } from '@/features/projects/project-context';
import { Card, DialogButton, Page, Pending } from '@/ui';
import { BasisDialog } from './basis-dialog';
import styles from './basis.module.css';
import { ShelfCard } from './shelf-card';

interface SettingsCardProps {
  title: string;
  basis: Basis;
  fields: Field[];
}

/** Some top-level keys of the basis. One that is left empty returns to its default. */
function SettingsCard({ title, basis, fields }: SettingsCardProps): ReactNode {
  const t = useTranslations();
  const texts = useFieldTexts();
  const { can } = useProject();
  const keys = fields.map(({ path }) => String(path[0]));
  const given = fields.filter((field) => field.control !== 'flag' || valueAt(basis, field.path));
  const patchOf = (value: JsonObject): object =>
    Object.fromEntries(
      fields.map(({ path: [key = ''], control }) => [key, value[key] ?? (control === 'flag' ? false : null)]),
    );
  const dialog = (close: () => void): ReactNode => (
    <BasisDialog
      {...{ title, basis, fields, patchOf }}
      latest={Object.fromEntries(given.map(({ path: [key = ''] }) => [key, valueAt(basis, [key])]))}
      at={[]}
      draftName={keys.join('.')}
      onClose={close}
    />
  );
  const edit = can.edit && (
    <DialogButton small icon={Pencil} dialog={dialog}>
      {t('ui.edit')}
    </DialogButton>
  );
  const [first] = fields;
  const part = fields.length === 1 && first?.control === 'variant' ? first : undefined;
  const holder = part ? valueAt(basis, part.path) : basis;
  const shown = part
    ? unfolded(alternativeOf(part, holder)?.fields ?? []).filter(
        ({ path }) => valueAt(holder, path) !== undefined,
      )
    : fields;
  return (
    <Card title={title} actions={edit}>
      {shown.length === 0 && <p className="muted">{part?.hint ?? t('basis.notGiven')}</p>}
      <dl className={styles.settings}>
        {shown.map((field) => (
          <div key={field.label}>
            <dt>{field.label}</dt>
            <dd>{texts.value(field, valueAt(holder, field.path))}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export function LoadCasesPage(): ReactNode {
  const t = useTranslations('basis');
  const { basis, error, refetch } = useBasis();
  const { settings } = useForms().basis;
  const plain = settings.filter(({ control }) => ['choice', 'flag', 'number', 'text'].includes(control));
  // The report's cover has a form of its own under Settings.
  const parts = settings.filter(({ control, path }) => control === 'variant' && path[0] !== 'report');
  if (!basis) return <Pending error={error} retry={refetch} />;
  return (
    <Page layout="narrow" title={t('loadCases.title')} description={t('loadCases.description')}>
      <SettingsCard title={t('settings')} basis={basis} fields={plain} />
      <ShelfCard basis={basis} shelf="loadCases" icon={ArrowDownToLine} />
      {parts.map((part) => (
        <SettingsCard key={part.label} title={part.label} basis={basis} fields={[part]} />
      ))}
    </Page>
  );
}
