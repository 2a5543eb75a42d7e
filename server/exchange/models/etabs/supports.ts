import { text } from '../../texts/catalogue.ts';
import { type ModelColumn, nameOn } from '../model.ts';
import type { Entry } from './records.ts';
import type { Corner, Source } from './source.ts';

type Foundation = Pick<ModelColumn['place'], 'baseLevelM' | 'springs'>;

const holds = (entry: Entry | undefined, freedom: string): boolean =>
  entry?.choice('RESTRAINT').includes(freedom) ?? false;
const isSupport = (entry: Entry): boolean =>
  /[UR][XYZ]/.test(entry.choice('RESTRAINT')) || entry.has('SPRINGPROP');

/** The restraints and springs of points. Only those under a column or a wall have a place in the building. */
export class Supports {
  private readonly assigned: Map<string, Entry>;
  private readonly springs: Map<string, Entry>;
  private readonly used = new Set<Entry>();

  constructor(private readonly source: Source) {
    const entries = [...source.records.byName('POINTASSIGN', 2).values()];
    this.assigned = new Map(
      entries.map((entry) => [`${entry.name}\n${source.indexOf(entry.words[1])}`, entry]),
    );
    this.springs = source.records.byName('POINTSPRING');
  }

  /** Under a member whose foot is at these corners, of the level with this index. */
  under(feet: readonly Corner[], index: number, name: string): Foundation {
    const { account, kN, m } = this.source;
    const entries = feet
      .flatMap(({ point }) => this.assigned.get(`${point}\n${index}`) ?? [])
      .filter(isSupport);
    const [entry] = entries;
    const levelM = feet[0]?.levelM ?? 0;
    const level = index > 0 || Math.abs(levelM) > 1e-3 ? { baseLevelM: levelM } : {};
    if (!entry) {
      if (index === 0) account.assumed(text('etabs.no-support'), name);
      return index === 0 ? level : {};
    }
    const spring = this.springs.get(entry.text('SPRINGPROP') ?? '');
    if (index > 0 && !holds(entry, 'UZ') && !spring) return {};
    for (const each of entries) this.used.add(each);
    // A wall on a line of pins is fixed in its own plane, and the building has one spring for both.
    if (feet.length > 1) {
      if (!entries.every((each) => holds(each, 'RX') && holds(each, 'RY')))
        account.assumed(text('etabs.wall-fixed'), name);
      return level;
    }
    const stiffness = (freedoms: string[], unit: number): number =>
      Math.min(
        ...freedoms.map((freedom) =>
          holds(entry, freedom) ? Infinity : (spring?.number(freedom) ?? 0) * unit,
        ),
      );
    const [vertical, horizontal, rotational] = [
      stiffness(['UZ'], kN / m),
      stiffness(['UX', 'UY'], kN / m),
      stiffness(['RX', 'RY'], kN * m),
    ];
    if (vertical === 0 || horizontal === 0) account.assumed(text('etabs.sliding-support'), name);
    const finite = (value: number): number | undefined => (value < 1e12 ? value : undefined);
    const springs = {
      verticalKnPerM: finite(vertical) || undefined,
      horizontalKnPerM: finite(horizontal) || undefined,
      rotationalKnmPerRad: finite(rotational),
    };
    return Object.values(springs).every((each) => each === undefined) ? level : { ...level, springs };
  }

  accountForRest(): void {
    const { account } = this.source;
    for (const entry of this.assigned.values()) {
      if (this.used.has(entry) || !isSupport(entry)) continue;
      const tell = this.source.indexOf(entry.words[1]) === 0 ? 'ignored' : 'leftOut';
      account[tell](text('etabs.other-support'), nameOn(entry.name, entry.words[1] ?? ''));
    }
  }
}
