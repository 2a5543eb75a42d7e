import { combine, factorOf, isPermanent } from '../../../../actions/combination.ts';
import { unfavourableFactor } from '../../../../actions/factors.ts';
import { type Web, type WebShares, webShares } from '../../../../code/shear.ts';
import { type Check, type CheckHeading, notChecked, rankOf } from '../../../../core/check.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import { memoised, memoisedOn, worstOf } from '../../../../core/select.ts';
import type { Text } from '../../../../core/text.ts';
import { type Axis, axes, perAxis } from '../../axes.ts';
import { magnification } from '../../column.ts';
import { largestSlope, leastMoment, peakMoment } from '../../first-order.ts';
import { type ColumnModel, type CombinedSituation, tieSteelOf } from '../../model.ts';
import type { Strength } from '../../strength.ts';
import { text } from '../../texts.ts';
import { type LegRange, legsOf, type ShearWeb, webOf } from './web.ts';

/** One direction under one combination. */
export interface ShearCase {
  situation: CombinedSituation;
  axis: Axis;
  vsd: number;
  tsd: number;
  shape: ShearWeb;
  web: Web;
  legs: LegRange;
  /** Once a rule has asked for them. */
  shares: WebShares | null;
}

const STIRRUP_STRESS_LIMIT = 435;
/** What a `design` load case is taken to have been multiplied by. */
const USUAL_GAMMA_F = 1.4;
/** In kN or kN·m: the rounding of an analysis, and no force. */
const NOISE = 1e-6;

type Row = ColumnModel['member']['forces'][number];

/** The slope of the moments, or the stated shears where they give more. Transverse loads add to either. */
function shearOf({ column }: ColumnModel, situation: CombinedSituation, axis: Axis, stating: Row[]): number {
  const { combination, loading } = situation;
  const diagram = loading[axis];
  if (stating.length === 0) return largestSlope(diagram) / column.lengthM;
  const beyondSlope = combine(
    combination,
    stating,
    ({ vx = 0, vy = 0, base, top }) => (axis === 'mx' ? vy : vx) * column.lengthM - (base[axis] - top[axis]),
  );
  const asStated = { ...diagram, base: diagram.base + magnification(column, loading.n) * beyondSlope };
  return Math.max(largestSlope(diagram), largestSlope(asStated)) / column.lengthM;
}

function webIn({ member }: ColumnModel, { bw, d }: ShearWeb, { materials }: Strength): Web {
  const { fck, fcd, fctd, gammaS } = materials;
  const fywd = Math.min(tieSteelOf(member).fywk / gammaS, STIRRUP_STRESS_LIMIT);
  const { strutAngleDeg } = member;
  return {
    bw,
    d,
    fck,
    fcd,
    fctd,
    fywd,
    theta: strutAngleDeg ?? 45,
    model: strutAngleDeg === undefined ? 'I' : 'II',
  };
}

function casesOf(model: ColumnModel): ShearCase[] | null {
  const { member, column } = model;
  const { geometry } = column;
  const twisting = member.forces.filter(({ t }) => t);
  const stating = perAxis((axis) =>
    member.forces.filter(({ vx, vy }) => (axis === 'mx' ? vy : vx) !== undefined),
  );
  const forces = model.situations.map((situation) => {
    const torque = combine(situation.combination, twisting, ({ t = 0 }) => t);
    const tsd = torque === 0 ? 0 : Math.abs(torque) * magnification(column, situation.loading.n);
    const shears = perAxis((axis) => shearOf(model, situation, axis, stating[axis]));
    return { situation, shears, tsd: tsd > NOISE ? tsd : 0 };
  });
  const cases: ShearCase[] = [];
  for (const axis of axes) {
    const loaded = forces.filter(({ shears, tsd }) => shears[axis] > NOISE || tsd > 0);
    if (loaded.length === 0) continue;
    const shape = webOf(geometry, axis);
    if (!shape) return null;
    const legs = member.stirrups ? legsOf(geometry, member.stirrups, axis, shape) : { least: 0, most: 0 };
    const webBy = memoised((strength: Strength) => webIn(model, shape, strength));
    for (const { situation, shears, tsd } of loaded) {
      // A circle has no axes of its own, so it takes the two shears as one.
      const vsd = geometry.section.outline.circle ? Math.hypot(shears.mx, shears.my) : shears[axis];
      cases.push({ situation, axis, vsd, tsd, shape, legs, web: webBy(situation.strength), shares: null });
    }
  }
  return cases;
}

const known = new WeakMap<ColumnModel, ShearCase[] | null>();

/** Those with a shear or a torque. Null when the bars give no effective depth. */
export function shearCases(model: ColumnModel): ShearCase[] | null {
  if (!known.has(model)) known.set(model, casesOf(model));
  return known.get(model) ?? null;
}

/** The column with other ties of the same diameter. Only the legs of its cases change, so the rest is not worked out again. */
export function withSpacedTies(
  model: ColumnModel,
  stirrups: NonNullable<ColumnModel['member']['stirrups']>,
): ColumnModel {
  const tied = { ...model, member: { ...model.member, stirrups } };
  const { geometry } = model.column;
  const legsAbout = memoised((axis: Axis) => legsOf(geometry, stirrups, axis, webOf(geometry, axis)!));
  const cases = shearCases(model)?.map((each) => ({
    ...each,
    shares: sharesOf(model, each),
    legs: legsAbout(each.axis),
  }));
  known.set(tied, cases ?? null);
  return tied;
}

