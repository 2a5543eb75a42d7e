import { useQuery } from '@apollo/client/react';
import { Building2, Hourglass, Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FoundationLoads } from '@/features/basis/combinations-page';
import { Threads } from '@/features/comments/threads';
import { Comparison } from '@/features/history/comparison';
import { MemberBadges, type Member } from '@/features/member/member-header';
import { MemberResult, useShownVerification } from '@/features/member/member-result';
import styles from '@/features/member/member.module.css';
import { VerdictStrip } from '@/features/member/verdict-strip';
import { useProject } from '@/features/projects/project-context';
import { MemberReportButton } from '@/features/reports/report-buttons';
import { ReviewPanel } from '@/features/review/review-panel';
import { MemberPageDocument, type ModelFaultRowFragment } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import { useQueryString } from '@/lib/use-query-string';
import { ButtonLink, Card, EmptyState, Link, Notice, Page, Pending, Stack, Tabs, Time } from '@/ui';
import { AnalysisState, useBuilding, type Building } from './analysis-state';
import { ComparedForces } from './compared-forces';
import { StoreyForces } from './storey-forces';

const OF_FORCES = { storeys: StoreyForces, foundations: FoundationLoads, comparison: ComparedForces };
const TABS = ['checks', 'figures', 'storeys', 'foundations', 'comparison', 'comments', 'changes'] as const;
/** The checks list them all. */
const FAULTS_SHOWN = 10;

function Faults({ faults, kind }: { faults: ModelFaultRowFragment[]; kind: 'faults' | 'gaps' }): ReactNode {
  const t = useTranslations('building');
  const { id } = useProject();
  if (faults.length === 0) return null;
  return (
    <Notice tone={kind === 'faults' ? 'fail' : 'warn'} title={t(kind, { count: faults.length })}>
      <ul className="plain-list">
        {faults.slice(0, FAULTS_SHOWN).map(({ message, members: [name] }, index) => (
          <li key={index}>
            {message}{' '}
            {name && <Link href={projectUrl(id, 'members', { search: name })}>{t('find', { name })}</Link>}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

function BuildingView({ analysis, member }: Pick<Building, 'analysis'> & { member: Member }): ReactNode {
  const t = useTranslations('building');
  const [parameters, changeAddress] = useQueryString();
  const tab = TABS.find((name) => name === parameters.get('tab')) ?? 'checks';
  const result = useShownVerification(member);
  const { results } = analysis;

  function content(): ReactNode {
    if (tab === 'checks' || tab === 'figures') return <MemberResult {...{ member, result, tab }} />;
    if (tab === 'comments') return <Threads memberId={member.id} />;
    if (tab === 'changes') return <Comparison memberId={member.id} />;
    if (!results || results.faults.length > 0) return <EmptyState icon={Hourglass} title={t('noForces')} />;
    const View = OF_FORCES[tab];
    return <View key={analysis.id} />;
  }

  return (
    <div className={styles.layout}>
      <Stack>
        <AnalysisState analysis={analysis} />
        <Faults kind="faults" faults={results?.faults ?? []} />
        <Faults kind="gaps" faults={results?.gaps ?? []} />
        {result.current && <VerdictStrip verification={result.current} />}
        <Tabs
          label={t('views')}
          value={tab}
          tabs={TABS.map((value) => ({
            value,
            label: t(`tabs.${value}`),
            count: value === 'comments' ? member.openThreadCount : 0,
          }))}
          onChange={(next) => changeAddress({ tab: next === 'checks' ? null : next, check: null })}
        >
          {content()}
        </Tabs>
      </Stack>
      <div className={styles.side}>
        <ReviewPanel memberId={member.id} verificationId={result.current?.id ?? null} />
        {results && tab !== 'checks' && (
          <Card title={t('assumptions')}>
            {results.assumptions.map((assumption) => (
              <p key={assumption} className="small">
                {assumption}
              </p>
            ))}
          </Card>
        )}
      </div>
    </div>
  );
}

export function BuildingPage(): ReactNode {
  const t = useTranslations('building');
  const project = useProject();
  const { building, error, refetch } = useBuilding();
  const own = useQuery(MemberPageDocument, {
    variables: { member: building?.member.id ?? '' },
    skip: !building,
  });
  const edit = project.can.edit && (
    <ButtonLink icon={Pencil} href={projectUrl(project.id, 'load-cases')}>
      {t('edit')}
    </ButtonLink>
  );
  if (building === undefined) return <Pending error={error} retry={refetch} />;
  if (building === null) {
    return (
      <Page title={t('title')}>
        <Card>
          <EmptyState icon={Building2} title={t('none')} actions={edit}>
            {t('noneWhy')}
          </EmptyState>
        </Card>
      </Page>
    );
  }
  if (!own.data) return <Pending error={own.error} retry={own.refetch} />;
  const [{ member }, { analysis }] = [own.data, building];
  const description = analysis.results && analysis.finishedAt && (
    <>
      {t('analysed', { model: analysis.results.model })} <Time at={analysis.finishedAt} />
    </>
  );
  const actions = (
    <>
      <MemberReportButton memberId={member.id} />
      {edit}
    </>
  );
  return (
    <Page title={t('title')} badges={<MemberBadges member={member} />} {...{ description, actions }}>
      <BuildingView analysis={analysis} member={member} />
    </Page>
  );
}
