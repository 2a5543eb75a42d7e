import { useQuery } from '@apollo/client/react';
import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Threads } from '@/features/comments/threads';
import { useOpenThreadCounts } from '@/features/comments/use-threads';
import { SectionDrawing } from '@/features/figures/section-drawing';
import { Comparison } from '@/features/history/comparison';
import { CheckList } from '@/features/member/check-list';
import { Presence } from '@/features/presence/presence';
import { useProject } from '@/features/projects/project-context';
import { QueueMemberDocument } from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import { memberUrl } from '@/lib/routes';
import {
  ButtonLink,
  Card,
  Notice,
  Pending,
  Row,
  Stack,
  StatusBadge,
  useKindName,
  useStoreyName,
  UtilisationBar,
} from '@/ui';
import styles from './queue.module.css';
import { ReviewPanel } from './review-panel';

/** Enough of a member to decide on it without leaving the queue. */
export function QueueMember({ memberId, onDecided }: { memberId: string; onDecided: () => void }): ReactNode {
  const t = useTranslations('review.queue');
  const project = useProject();
  const openThreads = useOpenThreadCounts(memberId);
  const [kindName, storeyName] = [useKindName(), useStoreyName()];
  const { data, error, refetch } = useQuery(QueueMemberDocument, {
    variables: { id: memberId, language: useLanguage() },
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const {
    name,
    kind,
    storey,
    revisionNumber,
    status,
    loadUtilisation,
    reviewState,
    verification,
    definition,
  } = data.member;
  const { library } = data.member.project.basis as { library: unknown };
  return (
    <Stack gap={3}>
      <Row spread>
        <Row gap={3}>
          <h2 className={styles.name}>{name}</h2>
          <StatusBadge status={status} />
          <UtilisationBar value={loadUtilisation} />
          <span className="muted">
            {[kindName(kind), storeyName(storey), t('revision', { number: revisionNumber })]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </Row>
        <Row>
          <Presence memberId={memberId} />
          <ButtonLink small icon={ArrowUpRight} href={memberUrl(project.id, memberId)}>
            {t('open')}
          </ButtonLink>
        </Row>
      </Row>
      <div className={styles.member}>
        <Stack gap={4} className={styles.side}>
          <ReviewPanel withKeys memberId={memberId} verificationId={verification?.id} onDecided={onDecided} />
          {'section' in (definition as object) && (
            <Card className={styles.section}>
              <SectionDrawing member={definition} library={library} maxHeight={240} />
            </Card>
          )}
        </Stack>
        <Stack gap={4}>
          {(reviewState === 'OUTDATED' || reviewState === 'REVISED') && <Comparison memberId={memberId} />}
          {verification ? (
            <Card flush>
              <CheckList memberId={memberId} checks={verification.checks} openThreads={openThreads} />
            </Card>
          ) : (
            <Notice>{t('verifying')}</Notice>
          )}
          <Threads memberId={memberId} />
        </Stack>
      </div>
    </Stack>
  );
}
