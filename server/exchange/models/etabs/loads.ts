import {
  distance,
  distanceToEdge,
  grouped,
  sharedArea,
  signedArea,
  sumOf,
} from '../../../engine/geometry.ts';
import type { Building } from '../../../engine/inputs.ts';
import { excerpt } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import { type ModelBeam, nameOn } from '../model.ts';
import { alongLine, type Pair, PlanIndex, pointAlong } from '../plan-geometry.ts';
import type { Slabs } from './areas.ts';
import { DROPPED_M, type Frames } from './frames.ts';
import type { Patterns } from './patterns.ts';
import type { Entry } from './records.ts';
import type { Source } from './source.ts';

type StoreyLoads = NonNullable<Building['storeyLoads']>;

/** More patterns than a building may have. */
const LARGEST_SET = 100;
const ON_BEAM_M = 0.02;
/** Of a load's area, with the rest past the edges of the slabs under it. */
const WHOLE = 0.999;
/** What makes a load in each direction a downward one. Axis 2 of a level beam points up. */
const DOWNWARD = new Map([
  ['GRAV', 1],
  ['GRAVPROJ', 1],
  ['Z', -1],
  ['ZPROJ', -1],
]);
const downward = (entry: Entry, upwardAxis?: string): number | undefined =>
  entry.choice('DIR') === upwardAxis ? -1 : DOWNWARD.get(entry.choice('DIR'));

/** Puts each load of the file on its member, or in the account. */
export class Loads {
  readonly storeyLoads: StoreyLoads = [];
  private readonly beams = new Map<string, PlanIndex<ModelBeam>>();

  constructor(
    private readonly source: Source,
    private readonly patterns: Patterns,
    private readonly frames: Frames,
    private readonly slabs: Slabs,
  ) {
    for (const [storey, beams] of grouped([...frames.beams.values()], (beam) => beam.storey)) {
      const floor = new PlanIndex<ModelBeam>();
      for (const beam of beams) floor.add(beam, [beam.place.startM, beam.place.endM]);
      this.beams.set(storey, floor);
    }
  }

  read(): void {
    const { records } = this.source;
    for (const entry of records.all('LINELOAD'))
      this.place(entry, entry.text('LC'), (name, key) => this.onLine(entry, name, key));
    for (const entry of records.all('POINTLOAD'))
      this.place(entry, entry.text('LC'), (name) => this.onPoint(entry, name));
    const sets = grouped(records.all('SHELLUNIFORMLOADSET'), ({ name }) => name);
    for (const entry of records.all('AREALOAD')) {
      const set = entry.choice('TYPE') === 'UNIFLOADSET' ? sets.get(entry.words.at(-1) ?? '') : undefined;
      if (!set) this.place(entry, entry.text('LC'), (name, key) => this.onArea(entry, name, key));
      if (set && set.length > LARGEST_SET) throw entry.unreadable();
      for (const part of set ?? [])
        this.place(
          entry,
          part.text('LOADPAT'),
          (name, key) => this.spread(name, key, part.number('VALUE')),
          part,
        );
    }
    for (const keyword of ['WIND', 'SEISMIC']) for (const entry of records.all(keyword)) this.onStorey(entry);
  }

  /** `put` gives false for a load of a type or a direction that has no place, and undefined where nothing would bear it. */
  private place(
    entry: Entry,
    pattern = '',
    put: (loadCase: string, key: string) => boolean | undefined,
    ofSet?: Entry,
  ): void {
    const [label = '', storey = ''] = entry.words;
    const loadCase = this.patterns.cases.get(pattern)?.name;
    const isPut = loadCase !== undefined && put(loadCase, `${label}\n${storey}`);
    if (isPut) return;
    const type = excerpt(`${entry.choice('TYPE')} ${entry.choice('DIR')}`.trim());
    const cause =
      loadCase === undefined
        ? text('etabs.load-of-unknown-pattern', { pattern: excerpt(pattern) })
        : text(
            isPut === false ? 'model.unknown-load' : 'model.load-on-nothing',
            isPut === false ? { type } : { loadCase },
          );
    this.source.account.leftOut(cause, nameOn(label, storey), entry.line + (ofSet?.line ?? ''));
  }

  private onLine(entry: Entry, loadCase: string, key: string): boolean | undefined {
    const { kN, m } = this.source;
    const [beam, line] = [this.frames.beams.get(key), this.frames.loadLines.get(key)];
    const ends = beam?.place ?? line;
    if (!ends) return undefined;
    const length = distance(ends.startM, ends.endM);
    const position = (relative: string, absolute: string): number =>
      entry.has(absolute) ? entry.number(absolute)! * m : (entry.number(relative) ?? NaN) * length;
    const sign = downward(entry, beam ? '2' : undefined) ?? NaN;
    const force = (name: string): number => (entry.number(name) ?? NaN) * sign * kN;
    const type = entry.choice('TYPE');
    const load =
      type === 'UNIFF'
        ? ({ type: 'uniform', value: force('FVAL') / m } as const)
        : type === 'POINTF'
          ? ({ type: 'point', value: force('FVAL'), atM: position('RDIST', 'ADIST') } as const)
          : ({
              type: 'trapezoidal',
              value: force('FSTART') / m,
              endValue: force('FEND') / m,
              fromM: position('RDSTART', 'ADSTART'),
              toM: position('RDEND', 'ADEND'),
            } as const);
    if (!['UNIFF', 'POINTF', 'TRAPF'].includes(type) || Object.values(load).some(Number.isNaN)) return false;
    if (load.type === 'trapezoidal' && Math.abs(load.toM - load.fromM) < 1e-3) return true;
    if (beam) return Boolean(beam.loads?.push({ loadCase, ...load }));
    if (!line || (load.type === 'trapezoidal' && load.value !== load.endValue)) return false;
    const at = (along: number): Pair => pointAlong(line.startM, line.endM, along);
    if (load.type === 'point') return this.atPoint(line.storey, at(load.atM), loadCase, load.value);
    const stretches = this.slabs.along(line.storey, at(load.fromM ?? 0), at(load.toM ?? length));
    for (const {
      slab,
      ends: [startM, endM],
    } of stretches)
      slab?.loads?.push({ loadCase, type: 'line', value: load.value, startM, endM });
    return stretches.every(({ slab }) => slab) || undefined;
  }

