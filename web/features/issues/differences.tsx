import { useQuery } from '@apollo/client/react';
import { Equal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Comparison } from '@/features/history/comparison';
import { useProject } from '@/features/projects/project-context';
import {
  IssueDifferencesDocument,
  type IssueDifferencesQuery,
  type MemberStatus,
  type ReviewState,
} from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { memberUrl } from '@/lib/routes';
import {
  Card,
  Dialog,
  DialogButton,
  EmptyState,
  Link,
  Pager,
  Pending,
  ReviewBadge,
  Row,
  StatusBadge,
  Table,
  useMemberName,
  usePaging,
} from '@/ui';

interface StandingProps {
  status: MemberStatus | null;
  loadUtilisation: number | null;
  reviewState: ReviewState;
}

function Standing({ status, loadUtilisation, reviewState }: StandingProps): ReactNode {
  const numbers = useNumbers();
  return (
    <Row>
      <span className="numeric">{numbers.utilisation(loadUtilisation)}</span>
      <StatusBadge status={status} />
      <ReviewBadge state={reviewState} />
    </Row>
  );
}

function Difference({
  kind,
  member,
  issued,
}: IssueDifferencesQuery['issue']['differences']['nodes'][number]): ReactNode {
  const t = useTranslations('issues');
  const memberName = useMemberName();
  const project = useProject();
  return (
    <tr>
      <th scope="row">
        <Link href={memberUrl(project.id, member.id)}>{memberName(member.name)}</Link>
      </th>
      <td>{t(`differences.${kind}`)}</td>
      <td>{issued && <Standing {...issued.verification} reviewState={issued.reviewState} />}</td>
      <td>{kind !== 'REMOVED' && <Standing {...member} />}</td>
      <td className="numeric">
        {kind === 'CHANGED' && (
          <DialogButton
            small
            dialog={(close) => (
              <Dialog wide title={t('changesOf', { name: memberName(member.name) })} onClose={close}>
                <Comparison memberId={member.id} fromVerificationId={issued?.verification.id} />
              </Dialog>
            )}
          >
            {t('compare')}
          </DialogButton>
        )}
      </td>
    </tr>
  );
}

export function Differences({ issueId }: { issueId: string }): ReactNode {
  const t = useTranslations('issues');
  const paging = usePaging();
  const { data, error, refetch } = useQuery(IssueDifferencesDocument, {
    variables: { id: issueId, after: paging.after },
  });
  if (!data) return <Pending error={error} retry={refetch} />;

  const { nodes, pageInfo } = data.issue.differences;
  const headings = (['member', 'difference', 'asIssued', 'today'] as const).map((key) => ({ label: t(key) }));
  return (
    <Card flush>
      {nodes.length === 0 ? (
        <EmptyState icon={Equal} title={t('same')} />
      ) : (
        <Table label={t('sinceThen')} columns={[...headings, { label: t('compare'), hidden: true }]}>
          {nodes.map((difference) => (
            <Difference key={difference.member.id} {...difference} />
          ))}
        </Table>
      )}
      <Pager paging={paging} pageInfo={pageInfo} />
    </Card>
  );
}
