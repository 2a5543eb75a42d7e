import type { LoadCase } from '../../actions/fields.ts';
import { sumOf } from '../../core/select.ts';
import { intensityAt } from '../../members/beam/analysis/loads.ts';
import type { BeamLoad } from '../../members/beam/fields.ts';
import type { Point } from '../../section/geometry/plane.ts';
import { type BarLoad, Loading } from '../frame/loading.ts';
import { times } from '../frame/model.ts';
import type { Structure } from '../frame/structure.ts';
import type { Beam, Column, Contact, Joint, Slab } from '../geometry/parts.ts';
import { meanOf, pointOn } from '../geometry/polygons.ts';

/** The loads of one case, as they are put on the frame. */
export class CaseLoads {
  readonly all: Loading;
  /** Those of `all` that act in plan, which alone make the sway of γz. */
  horizontal?: Loading;
  /** The torque of a wind's eccentricity, which acts with either sign and is not in `all`. */
  twist?: Loading;
  /** In x, y and z, summed from the input and not from what reached the frame, so that lost load shows. */
  readonly applied: [number, number, number] = [0, 0, 0];
  /** The downward load on each slab and beam. */
  readonly carried = new Map<Beam | Slab, number>();
  hasVertical = false;

  constructor(
    readonly loadCase: LoadCase,
    readonly structure: Structure,
  ) {
    this.all = new Loading(structure);
  }

  get name(): string {
    return this.loadCase.name;
  }

  weigh(downward: number): void {
    this.applied[2] -= downward;
    this.hasVertical = true;
  }

  carry(member: Beam | Slab, downward: number): void {
    this.carried.set(member, (this.carried.get(member) ?? 0) + downward);
  }

  /** `put` places a horizontal `force` on a loading. */
  push(force: Point, put: (loading: Loading) => void): void {
    this.applied[0] += force[0];
    this.applied[1] += force[1];
    put(this.all);
    put((this.horizontal ??= new Loading(this.structure)));
  }
}

/** Shares a force at a point, and a torque, among joints as a rigid floor would. */
export function pushJoints(
  loading: Loading,
  joints: readonly Joint[],
  [fx, fy]: Point,
  at: Point,
  torque = 0,
): void {
  const [x, y] = meanOf(joints.map((joint) => joint.at));
  const moment = torque + (at[0] - x) * fy - (at[1] - y) * fx;
  const inertia = sumOf(joints, (joint) => (joint.at[0] - x) ** 2 + (joint.at[1] - y) ** 2);
  const swing = inertia > 1e-6 ? moment / inertia : 0;
  for (const { node, at: point } of joints) {
    loading.addForce(node, [
      fx / joints.length - swing * (point[1] - y),
      fy / joints.length + swing * (point[0] - x),
      0,
    ]);
    if (swing === 0) loading.addMoment(node, [0, 0, moment / joints.length]);
  }
}

export function loadJoint(loading: Loading, { node, at }: Joint, downward: number, point: Point): void {
  loading.addForce(node, [0, 0, -downward], [point[0] - at[0], point[1] - at[1], 0]);
}

function loadContact(
  loading: Loading,
  { axis }: Beam,
  { joint }: Contact,
  { action, at, value }: Extract<BarLoad, { at: number }>,
): void {
  const [x, y] = axis.along;
  if (action === 'y') loadJoint(loading, joint, -value, pointOn(axis, at));
  else loading.addMoment(joint.node, times(action === 'torque' ? [x, y, 0] : [y, -x, 0], value));
}

const SAME_PLACE_M = 1e-3;

