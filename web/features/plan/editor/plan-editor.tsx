import {
  Copy,
  Grid3x3,
  Minus,
  MousePointer2,
  Pencil,
  Pentagon,
  RectangleVertical,
  Redo2,
  Square,
  SquareX,
  Trash2,
  Undo2,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { MemberRow } from '@/features/members/member-store';
import { useProject } from '@/features/projects/project-context';
import { projectUrl } from '@/lib/routes';
import { useKeys } from '@/lib/use-keys';
import { useQueryString } from '@/lib/use-query-string';
import { Button, ButtonLink, Card, Checkbox, IconButton, Page, Row } from '@/ui';
import { StoreyRail } from '../drawing/storey-rail';
import workspace from '../drawing/workspace.module.css';
import type { StoredPlan } from '../geometry/stored-plan';
import { Board } from './board';
import { changeCount, withLayouts } from './draft';
import styles from './editor.module.css';
import { CopyDialog, GridDialog, StoreyDialog } from './frame-dialogs';
import { ConflictNotice, SelectionCard, ToolCards } from './panels';
import { SaveDialog } from './save-dialog';
import { withoutStorey } from './storeys';
import { useDrawing, type Tool } from './use-drawing';
import { useEditing, type Editing } from './use-editing';

/** The keys are the letters that begin their names in Portuguese. */
const TOOLS = [
  { tool: 'select', key: 's', icon: MousePointer2 },
  { tool: 'column', key: 'p', icon: RectangleVertical },
  { tool: 'beam', key: 'v', icon: Minus },
  { tool: 'slab', key: 'l', icon: Square },
  { tool: 'outline', key: 'c', icon: Pentagon },
  { tool: 'opening', key: 'a', icon: SquareX },
] as const;

const DIALOGS = { grid: GridDialog, copy: CopyDialog, storey: StoreyDialog, save: SaveDialog };

/** In a field, the same keys undo the typing. */
function useUndoKeys({ undo, redo }: Editing): void {
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    const isElsewhere = document.querySelector('dialog[open], input:focus');
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || isElsewhere) return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)?.();
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKey(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

export function PlanEditor({ plan, rows }: { plan: StoredPlan; rows: readonly MemberRow[] }): ReactNode {
  const t = useTranslations('plan.editor');
  const project = useProject();
  const editing = useEditing(plan, rows);
  const { draft, storeys, members, change } = editing;
  const [query, changeQuery] = useQueryString();
  const storey = (storeys.find(({ name }) => name === query.get('storey')) ?? storeys[0]!).name;
  const drawing = useDrawing(editing, storey);
  const { tool, loadCases } = drawing;
  const [selected, select] = useState(query.get('selected'));
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const [isOnAllStoreys, setOnAllStoreys] = useState(false);
  const member = members.get(selected ?? '');
  const count = changeCount(draft);

  function choose(chosen: Tool): void {
    drawing.choose(chosen);
    select(null);
  }
  function onStorey(name: string): void {
    changeQuery({ storey: name, selected: null });
    choose(tool);
  }
  const remove = member && ((): void => change(withLayouts(plan, draft, [[member.key, null]])));
  useUndoKeys(editing);
  useKeys({
    ...Object.fromEntries(TOOLS.map((each) => [each.key, () => choose(each.tool)])),
    Escape: () => choose(drawing.points.length > 0 ? tool : 'select'),
    Delete: remove,
    Backspace: remove,
  });

  const actions = (
    <>
      <ButtonLink href={projectUrl(project.id, 'overview', { storey })}>{t('leave')}</ButtonLink>
      <Button variant="primary" disabled={count === 0} onClick={() => setDialog('save')}>
        {t('review')}
      </Button>
    </>
  );
  const Dialog = dialog && DIALOGS[dialog];
  return (
    <Page title={t('title')} description={t('unsaved', { count })} actions={actions}>
      <div className={workspace.workspace}>
        <div className={workspace.tools}>
          <Row gap={1}>
            {TOOLS.map(({ tool: each, key, icon }) => (
              <Button
                key={each}
                icon={icon}
                className={styles.tool}
                aria-pressed={each === tool}
                aria-keyshortcuts={key}
                title={key.toUpperCase()}
                onClick={() => choose(each)}
              >
                {t(`tools.${each}`)}
              </Button>
            ))}
          </Row>
          <Row gap={1}>
            <Button icon={Grid3x3} onClick={() => setDialog('grid')}>
              {t('grid.title')}
            </Button>
            <Button icon={Copy} onClick={() => setDialog('copy')}>
              {t('copy.open')}
            </Button>
            <IconButton icon={Pencil} label={t('storey.open')} onClick={() => setDialog('storey')} />
            <IconButton
              icon={Trash2}
              label={t('storey.remove')}
              disabled={storeys.length === 1}
              onClick={() => change(withoutStorey(plan, draft, storey))}
            />
          </Row>
          <Row gap={1} className={workspace.end}>
            <IconButton icon={Undo2} label={t('undo')} disabled={!editing.undo} onClick={editing.undo} />
            <IconButton icon={Redo2} label={t('redo')} disabled={!editing.redo} onClick={editing.redo} />
          </Row>
        </div>
        <StoreyRail storeys={storeys} current={storey} onChoose={onStorey} />
        <Board {...{ editing, drawing, storey, selected, isOnAllStoreys }} onSelect={select} />
        <aside className={workspace.panel} aria-label={t('properties')}>
          <ConflictNotice editing={editing} />
          {tool !== 'select' && <ToolCards {...{ drawing, tool }} />}
          {member && (
            <Checkbox label={t('onAllStoreys')} checked={isOnAllStoreys} onChange={setOnAllStoreys} />
          )}
          {member && remove && (
            <SelectionCard
              key={member.key + JSON.stringify(member.layout)}
              {...{ editing, member, loadCases }}
              onRenamed={select}
              onRemove={remove}
            />
          )}
          {tool === 'select' && !member && (
            <Card title={t('steps.title')}>
              <ol className={styles.steps}>
                {(['grid', 'columns', 'beams', 'slabs', 'copy'] as const).map((step) => (
                  <li key={step}>{t(`steps.${step}`)}</li>
                ))}
              </ol>
              <p className="muted small">{t('steps.colours')}</p>
            </Card>
          )}
        </aside>
      </div>
      {Dialog && <Dialog {...{ editing, storey, onStorey }} onClose={() => setDialog(null)} />}
    </Page>
  );
}