  private onArea(entry: Entry, loadCase: string, key: string): boolean | undefined {
    const sign = downward(entry);
    if (!this.slabs.byKey.has(key) && !this.slabs.loadAreas.has(key)) return undefined;
    return (
      entry.choice('TYPE') === 'UNIFF' &&
      sign !== undefined &&
      this.spread(loadCase, key, sign * (entry.number('FVAL') ?? NaN))
    );
  }

  private spread(loadCase: string, key: string, pressure = NaN): boolean | undefined {
    const value = (pressure * this.source.kN) / this.source.m ** 2;
    if (Number.isNaN(value)) return false;
    const zone = this.slabs.loadAreas.get(key);
    const slabs = zone ? this.slabs.overlapping(zone.storey, zone.ring) : [this.slabs.byKey.get(key)];
    for (const slab of slabs) slab?.loads?.push({ loadCase, type: 'uniform', value, zoneM: zone?.ring });
    if (!zone) return slabs[0] && true;
    const borne = sumOf(slabs, (slab) => sharedArea(zone.ring, slab!.outlineM));
    return borne > WHOLE * Math.abs(signedArea(zone.ring)) || undefined;
  }

  private atPoint(storey: string, point: Pair, loadCase: string, value: number): true | undefined {
    const near = this.beams.get(storey)?.near([point], ON_BEAM_M) ?? [];
    const beam = near.find(({ place }) => distanceToEdge(point, [place.startM, place.endM]) <= ON_BEAM_M);
    if (!beam)
      return this.slabs.under(storey, [point])?.loads?.push({ loadCase, type: 'point', value, atM: point })
        ? true
        : undefined;
    const { startM, endM } = beam.place;
    const atM = Math.min(distance(startM, endM), Math.max(0, alongLine(startM, endM, point)[0]));
    beam.loads?.push({ loadCase, type: 'point', value, atM });
    return true;
  }

  private onPoint(entry: Entry, loadCase: string): boolean | undefined {
    const { source } = this;
    const index = source.indexOf(entry.words[1]);
    if (entry.choice('TYPE') !== 'FORCE') return false;
    if (!index) return undefined;
    const { at, levelM } = source.corner(entry.name, index, entry);
    const storey = source.levels[index]!;
    if (Math.abs(levelM - storey.levelM) > DROPPED_M) return undefined;
    if (entry.number('MX') || entry.number('MY'))
      source.account.leftOut(
        text('model.unknown-load', { type: 'MX, MY' }),
        nameOn(entry.name, storey.name),
        entry.line,
      );
    this.push(entry, storey.name, loadCase, at);
    const down = -(entry.number('FZ') ?? 0) * source.kN;
    return down === 0 || this.atPoint(storey.name, at, loadCase, down);
  }

  private push(entry: Entry, storey: string, loadCase: string, atM: Pair | undefined): void {
    const { kN, m } = this.source;
    const [fx, fy, mz] = [
      (entry.number('FX') ?? 0) * kN,
      (entry.number('FY') ?? 0) * kN,
      (entry.number('MZ') ?? 0) * kN * m,
    ];
    if (fx === 0 && fy === 0 && mz === 0) return;
    this.storeyLoads.push({ storey, loadCase, fx, fy, ...(mz !== 0 && { mz }), ...(atM && { atM }) });
  }

  /** Forces that the user typed for each floor. Those that the program works out from a code are not in the file. */
  private onStorey(entry: Entry): void {
    const { source } = this;
    const loadCase = this.patterns.cases.get(entry.name)?.name;
    const index = entry.words
      .slice(1)
      .map((word, at) => (entry.words[at]?.toUpperCase() === 'SET' ? undefined : source.indexOf(word)))
      .find(Boolean);
    const hasForces = entry.has(/^(FX|FY|MZ)$/);
    if (!hasForces && /^USER( LOADS?)?$/i.test(entry.words[1] ?? '')) return;
    if (!hasForces || !index || loadCase === undefined || (entry.number('SET') ?? 1) !== 1) {
      source.account.leftOut(
        text(entry.keyword === 'WIND' ? 'etabs.automatic-wind' : 'etabs.automatic-seismic'),
        entry.name,
        entry.line,
      );
      return;
    }
    const [x, y] = [entry.number('XLOC', 'X'), entry.number('YLOC', 'Y')];
    this.push(
      entry,
      source.levels[index]!.name,
      loadCase,
      x === undefined || y === undefined ? undefined : [x * source.m, y * source.m],
    );
  }
}
