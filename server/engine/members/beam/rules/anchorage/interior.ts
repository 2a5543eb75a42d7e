import { type Check, type CheckHeading, compared, notChecked } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import { type BeamNode, type Span, spansBeside } from '../../analysis/layout.ts';
import type { Layer } from '../../model/bars.ts';
import { steelFor } from '../../model/bending-resistance.ts';
import type { BeamModel } from '../../model/model.ts';
import type { UltimateSite } from '../../model/moment-sites.ts';
import { severity } from '../../../../core/select.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given } from '../beam-rule.ts';
import { carriedOn, shareDivisor } from '../detailing/steel-limits.ts';

const heading: CheckHeading = {
  id: 'beam.interior-anchorage',
  category: 'detailing',
  clause: '18.3.2.4.1',
  unit: 'cm',
  subject: 'anchorage',
};

const tenDiameters = formula({
  label: text('beam.step.past-interior-face'),
  symbol: '\\ell_{nec}',
  unit: 'cm',
  clause: heading.clause,
  expression: '10 * phi',
  inputs: { phi: '\\phi' },
});

function checkAt(model: BeamModel, peak: UltimateSite, span: Span, node: BeamNode): Check[] {
  const isLeft = node === span.left;
  const face = node.x + ((isLeft ? 1 : -1) * node.widthM) / 2;
  const past = ({ from, to }: Layer): number => 100 * (isLeft ? face - from : to - face);
  const { x } = peak.position;
  const bottom = model.reinforcement.layers.filter(({ sign }) => sign > 0);
  // The next span's bars, which only just enter this one, do not stand in for its own.
  const own = bottom
    .filter(
      (layer) => past(layer) > -1e-6 && (isLeft ? layer.to - face : face - layer.from) > layer.developmentM,
    )
    .sort((a, b) => past(b) / b.diameterMm - past(a) / a.diameterMm);
  const steps: Step[] = [];
  const d = model.section.h - Math.min(...bottom.map(({ offsetCm }) => offsetCm));
  // With too few bars at the face, the check of the steel carried to the supports fails.
  if (own.length === 0) return [];
  const inSpan = given(
    'beam.step.steel-to-anchor',
    'A_s',
    'cm²',
    steelFor(model, x, 1, peak.moment, d, peak.state.kind),
    steps,
  );
  const share = carriedOn({ span: inSpan, n: shareDivisor(peak, span, node) }, steps);
  let area = 0;
  const last = own.find(({ areaCm2 }) => (area += areaCm2) >= share) ?? own.at(-1)!;
  const demand = tenDiameters({ phi: last.diameterMm / 10 }, steps);
  const capacity = Math.max(0, Math.round(1e6 * past(last)) / 1e6);
  const place = text('beam.place.support-from', { number: node.number, span: span.index + 1 });
  if (node.widthM === 0 && severity(demand, capacity) > 1) {
    return [notChecked(heading, text('beam.note.no-interior-width', { length: demand }), { place, steps })];
  }
  given('beam.step.embedment', '\\ell_{disp}', 'cm', capacity, steps);
  return [compared(heading, { demand, capacity, place, steps })];
}

/** The share of a span's bottom bars that goes to an interior support runs ten diameters past its face. */
export const interiorAnchorage: BeamRule = {
  heading,
  verify: (model) =>
    model.peaks().flatMap((peak) => {
      const { span, sign } = peak.zone;
      if (sign < 0 || !span || span.isCantilever) return [];
      return [span.left, span.right]
        .filter((node) => spansBeside(model.forces.layout, node).length > 1)
        .flatMap((node) => checkAt(model, peak, span, node));
    }),
};
