import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CheckList } from '@/features/member/check-list';
import { ScopeCard } from '@/features/member/scope/scope';
import { IssuedChecksDocument, IssuedMembersDocument } from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import {
  Card,
  Dialog,
  DialogButton,
  Pager,
  Pending,
  ReviewBadge,
  Row,
  StatusBadge,
  Table,
  Time,
  useMemberName,
  usePaging,
  UtilisationBar,
  Written,
} from '@/ui';

const FROZEN = { live: false };

function IssuedChecks({ verificationId }: { verificationId: string }): ReactNode {
  const t = useTranslations('issues');
  const { data, error, refetch } = useQuery(IssuedChecksDocument, {
    variables: { id: verificationId, language: useLanguage() },
    context: FROZEN,
  });
  if (!data) return <Pending error={error} retry={refetch} />;
  return (
    <>
      <Card flush>
        <CheckList checks={data.verification.checks} />
      </Card>
      <ScopeCard verification={data.verification} />
      <p className="muted small">{t('engine', { version: data.verification.engineVersion })}</p>
    </>
  );
}

export function IssuedMembers({ issueId }: { issueId: string }): ReactNode {
  const t = useTranslations('issues');
  const heading = useTranslations('members.columns');
  const memberName = useMemberName();
  const paging = usePaging();
  const { data, error, refetch } = useQuery(IssuedMembersDocument, {
    variables: { id: issueId, after: paging.after },
    context: FROZEN,
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { nodes, pageInfo } = data.issue.members;
  const columns = [
    { label: heading('name') },
    { label: heading('storey') },
    { label: t('revision'), numeric: true },
    ...(['status', 'utilisation', 'review'] as const).map((key) => ({ label: heading(key) })),
  ];
  return (
    <Card flush>
      <Table label={t('asIssued')} columns={columns}>
        {nodes.map(({ memberId, name, storey, revision, verification, reviewState, review }) => (
          <tr key={memberId}>
            <th scope="row">
              <DialogButton
                variant="link"
                dialog={(close) => (
                  <Dialog wide title={t('checksOf', { name: memberName(name) })} onClose={close}>
                    <IssuedChecks verificationId={verification.id} />
                  </Dialog>
                )}
              >
                {memberName(name)}
              </DialogButton>
            </th>
            <td className="nowrap">{storey}</td>
            <td className="numeric">{revision.number}</td>
            <td>
              <StatusBadge status={verification.status} />
            </td>
            <td>
              <UtilisationBar value={verification.loadUtilisation} />
            </td>
            <td>
              <Row>
                <ReviewBadge state={reviewState} />
                {review && (
                  <span className="muted small">
                    {review.authorName} · <Time exact at={review.createdAt} />
                  </span>
                )}
              </Row>
              {review?.note && <Written>{review.note}</Written>}
            </td>
          </tr>
        ))}
      </Table>
      <Pager paging={paging} pageInfo={pageInfo} />
    </Card>
  );
}
