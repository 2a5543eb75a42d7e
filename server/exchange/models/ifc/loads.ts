import {
  distanceAlong,
  distanceToEdge,
  distanceToRings,
  encloses,
  grouped,
  leastBy,
} from '../../../engine/geometry.ts';
import { text } from '../../texts/catalogue.ts';
import type { Model, ModelBeam, ModelSlab } from '../model.ts';
import type { PlanIndex } from '../plan-geometry.ts';
import { axesOf } from './analysis.ts';
import { axisOfBeam, indexed, lengthOfBeam } from './beams.ts';
import type { Entity } from './file.ts';
import { STEP_M } from './floors.ts';
import { LoadCases } from './load-cases.ts';
import type { Floor, Placed } from './parts.ts';
import type { Source } from './source.ts';
import { inPlan, minus, neighbours, norm, scaled, sum, unit, type Vector } from './space.ts';
import { topologyOf } from './topology.ts';

type Carrier = Placed<ModelBeam | ModelSlab>;

/** One action in one load case. */
interface Applied {
  action: Entity;
  /** The member or node that it is on. */
  item: Entity | undefined;
  loadCase: string;
  factor: number;
}

const ON_M = 0.05;

const END_M = 1e-3;
const componentsOf = (name: string): string[] => ['X', 'Y', 'Z'].map((axis) => name + axis);
const FORCES = ['Force', 'LinearForce', 'PlanarForce'].flatMap(componentsOf);
const MOMENTS = ['Moment', 'LinearMoment'].flatMap(componentsOf);

/** Puts an analysis model's actions on the members that were placed. */
class Loads {
  readonly storeyLoads: NonNullable<Model['storeyLoads']> = [];
  private readonly byEntity: Map<Entity | undefined, Carrier[]>;
  private readonly indexes: Map<Floor, PlanIndex<Carrier>>;

  constructor(
    private readonly floors: readonly Floor[],
    private readonly source: Source,
  ) {
    const carriers = ({ beams, slabs }: Floor): Carrier[] => [...beams, ...slabs];
    this.byEntity = grouped(floors.flatMap(carriers), ({ part }) => part.entity);
    this.indexes = new Map(floors.map((floor) => [floor, indexed(carriers(floor))]));
  }

  apply(applied: Applied): void {
    const { action, item } = applied;
    const load = action.ref('AppliedLoad');
    const values = load?.type === 'IfcStructuralLoadConfiguration' ? load.refs('Values') : load ? [load] : [];
    const type = values[0]?.type.replace(/^IfcStructuralLoad/, '') ?? action.type;
    const hasOwnPlace = action.ref('Representation') !== undefined;
    const [points = [], ...holes] =
      ((hasOwnPlace ? action : item) && topologyOf(hasOwnPlace ? action : item!, this.source).loops) ?? [];
    const locations = load?.numbers('Locations') ?? [];
    const isPlain = values.length === 1 && locations.length === 0 && !action.type.endsWith('Varying');
    const isAlong = points.length === 2 && values.length > 0 && locations.length === values.length;
    const along = (at: number): Vector =>
      sum(points[0]!, unit(minus(points[1]!, points[0]!)), at * this.source.units.m);
    if (values.some((value) => MOMENTS.some((name) => value.number(name)))) this.leaveOut(applied, 'Moment');

    if (type === 'SingleForce' && isPlain && points.length === 1) this.point(applied, values[0]!, points[0]!);
    else if (type === 'SingleForce' && isAlong)
      values.forEach((value, index) => this.point(applied, value, along(locations[index]!)));
    else if (type === 'LinearForce' && isPlain && points.length === 2)
      this.line(applied, [values[0]!, values[0]!], points as [Vector, Vector], !hasOwnPlace);
    else if (
      type === 'LinearForce' &&
      isAlong &&
      values.length > 1 &&
      !/SINUS|PARABOLA/.test(action.text('PredefinedType') ?? '')
    )
      neighbours(values).forEach((pair, index) =>
        this.line(applied, pair, [along(locations[index]!), along(locations[index + 1]!)], false),
      );
    else if (type === 'PlanarForce' && isPlain && points.length > 2 && !(hasOwnPlace && holes.length > 0))
      this.area(applied, values[0]!, hasOwnPlace ? points : undefined);
    else this.leaveOut(applied, type);
  }

