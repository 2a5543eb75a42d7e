import { type Check, type CheckHeading, withoutForces } from '../../../core/check.ts';
import type { Step } from '../../../core/formula.ts';
import type { Rule } from '../../../core/rule.ts';
import type { Text } from '../../../core/text.ts';
import type { Column } from '../column.ts';
import { ruptureOnTheWay } from '../methods/general/general-method.ts';
import { anyFails, type Governing, governingAssessment } from '../governing.ts';
import { type Assessment, bowOf } from '../methods/assess.ts';
import { addedEccentricity } from '../methods/eccentricities.ts';
import type { Collapse } from '../methods/outcome.ts';
import { methodName } from '../methods/range.ts';
import { slendernessAbout, totalMoment } from '../methods/standard-column.ts';
import { type ColumnModel, planFor } from '../model.ts';
import { text } from '../texts.ts';
import {
  closingSteps,
  openingSteps,
  sectionNote,
  stateFirstOrderMoment,
  stepsAboutEachAxis,
} from './steps.ts';
import { checkOf, collapseNote, creepWarning, withWarnings } from './verdict.ts';

const heading: CheckHeading = {
  id: 'column.resistance',
  category: 'ultimate',
  clause: '15.8.3',
  unit: 'kN·m',
};

export function placeOf({ lengthM }: Column, height: number | null): Text {
  if (height === null) return text('column.place.intermediate');
  if (height === 0 || height === 1) return text(height === 0 ? 'column.place.base' : 'column.place.top');
  return text('column.place.height', { height: Math.round(100 * height * lengthM) / 100 });
}

function methodSteps({ situation, approach, sense, collapse }: Governing<Assessment>): Step[] {
  return stepsAboutEachAxis((axis, steps) => {
    stateFirstOrderMoment(situation, axis, steps);
    if (approach === 'first-order' || collapse?.cause === 'creep-buckling') return;
    if (approach === 'general') {
      slendernessAbout(situation, axis, steps);
      addedEccentricity(situation, approach, axis, steps);
    } else {
      totalMoment(situation, approach, { axis, sense: sense[axis] }, steps);
    }
  });
}

/** A column that stands with a section past its resistance still has a load factor to report. */
function ruptureOf({ situation, approach, sense, utilisation, collapse }: Assessment): Collapse | null {
  const isOverloaded = !collapse && approach === 'general' && utilisation > 1;
  return isOverloaded ? ruptureOnTheWay(situation, bowOf(situation, sense)) : null;
}

function approachNote({ situation, approach }: Assessment): Text {
  if (approach !== 'first-order') return text('column.note.method', { method: methodName(approach) });
  return text(situation.loading.n > 0 ? 'column.note.first-order' : 'column.note.tension');
}

export function verifyResistance(model: ColumnModel): Check {
  const { approach, gap } = planFor(model, model.method);
  const governing = governingAssessment(model.situations, approach);
  if (!governing) return withoutForces(heading);
  const { situation, critical, collapse } = governing;
  const rupture = model.isTrial ? null : ruptureOf(governing);
  const check = checkOf(heading, governing, model.isCompressed ? gap : null, {
    combination: situation.combination.name,
    place: placeOf(model.column, critical.height),
    note: rupture
      ? collapseNote(rupture)
      : text('column.both', { first: sectionNote(situation, critical), second: approachNote(governing) }),
    steps: [
      ...openingSteps(model, situation, governing.approach),
      ...methodSteps(governing),
      ...closingSteps(situation, critical, collapse, rupture),
    ],
  });
  if (gap || !model.isCompressed) return check;
  const creep = creepWarning(model, check, (changed) => anyFails(changed, approach));
  return withWarnings(check, creep);
}

/** Every section under every ultimate combination, with second-order effects, and the column's stability. */
export const resistanceRule: Rule<ColumnModel> = { heading, verify: verifyResistance };
