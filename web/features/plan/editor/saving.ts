import type { Layout } from '../geometry/shapes';
import type { PlanBasis, StoredPlan } from '../geometry/stored-plan';
import { frameOf, isSame, storedFrame, type Draft, type Edit, type Frame } from './draft';
import { firstFree } from './names';

type LoadCase = PlanBasis['loadCases'][number];

export interface PlanRequest {
  basis?: { baseVersion: number; changes: { building: object; loadCases?: LoadCase[] } };
  added: { definition: object; copyOf?: string }[];
  changed: { id: string; baseRevision: number; changes: object }[];
  removed: { id: string; baseRevision: number }[];
}

/** A project with no permanent or no live load case is offered one. */
export function missingCases({ loadCases }: PlanBasis): LoadCase[] {
  const taken = new Set(loadCases.map(({ name }) => name));
  return Object.entries({ permanent: 'G', live: 'Q' })
    .filter(([action]) => !loadCases.some((each) => each.action === action))
    .map(([action, letter]) => ({
      name: firstFree(taken, (count) => letter + (count > 1 ? count : '')),
      action,
    }));
}

/** Those of them that the draft needs: the permanent one takes the self-weight. */
export function neededCases({ basis }: StoredPlan, { edits }: Draft): LoadCase[] {
  const layouts = Object.values(edits).flatMap(({ layout }) => layout ?? []);
  return missingCases(basis).filter(({ name, action }) =>
    layouts.some(
      ({ loads = [] }) => action === 'permanent' || loads.some(({ loadCase }) => loadCase === name),
    ),
  );
}

/** The top-level keys that differ, with null for those that went. */
function changesOf(before: Layout, after: Layout): object {
  const keys = Object.keys({ ...before, ...after }) as (keyof Layout)[];
  return Object.fromEntries(
    keys.filter((key) => !isSame(before[key], after[key])).map((key) => [key, after[key] ?? null]),
  );
}

const hasFrameMoved = (plan: StoredPlan, { frame }: Draft): boolean =>
  frame !== undefined && !isSame(frame.base, storedFrame(plan));

function basisChange(plan: StoredPlan, draft: Draft): PlanRequest['basis'] {
  const { building, loadCases, version } = plan.basis;
  const needed = neededCases(plan, draft);
  if (building && !draft.frame && needed.length === 0) return undefined;
  const frame = frameOf(plan, draft);
  const storeyLoads = building?.storeyLoads?.filter(({ storey }) =>
    frame.storeys.some(({ name }) => name === storey),
  );
  return {
    // What others changed elsewhere in the basis is kept, so only a change to the storeys or the grid is stale.
    baseVersion: hasFrameMoved(plan, draft) ? draft.frame!.baseVersion : version,
    changes: {
      building: { ...building, ...frame, storeyLoads },
      ...(needed.length > 0 && { loadCases: [...loadCases, ...needed] }),
    },
  };
}

/** The reinforcement that has a place along a beam or in a slab, and so may not fit another shape. */
const PLACED_BARS: Partial<Record<Layout['kind'], object>> = {
  beam: { layers: [], stirrupZones: null },
  slab: { layers: [] },
};

export function isReshaped({ layout, base }: Edit): boolean {
  if (!layout || !base || !PLACED_BARS[layout.kind]) return false;
  return (['place', 'outlineM', 'openingsM'] as const).some((key) => !isSame(layout[key], base.layout[key]));
}

/** `dropsBars` takes the bars out of the beams and slabs that are reshaped. */
export function requestOf(plan: StoredPlan, draft: Draft, dropsBars = false): PlanRequest {
  const request: PlanRequest = { basis: basisChange(plan, draft), added: [], changed: [], removed: [] };
  for (const { layout, base, copyOf } of Object.values(draft.edits)) {
    const dropped = dropsBars && isReshaped({ layout, base }) && PLACED_BARS[layout!.kind];
    const stored = base && { id: base.id, baseRevision: base.revisionNumber };
    if (stored && layout)
      request.changed.push({ ...stored, changes: { ...changesOf(base.layout, layout), ...dropped } });
    else if (stored) request.removed.push(stored);
    else if (layout) request.added.push({ definition: layout, copyOf });
  }
  return request;
}

export interface Conflicts {
  /** The keys of the edits whose member someone else has revised or archived, or whose name they have taken. */
  keys: string[];
  isFrame: boolean;
}

/** `storedNames` are all that the project has, archived and loose members' too. */
export function conflictsOf(plan: StoredPlan, draft: Draft, storedNames: ReadonlySet<string>): Conflicts {
  const revisions = new Map(plan.members.map(({ id, revisionNumber }) => [id, revisionNumber]));
  const isStale = ({ base, layout }: Edit): boolean =>
    base ? revisions.get(base.id) !== base.revisionNumber : storedNames.has(layout!.name);
  return {
    keys: Object.keys(draft.edits).filter((key) => isStale(draft.edits[key]!)),
    isFrame: hasFrameMoved(plan, draft),
  };
}

export function withTheirs(draft: Draft, { keys, isFrame }: Conflicts): Draft {
  const dropped = new Set(keys);
  const edits = Object.fromEntries(Object.entries(draft.edits).filter(([key]) => !dropped.has(key)));
  return { ...draft, edits, frame: isFrame ? undefined : draft.frame };
}

/** Lays the draft's own changes over what is stored now. A member that has gone, or lost its name, is added anew. */
export function withMine(
  plan: StoredPlan,
  draft: Draft,
  conflicts: Conflicts,
  names: ReadonlySet<string>,
): Draft {
  const { edits } = withTheirs(draft, conflicts);
  const taken = new Set(names);
  for (const key of conflicts.keys) {
    const { layout, base, copyOf } = draft.edits[key]!;
    const stored = plan.members.find(({ id }) => id === base?.id);
    if (stored && base) {
      edits[key] = {
        base: stored,
        layout: layout && { ...stored.layout, ...changesOf(base.layout, layout) },
      };
    } else if (layout) {
      const name = firstFree(taken, (count) => `${layout.name}.${count + 1}`);
      taken.add(name);
      edits[`${key}.again`] = { layout: { ...layout, name }, copyOf: base?.id ?? copyOf };
    }
  }
  return {
    ...draft,
    edits,
    frame: draft.frame && {
      now: mergedFrame(plan, draft.frame),
      base: storedFrame(plan),
      baseVersion: plan.basis.version,
    },
  };
}

/** Of the storeys and the grid, the one that the draft left alone stays as others have it. */
function mergedFrame(plan: StoredPlan, { now, base }: NonNullable<Draft['frame']>): Frame {
  const stored = storedFrame(plan);
  return {
    storeys: isSame(now.storeys, base.storeys) ? stored.storeys : now.storeys,
    grid: isSame(now.grid, base.grid) ? stored.grid : now.grid,
  };
}
