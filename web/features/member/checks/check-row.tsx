import { ChevronRight, MessageSquare, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Threads } from '@/features/comments/threads';
import type { CheckDetailsFragment } from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { StatusBadge, UtilisationBar } from '@/ui';
import styles from './checks.module.css';
import { Steps } from './steps';

interface CheckRowProps {
  check: CheckDetailsFragment;
  memberId?: string;
  openThreads?: number;
  /** The address names this check, so it starts open and in view. */
  isLinked?: boolean;
  /** In the reader's language. */
  combination: string | null;
  /** The control of the places that are folded under it. */
  fold?: ReactNode;
  isUnder?: boolean;
  /** Called as the pointer or the focus comes to it. */
  onPoint?: () => void;
}

function Comparison({ check }: { check: CheckDetailsFragment }): ReactNode {
  const numbers = useNumbers();
  const { demand, capacity, unit } = check.governing ?? check;
  if (demand === null && capacity === null) return null;
  const shownDemand = numbers.number(demand === null ? null : numbers.toShown(demand, unit));
  return `${shownDemand} / ${numbers.quantity(capacity, unit)}`;
}

export function CheckRow(props: CheckRowProps): ReactNode {
  const { check, memberId, openThreads = 0, isLinked = false, combination, fold, isUnder, onPoint } = props;
  const t = useTranslations('member');
  const [isOpen, setOpen] = useState(isLinked);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isLinked) row.current?.scrollIntoView({ block: 'start' });
  }, [isLinked]);

  // A note that explains anything but a pass must not wait for a click.
  const isNoteInView = check.status !== 'PASS';
  const where = [check.governing?.label, check.place, combination].filter(Boolean).join(' · ');
  return (
    <li
      ref={row}
      className={styles.check}
      data-status={check.status}
      data-under={isUnder}
      // Not on entering, which also happens when the list scrolls or shifts under a pointer at rest.
      onPointerMove={onPoint}
      onFocus={onPoint}
    >
      <button
        type="button"
        className={styles.summary}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronRight size={14} className={styles.chevron} aria-hidden />
        <span className={styles.heading}>
          <span className={styles.title}>{check.title}</span>
          {openThreads > 0 && (
            <span className={styles.threads} role="img" aria-label={t('openThreads', { count: openThreads })}>
              <MessageSquare size={12} aria-hidden /> {openThreads}
            </span>
          )}
          {where && <span className={styles.detail}>{where}</span>}
        </span>
        <span className={styles.clause}>{check.clause}</span>
        <span className={styles.comparison}>
          <Comparison check={check} />
        </span>
        <span className={styles.utilisation}>
          {check.utilisation !== null && <UtilisationBar value={check.utilisation} />}
        </span>
        <span className={styles.status}>
          <StatusBadge status={check.status} />
        </span>
      </button>
      {isNoteInView && check.note && <p className={styles.note}>{check.note}</p>}
      {check.warning && (
        <p className={styles.warning}>
          <TriangleAlert size={13} role="img" aria-label={t('warning')} /> {check.warning}
        </p>
      )}
      {isOpen && (
        <div className={styles.body}>
          <p className={styles.narrowFacts}>
            {check.clause} <Comparison check={check} />
          </p>
          {!isNoteInView && check.note && <p className="muted">{check.note}</p>}
          <Steps steps={check.steps} />
          {check.steps.length === 0 && !check.note && <p className="muted">{t('noSteps')}</p>}
          {memberId && <Threads memberId={memberId} checkId={check.id} />}
        </div>
      )}
      {fold}
    </li>
  );
}
