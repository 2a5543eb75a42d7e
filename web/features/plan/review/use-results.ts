import { useApolloClient, useQuery } from '@apollo/client/react';
import { useEffect, useMemo, useState } from 'react';
import { useProject } from '@/features/projects/project-context';
import { PlanDifferencesDocument, PlanDisplacementsDocument, PlanForcesDocument } from '@/generated/graphql';
import { deformationOf, type Deformation, type DeformedBar } from '../geometry/deformation';
import type { Diagrams } from '../geometry/moments';
import type { Point } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import type { Differences } from './shades';

const WHEN_ANALYSED = { live: ['BUILDING', 'MEMBERS', 'BASIS'] };

/** With neither a value nor an error, there is none to show yet. */
export interface Answer<Value> {
  isLoading?: boolean;
  value?: Value;
  error?: unknown;
}

/** Of one load case, by the members' names. */
export interface Forces {
  columns: ReadonlyMap<string, { n: number; swayMm: { x: number; y: number } }>;
  beams: Diagrams;
  /** The horizontal load on each floor, by storey. */
  floors: ReadonlyMap<string, Point>;
}

/** Without a load case it asks nothing. */
export function useForces(shapes: readonly Shape[], loadCase: string | undefined): Answer<Forces> {
  const projectId = useProject().id;
  const { data, error, loading } = useQuery(PlanForcesDocument, {
    variables: { projectId, loadCase: loadCase ?? '', names: shapes.map(({ name }) => name) },
    skip: !loadCase,
    context: WHEN_ANALYSED,
  });
  const found = loadCase ? data?.project.building?.analysis.results?.cases[0] : undefined;
  const value = useMemo(
    (): Forces | undefined =>
      found && {
        columns: new Map(found.columns.map((column) => [column.name, column])),
        beams: new Map(found.beams.map(({ name, stations }) => [name, stations])),
        floors: new Map(
          found.storeys.map(({ name, vx, vy }, index) => {
            const above = found.storeys[index + 1] ?? { vx: 0, vy: 0 };
            return [name, [vx - above.vx, vy - above.vy]];
          }),
        ),
      },
    [found],
  );
  return { value, error, isLoading: loading };
}

export function useDeformation(loadCase: string | undefined, sizeM: number): Answer<Deformation> {
  const projectId = useProject().id;
  const { data, error, loading } = useQuery(PlanDisplacementsDocument, {
    variables: { projectId, loadCase: loadCase ?? '' },
    skip: !loadCase,
    context: WHEN_ANALYSED,
  });
  const bars = loadCase ? data?.project.building?.analysis.results?.deformedShape : undefined;
  const value = useMemo(
    () => (bars ? deformationOf(bars as DeformedBar[], sizeM) : undefined),
    [bars, sizeM],
  );
  return { value, error, isLoading: loading };
}

/** All of them, page after page, and again whenever `rows` are new. */
export function useDifferences(id: string | undefined, rows: unknown): Answer<Differences> {
  const client = useApolloClient();
  const [answer, setAnswer] = useState<Answer<Differences> & { id?: string }>({});
  useEffect(() => {
    if (!id) return;
    let isWanted = true;
    async function read(issue: string, after: string | null = null): Promise<Differences> {
      const { data } = await client.query({
        query: PlanDifferencesDocument,
        variables: { id: issue, after },
      });
      const { nodes, pageInfo } = data!.issue.differences;
      const rest = pageInfo.hasNextPage && isWanted ? await read(issue, pageInfo.endCursor) : [];
      return new Map([...nodes.map(({ kind, member }) => [member.name, kind] as const), ...rest]);
    }
    read(id).then(
      (value) => isWanted && setAnswer({ id, value }),
      (error: unknown) => isWanted && setAnswer({ id, error }),
    );
    return () => void (isWanted = false);
  }, [client, id, rows]);
  return answer.id === id ? answer : {};
}