/** Positions run from the beam's start. What falls within a joint goes straight to it. */
export function loadBeam(cases: CaseLoads, beam: Beam, load: BarLoad): void {
  const { contacts, firstBar } = beam;
  const { all } = cases;
  const { action } = load;
  if (action === 'y')
    cases.carry(beam, 'at' in load ? -load.value : ((load.start + load.end) * (load.from - load.to)) / 2);
  if ('at' in load) {
    const index = Math.max(
      0,
      contacts.findLastIndex(({ enter }) => enter <= load.at + SAME_PLACE_M),
    );
    const contact = contacts[index]!;
    const isOnBar = load.at > contact.leave + SAME_PLACE_M && index < contacts.length - 1;
    if (isOnBar) all.addToBar(firstBar + index, { ...load, at: load.at - contact.leave });
    else loadContact(all, beam, contact, load);
    return;
  }
  contacts.forEach((contact, index) => {
    const next = contacts[index + 1];
    let from = index === 0 ? load.from : Math.max(load.from, contact.enter);
    let to = next ? Math.min(load.to, contact.leave) : load.to;
    const third = (to - from) / 3;
    if (third > 0) {
      loadContact(all, beam, contact, {
        action,
        at: from + third,
        value: 1.5 * third * intensityAt(load, from),
      });
      loadContact(all, beam, contact, { action, at: to - third, value: 1.5 * third * intensityAt(load, to) });
    }
    if (!next) return;
    from = Math.max(load.from, contact.leave);
    to = Math.min(load.to, next.enter);
    if (to - from < 1e-9) return;
    all.addToBar(firstBar + index, {
      action,
      from: from - contact.leave,
      to: to - contact.leave,
      start: intensityAt(load, from),
      end: intensityAt(load, to),
    });
  });
}

/** Reinforced concrete, in kN/m³ (8.2.2). */
const UNIT_WEIGHT = 25;

export type CaseFinder = (name: string) => CaseLoads;

export function addBeamLoads(beam: Beam, caseOf: CaseFinder): void {
  const { input, section, lengthM } = beam;
  const own: BeamLoad[] =
    input.selfWeightCase === undefined
      ? []
      : [{ loadCase: input.selfWeightCase, type: 'uniform', value: UNIT_WEIGHT * section.area }];
  for (const load of [...own, ...input.loads]) {
    const cases = caseOf(load.loadCase);
    const action = load.type === 'moment' ? 'couple' : load.type.endsWith('torque') ? 'torque' : 'y';
    const sign = action === 'torque' ? 1 : -1;
    if ('atM' in load) {
      loadBeam(cases, beam, { action, at: load.atM, value: sign * load.value });
      cases.weigh(action === 'y' ? load.value : 0);
      continue;
    }
    const { fromM: from = 0, toM: to = lengthM, value } = load;
    const endValue = 'endValue' in load ? load.endValue : value;
    loadBeam(cases, beam, { action, from, to, start: sign * value, end: sign * endValue });
    cases.weigh(action === 'y' ? ((value + endValue) * (to - from)) / 2 : 0);
  }
}

export function addColumnLoads({ input, section, axis, base, top, bar }: Column, caseOf: CaseFinder): void {
  const length = top.levelM - base.levelM;
  if (input.selfWeightCase !== undefined) {
    const [cases, weight] = [caseOf(input.selfWeightCase), UNIT_WEIGHT * section.area];
    cases.all.addToBar(bar, { action: 'along', from: 0, to: length, start: -weight, end: -weight });
    cases.weigh(weight * length);
  }
  for (const load of input.loads) {
    // A load that makes a positive moment between two floors pushes towards -x or -y.
    const [action, value] = [load.bends === 'mx' ? 'y' : 'x', -load.value] as const;
    const onBar: BarLoad =
      load.type === 'point'
        ? { action, at: load.atM, value }
        : { action, from: 0, to: length, start: value, end: value };
    const total = load.type === 'point' ? value : value * length;
    const force = pointOn(
      { ...axis, origin: [0, 0] },
      action === 'x' ? total : 0,
      action === 'y' ? total : 0,
    );
    caseOf(load.loadCase).push(force, (loading) => loading.addToBar(bar, onBar));
  }
}
