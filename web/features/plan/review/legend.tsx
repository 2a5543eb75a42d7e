import { MessageSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { classNames } from '@/lib/class-names';
import styles from './review.module.css';
import type { Share } from './use-colours';

export function Legend({ shares }: { shares: readonly Share[] }): ReactNode {
  const t = useTranslations('plan');
  return (
    <ul className={classNames('plain-list', styles.legend)} aria-label={t('legend')}>
      {shares
        .filter(({ count }) => count > 0)
        .map(({ label, fill, count }) => (
          <li key={label}>
            <span className={styles.swatch} style={{ background: fill }} />
            {label} <strong>{count}</strong>
          </li>
        ))}
    </ul>
  );
}

/** A storey at a glance. */
export function ShareBar({ shares, comments }: { shares: readonly Share[]; comments: number }): ReactNode {
  const t = useTranslations('plan');
  const present = shares.filter(({ count }) => count > 0);
  const words = [
    ...present.map(({ label, count }) => `${label}: ${count}`),
    ...(comments ? [t('comments', { count: comments })] : []),
  ].join(', ');
  return (
    words && (
      <span className={styles.shares} role="img" aria-label={words} title={words}>
        <span className={styles.bar}>
          {present.map(({ label, fill, count }) => (
            <span key={label} style={{ background: fill, flex: `${count} 0 3px` }} />
          ))}
        </span>
        {comments > 0 && <MessageSquare size={11} fill="currentColor" className={styles.commented} />}
      </span>
    )
  );
}
