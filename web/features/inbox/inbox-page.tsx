import { useMutation, useQuery } from '@apollo/client/react';
import { Check, CheckCheck, Inbox } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { InboxDocument, MarkReadDocument, type NotificationFieldsFragment } from '@/generated/graphql';
import { memberUrl, projectUrl } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import {
  Badge,
  Button,
  Card,
  EmptyState,
  ErrorNotice,
  IconButton,
  Link,
  List,
  ListItem,
  Page,
  Pager,
  Pending,
  Row,
  Tabs,
  Time,
  useMemberName,
  usePaging,
  Written,
} from '@/ui';

function destinationOf({ kind, project, member }: NotificationFieldsFragment): string {
  if (kind === 'ASSIGNMENT') return projectUrl(project.id, 'review', { scope: 'assigned' });
  return memberUrl(project.id, member.id, { tab: kind === 'CHANGES_REQUESTED' ? null : 'comments' });
}

function Entry({ entry, onRead }: { entry: NotificationFieldsFragment; onRead: () => void }): ReactNode {
  const t = useTranslations('inbox');
  const memberName = useMemberName();
  const { kind, sender, member, memberCount, project, comment, review, createdAt, readAt } = entry;
  const words = comment?.body ?? review?.note;
  return (
    <ListItem aside={!readAt && <IconButton icon={Check} label={t('markRead')} onClick={onRead} />}>
      <Row>
        <Link href={destinationOf(entry)} style={{ fontWeight: readAt ? 400 : 600 }} onClick={onRead}>
          {t(`kinds.${kind}`, { name: sender.name, member: memberName(member.name), count: memberCount })}
        </Link>
        {!readAt && <Badge tone="info">{t('new')}</Badge>}
      </Row>
      {words && <Written>{words}</Written>}
      <span className="muted small">
        {project.name} · <Time at={createdAt} />
      </span>
    </ListItem>
  );
}

function Entries({
  unreadOnly,
  onRead,
}: {
  unreadOnly: boolean;
  onRead: (ids: string[]) => void;
}): ReactNode {
  const t = useTranslations('inbox');
  const paging = usePaging();
  const { data, error, refetch } = useQuery(InboxDocument, {
    variables: { unreadOnly, after: paging.after },
    context: { live: ['INBOX'] },
  });
  if (!data) return <Pending error={error} retry={refetch} />;
  const { nodes, pageInfo } = data.inbox;
  return (
    <Card flush>
      {nodes.length === 0 ? (
        <EmptyState icon={Inbox} title={t(unreadOnly ? 'noneUnread' : 'none')}>
          {t('noneBody')}
        </EmptyState>
      ) : (
        <List>
          {nodes.map((entry) => (
            <Entry key={entry.id} entry={entry} onRead={() => onRead([entry.id])} />
          ))}
        </List>
      )}
      <Pager paging={paging} pageInfo={pageInfo} />
    </Card>
  );
}

export function InboxPage(): ReactNode {
  const t = useTranslations('inbox');
  const [shown, setShown] = useState<'all' | 'unread'>('all');
  const [markRead] = useMutation(MarkReadDocument);
  const reading = useAction((ids?: string[]) => markRead({ variables: { ids } }));
  const tabs = (['all', 'unread'] as const).map((value) => ({ value, label: t(value) }));
  const markAll = (
    <Button icon={CheckCheck} onClick={() => reading.run()}>
      {t('markAll')}
    </Button>
  );
  return (
    <Page layout="narrow" title={t('title')} actions={markAll}>
      <ErrorNotice error={reading.error} />
      <Tabs label={t('title')} tabs={tabs} value={shown} onChange={setShown}>
        <Entries key={shown} unreadOnly={shown === 'unread'} onRead={reading.run} />
      </Tabs>
    </Page>
  );
}
