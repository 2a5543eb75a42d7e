import { useReactiveVar } from '@apollo/client/react';
import { Inbox, LogOut, WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMe } from '@/features/accounts/signed-in';
import { useUnreadCount } from '@/features/inbox/use-unread-count';
import { connectionLost } from '@/lib/api/client';
import { useAction } from '@/lib/use-action';
import { Badge, Link, Person } from '@/ui';
import { signOut } from '../accounts/session';
import { Brand } from './brand';
import { ForceUnitSwitch, LanguageSwitch } from './switches';
import styles from './top-bar.module.css';

export function TopBar({ children }: { children?: ReactNode }): ReactNode {
  const t = useTranslations('shell');
  const me = useMe();
  const unread = useUnreadCount();
  const leaving = useAction(signOut);
  const offline = useReactiveVar(connectionLost);
  return (
    <header className={styles.bar}>
      <a href="#content" className={styles.skip}>
        {t('skip')}
      </a>
      <Brand />
      <span className={styles.trail}>
        <Link href="/">{t('projects')}</Link>
        {children && (
          <>
            <span aria-hidden>/</span>
            <span className={styles.project}>{children}</span>
          </>
        )}
      </span>
      <span role="status">
        {Boolean(leaving.error) && <Badge tone="fail">{t('stillSignedIn')}</Badge>}
        {offline && (
          <Badge tone="warn" icon={WifiOff}>
            {t('reconnecting')}
          </Badge>
        )}
      </span>
      <ForceUnitSwitch />
      <LanguageSwitch />
      <Link
        href="/inbox/"
        className={styles.item}
        aria-label={t('inbox', { unread })}
        title={t('inbox', { unread })}
      >
        <Inbox size={17} aria-hidden />
        {unread > 0 && <span className={styles.unread}>{unread}</span>}
      </Link>
      <Link href="/account/" className={styles.item} title={t('account')}>
        <Person name={me.name} />
      </Link>
      <button
        type="button"
        className={styles.item}
        aria-label={t('signOut')}
        title={t('signOut')}
        onClick={() => leaving.run()}
      >
        <LogOut size={16} aria-hidden />
      </button>
    </header>
  );
}
