import { useMutation } from '@apollo/client/react';
import { BadgeAlert, BadgeCheck, MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ScopeOfVerification } from '@/features/member/scope/scope';
import { ApproveDocument, type MemberReviewQuery } from '@/generated/graphql';
import { useAction } from '@/lib/use-action';
import { useKeys } from '@/lib/use-keys';
import { Button, ErrorNotice, Notice, Row, Stack, toast, useMemberName } from '@/ui';
import { DecisionDialog, type Decision } from './decision-dialog';
import styles from './review.module.css';

export interface ReviewActionsProps {
  member: MemberReviewQuery['member'];
  /** The verification whose checks are on screen. */
  verificationId: string | null | undefined;
  withKeys?: boolean;
  onDecided?: () => void;
}

export function ReviewActions({
  member,
  verificationId,
  withKeys,
  onDecided,
}: ReviewActionsProps): ReactNode {
  const t = useTranslations('review');
  const memberName = useMemberName();
  const [approveMutation] = useMutation(ApproveDocument);
  const [decision, setDecision] = useState<Decision | null>(null);
  const current = verificationId && verificationId === member.verificationId ? verificationId : null;

  // A result that arrives live could slip in under the pointer, so it is not approved until it has been acknowledged.
  const [seen, setSeen] = useState(current);
  if (current && !seen) setSeen(current);
  const unseen = current !== null && current !== seen;

  const passes = member.status === 'PASS';
  const approved = member.reviewState.startsWith('APPROVED');
  const decidable = unseen ? null : current;
  const approvable = approved || member.approvalObstacle ? null : decidable;

  const approval = useAction(async (id: string) => {
    await approveMutation({ variables: { verificationId: id } });
    toast(t('approved', { name: memberName(member.name) }));
    onDecided?.();
  });

  function approve(): void {
    if (approvable && passes) approval.run(approvable);
    else if (approvable) setDecision({ kind: 'exception', verificationId: approvable });
  }

  function requestChanges(): void {
    if (decidable) setDecision({ kind: 'changes', verificationId: decidable });
  }

  useKeys(withKeys ? { a: approve, r: requestChanges } : {});
  const exceptional = member.status !== null && !passes;
  return (
    <>
      {unseen && (
        <Notice tone="warn">
          <Stack gap={2}>
            {t('unseen')}
            <Row>
              <Button small onClick={() => setSeen(current)}>
                {t('acknowledge')}
              </Button>
            </Row>
          </Stack>
        </Notice>
      )}
      {current && !approved && <ScopeOfVerification id={current} />}
      <Row className={styles.decisions}>
        {!approved && (
          <Button
            variant={exceptional ? 'default' : 'primary'}
            icon={exceptional ? BadgeAlert : BadgeCheck}
            disabled={!approvable}
            busy={approval.busy}
            onClick={approve}
          >
            {t(exceptional ? 'exception.submit' : 'approve')}
          </Button>
        )}
        <Button icon={MessageSquareWarning} disabled={!decidable} onClick={requestChanges}>
          {t('changes.submit')}
        </Button>
      </Row>
      {!approved && member.approvalObstacle && (
        <p className="muted small">{t(`obstacle.${member.approvalObstacle}`)}</p>
      )}
      <ErrorNotice error={approval.error} />
      {decision && (
        <DecisionDialog
          {...decision}
          member={member}
          onDecided={onDecided}
          onClose={() => setDecision(null)}
        />
      )}
    </>
  );
}
