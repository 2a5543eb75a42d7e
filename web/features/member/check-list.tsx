import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CheckDetailsFragment } from '@/generated/graphql';
import { byRule, CheckFold } from './checks/check-fold';
import { useCombinationName } from './checks/use-combination-name';
import { CheckRow } from './checks/check-row';
import styles from './checks/checks.module.css';

/** What needs attention comes first. */
const GROUPS = [
  'failing',
  'unchecked',
  'elsewhere',
  'ULTIMATE',
  'SERVICE',
  'DETAILING',
  'inapplicable',
] as const;

function groupOf({ status, category, checkedElsewhere }: CheckDetailsFragment): (typeof GROUPS)[number] {
  if (status === 'PASS') return category;
  if (checkedElsewhere) return 'elsewhere';
  if (status === 'FAIL') return 'failing';
  return status === 'NOT_APPLICABLE' ? 'inapplicable' : 'unchecked';
}

interface CheckListProps {
  checks: readonly CheckDetailsFragment[];
  /** Adds each check's comments. */
  memberId?: string;
  /** By check id. */
  openThreads?: ReadonlyMap<string | null, number>;
  /** The id of a check to open. */
  linkedCheck?: string | null;
  /** Told which check the pointer or the focus is on, if any. */
  onPoint?: (check: CheckDetailsFragment | null) => void;
}

export function CheckList({
  checks,
  memberId,
  openThreads,
  linkedCheck,
  onPoint,
}: CheckListProps): ReactNode {
  const t = useTranslations('member');
  const combinationName = useCombinationName();
  const ordered = GROUPS.flatMap((group) =>
    byRule(checks.filter((check) => groupOf(check) === group)).flat(),
  );
  const linked = ordered.find(({ id }) => id === linkedCheck);
  // An id repeats once per place. Counting the repeats keeps an open row open when a new result arrives.
  const keyOf = (check: CheckDetailsFragment): string =>
    `${check.id} ${checks.filter(({ id }) => id === check.id).indexOf(check)}`;

  return (
    <div
      className={styles.list}
      onPointerLeave={({ currentTarget }) => currentTarget.matches(':focus-within') || onPoint?.(null)}
    >
      {GROUPS.map((group) => {
        const inGroup = ordered.filter((check) => groupOf(check) === group);
        if (inGroup.length === 0) return null;
        return (
          <div key={group} role="group" aria-label={t(`groups.${group}`)}>
            <div className={styles.groupHeading}>
              <span className={styles.heading}>
                <strong>{t(`groups.${group}`)}</strong> · {inGroup.length}
              </span>
              <span className={styles.clause}>{t('clause')}</span>
              {inGroup.some(({ utilisation }) => utilisation !== null) && (
                <>
                  <span className={styles.comparison}>{t('comparison')}</span>
                  <span className={styles.utilisation}>{t('utilisation')}</span>
                </>
              )}
            </div>
            <ul className="plain-list">
              {byRule(inGroup).map((places) => (
                <CheckFold
                  key={places[0]!.id}
                  checks={places}
                  row={(check, more) => (
                    <CheckRow
                      key={keyOf(check)}
                      check={check}
                      combination={combinationName(check.combination)}
                      memberId={memberId}
                      openThreads={openThreads?.get(check.id)}
                      isLinked={check === linked}
                      onPoint={() => onPoint?.(check)}
                      {...more}
                    />
                  )}
                />
              ))}
            </ul>
          </div>
        );
      })}
    </div>
  );
}
