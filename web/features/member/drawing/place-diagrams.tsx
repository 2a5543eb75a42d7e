import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import type { Figure } from '@/features/figures/figure';
import { FigureView } from '@/features/figures/figure-view';
import { VerificationFiguresDocument } from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import styles from './drawing.module.css';

const HEIGHT = { x: 170, y: 270 };

/** The diagrams that run along the member, or undefined while they load. A failure to load is told in their own tab. */
export function useDiagrams(verificationId: string, isWanted: boolean): Figure[] | undefined {
  const { data, loading } = useQuery(VerificationFiguresDocument, {
    variables: { verification: verificationId, language: useLanguage() },
    skip: !isWanted,
    context: { live: false },
  });
  if (loading) return undefined;
  return ((data?.verification.analysis.figures ?? []) as Figure[]).filter(({ along }) => along);
}

interface PlaceDiagramsProps {
  diagrams: readonly Figure[];
  checkId?: string;
  lit?: readonly [number, number];
}

/** A lying member has room for the one diagram that a check is read on, and a standing one for all, side by side. */
export function PlaceDiagrams({ diagrams, checkId = '', lit }: PlaceDiagramsProps): ReactNode {
  const [first] = diagrams;
  if (!first?.along) return null;
  const shown =
    first.along === 'y' ? diagrams : [diagrams.find(({ checkIds }) => checkIds?.includes(checkId)) ?? first];
  return (
    <div className={styles.diagrams}>
      {shown.map((figure, index) => (
        <FigureView key={index} figure={figure} lit={lit} maxHeight={HEIGHT[first.along!]} hideTitle />
      ))}
    </div>
  );
}
