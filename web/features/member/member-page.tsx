import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { BuildingStanding } from '@/features/building/analysis-state';
import { Threads } from '@/features/comments/threads';
import { FormContext } from '@/features/editing/form/form-context';
import type { JsonObject } from '@/features/editing/form/json';
import { surroundingsOf, useBasis, type Basis } from '@/features/editing/use-basis';
import { History } from '@/features/history/history';
import { useProject } from '@/features/projects/project-context';
import { ReviewPanel } from '@/features/review/review-panel';
import { MemberPageDocument } from '@/generated/graphql';
import { projectUrl } from '@/lib/routes';
import { useQueryString } from '@/lib/use-query-string';
import { Loading, Page, Pending, Stack, Tabs } from '@/ui';
import { DrawingTab, LeadDrawing, LeadPlaceholder, useDrawing } from './drawing/drawing';
import { MemberActions, MemberBadges, MemberDescription, type Member } from './member-header';
import styles from './member.module.css';
import { MemberResult, useShownVerification } from './member-result';
import { UnverifiedNotice } from './outdated';
import { SectionCard } from './section-card';
import { CombinationsTab } from './tabs/combinations-tab';
import { DesignTab } from './tabs/design-tab';
import { InputsTab } from './tabs/inputs-tab';
import { governingCheck, VerdictStrip } from './verdict-strip';

const TABS = [
  'checks',
  'drawing',
  'figures',
  'inputs',
  'combinations',
  'design',
  'comments',
  'changes',
] as const;
/** These take the page's whole width, and the review goes under them. */
const WIDE_TABS = ['drawing', 'figures', 'design'];

interface MemberViewProps {
  member: Member;
  basis: Basis;
}

function MemberView({ member, basis }: MemberViewProps): ReactNode {
  const t = useTranslations('member');
  const project = useProject();
  const [parameters, changeAddress] = useQueryString();
  const definition = member.definition as JsonObject;
  const offered: Record<string, boolean> = { drawing: member.hasDrawing, design: member.hasDesign };
  const tabs = TABS.filter((name) => offered[name] ?? true);
  const drawing = useDrawing(member);
  const [pointed, setPointed] = useState<{ id: string; place: string | null } | null>(null);
  const tab = tabs.find((name) => name === parameters.get('tab')) ?? 'checks';

  const result = useShownVerification(member);
  const { shownId, current } = result;
  const isComing = drawing.sheet === undefined && !drawing.error;
  const lead =
    current && drawing.sheet ? (
      <LeadDrawing
        sheet={drawing.sheet}
        verificationId={current.id}
        check={pointed ?? governingCheck(current)}
        onOpen={() => changeAddress({ tab: 'drawing', check: null })}
      />
    ) : (
      current && isComing && <LeadPlaceholder />
    );

  return (
    <div className={styles.layout} data-wide={WIDE_TABS.includes(tab)}>
      <Stack>
        {current && <VerdictStrip verification={current} />}
        {member.awaitsAnalysis && <BuildingStanding onlyAnalysis />}
        {!member.verificationId && !member.awaitsAnalysis && (
          <UnverifiedNotice member={member} isOutdated={Boolean(shownId)} />
        )}
        <Tabs
          label={t('views')}
          value={tab}
          tabs={tabs.map((value) => ({
            value,
            label: t(`tabs.${value}`),
            count: value === 'comments' ? member.openThreadCount : 0,
          }))}
          onChange={(next) => changeAddress({ tab: next === 'checks' ? null : next, check: null })}
        >
          {(tab === 'checks' || tab === 'figures') && (
            <MemberResult {...{ member, result, tab, lead }} onPoint={setPointed} />
          )}
          {tab === 'drawing' && <DrawingTab memberId={member.id} {...drawing} />}
          {tab === 'inputs' && (
            <FormContext value={surroundingsOf(basis, [])}>
              <InputsTab definition={definition} />
            </FormContext>
          )}
          {tab === 'combinations' && <CombinationsTab memberId={member.id} checks={current?.checks ?? []} />}
          {tab === 'design' && (
            <DesignTab
              key={`${member.revisionNumber} ${basis.version}`}
              memberId={member.id}
              library={basis.library}
              canAdopt={project.can.edit && !member.archivedAt}
              onAdopted={() => changeAddress({ tab: null })}
            />
          )}
          {tab === 'comments' && <Threads memberId={member.id} />}
          {tab === 'changes' && <History memberId={member.id} />}
        </Tabs>
      </Stack>
      <div className={styles.side}>
        <ReviewPanel memberId={member.id} verificationId={current?.id ?? null} />
        <SectionCard
          definition={definition}
          library={basis.library}
          cuts={drawing.sheet?.views.filter(({ id }) => id === 'section')}
        />
      </div>
    </div>
  );
}

/** Inbox entries and issues link to the building's own checks as to any member. */
function ToBuilding(): ReactNode {
  const router = useRouter();
  const [parameters] = useQueryString();
  const address = projectUrl(useProject().id, 'building', {
    tab: parameters.get('tab'),
    check: parameters.get('check'),
  });
  useEffect(() => router.replace(address), [router, address]);
  return <Loading />;
}

export function MemberPage(): ReactNode {
  const [parameters] = useQueryString();
  const { basis, ...basisQuery } = useBasis();
  const { data, error, refetch } = useQuery(MemberPageDocument, {
    variables: { member: parameters.get('member') ?? '' },
  });
  if (!data) return <Pending error={error} retry={refetch} />;
  if (!basis) return <Pending error={basisQuery.error} retry={basisQuery.refetch} />;
  const { member } = data;
  if (member.kind === 'building') return <ToBuilding />;
  return (
    <Page
      title={member.name}
      badges={<MemberBadges member={member} />}
      description={<MemberDescription member={member} />}
      actions={<MemberActions member={member} />}
    >
      <MemberView key={member.id} member={member} basis={basis} />
    </Page>
  );
}
