import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { projectUrl } from '@/lib/routes';
import { Dialog, DialogButton, Link } from '@/ui';
import styles from './editor.module.css';
import { useForms } from './form/use-forms';

export function NewMemberMenu(): ReactNode {
  const t = useTranslations('editing');
  const { kinds } = useForms();
  const project = useProject();
  if (!project.can.edit) return null;
  const dialog = (close: () => void): ReactNode => (
    <Dialog title={t('newMember')} onClose={close}>
      <div className={styles.kinds}>
        {kinds.map(({ kind, name, hint }) => (
          <Link key={kind} href={projectUrl(project.id, 'new-member', { kind })}>
            <strong>{name}</strong>
            <span className="muted small">{hint}</span>
          </Link>
        ))}
      </div>
    </Dialog>
  );
  return (
    <DialogButton icon={Plus} dialog={dialog}>
      {t('newMember')}
    </DialogButton>
  );
}
