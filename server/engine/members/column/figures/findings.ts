import { MAX_UTILISATION } from '../../../core/check.ts';
import { mostUtilised } from '../../../core/select.ts';
import type { DemandPoint } from '../../../section/figures/interaction.ts';
import { type Governing, governingAssessment } from '../governing.ts';
import { type Approach, type Assessment } from '../methods/assess.ts';
import { type ColumnModel, planFor } from '../model.ts';
import { text } from '../texts.ts';

export type Finding = Governing<Assessment>;

/** Every ultimate combination by the column's own method, none passed over. */
export interface Findings {
  approach: Approach;
  all: Finding[];
  governing: Finding;
}

export const rounded = (value: number): number => Math.round(10 * value) / 10;

export const shownUtilisation = ({ utilisation }: { utilisation: number }): number =>
  Math.min(utilisation, MAX_UTILISATION);

/** Null for a column without forces. */
export function findingsOf(model: ColumnModel): Findings | null {
  const { approach } = planFor(model, model.method);
  const all = model.situations.flatMap((situation) => governingAssessment([situation], approach) ?? []);
  if (all.length === 0) return null;
  const governing = mostUtilised(all);
  return { approach, all, governing };
}

/** A combination that collapses is drawn at its first-order moments. */
export function demandPoints(findings: readonly Finding[]): DemandPoint[] {
  return findings.map((finding) => {
    const { combination, loading } = finding.situation;
    const utilisation = Math.ceil(1000 * shownUtilisation(finding)) / 1000;
    const label = text('column.point', { combination: combination.name, n: rounded(loading.n), utilisation });
    return {
      n: loading.n,
      mx: finding.critical.mx,
      my: finding.critical.my,
      label,
      fails: !(utilisation <= 1),
    };
  });
}