/** Each row's N, the γf to take out of its factor, and the most that is then left of that factor. */
const axialRows = memoisedOn(({ member, loadCases }: ColumnModel) =>
  member.forces.map(({ loadCase: name, n }) => {
    const loadCase = loadCases.find((each) => each.name === name);
    if (!loadCase || loadCase.action === 'design')
      return { name, n, gamma: loadCase ? USUAL_GAMMA_F : 1, most: Infinity };
    const gamma = isPermanent(loadCase.action) ? 1 : unfavourableFactor(loadCase, 'ultimate-normal');
    return { name, n, gamma: Math.max(1, gamma), most: 1 };
  }),
);

/** N at γf = 1.0. What pulls keeps its factor. */
function unfactoredCompression(model: ColumnModel, { combination }: CombinedSituation): number {
  let sum = 0;
  for (const { name, n, gamma, most } of axialRows(model)) {
    const factor = factorOf(combination, name);
    sum += factor * n <= 0 ? factor * n : Math.abs(n) * Math.min(most, Math.abs(factor) / gamma);
  }
  return sum;
}

const clause = '17.4.2.2';

const decompression = formula({
  label: text('column.step.decompression'),
  symbol: 'M_0',
  unit: 'kN·m',
  clause,
  expression: 'N * W / Ac / 100',
  inputs: { N: 'N_k', W: 'W_1', Ac: 'A_c' },
});

const compressedShare = formula({
  label: text('column.step.compressed-share'),
  symbol: 'V_c',
  unit: 'kN',
  clause,
  expression: 'vc * min(1 + M0 / M, 2)',
  inputs: { vc: 'V_{c0}', M0: 'M_0', M: 'M_{Sd,max}' },
});

/** The pull falls between the outer bars over a length of d, which is room for a diagonal crack. */
function isWhollyStretched({ situation: { loading }, axis, vsd, shape }: ShearCase): boolean {
  if (loading.n >= 0) return false;
  const nearLeast = leastMoment(loading[axis]) + (vsd * shape.d) / 200;
  const moment = Math.min(nearLeast, Math.abs(peakMoment(loading[axis])));
  return moment <= (-loading.n * shape.chord) / 100;
}

const givens = {
  vsd: { label: text('column.step.shear'), symbol: 'V_{Sd}', unit: 'kN' },
  bw: { label: text('column.step.web-width'), symbol: 'b_w', unit: 'cm' },
  d: { label: text('column.step.effective-depth'), symbol: 'd', unit: 'cm' },
};

function computeShares(model: ColumnModel, each: ShearCase, steps?: Step[]): WebShares {
  const { situation, axis, vsd, web } = each;
  stated(givens.vsd, vsd, steps);
  stated(givens.bw, web.bw, steps);
  stated(givens.d, web.d, steps);
  const shares = webShares(web, vsd, isWhollyStretched(each), steps);
  const N = situation.loading.n > 0 ? unfactoredCompression(model, situation) : 0;
  if (N <= 0) return shares;
  const { inertia, depth, areaCm2, section } = model.column.geometry;
  const centroid = section.outline.centroidCm[axis === 'mx' ? 'y' : 'x'];
  const W = (1e8 * inertia[axis]) / Math.max(centroid, 100 * depth[axis] - centroid);
  const M0 = decompression({ N, W, Ac: areaCm2 }, steps);
  const M = Math.max(Math.abs(peakMoment(situation.loading[axis])), NOISE);
  return { vrd2: shares.vrd2, vc: compressedShare({ vc: shares.vc, M0, M }, steps) };
}

/** VRd2, and Vc with the axial force. Several rules ask for those of one case. */
export function sharesOf(model: ColumnModel, each: ShearCase, steps?: Step[]): WebShares {
  return steps ? computeShares(model, each, steps) : (each.shares ??= computeShares(model, each));
}

function whereOf({ situation, axis }: ShearCase): { combination: string; place: Text } {
  const place = text('column.place.along', { direction: axis === 'mx' ? 'y' : 'x' });
  return { combination: situation.combination.name, place };
}

type Judge = (each: ShearCase, legs: number, steps?: Step[]) => Check;

/** Passes on the legs that are sure, fails on all that there could be, and otherwise asks. */
function judged(heading: CheckHeading, judge: Judge, each: ShearCase, withSteps: boolean): Check {
  const { least, most } = each.legs;
  const sure = judge(each, least, withSteps ? [] : undefined);
  if (sure.status !== 'fail' || most === least) return sure;
  const hoped = judge(each, most, withSteps ? [] : undefined);
  if (hoped.status !== 'pass') return hoped;
  const field = text(each.axis === 'mx' ? 'column.field.legs-y' : 'column.field.legs-x');
  return notChecked(heading, text('column.no-legs', { field }), { ...whereOf(each), steps: sure.steps });
}

/** The worst of the cases, with its steps and its place. */
export function worstCase(heading: CheckHeading, cases: readonly ShearCase[], judge: Judge): Check[] {
  const worst = worstOf(cases, (each) => rankOf(judged(heading, judge, each, false)));
  if (!worst) return [];
  const check = judged(heading, judge, worst, true);
  return [check.status === 'not-checked' ? check : { ...check, ...whereOf(worst) }];
}
