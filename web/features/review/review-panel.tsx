import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useChangeTexts } from '@/features/editing/use-change-texts';
import { useCause } from '@/features/history/use-cause';
import { ScopeOfVerification } from '@/features/member/scope/scope';
import { useProject } from '@/features/projects/project-context';
import { MemberReviewDocument, type MemberReviewQuery, type PastReviewFragment } from '@/generated/graphql';
import { classNames } from '@/lib/class-names';
import { memberUrl } from '@/lib/routes';
import { Avatar, Card, Link, Notice, Pending, ReviewBadge, Stack, Time, Written } from '@/ui';
import { Assignee } from './assign';
import { ReviewActions, type ReviewActionsProps } from './review-actions';
import styles from './review.module.css';

const CAUSES_SHOWN = 3;

function WhyOutdated({ member }: MemberReviewQuery): ReactNode {
  const t = useTranslations('review.outdated');
  const project = useProject();
  const textsOf = useChangeTexts();
  const causeOf = useCause();
  const { id, reviewState, outdatedBy, definition } = member;
  if (reviewState !== 'OUTDATED' && reviewState !== 'REVISED') return null;
  return (
    <Notice tone="warn" title={t(reviewState)}>
      <ul className={styles.causes}>
        {outdatedBy.slice(0, CAUSES_SHOWN).map((change, index) => {
          const { place, before, after } = textsOf(change, definition);
          return (
            <li key={index}>
              {[causeOf(change), place].filter(Boolean).join(' › ')}:{' '}
              <strong>
                {before} → {after}
              </strong>
            </li>
          );
        })}
      </ul>
      <Link href={memberUrl(project.id, id, { tab: 'changes' })}>
        {t('see', { count: outdatedBy.length })}
      </Link>
    </Notice>
  );
}

function PastReview({ review }: { review: PastReviewFragment }): ReactNode {
  const t = useTranslations('review.past');
  const { decision, authorName, revision, note, createdAt, isSelfApproval, isRestored } = review;
  return (
    <li>
      <Avatar name={authorName} />
      <Stack gap={1}>
        <div>
          <strong>{authorName}</strong> {t(decision, { revision: revision.number })}
          <div className="muted small">
            <Time at={createdAt} />
            {isSelfApproval && ` · ${t('self')}`}
            {isRestored && ` · ${t('restored')}`}
          </div>
        </div>
        {decision !== 'CHANGES_REQUESTED' && review.verification && (
          <ScopeOfVerification id={review.verification.id} />
        )}
        {note && (
          <blockquote className={styles.note}>
            <Written>{note}</Written>
          </blockquote>
        )}
      </Stack>
    </li>
  );
}

type ReviewPanelProps = Omit<ReviewActionsProps, 'member'> & { memberId: string };

export function ReviewPanel({ memberId, ...actions }: ReviewPanelProps): ReactNode {
  const t = useTranslations('review');
  const { can } = useProject();
  const { data, error, refetch } = useQuery(MemberReviewDocument, {
    variables: { id: memberId },
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { member } = data;
  return (
    <Card title={t('title')} actions={<ReviewBadge state={member.reviewState} />}>
      <WhyOutdated member={member} />
      {member.authors.length > 0 && (
        <p className="muted small">
          {t('authors', { names: member.authors.map(({ name }) => name).join(', ') })}
        </p>
      )}
      {can.review && <ReviewActions key={member.id} member={member} {...actions} />}
      <Assignee memberId={member.id} assignee={member.assignee} />
      {member.reviews.length > 0 && (
        <ol className={classNames('plain-list', styles.past)}>
          {member.reviews.map((review) => (
            <PastReview key={review.id} review={review} />
          ))}
        </ol>
      )}
    </Card>
  );
}
