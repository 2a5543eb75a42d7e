import type { Text } from '../../../engine/results.ts';
import type { Bar } from '../../../engine/inputs.ts';
import { grouped } from '../../../engine/geometry.ts';
import { excerpt } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { ModelColumn, ModelMember } from '../model.ts';
import { type Pair, turned } from '../plan-geometry.ts';
import { designedSection } from './designer.ts';
import type { Entry } from './records.ts';
import type { Assigned, Source } from './source.ts';

type Shape = ModelColumn['section'];
type Reinforcement = Pick<ModelColumn, 'bars' | 'stirrups' | 'steel' | 'stirrupSteel'>;

/** In kN/m³: the 25 that the analysis takes, and its rounding in other units. */
const HEAVIEST = 25.1;
const MOST_BARS = 400;
/** In MPa. 5,000 kgf/cm² is CA-50. */
const CA_50 = 490;

const diameterOfArea = (area: number): number => Math.sqrt((4 * area) / Math.PI);

/** Bar centres, given by how many stand on the faces along axis 2 and along axis 3. */
function barsOf(pattern: string, section: Shape, insetCm: number): Pair[] {
  const [, alongDepth = '', alongWidth = ''] = /^R-(\d+)-(\d+)$/.exec(pattern) ?? [];
  const around = Number(/^C-(\d+)$/.exec(pattern)?.[1] ?? 0);
  const [rows, columns] = [Number(alongDepth), Number(alongWidth)];
  if (section.shape !== 'rectangle' && section.shape !== 'circle') return [];
  if (2 * (rows + columns) + around > MOST_BARS) return [];
  const [width, height] =
    section.shape === 'circle'
      ? [section.diameterCm, section.diameterCm]
      : [section.widthCm, section.heightCm];
  const ring = Array.from({ length: around }, (_, index): Pair => {
    const [x, y] = turned([0, Math.min(width, height) / 2 - insetCm], (360 * index) / around);
    return [width / 2 + x, height / 2 + y];
  });
  if (section.shape === 'circle' || rows < 2 || columns < 2) return ring;
  const spread = (count: number, size: number): number[] =>
    Array.from({ length: count }, (_, index) => insetCm + (index * (size - 2 * insetCm)) / (count - 1));
  return spread(rows, height).flatMap((y, row) =>
    spread(columns, width).flatMap((x, column): Pair[] =>
      row % (rows - 1) === 0 || column % (columns - 1) === 0 ? [[x, y]] : [],
    ),
  );
}

/** Materials, frame sections and their bars. A section's depth is along local axis 2, which is the project's y. */
export class Sections {
  private readonly materials: Map<string, Entry>;
  private readonly frames: Map<string, Entry>;
  private readonly details: Map<string, Entry>;
  private readonly barSizes: Map<string, Entry>;
  private readonly drawings: Map<string, Entry[]>;
  private readonly drawn = new Map<string, Shape | undefined>();

  constructor(private readonly source: Source) {
    const { records } = source;
    this.materials = records.byName('MATERIAL');
    this.frames = records.byName('FRAMESECTION');
    this.details = records.byName('CONCRETESECTION');
    this.barSizes = records.byName('REBARDEFINITION');
    this.drawings = grouped(records.all('SDSECTION'), ({ name }) => name);
  }

  /** In the Section Designer. */
  isDesigned({ entry }: Assigned): boolean {
    return this.drawings.has(entry.text('SECTION') ?? '');
  }

  /** The concrete of a frame's or a shell's property, or why it has none. */
  concreteOf(property: Entry, { name, entry }: Assigned): Pick<ModelMember, 'concrete'> | Text {
    const { account, kN, m } = this.source;
    const material = this.materials.get(property.text('MATERIAL') ?? '');
    if (!material || !this.isConcrete(material.name)) return text('model.not-concrete');
    if (material.has('FCU') || /^M ?\d\d\b/.test(material.text('GRADE') ?? material.name))
      account.assumed(text('etabs.cube'), name);
    const factor = (property.number('WMOD') ?? 1) * (entry.number('PROPMODW') ?? 1);
    const weight = (factor * (material.number('WEIGHTPERVOLUME', 'W') ?? 0) * kN) / m ** 3;
    if (weight > HEAVIEST) account.leftOut(text('etabs.heavier'), name, weight.toFixed(1));
    if (property.has(/MOD$/) || entry.has(/^PROPMOD/)) account.changed(text('etabs.modifiers'), name);
    const fck = this.megapascals(material.number('FC', 'FCK', 'FCU'));
    return fck ? { concrete: { fck } } : {};
  }

  frameOf(assigned: Assigned): (Pick<ModelMember, 'concrete'> & { section: Shape }) | Text {
    const property = this.frames.get(assigned.entry.text('SECTION') ?? '');
    if (!property) return text('model.unknown-section');
    const shape = property.choice('SHAPE');
    const concrete = shape === 'NONPRISMATIC' ? {} : this.concreteOf(property, assigned);
    if ('key' in concrete) return concrete;
    const section = this.isDesigned(assigned)
      ? this.designed(property.name, assigned)
      : this.shapeOf(property, assigned.entry, shape.replace(/^CONCRETE /, ''));
    return section
      ? { ...concrete, section }
      : text('etabs.shape', { shape: excerpt(property.text('SHAPE') ?? '') });
  }

