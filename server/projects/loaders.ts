import type { ProjectBasis } from '../engine/inputs.ts';
import { isId } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import { sharedLookup } from '../platform/database/shared-lookup.ts';
import { listLoader, rowLoader } from '../platform/graphql/loaders.ts';
import { notFound } from '../platform/errors.ts';
import { type BasisKey, basisOf } from './basis/store.ts';

const findProject = sharedLookup(
  (db, ids) => db.project.findMany({ where: { id: { in: ids } } }),
  ({ id }) => id,
);

export const loadProject = rowLoader(async ({ db }, ids) => {
  const projects = await Promise.all(ids.filter(isId).map((id) => findProject(db, id)));
  return projects.filter((project) => project !== undefined);
});

const loadBasisRevisions = listLoader(
  ({ db }, keys) => {
    const pairs = keys.map((key) => key.split(' '));
    const OR = pairs.map(([projectId, number]) => ({ projectId, number: Number(number) }));
    return db.basisRevision.findMany({ where: { OR } });
  },
  ({ projectId, number }) => `${projectId} ${number}`,
);

/** `loadBasis` for resolvers: read once for a request. */
export async function basisAt(context: Context, { id, basisVersion }: BasisKey): Promise<ProjectBasis> {
  const [revision] = await loadBasisRevisions(context, `${id} ${basisVersion}`);
  if (!revision) throw notFound();
  return basisOf(revision);
}

export const loadLoadCases = listLoader(
  ({ db }, ids) => db.loadCase.findMany({ where: { projectId: { in: ids } }, orderBy: { position: 'asc' } }),
  (loadCase) => loadCase.projectId,
);
