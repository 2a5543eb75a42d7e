import { useMutation, useQuery } from '@apollo/client/react';
import { Play, Square } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import {
  AnalyseBuildingDocument,
  BuildingStateDocument,
  CancelAnalysisDocument,
  type BuildingStateQuery,
} from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import { projectUrl } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { Button, ErrorNotice, Link, Notice, ReviewBadge, Row, StatusBadge } from '@/ui';

export type Building = NonNullable<BuildingStateQuery['project']['building']>;

interface BuildingQuery {
  /** Undefined until it is known. */
  building: Building | null | undefined;
  error: unknown;
  refetch: () => Promise<unknown>;
}

export function useBuilding(): BuildingQuery {
  const { data, error, refetch } = useQuery(BuildingStateDocument, {
    variables: { project: useProject().id, language: useLanguage() },
    context: { live: ['BUILDING', 'RESULTS', 'REVIEWS'] },
  });
  return { building: data?.project.building, error, refetch };
}

/** Follows an analysis that is not complete, and cancels it or starts it again. */
export function AnalysisState({
  analysis: { state, progress, failure },
}: Pick<Building, 'analysis'>): ReactNode {
  const t = useTranslations('building.analysis');
  const { id: project, can } = useProject();
  const [start] = useMutation(AnalyseBuildingDocument, { variables: { project } });
  const [cancel] = useMutation(CancelAnalysisDocument, { variables: { project } });
  const isActive = state === 'QUEUED' || state === 'RUNNING';
  const action = useAction(() => (isActive ? cancel() : start()));
  if (state === 'COMPLETED') return null;
  const actions = (
    <Row>
      {isActive && <progress aria-label={t('progress')} value={progress} />}
      {can.run && (
        <Button small icon={isActive ? Square : Play} busy={action.busy} onClick={() => action.run()}>
          {t(isActive ? 'cancel' : 'start')}
        </Button>
      )}
    </Row>
  );
  return (
    <>
      <Notice tone={isActive ? 'info' : 'warn'} title={t(state)} actions={actions}>
        {failure} {t('waiting')}
      </Notice>
      <ErrorNotice error={action.error} />
    </>
  );
}

/** For pages of members, whose lists leave the building's own checks out. */
export function BuildingStanding({ onlyAnalysis }: { onlyAnalysis?: boolean }): ReactNode {
  const t = useTranslations('building');
  const { id } = useProject();
  const { building } = useBuilding();
  if (!building) return null;
  const { analysis, member } = building;
  if (analysis.state !== 'COMPLETED') return <AnalysisState analysis={analysis} />;
  if (onlyAnalysis) return null;
  return (
    <Row>
      <Link href={projectUrl(id, 'building')}>{t('ownChecks')}</Link>
      <StatusBadge status={member.status} />
      <ReviewBadge state={member.reviewState} />
    </Row>
  );
}