  /** Bars that the program was left to design are only its starting guess. */
  reinforcementOf({ name, entry }: Assigned, section: Shape): Reinforcement {
    const { account, m } = this.source;
    const sectionName = entry.text('SECTION') ?? '';
    const details = this.details.get(sectionName);
    if (!details?.has(/^(PATTERN|REBAR)$/)) return {};
    const barMm = this.diameterMm(details, 'LONGBARAREA', 'LONGBARSIZE', 'BARAREA', 'BARSIZE');
    const tieMm = this.diameterMm(details, 'CONFINEBARAREA', 'CONFINEBARSIZE');
    // Files with no tie's size, from before 2013, measure the cover to the bar's centre.
    const insetCm = (details.number('COVER') ?? NaN) * m * 100 + (tieMm ? (tieMm + barMm / 2) / 10 : 0);
    const centres = barsOf(details.choice('PATTERN', 'REBAR'), section, insetCm);
    const isDesigned = details.choice('DESIGNCHECK') === 'DESIGN';
    if (isDesigned || centres.length === 0 || !(barMm > 0 && insetCm > 0) || details.has(/^CORNERBAR/)) {
      account.ignored(text(isDesigned ? 'etabs.bars-to-design' : 'etabs.bars-unknown'), name);
      return {};
    }
    const own = this.frames.get(sectionName)?.text('MATERIAL');
    const barMaterial = details.text('LONGBARMATERIAL') ?? own;
    const tieMaterial = details.text('CONFINEBARMATERIAL') ?? barMaterial;
    const steel = this.gradeOf(barMaterial, name);
    const stirrupSteel = tieMaterial === barMaterial ? steel : this.gradeOf(tieMaterial, name);
    account.read(text('etabs.read.bars'), name);
    const spacingCm = (details.number('CONFINEBARSPACING') ?? 0) * m * 100;
    const [legsX = 2, legsY = 2] = [details.number('NUMCONFINEBARS3'), details.number('NUMCONFINEBARS2')];
    const crossTies = Math.max(0, legsX - 2) + Math.max(0, legsY - 2);
    return {
      steel,
      ...(stirrupSteel !== steel && { stirrupSteel }),
      bars: centres.map(([xCm, yCm]): Bar => ({ xCm, yCm, diameterMm: barMm })),
      ...(tieMm > 0 &&
        spacingCm > 0 && { stirrups: { diameterMm: tieMm, spacingCm, ...(crossTies > 0 && { crossTies }) } }),
    };
  }

  private gradeOf(material: string | undefined, member: string): Reinforcement['steel'] {
    const fy = this.megapascals(this.materials.get(material ?? '')?.number('FY')) ?? 0;
    if (fy >= CA_50) return 'CA-50';
    const cause = text('etabs.weak-steel', { fy: Math.round(fy) });
    this.source.account[fy < 245 ? 'assumed' : 'changed'](cause, member);
    return 'CA-25';
  }

  private isConcrete(material: string): boolean {
    return this.materials.get(material)?.choice('DESIGNTYPE', 'TYPE') === 'CONCRETE';
  }

  private designed(section: string, { name }: Assigned): Shape | undefined {
    const { account, m } = this.source;
    if (!this.drawn.has(section))
      this.drawn.set(
        section,
        designedSection(this.drawings.get(section)!, m, (each) => this.isConcrete(each)),
      );
    if (this.drawn.get(section)) account.assumed(text('etabs.designer'), name);
    return this.drawn.get(section);
  }

  private megapascals(stress: number | undefined): number | undefined {
    return stress && (stress * this.source.kN) / this.source.m ** 2 / 1000;
  }

  /** To a tenth of a millimetre, since areas are rounded in the file. Zero when it is not given. */
  private diameterMm(details: Entry, ...keys: string[]): number {
    const areaKeys = keys.filter((key) => key.endsWith('AREA'));
    const area =
      details.number(...areaKeys) ?? this.barSizes.get(details.text(...keys) ?? '')?.number('AREA') ?? 0;
    return Math.round(diameterOfArea(area) * this.source.m * 1e4) / 10;
  }

  private shapeOf(property: Entry, assignment: Entry, shape: string): Shape | undefined {
    const cm = (key: string): number => (property.number(key) ?? NaN) * this.source.m * 100;
    const [heightCm, widthCm] = [cm('D'), cm('B')];
    if (/^RECTANG(LE|ULAR)$/.test(shape)) return { shape: 'rectangle', widthCm, heightCm };
    if (/^CIRC(LE|ULAR)$/.test(shape)) return { shape: 'circle', diameterCm: heightCm };
    if (shape === 'PIPE')
      return { shape: 'circle', diameterCm: heightCm, innerDiameterCm: heightCm - 2 * (cm('T') || cm('TW')) };
    const [flange, web] = [cm('TF'), Math.min(cm('TW'), cm('TWB') || Infinity)];
    const isMirrored = (key: string): boolean =>
      (property.choice(key) === 'YES') !== (assignment.choice(key) === 'YES');
    const mirrored = (ring: Pair[]): Pair[] =>
      ring.map(([x, y]) => [
        isMirrored('MIRROR2') ? widthCm - x : x,
        isMirrored('MIRROR3') ? heightCm - y : y,
      ]);
    const underside = heightCm - flange;
    if (/^(L|ANGLE)$/.test(shape))
      return {
        shape: 'polygon',
        outlineCm: mirrored([
          [0, 0],
          [web, 0],
          [web, underside],
          [widthCm, underside],
          [widthCm, heightCm],
          [0, heightCm],
        ]),
      };
    if (!/^(T|TEE)$/.test(shape) || isMirrored('MIRROR3')) return undefined;
    return { shape: 'tee', widthCm: web, heightCm, flangeWidthCm: widthCm, flangeThicknessCm: flange };
  }
}
