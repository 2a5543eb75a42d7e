import { type CheckHeading, notChecked } from '../../../../core/check.ts';
import { isInterior, type Span } from '../../analysis/layout.ts';
import type { LoadedBeam } from '../../model/model.ts';
import { placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import type { BeamRule } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.scope', category: 'ultimate', clause: '22.4.1', unit: '' };

/** Plane sections do not stay plane in a span shorter than 2h, or 3h if continuous. A cantilever counts twice. */
export function isDeep({ section, forces }: LoadedBeam, span: Span): boolean {
  const isContinuous = [span.left, span.right].some((node) => isInterior(forces.layout, node));
  const ratio = (100 * span.lengthM) / section.h;
  return span.isCantilever ? ratio < 1 : ratio < (isContinuous ? 3 : 2);
}

/** What the other checks cannot answer for. It is silent when there is nothing. */
export const scope: BeamRule = {
  heading,
  verify: (model) => {
    const deep = model.forces.layout.spans.filter((span) => isDeep(model, span));
    const checks = deep.map((span) =>
      notChecked(heading, text('beam.note.deep'), { place: placeInSpan(span) }),
    );
    const cases = model.uncoveredCases.join(', ');
    return cases
      ? [...checks, notChecked({ ...heading, clause: '' }, text('beam.note.uncovered', { cases }))]
      : checks;
  },
};