  private leaveOut({ action, item, loadCase }: Applied, type?: string): void {
    const cause = type ? text('model.unknown-load', { type }) : text('model.load-on-nothing', { loadCase });
    const load = action.ref('AppliedLoad');
    const values = load ? [load, ...load.refs('Values')] : [];
    const sizes = values.flatMap((value) => [...FORCES, ...MOMENTS].map((name) => value.number(name)));
    this.source.account.leftOut(cause, (item ?? action).name, sizes.join());
  }

  /** In the building's axes. Undefined if it is in axes that are not known. */
  private forceOf(
    { action, item, factor }: Applied,
    load: Entity,
    name: string,
    size: number,
  ): Vector | undefined {
    const [x, y, z] = ['X', 'Y', 'Z'].map(
      (axis) => (load.number(name + axis) ?? 0) * size * factor,
    ) as Vector;
    if (action.text('GlobalOrLocal') !== 'LOCAL_COORDS') return [x, y, z];
    if (!item) return undefined;
    const {
      loops: [points = []],
      normal,
    } = topologyOf(item, this.source);
    if (points.length === 1) return item.ref('ConditionCoordinateSystem') ? undefined : [x, y, z];
    if (points.length !== 2) return x === 0 && y === 0 && normal ? scaled(normal, z) : undefined;
    const axes = axesOf(item, points, this.source);
    return sum(sum(scaled(axes[0], x), axes[1], y), axes[2], z);
  }

  private floorAt([, , z]: Vector): Floor | undefined {
    return leastBy(
      this.floors.filter(({ levelM }) => Math.abs(levelM - z) <= STEP_M),
      ({ levelM }) => Math.abs(levelM - z),
    );
  }

  /** Its own member, or else a beam and then a slab that lies under all the points. */
  private carrierOf({ item }: Applied, points: readonly Vector[]): ModelBeam | ModelSlab | undefined {
    const own = this.byEntity.get(item)?.[0]?.member;
    if (own?.kind === 'beam') return own;
    const floor = this.floorAt(points[0]!);
    if (!floor || points.some((point) => this.floorAt(point) !== floor)) return undefined;
    const near = this.indexes
      .get(floor)!
      .near(points.map(inPlan), ON_M)
      .map(({ member }) => member);
    const holds = (member: ModelBeam | ModelSlab): boolean =>
      points
        .map(inPlan)
        .every((point) =>
          member.kind === 'beam'
            ? distanceToEdge(point, [member.place.startM, member.place.endM]) <= ON_M
            : encloses(member.outlineM, point) || distanceToRings(point, [member.outlineM]) < END_M,
        );
    return leastBy(near.filter(holds), ({ kind }) => (kind === 'beam' ? 0 : 1));
  }

  private sideways(applied: Applied, [fx, fy]: Vector, at: Vector): void {
    if (Math.hypot(fx, fy) < 1e-9) return;
    const floor = this.floorAt(at);
    if (!floor) return this.leaveOut(applied);
    const { loadCase } = applied;
    this.storeyLoads.push({ storey: floor.name, loadCase, fx, fy, atM: inPlan(at) });
  }

  private point(applied: Applied, load: Entity, at: Vector): void {
    const force = this.forceOf(applied, load, 'Force', this.source.units.kN);
    if (!force) return this.leaveOut(applied, 'LOCAL_COORDS');
    this.sideways(applied, force, at);
    if (Math.abs(force[2]) < 1e-9) return;
    const member = this.carrierOf(applied, [at]);
    const common = { loadCase: applied.loadCase, type: 'point', value: -force[2] } as const;
    if (!member) this.leaveOut(applied);
    else if (member.kind === 'beam') (member.loads ??= []).push({ ...common, atM: positionOn(member, at) });
    else (member.loads ??= []).push({ ...common, atM: inPlan(at) });
  }

