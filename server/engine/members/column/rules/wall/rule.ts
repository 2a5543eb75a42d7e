import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
  withoutForces,
} from '../../../../core/check.ts';
import { formula, type Formula, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import { mostUtilised, sumOf } from '../../../../core/select.ts';
import { exceeds, slendernessLimits } from '../../clauses/slenderness.ts';
import { type Geometry, isWall, sideRatio } from '../../geometry.ts';
import type { ColumnModel, CombinedSituation } from '../../model.ts';
import { text } from '../../texts.ts';
import { heldEnds, type Leaf, leavesOf, type Strip, stripsOf, thinnestBeside } from './leaves.ts';
import { StripColumn } from './strip.ts';

const heading: CheckHeading = { id: 'column.wall', category: 'ultimate', clause: '15.9', unit: 'kN·m' };

const STOCKY_LEAF = 35;
/** Of the section. The rest is then only corners and chamfers. */
const LEAF_SHARE = 0.75;

const leafLength = (expression: string): Formula<'l' | 'b'> =>
  formula({
    label: text('column.step.leaf-length'),
    symbol: '\\ell_{ei}',
    unit: 'm',
    clause: '15.9.2',
    expression,
    inputs: { l: '\\ell', b: 'b' },
  });

/** Figure 15.4, by the vertical edges that are held. */
const lengths = {
  none: leafLength('l'),
  one: leafLength('max(l / (1 + (l / (3 * b)) ** 2), 0.3 * l)'),
  bothOfWide: leafLength('l / (1 + (l / b) ** 2)'),
  bothOfTall: leafLength('b / 2'),
};

const leafSlenderness = formula({
  label: text('column.step.leaf-slenderness'),
  symbol: '\\lambda_i',
  unit: '',
  clause: '15.9.2',
  expression: 'sqrt(12) * le / h',
  inputs: { le: '\\ell_{ei}', h: 'h_i' },
});

interface MeasuredLeaf {
  leaf: Leaf;
  le: number;
  slenderness: number;
  steps: Step[];
}

/** A flat wall buckles across its thickness alone. Any other takes the longer of its two lengths. */
function heightOf({ column: { effectiveLength, geometry } }: ColumnModel): number {
  const across: keyof Geometry['depth'] = geometry.depth.mx < geometry.depth.my ? 'mx' : 'my';
  return geometry.rectangular ? effectiveLength[across] : Math.max(effectiveLength.mx, effectiveLength.my);
}

function measured(model: ColumnModel, leaf: Leaf, leaves: readonly Leaf[]): MeasuredLeaf {
  const steps: Step[] = [];
  const [l, b] = [heightOf(model), leaf.lengthCm / 100];
  const held = model.column.support === 'pinned' ? heldEnds(leaf, leaves, 100 * l) : 0;
  const length = [lengths.none, lengths.one, l <= b ? lengths.bothOfWide : lengths.bothOfTall][held]!;
  const le = length({ l, b }, steps);
  return { leaf, le, steps, slenderness: leafSlenderness({ le, h: leaf.thicknessCm / 100 }, steps) };
}

interface Wall {
  /** Those that 15.9.2 does not waive. Null where a slender part of the wall is no straight leaf. */
  slender: MeasuredLeaf[] | null;
  slenderness: number;
}

function wallOf(model: ColumnModel): Wall {
  const { geometry, support } = model.column;
  const found = leavesOf(geometry);
  const unbraced = (thicknessCm: number): number =>
    leafSlenderness({ le: heightOf(model), h: thicknessCm / 100 });
  const isWaived = (slenderness: number): boolean => support === 'pinned' && slenderness < STOCKY_LEAF;
  const isMadeOfLeaves =
    sumOf(found, ({ lengthCm, thicknessCm }) => lengthCm * thicknessCm) >= LEAF_SHARE * geometry.areaCm2 ||
    (found.length > 0 && unbraced(thinnestBeside(found, geometry)) < STOCKY_LEAF);
  if (!isMadeOfLeaves) {
    const slenderness = unbraced(geometry.leastDimensionCm);
    return { slender: isWaived(slenderness) ? [] : null, slenderness };
  }
  const leaves = found.map((leaf) => measured(model, leaf, found));
  return {
    slender: leaves.filter(({ slenderness }) => !isWaived(slenderness)),
    slenderness: Math.max(...leaves.map(({ slenderness }) => slenderness)),
  };
}

export interface RatedStrip {
  strip: Strip;
  column: StripColumn;
  /** The one that governs it. */
  situation: CombinedSituation;
  /** The steps of its leaf. */
  lead: Step[];
  utilisation: number;
}

function ratedIn(model: ColumnModel, leaves: readonly MeasuredLeaf[]): RatedStrip[] {
  return leaves.flatMap(({ leaf, le, steps: lead }) =>
    stripsOf(leaf, model.column.geometry).map((strip) => {
      const column = new StripColumn(model, strip, leaf.thicknessCm / 100, le);
      return mostUtilised(
        model.situations.map((situation) => {
          const utilisation = column.rate(situation)?.utilisation ?? 0;
          return { strip, column, situation, lead, utilisation };
        }),
      );
    }),
  );
}

/** Empty where the rule verifies none. */
export function ratedStrips(model: ColumnModel): RatedStrip[] {
  const isLoadedWall = isWall(model.column.geometry) && model.situations.length > 0;
  return isLoadedWall ? ratedIn(model, wallOf(model).slender ?? []) : [];
}

function stripCheck({ strip, column, situation, lead }: RatedStrip): Check {
  const steps = [...lead];
  const rating = column.rate(situation, steps);
  if (!rating) return notApplicable(heading, text('column.note.never-compressed'));
  const [[x0, y0], [x1, y1]] = strip.faces;
  return compared(rating.governs === 'moment' ? heading : { ...heading, unit: 'kN' }, {
    demand: rating.demand,
    capacity: rating.capacity,
    utilisation: rating.utilisation,
    combination: situation.combination.name,
    place: text('column.place.strip', { x: Math.round((x0 + x1) / 2), y: Math.round((y0 + y1) / 2) }),
    steps,
  });
}

function verify(model: ColumnModel): Check[] {
  const { geometry } = model.column;
  if (!isWall(geometry)) return [];
  if (model.situations.length === 0) return [withoutForces(heading)];
  const { slender, slenderness } = wallOf(model);
  if (!slender) return [notChecked(heading, text('column.range.wall', { ratio: sideRatio(geometry) }))];
  if (slender.length === 0) return [notApplicable(heading, text('column.note.stocky-wall', { slenderness }))];
  const check = stripCheck(mostUtilised(ratedIn(model, slender)));
  const isBeyond = check.status === 'pass' && exceeds(slenderness, slendernessLimits.moderate);
  return [isBeyond ? notChecked(heading, text('column.range.leaf', { slenderness })) : check];
}

/** Localised second-order effects: each strip of each slender leaf must stand as a column. */
export const wallRule: Rule<ColumnModel> = { heading, verify };
