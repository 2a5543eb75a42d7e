import { useQuery } from '@apollo/client/react';
import { DraftingCompass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { overlap, type Box, type Sheet, type SheetView } from '@/features/figures/sheet/sheet';
import { SheetPart, ViewRow } from '@/features/figures/sheet/sheet-view';
import { MemberDrawingDocument } from '@/generated/graphql';
import { useLanguage } from '@/lib/preferences';
import { Button, Card, DownloadButton, EmptyState, Loading, Pending } from '@/ui';
import styles from './drawing.module.css';
import { PlaceDiagrams, useDiagrams } from './place-diagrams';

interface DrawingQuery {
  /** Undefined while it loads; null if the member has none. */
  sheet: Sheet | null | undefined;
  error: unknown;
  refetch: () => Promise<unknown>;
}

/** Follows the member and its review, so that the stamp is never stale. */
export function useDrawing({ id, hasDrawing }: { id: string; hasDrawing: boolean }): DrawingQuery {
  const { data, error, refetch } = useQuery(MemberDrawingDocument, {
    variables: { member: id, language: useLanguage() },
    skip: !hasDrawing,
  });
  return { sheet: hasDrawing ? (data?.member.drawing as Sheet | null | undefined) : null, error, refetch };
}

/** A standing elevation leaves room for the section beside it. Of many plans, one that is lit is among the two shown. */
function leadingViews({ views }: Sheet, lit: readonly Box[]): SheetView[] {
  const named = (...ids: string[]): SheetView[] => views.filter(({ id }) => ids.includes(id));
  const main = named('elevation', 'plan');
  if (named('section').length === 1 && main.every(({ box }) => box.top - box.bottom > box.right - box.left))
    return named('elevation', 'section');
  if (main.length <= 2) return main;
  const shown = [main[0]!, main.at(-1)!];
  const isLit = ({ box }: SheetView): boolean => lit.some((each) => overlap(each, box));
  const wanted = shown.some(isLit) ? -1 : main.findIndex(isLit);
  return wanted < 0 ? shown : shown.with(wanted < main.length / 2 ? 0 : 1, main[wanted]!);
}

const LYING_ASPECT = 1.5;

interface LeadProps {
  sheet: Sheet;
  verificationId: string;
  /** Its place is lit up. */
  check: { id: string; place: string | null } | undefined;
  onOpen: () => void;
}

/** The main view and its diagrams, which stay in sight over the checks. */
export function LeadDrawing({ sheet, verificationId, check, onOpen }: LeadProps): ReactNode {
  const t = useTranslations('member.drawing');
  const diagrams = useDiagrams(
    verificationId,
    sheet.spots.some(({ stretchM }) => stretchM),
  );
  const place = check?.place;
  const spots = sheet.spots.filter((spot) => spot.place === place);
  const lit = spots.map(({ box }) => box);
  const views = leadingViews(sheet, lit);
  const isLying = views.every(({ box }) => box.right - box.left > LYING_ASPECT * (box.top - box.bottom));
  // Their room is kept while they load.
  const along = diagrams ? diagrams[0]?.along : isLying ? 'x' : 'y';
  return (
    <section className={styles.lead} aria-label={t('title')}>
      <div className={styles.views} data-along={along}>
        <ViewRow views={views} maxHeight={along === 'x' ? 240 : 320} lit={lit} />
        <PlaceDiagrams diagrams={diagrams ?? []} checkId={check?.id} lit={spots[0]?.stretchM} />
      </div>
      <footer>
        {!sheet.isApproved && <strong className={styles.stamp}>{t('notApproved')}</strong>}
        <span className={styles.place}>{lit.length > 0 && place}</span>
        <Button small icon={DraftingCompass} onClick={onOpen}>
          {t('open')}
        </Button>
      </footer>
    </section>
  );
}

/** Holds the drawing's room, so that the checks do not jump from under the pointer when it comes. */
export function LeadPlaceholder(): ReactNode {
  return (
    <div className={styles.placeholder}>
      <Loading />
    </div>
  );
}

const LEAST_PIXELS_PER_MM = 2.8;

export function DrawingTab({
  memberId,
  sheet,
  error,
  refetch,
}: DrawingQuery & { memberId: string }): ReactNode {
  const t = useTranslations('member.drawing');
  const language = useLanguage().toLowerCase();
  if (sheet === undefined) return <Pending error={error} retry={refetch} />;
  if (!sheet) return <EmptyState icon={DraftingCompass} title={t('none')} />;
  const { width, height, views } = sheet;
  const downloads = ['pdf', 'dxf'].map((format) => (
    <DownloadButton key={format} path={`/api/members/${memberId}/drawing.${format}?language=${language}`}>
      {format.toUpperCase()}
    </DownloadButton>
  ));
  return (
    <Card title={t('title')} actions={downloads} flush>
      <div className={styles.scroller} role="group" aria-label={t('sheet')} tabIndex={0}>
        <div style={{ minWidth: LEAST_PIXELS_PER_MM * width }}>
          <SheetPart
            views={views}
            box={{ left: 0, bottom: 0, right: width, top: height }}
            label={t('sheet')}
          />
        </div>
      </div>
    </Card>
  );
}