  private line(applied: Applied, loads: [Entity, Entity], ends: [Vector, Vector], isWhole: boolean): void {
    const [first, last] = loads.map((load) =>
      this.forceOf(applied, load, 'LinearForce', this.source.units.kNPerM),
    );
    if (!first || !last) return this.leaveOut(applied, 'LOCAL_COORDS');
    const member = this.carrierOf(applied, ends);
    if (!member) return this.leaveOut(applied);
    const run = minus(ends[1], ends[0]);
    if (norm(run) < END_M) return;
    // A trapezoid is two triangles.
    this.sideways(applied, scaled(first, norm(run) / 2), sum(ends[0], run, 1 / 3));
    this.sideways(applied, scaled(last, norm(run) / 2), sum(ends[0], run, 2 / 3));
    if (Math.hypot(first[0], first[1], last[0], last[1]) > 1e-9)
      this.source.account.assumed(text('ifc.sideways'), member.name);
    if (Math.hypot(first[2], last[2]) < 1e-9) return;
    const { loadCase } = applied;
    const isEven = first[2] === last[2];
    if (member.kind === 'slab') {
      if (!isEven) return this.leaveOut(applied, 'LinearForce');
      (member.loads ??= []).push({
        loadCase,
        type: 'line',
        value: -first[2],
        startM: inPlan(ends[0]),
        endM: inPlan(ends[1]),
      });
      return;
    }
    const [start, end] = [first, last]
      .map((force, index) => ({ value: -force[2], atM: positionOn(member, ends[index]!) }))
      .sort((a, b) => a.atM - b.atM);
    const isOwn = this.byEntity.get(applied.item)?.[0]?.member === member;
    const common = {
      loadCase,
      value: start!.value,
      ...(!(isWhole && isOwn) && { fromM: start!.atM, toM: end!.atM }),
    };
    (member.loads ??= []).push(
      isEven ? { ...common, type: 'uniform' } : { ...common, type: 'trapezoidal', endValue: end!.value },
    );
  }

  private area(applied: Applied, load: Entity, zone: Vector[] | undefined): void {
    const slabs = (this.byEntity.get(applied.item) ?? []).flatMap(({ member }) =>
      member.kind === 'slab' ? member : [],
    );
    if (slabs.length === 0) return this.leaveOut(applied);
    const force = this.forceOf(applied, load, 'PlanarForce', this.source.units.kNPerM2);
    if (!force || Math.hypot(force[0], force[1]) > 1e-9) this.leaveOut(applied, 'PlanarForceX, PlanarForceY');
    if (!force?.[2]) return;
    for (const slab of slabs)
      (slab.loads ??= []).push({
        loadCase: applied.loadCase,
        type: 'uniform',
        value: -force[2],
        zoneM: zone?.map(inPlan),
      });
  }
}

const positionOn = (beam: ModelBeam, point: Vector): number =>
  Math.min(lengthOfBeam(beam), Math.max(0, distanceAlong(axisOfBeam(beam), inPlan(point))));

export function readLoads(floors: readonly Floor[], source: Source): Omit<Model, 'storeys' | 'members'> {
  const cases = new LoadCases(source);
  const loads = new Loads(floors, source);
  const itemsOf = source.file.related(
    'IfcRelConnectsStructuralActivity',
    'RelatedStructuralActivity',
    'RelatingElement',
  );
  for (const action of source.file.all('IfcStructuralAction')) {
    const uses = cases.of(action);
    if (uses.length === 0) source.leaveOut(action, text('ifc.no-case'));
    for (const use of uses) loads.apply({ action, item: itemsOf(action)[0], ...use });
  }
  for (const { type } of source.file.all('IfcStructuralReaction'))
    source.account.ignored(text('ifc.results'), type);
  cases.accountForRest();
  return {
    loadCases: [...cases.used.values()],
    selfWeightCase: cases.selfWeightCase,
    storeyLoads: loads.storeyLoads,
  };
}
