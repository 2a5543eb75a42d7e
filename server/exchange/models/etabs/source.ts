import type { Text } from '../../../engine/results.ts';
import { excerpt, Unreadable } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account, Polyline } from '../account.ts';
import { rounded } from '../admission.ts';
import { refuseOversize } from '../assemble.ts';
import { nameOn } from '../model.ts';
import type { Pair } from '../plan-geometry.ts';
import type { Entry, Records } from './records.ts';

const GRAVITY = 9.80665;
const POUND_KN = 0.45359237e-3 * GRAVITY;
const KILONEWTONS = new Map(
  Object.entries({
    KN: 1,
    N: 1e-3,
    KGF: GRAVITY / 1000,
    KG: GRAVITY / 1000,
    TONF: GRAVITY,
    TON: GRAVITY,
    LB: POUND_KN,
    KIP: 1000 * POUND_KN,
  }),
);
const MOST_CORNERS = 400;
const METRES = new Map(Object.entries({ M: 1, CM: 1e-2, MM: 1e-3, MICRON: 1e-6, IN: 0.0254, FT: 0.3048 }));

export interface Level {
  name: string;
  levelM: number;
}

export interface Corner {
  point: string;
  at: Pair;
  levelM: number;
}

/** A line or an area of the plan on one storey. */
export interface Assigned {
  label: string;
  name: string;
  /** The label and the storey, as loads name them. */
  key: string;
  /** Among the levels: 0 is the base. */
  index: number;
  shape: Entry;
  entry: Entry;
}

/** What every part of the reader needs: the units, the levels and the points. */
export class Source {
  /** What one of the file's units is in kN, and in m. */
  readonly kN: number;
  readonly m: number;
  /** Upwards from the base. */
  readonly levels: Level[];
  private readonly indexes: Map<string, number>;
  private readonly points: Map<string, Entry>;

  constructor(
    readonly records: Records,
    readonly account: Account,
  ) {
    const [force = '', length = ''] = records.all('UNITS')[0]?.words ?? [];
    this.kN = KILONEWTONS.get(force.toUpperCase()) ?? NaN;
    this.m = METRES.get(length.toUpperCase()) ?? NaN;
    if (Number.isNaN(this.kN * this.m))
      throw new Unreadable(text('etabs.units', { units: excerpt(`${force} ${length}`.trim()) }));
    account.read(text('etabs.read.units', { units: `${force}, ${length}` }));

    const storeys = [...records.byName('STORY').values()].reverse();
    refuseOversize('storeys', storeys.length - 1);
    if (storeys.slice(1).some((entry) => !entry.has('HEIGHT'))) throw new Unreadable(text('etabs.towers'));
    let levelM = 0;
    this.levels = storeys.map((entry, index) => ({
      name: entry.name.trim().normalize(),
      levelM: (levelM += index === 0 ? 0 : (entry.number('HEIGHT') ?? 0) * this.m),
    }));
    // Where towers are on, assignments put the tower's name before the storey's.
    const tower = storeys.findLast((entry) => entry.has('TOWER'))?.text('TOWER');
    const prefixes = tower === undefined ? [''] : [`${tower}-`, ''];
    this.indexes = new Map(
      prefixes.flatMap((prefix) => storeys.map(({ name }, index) => [prefix + name, index])),
    );
    this.points = new Map(records.all('POINT').map((entry) => [entry.name, entry]));
  }

  indexOf(storey = ''): number | undefined {
    return this.indexes.get(storey);
  }

  /** A point's third number is its distance below the floor. */
  corner(point: string | undefined, index: number, usedBy: Entry): Corner {
    const [entry, level] = [this.points.get(point ?? ''), this.levels[index]];
    if (!entry || !level) throw usedBy.unreadable();
    const [x, y, below] = [1, 2, 3].map(
      (at) => entry.numberIn(entry.words[at] ?? (at === 3 ? '0' : '')) * this.m,
    );
    return { point: entry.name, at: [x!, y!], levelM: level.levelM - below! };
  }

  assigned(kind: 'LINE' | 'AREA'): Assigned[] {
    const shapes = this.records.byName(kind);
    return [...this.records.byName(`${kind}ASSIGN`, 2)].map(([key, entry]) => {
      const [shape, index] = [shapes.get(entry.name), this.indexOf(entry.words[1])];
      if (!shape || index === undefined) throw entry.unreadable();
      return {
        label: entry.name,
        name: nameOn(entry.name, this.levels[index]!.name),
        key,
        index,
        shape,
        entry,
      };
    });
  }

  /** A member's identity on a storey. A pier may have a column's label. */
  identity(
    kind: 'frame' | 'pier' | 'area',
    label: string,
    index: number,
  ): { id: string; name: string; storey: string } {
    const storey = this.levels[index]!.name;
    return { id: `${kind}/${label}/${storey}`, name: nameOn(label, storey), storey };
  }

  /**
   * `LINE "C1" COLUMN "1" "1" 1` runs from its first point, that many storeys down, to its second. `AREA "W1" PANEL 4
   * "1" "2" "2" "1" 1 1 0 0` has its points, then how many storeys down each is. Undefined if it goes below the base.
   */
  cornersOf({ shape, index }: Assigned): Corner[] | undefined {
    const isLine = shape.keyword === 'LINE';
    const words = shape.words.slice(!isLine && /^\d+$/.test(shape.words[1] ?? '') ? 1 : 2);
    const count = isLine ? 2 : shape.numberIn(words.shift());
    if (!isLine && !(Number.isInteger(count) && count >= 3 && count <= MOST_CORNERS))
      throw shape.unreadable();
    const indexes = Array.from({ length: count }, (_, at) =>
      isLine && at > 0 ? index : index - shape.numberIn(words[count + at] ?? '0'),
    );
    return indexes.some((each) => each < 0)
      ? undefined
      : indexes.map((each, at) => this.corner(words[at], each, shape));
  }

  leaveOut(assigned: Assigned, cause: Text): undefined {
    const sketch = (): Polyline => {
      const line = this.cornersOf(assigned)?.map(({ at, levelM }) => [...at, levelM] as const) ?? [];
      return line.length > 2 ? [...line, line[0]!] : line;
    };
    const detail = JSON.stringify([assigned.entry.text('SECTION'), rounded(sketch())]);
    this.account.leftOut(cause, assigned.name, detail, sketch);
    return undefined;
  }
}
