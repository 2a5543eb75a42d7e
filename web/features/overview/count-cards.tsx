import type { LucideIcon } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import {
  approvedCount,
  RESULT_COUNTS,
  RESULTS,
  REVIEW_COUNTS,
  REVIEW_STATES,
} from '@/features/projects/counts';
import type { CountsFragment } from '@/generated/graphql';
import { classNames } from '@/lib/class-names';
import { Card, Link, REVIEW_LOOKS, STATUS_LOOKS } from '@/ui';
import styles from './count-cards.module.css';

interface Share {
  label: string;
  count: number;
  tone: string;
  icon: LucideIcon;
  href?: string;
}

function Tile({ label, count, tone, icon: Icon, href }: Share): ReactNode {
  const format = useFormatter();
  const className = classNames(styles.tile, styles[count > 0 ? tone : 'zero']);
  const content = (
    <>
      <span className={styles.count}>
        <Icon size={16} strokeWidth={2.25} aria-hidden />
        {format.number(count)}
      </span>{' '}
      {label}
    </>
  );
  return href ? (
    <Link href={href} className={className}>
      {content}
    </Link>
  ) : (
    <div className={className}>{content}</div>
  );
}

function Shares({ title, summary, shares }: { title: string; summary: string; shares: Share[] }): ReactNode {
  return (
    <Card title={title} actions={<span className="muted">{summary}</span>}>
      <div className={styles.bar} aria-hidden>
        {shares.map(
          ({ label, count, tone }) =>
            count > 0 && <span key={label} className={styles[tone]} style={{ flexGrow: count }} />,
        )}
      </div>
      <div className={styles.tiles}>
        {shares.map((share) => (
          <Tile key={share.label} {...share} />
        ))}
      </div>
    </Card>
  );
}

interface CountCardsProps {
  counts: CountsFragment;
  /** The address of the members behind a count. */
  linkTo?: (filter: Record<string, string>) => string;
}

export function CountCards({ counts, linkTo }: CountCardsProps): ReactNode {
  const t = useTranslations('overview');
  const common = useTranslations('ui');
  const { total } = counts;
  const results = RESULTS.map((status) => ({
    ...STATUS_LOOKS[status],
    label: common(`status.${status}`),
    count: counts[RESULT_COUNTS[status]],
    href: linkTo?.({ status }),
  }));
  const reviews = REVIEW_STATES.map((review) => ({
    ...REVIEW_LOOKS[review],
    label: common(`review.${review}`),
    count: counts[REVIEW_COUNTS[review]],
    href: linkTo?.({ review }),
  }));
  return (
    <div className={styles.cards}>
      <Shares title={t('results')} summary={t('passing', { count: counts.pass, total })} shares={results} />
      <Shares
        title={t('reviews')}
        summary={t('approved', { count: approvedCount(counts), total })}
        shares={reviews}
      />
    </div>
  );
}
