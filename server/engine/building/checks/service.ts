import { STATIC_PERIOD_LIMIT_S } from '../../code/wind/pressure.ts';
import { type Check, type CheckHeading, compared, notApplicable, notChecked } from '../../core/check.ts';
import { formula, stated, type Step } from '../../core/formula.ts';
import type { Rule } from '../../core/rule.ts';
import { worstOf } from '../../core/select.ts';
import { type Drift, LIVE_LIMITS, type LiveLoad } from '../results/service.ts';
import { text } from '../texts.ts';
import type { Behaviour, Findings } from './findings.ts';

export type Solvable = Behaviour & { stated: Findings };

const driftHeading: CheckHeading = { id: 'building.drift', category: 'service', clause: '13.3', unit: 'mm' };
const storeyHeading: CheckHeading = { ...driftHeading, id: 'building.storey-drift' };

const driftLimit = formula({
  label: text('building.step.limit'),
  symbol: '\\delta_{lim}',
  unit: 'mm',
  clause: '13.3',
  expression: '1000 * height / ratio',
  inputs: { height: 'H', ratio: 'n' },
});

function driftCheck({ storey, column, combination, driftMm, heightM }: Drift): Check {
  const steps: Step[] = [];
  return compared(storey === null ? driftHeading : storeyHeading, {
    demand: stated({ label: text('building.step.drift'), symbol: '\\delta', unit: 'mm' }, driftMm, steps),
    capacity: driftLimit({ height: heightM, ratio: storey === null ? 1700 : 850 }, steps),
    combination,
    place:
      storey === null
        ? text('building.at-member', { member: column })
        : text('building.on-storey', { storey, member: column }),
    steps,
  });
}

const driftRule: Rule<Solvable> = {
  heading: driftHeading,
  verify: ({ drifts, plumb, omissions, wind }) => {
    if (drifts.length === 0) return notChecked(driftHeading, text('building.note.no-wind'));
    const calm = plumb.filter(({ loadCase }) => loadCase === null);
    return [
      ...drifts.map(driftCheck),
      ...(omissions?.calmRoofs ?? []).map((roof) =>
        notChecked(driftHeading, text('building.note.calm-roof', roof)),
      ),
      ...(omissions?.faintWinds ?? []).map((loadCase) => {
        const isStated = wind.some((each) => each.loadCase === loadCase);
        const key = isStated ? 'building.note.faint-wind' : 'building.note.faint-loads';
        return notChecked(driftHeading, text(key, { loadCase }));
      }),
      ...(omissions?.isUnderTheMap ? [notChecked(driftHeading, text('building.note.under-the-map'))] : []),
      ...calm.map(({ angleDeg }) =>
        notChecked(
          driftHeading,
          text('building.note.no-cross-wind', { angle: (Math.round(angleDeg) + 360) % 180 }),
        ),
      ),
    ];
  },
};

const periodHeading: CheckHeading = {
  id: 'building.static-wind',
  category: 'ultimate',
  clause: 'NBR 6123, 9.1',
  unit: 's',
};

const usualPeriod = formula({
  label: text('building.step.usual-period'),
  symbol: 'T_1',
  unit: 's',
  clause: 'NBR 6123',
  expression: '0.05 + 0.015 * height',
  inputs: { height: 'h' },
});

/** Walls and finishes stiffen a real building, but hardly fourfold. */
const BARE_FRAME_ALLOWANCE = 2;

const periodRule: Rule<Solvable> = {
  heading: periodHeading,
  verify: ({ drifts, heightM, periodS: bare, stated: { periodS: given, dynamicWind } }) => {
    if (drifts.length === 0) return [];
    const steps: Step[] = [];
    stated({ label: text('building.step.bare-period'), symbol: 'T_R', unit: 's' }, bare, steps);
    const demand =
      given ?? Math.max(Math.min(bare, usualPeriod({ height: heightM }, steps)), bare / BARE_FRAME_ALLOWANCE);
    if (demand > STATIC_PERIOD_LIMIT_S && dynamicWind)
      return notApplicable(periodHeading, text('building.note.dynamic-covered'), { steps });
    if (demand > STATIC_PERIOD_LIMIT_S)
      return notChecked(periodHeading, text('building.note.dynamic', { period: demand }), { steps });
    const warning =
      given === undefined && bare > STATIC_PERIOD_LIMIT_S
        ? text('building.note.bare-period', { period: bare })
        : null;
    return compared(periodHeading, { demand, capacity: STATIC_PERIOD_LIMIT_S, warning, steps });
  },
};

export const liveHeading: CheckHeading = {
  id: 'building.live-load',
  category: 'ultimate',
  clause: '14.6.6.3',
  unit: '',
};

const liveShare = formula({
  label: text('building.step.live-share'),
  symbol: '\\eta',
  unit: '',
  clause: '14.6.6.3',
  expression: `max(q / ${LIVE_LIMITS.pressure}, live / (${LIVE_LIMITS.share} * total))`,
  inputs: { q: 'q', live: 'Q', total: '(G + Q)' },
});

export function liveCheck({ storey, member, pressure, liveKn, totalKn }: LiveLoad): Check {
  const steps: Step[] = [];
  const demand = liveShare({ q: pressure, live: liveKn, total: totalKn }, steps);
  const details = { place: text('building.on-storey', { storey, member }), steps };
  // The loads are rounded, and a live load of exactly half must not fall outside by that.
  if (demand > 1 + 1e-5) return notChecked(liveHeading, text('building.note.pattern', { member }), details);
  return compared(liveHeading, { ...details, demand: Math.min(1, demand), capacity: 1 });
}

const liveRule: Rule<Solvable> = {
  heading: liveHeading,
  verify: ({ liveLoads, idleLive, omissions, stated: { livePatterned } }) => {
    if (idleLive)
      return notChecked(liveHeading, text('building.note.no-live', { names: idleLive.join(', ') }));
    const names = omissions?.withoutLive.join(', ');
    const lacking = names
      ? [notChecked(liveHeading, text('building.note.storey-without-live', { names }))]
      : [];
    if (livePatterned) return [...lacking, notApplicable(liveHeading, text('building.note.patterned'))];
    const checks = liveLoads.map(liveCheck);
    const beyond = [...lacking, ...checks.filter(({ status }) => status !== 'pass')];
    return beyond.length > 0 ? beyond : (worstOf(checks, ({ utilisation }) => utilisation ?? 0) ?? []);
  },
};

export const serviceRules = [driftRule, periodRule, liveRule];
