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
import { mostUtilised } from '../../../../core/select.ts';
import { exceeds, slendernessLimits } from '../../clauses/slenderness.ts';
import { type Geometry, isWall, sideRatio } from '../../geometry.ts';
import type { ColumnModel } from '../../model.ts';
import { text } from '../../texts.ts';
import { heldEnds, type Leaf, leavesOf, stripsOf } from './leaves.ts';
import { StripColumn } from './strip.ts';

const heading: CheckHeading = { id: 'column.wall', category: 'ultimate', clause: '15.9', unit: 'kN·m' };

const STOCKY_LEAF = 35;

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

function worstStrip(model: ColumnModel, leaves: readonly MeasuredLeaf[]): Check {
  const rated = leaves.flatMap(({ leaf, le, steps }) =>
    stripsOf(leaf, model.column.geometry).flatMap((strip) => {
      const column = new StripColumn(model, strip, leaf.thicknessCm / 100, le);
      return model.situations.map((situation) => ({
        strip,
        column,
        situation,
        lead: steps,
        utilisation: column.rate(situation)?.utilisation ?? 0,
      }));
    }),
  );
  const { strip, column, situation, lead } = mostUtilised(rated);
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
  const { geometry, support } = model.column;
  if (!isWall(geometry)) return [];
  if (model.situations.length === 0) return [withoutForces(heading)];
  const found = leavesOf(geometry);
  const leaves = found.map((leaf) => measured(model, leaf, found));
  const unbraced = leafSlenderness({ le: heightOf(model), h: geometry.leastDimensionCm / 100 });
  const leafArea = found.reduce((sum, { lengthCm, thicknessCm }) => sum + lengthCm * thicknessCm, 0);
  const isMadeOfLeaves = leafArea >= 0.75 * geometry.areaCm2;
  const slenderness = isMadeOfLeaves ? Math.max(...leaves.map((each) => each.slenderness)) : unbraced;
  if (support === 'pinned' && slenderness < STOCKY_LEAF)
    return [notApplicable(heading, text('column.note.stocky-wall', { slenderness }))];
  if (!isMadeOfLeaves)
    return [notChecked(heading, text('column.range.wall', { ratio: sideRatio(geometry) }))];
  const check = worstStrip(
    model,
    leaves.filter((each) => support !== 'pinned' || each.slenderness >= STOCKY_LEAF),
  );
  const isBeyond = check.status === 'pass' && exceeds(slenderness, slendernessLimits.moderate);
  return [isBeyond ? notChecked(heading, text('column.range.leaf', { slenderness })) : check];
}

/** Localised second-order effects: each strip of each slender leaf must stand as a column. */
export const wallRule: Rule<ColumnModel> = { heading, verify };
