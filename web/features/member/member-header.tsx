import { useApolloClient } from '@apollo/client/react';
import { Archive, ArchiveRestore, Copy, Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Presence } from '@/features/presence/presence';
import { useProject } from '@/features/projects/project-context';
import { MemberReportButton } from '@/features/reports/report-buttons';
import { ArchiveMemberDocument, type MemberPageQuery } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import {
  Badge,
  ButtonLink,
  DialogButton,
  FormDialog,
  ReviewBadge,
  StatusBadge,
  Time,
  useKindName,
  useStoreyName,
} from '@/ui';

export type Member = MemberPageQuery['member'];

export function MemberBadges({ member }: { member: Member }): ReactNode {
  const t = useTranslations('member');
  return (
    <>
      <StatusBadge status={member.status} />
      <ReviewBadge state={member.reviewState} />
      {member.archivedAt && <Badge icon={Archive}>{t('archived')}</Badge>}
    </>
  );
}

export function MemberDescription({ member }: { member: Member }): ReactNode {
  const t = useTranslations();
  const [kindName, storeyName] = [useKindName(), useStoreyName()];
  const { kind, storey, revisionNumber, revision } = member;
  if (!revision) return null;
  const revised = t('member.revisionBy', { revision: revisionNumber, author: revision.authorName });
  return (
    <>
      {[kindName(kind), storeyName(storey), member.tags.join(', '), revised].filter(Boolean).join(' · ')},{' '}
      <Time at={revision.createdAt} />
      {revision.message && ` · “${revision.message}”`}
    </>
  );
}

function ArchiveButton({ member }: { member: Member }): ReactNode {
  const client = useApolloClient();
  const archived = !member.archivedAt;
  const t = useTranslations(archived ? 'member.archive' : 'member.unarchive');
  const dialog = (close: () => void): ReactNode => (
    <FormDialog
      title={t('title', { name: member.name })}
      submitLabel={t('action')}
      onSubmit={() =>
        client.mutate({ mutation: ArchiveMemberDocument, variables: { member: member.id, archived } })
      }
      onClose={close}
    >
      <p>{t('effect')}</p>
    </FormDialog>
  );
  return (
    <DialogButton variant="quiet" icon={archived ? Archive : ArchiveRestore} dialog={dialog}>
      {t('action')}
    </DialogButton>
  );
}

export function MemberActions({ member }: { member: Member }): ReactNode {
  const t = useTranslations();
  const project = useProject();
  return (
    <>
      <Presence memberId={member.id} />
      {project.can.edit && <ArchiveButton member={member} />}
      <MemberReportButton memberId={member.id} />
      {project.can.edit && (
        <ButtonLink icon={Copy} href={projectUrl(project.id, 'new-member', { copy: member.id })}>
          {t('member.duplicate')}
        </ButtonLink>
      )}
      {project.can.edit && !member.archivedAt && (
        <ButtonLink icon={Pencil} href={projectUrl(project.id, 'edit-member', { member: member.id })}>
          {t('ui.edit')}
        </ButtonLink>
      )}
    </>
  );
}
