import { describe, expect, it } from 'vitest';
import { moduli } from '../../../../server/engine/code/materials/concrete.ts';
import { loneField } from '../../../../server/engine/members/slab/analysis/lone.ts';
import { analysedOf } from '../../../../server/engine/members/slab/model/analysed.ts';
import { contextOf } from '../../../../server/engine/project/resolve.ts';
import { inputOf, rectangle, slab, verified } from '../../../support/slabs.ts';

/** The largest hogging in the ribs of a 3 m cantilever that is solid at its root. */
function ribHogging(direction, solidZonesM) {
  const context = contextOf(
    inputOf(
      slab({
        thicknessCm: 30,
        outlineM: rectangle(3, 4),
        edges: ['free', 'free', 'free', 'fixed'],
        ribs: { direction, widthCm: 10, spacingCm: 50, toppingCm: 5, solidZonesM },
      }),
    ),
  );
  const { member, edition } = context;
  const analysed = analysedOf(context, loneField(member, moduli(member.concrete, edition).ecs));
  const moments = analysed.ultimateAt.design({ face: 'top', direction: 'x' });
  return Math.max(...analysed.sites('x').map(({ isRibbed, index }) => (isRibbed ? moments[index] : 0)));
}

describe('ribs at the side of a solid zone', () => {
  // The ribs weigh 2.5 kN/m² one way and 3.5 both ways, and reach 2.4 m past the zone.
  it.each([
    ['one way', 'x', 2.5, rectangle(0.6, 4)],
    ['both ways', 'both', 3.5, rectangle(0.6, 4)],
    ['from a zone drawn clockwise and past the outline', 'x', 2.5, rectangle(1.6, 6, [-1, -1]).reverse()],
  ])('carry the moment of statics, %s', (_, direction, weight, zone) => {
    const statics = (1.4 * (3 + weight) * 2.4 ** 2) / 2;
    expect(ribHogging(direction, [zone]) / statics).toBeCloseTo(1, 2);
  });
});

it.each([
  [0.2, []],
  [1.5, ['slab.minimum-steel', 'slab.bar-spacing']],
])('a solid band %s m wide across the ribs, with only their bars, fails %j', (width, failing) => {
  const solidZonesM = [rectangle(width, 2, [2 - width / 2, 0])];
  const result = verified(
    slab({
      thicknessCm: 25,
      outlineM: rectangle(4, 2),
      edges: ['free', 'pinned', 'free', 'pinned'],
      ribs: { direction: 'x', widthCm: 10, spacingCm: 50, toppingCm: 5, solidZonesM },
      layers: [{ face: 'bottom', direction: 'x', diameterMm: 12.5, spacingCm: 50, offsetCm: 3.2 }],
    }),
  );
  expect(result.having('fail').filter((id) => /minimum|spacing/.test(id))).toEqual(failing);
});
