import type { SlabContext } from '../../members/slab/model/analysed.ts';
import { mapSets, readRows } from '../results/sets.ts';
import { caseFieldOf, signedRow } from '../results/slabs.ts';
import type { FromBuilding } from './placed-member.ts';
import { withVariants } from './variants.ts';

/** The context in which a placed slab has its field, with every set of its forces among the cases. */
export function withField(
  context: SlabContext,
  { geometry, forces, reversible }: NonNullable<FromBuilding['slab']>,
): SlabContext {
  const { ultimate, ...others } = mapSets(forces, (rows) => readRows(rows, signedRow));
  const varied = withVariants(
    { ...context, member: { forces: ultimate } },
    { others: { ...others, reversible } },
  );
  return {
    ...varied,
    member: { ...context.member, field: { ...geometry, cases: varied.member.forces.map(caseFieldOf) } },
  };
}
