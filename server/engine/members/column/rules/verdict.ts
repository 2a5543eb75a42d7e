import {
  type Check,
  type CheckDetails,
  type CheckHeading,
  compared,
  errored,
  failed,
  type Governing,
  notChecked,
} from '../../../core/check.ts';
import type { Text } from '../../../core/text.ts';
import { rate } from '../../../section/resistance/utilisation.ts';
import { resultant } from '../axes.ts';
import { USUAL_CREEP } from '../clauses/creep.ts';
import { exceeds, slendernessLimits } from '../clauses/slenderness.ts';
import type { Collapse, RatedSection } from '../methods/outcome.ts';
import type { ColumnModel, CombinedSituation } from '../model.ts';
import { text } from '../texts.ts';

interface Finding {
  situation: CombinedSituation;
  utilisation: number;
  critical: RatedSection;
  collapse: Collapse | null;
}

/** Rounded down, so that a column that fails never reads as carrying all its load. */
export function collapseNote({ cause, loadFactor }: Collapse): Text {
  if (loadFactor === null) return text(`column.collapse.${cause}`);
  return text(`column.collapse.${cause}`, { factor: Math.min(Math.floor(1000 * loadFactor) / 1000, 0.999) });
}

/** What gives the utilisation, where the moment over its resistance does not. */
function governingOf({ situation, critical, collapse }: Finding): Governing | undefined {
  if (collapse?.loadFactor && 1 / collapse.loadFactor >= critical.utilisation) {
    const byStiffness = collapse.cause === 'minimum-stiffness';
    const label = text(byStiffness ? 'column.governing.stiffness' : 'column.governing.load-factor');
    return { label, demand: 1, capacity: collapse.loadFactor, unit: '' };
  }
  if (critical.utilisation === critical.bending || (collapse && critical.utilisation <= 1)) return undefined;
  const { n } = situation.loading;
  const { governs, demand, capacity } = rate(situation.strength.surface, {
    n,
    mx: critical.mx,
    my: critical.my,
  });
  if (governs === 'moment') return undefined;
  const sense = n < 0 ? 'tension' : 'compression';
  return {
    label: text(`column.governing.${governs === 'axial' ? sense : governs}`),
    demand,
    capacity,
    unit: 'kN',
  };
}

/** With a `gap` in the verification, only a failure is an answer. */
export function checkOf(
  heading: CheckHeading,
  finding: Finding,
  gap: Text | null,
  details: CheckDetails,
): Check {
  const { utilisation, critical, collapse } = finding;
  const moments = { demand: resultant(critical), capacity: critical.capacity };
  if (collapse?.cause === 'no-convergence' && critical.utilisation <= 1) {
    return errored(heading, collapseNote(collapse), { ...details, place: null });
  }
  const governing = governingOf(finding);
  if (collapse) {
    // The first-order moments stand for the demand only where they break the section by themselves.
    const known = critical.utilisation > 1 ? moments : { place: null };
    return failed(heading, collapseNote(collapse), { ...details, ...known, utilisation, governing });
  }
  const check = compared(heading, { ...details, ...moments, utilisation, governing });
  if (!gap || check.status === 'error') return check;
  if (check.status === 'pass') return notChecked(heading, gap, { steps: details.steps });
  return { ...check, warning: text('column.fails-regardless', { gap }) };
}

/** Says when creep, where the standard leaves it to the designer, decides the verdict. */
export function creepWarning(
  { column, creep, situations, isTrial }: ColumnModel,
  { status }: Check,
  fails: (situations: CombinedSituation[]) => boolean,
): Text | null {
  const failsWith = (phi: number): boolean => fails(situations.map((each) => ({ ...each, creep: phi })));
  if (isTrial || exceeds(column.largestSlenderness, slendernessLimits.moderate)) return null;
  if (creep) return status === 'fail' && !failsWith(0) ? text('column.warning.creep-decides') : null;
  return status === 'pass' && failsWith(USUAL_CREEP)
    ? text('column.warning.creep-would-fail', { phi: USUAL_CREEP })
    : null;
}

export function withWarnings(check: Check, ...warnings: (Text | null)[]): Check {
  const all = [check.warning, ...warnings].filter((warning) => warning !== null);
  if (all.length === 0) return check;
  return { ...check, warning: all.reduce((first, second) => text('column.both', { first, second })) };
}
