import { factorOf, isUltimate } from '../../actions/combination.ts';
import type { Combination, CombinationKind } from '../../actions/fields.ts';
import { concreteOf } from '../../code/materials/concrete.ts';
import type { SteelGrade } from '../../code/materials/fields.ts';
import { transverseGrade, yieldStrength } from '../../code/materials/steel.ts';
import type { MemberContext } from '../kind.ts';
import type { Edition } from '../../core/fields.ts';
import { memoised } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import { tabledCreep } from '../../code/materials/creep.ts';
import { exceeds, slendernessLimits } from './clauses/slenderness.ts';
import { type Column, columnOf, magnified, type Situation } from './column.ts';
import { isEmpty, type Loading, loadingOf, scaled } from './first-order.ts';
import { type Geometry, geometryOf } from './geometry.ts';
import type { Approach } from './methods/assess.ts';
import { refusal } from './methods/range.ts';
import type { ColumnMember, ColumnMethod } from './fields.ts';
import { Strength } from './strength.ts';
import { text } from './texts.ts';

export interface ColumnContext extends MemberContext<ColumnMember> {
  /** Of a design's search, which reads no warning and no load factor of a rupture. */
  isTrial?: boolean;
}

/** Pastore (2020) takes Nsg = 0.75·Nd, a little more than a load that is all permanent would give. */
export const SUSTAINED_FRACTION = 0.75;

export interface CombinedSituation extends Situation {
  combination: Combination;
}

export interface ColumnModel extends ColumnContext {
  column: Column;
  method: ColumnMethod;
  /** Undefined when the member gives none. */
  creep: number | undefined;
  /** One for each ultimate combination that loads the column, the most compressed first. */
  situations: CombinedSituation[];
  /** In any of them. */
  isCompressed: boolean;
  maxAggregateMm: number;
}

/** How far a method can take the verification. With a `gap`, a failure stands but a pass does not. */
export interface Plan {
  approach: Approach;
  gap: Text | null;
}

export function planFor({ column, creep }: ColumnModel, method: ColumnMethod): Plan {
  const outOfRange = refusal(column, method);
  if (outOfRange) return { approach: 'first-order', gap: outOfRange };
  const slenderness = column.largestSlenderness;
  const lacksCreep = creep === undefined && exceeds(slenderness, slendernessLimits.moderate);
  return { approach: method, gap: lacksCreep ? text('column.no-creep', { slenderness }) : null };
}

function creepOf(
  { creep, creepTable, concrete }: ColumnContext['member'],
  geometry: Geometry,
): number | undefined {
  if (!creepTable) return creep;
  return tabledCreep({ ...creepTable, fck: concrete.fck, thicknessCm: geometry.notionalThicknessCm });
}

/** By default the bars' own steel, or CA-60 for a wire. */
export function tieSteelOf({
  stirrupSteel,
  stirrups,
  steel,
}: Pick<ColumnMember, 'stirrupSteel' | 'stirrups' | 'steel'>): { grade: SteelGrade; fywk: number } {
  const grade = transverseGrade({ steel, stirrupSteel }, stirrups?.diameterMm ?? Infinity);
  return { grade, fywk: yieldStrength[grade] };
}

export function loadingIn(member: ColumnContext['member'], combination: Combination): Loading {
  return loadingOf(member, (loadCase) => factorOf(combination, loadCase));
}

const strengthsOf = (
  { geometry }: Column,
  member: ColumnContext['member'],
  edition: Edition,
): ((kind: CombinationKind) => Strength) => memoised((kind) => new Strength(geometry, member, edition, kind));

function situationsOf(context: ColumnContext, column: Column, creep: number): CombinedSituation[] {
  const { member, combinations, loadCases, edition } = context;
  const strengthIn = strengthsOf(column, member, edition);
  const quasiPermanent = combinations
    .filter(({ kind }) => kind === 'quasi-permanent')
    .map((combination) => loadingIn(member, combination));
  const factored = loadCases.filter(({ action }) => action === 'design');
  const situations = combinations
    .filter(({ kind }) => isUltimate(kind))
    .map((combination) => {
      const strength = strengthIn(combination.kind);
      const loading = loadingIn(member, combination);
      const isFactored = factored.some(({ name }) => factorOf(combination, name) !== 0);
      const sustained = isFactored
        ? [scaled(loading, member.sustainedFraction ?? SUSTAINED_FRACTION)]
        : quasiPermanent;
      return { combination, column, strength, loading: magnified(column, loading), creep, sustained };
    });
  const sheared = member.forces.filter(({ vx, vy, t }) => vx || vy || t);
  const isLoaded = ({ loading, combination }: CombinedSituation): boolean =>
    !isEmpty(loading) || sheared.some(({ loadCase }) => factorOf(combination, loadCase) !== 0);
  return situations.filter(isLoaded).sort((a, b) => b.loading.n - a.loading.n);
}

/** The same column with other bars, which leave its forces as they are. */
export function withBars(model: ColumnModel, bars: ColumnMember['bars']): ColumnModel {
  const member = { ...model.member, bars };
  const column = columnOf(geometryOf(member), member);
  const strengthIn = strengthsOf(column, member, model.edition);
  const situations = model.situations.map((each) => ({
    ...each,
    column,
    strength: strengthIn(each.combination.kind),
  }));
  return { ...model, member, column, situations };
}

export function modelOf(context: ColumnContext): ColumnModel {
  const { member } = context;
  const column = columnOf(geometryOf(member), member);
  const creep = creepOf(member, column.geometry);
  const situations = situationsOf(context, column, creep ?? 0);
  const isCompressed = situations.some(({ loading }) => loading.n > 0);
  const { maxAggregateMm } = concreteOf(member.concrete, context.edition);
  return {
    member,
    edition: context.edition,
    exposureClass: context.exposureClass,
    loadCases: context.loadCases,
    combinations: context.combinations,
    isTrial: context.isTrial,
    column,
    method: member.method ?? 'general',
    creep,
    situations,
    isCompressed,
    maxAggregateMm,
  };
}
