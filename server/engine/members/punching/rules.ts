import { type Check, type CheckHeading, compared, notChecked } from '../../core/check.ts';
import { stated, type Step } from '../../core/formula.ts';
import { applyRules } from '../../core/rule.ts';
import { sumOf } from '../../core/select.ts';
import { leastThicknessCm } from '../../code/slabs.ts';
import { concreteClassCheck, coverCheck } from '../../plate/bars.ts';
import { type Connection, loadingsOf } from '../../plate/punching/connection.ts';
import { rulesAtColumn } from '../../plate/punching/rules.ts';
import { text as plateText } from '../../plate/texts.ts';
import { connectionOf, type PunchingContext } from './model.ts';
import { text } from './texts.ts';

const detailing = { category: 'detailing', unit: 'cm' } as const;
const coverHeading: CheckHeading = { ...detailing, id: 'punching.cover', clause: '7.4.7' };
const thicknessHeading: CheckHeading = { ...detailing, id: 'punching.thickness', clause: '13.2.4.1' };

function thicknessCheck({ thicknessCm: capacity, capital }: PunchingContext['member']): Check {
  const { flat, mushroom } = leastThicknessCm;
  if (capital === undefined && capacity >= mushroom && capacity < flat)
    return notChecked(thicknessHeading, text('punching.note.capital', { flat, mushroom }));
  const steps: Step[] = [];
  const least = { label: plateText('plate.step.thickness'), symbol: 'h_{min}', unit: 'cm' };
  return compared(thicknessHeading, {
    demand: stated(least, capital ? mushroom : flat, steps),
    capacity,
    steps,
  });
}

const senseHeading: CheckHeading = { id: 'punching.sense', category: 'ultimate', clause: '19.5.2', unit: '' };

/** A slab that only ever hangs from its column is more often a flipped sign, which would verify the wrong face. */
function senseChecks(connection: Connection): Check[] {
  const forces = loadingsOf(connection).map(({ forces: { n } }) => n);
  if (forces.some((n) => n < 0) && !forces.some((n) => n > 0))
    return [notChecked(senseHeading, text('punching.note.upward'))];
  // One pattern of a live load may lift a column, but hardly all of them together.
  return (['permanent', 'live'] as const).flatMap((action) => {
    const names = connection.loadCases.filter((each) => each.action === action).map(({ name }) => name);
    const total = sumOf(connection.forces, ({ loadCase, n }) => (names.includes(loadCase) ? n : 0));
    return total < 0
      ? notChecked(senseHeading, text('punching.note.lifting', { names: names.join(', ') }))
      : [];
  });
}

export function verifyPunching(context: PunchingContext): Check[] {
  const { member, exposureClass } = context;
  const connection = connectionOf(context);
  return [
    ...(member.actsUpward ? [] : senseChecks(connection)),
    ...applyRules(rulesAtColumn, connection),
    thicknessCheck(member),
    coverCheck(coverHeading, member, exposureClass),
    concreteClassCheck('punching.concrete-class', member, exposureClass),
  ];
}
