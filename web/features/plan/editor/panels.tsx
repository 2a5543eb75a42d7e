import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useNumbers } from '@/lib/format/use-numbers';
import { Button, Card, Form, Grid, IconButton, Notice, NumberField, Row, TextField, useKindName } from '@/ui';
import { boxOf } from '../geometry/plane';
import { withLayouts, type DraftMember } from './draft';
import { isComplete, LayoutFields } from './layout-fields';
import { withMine, withTheirs } from './saving';
import type { Drawing, Tool } from './use-drawing';
import type { Editing } from './use-editing';

const NAMES_SHOWN = 12;

export const someOf = (names: readonly string[]): string =>
  names.slice(0, NAMES_SHOWN).join(', ') + (names.length > NAMES_SHOWN ? '…' : '');

interface SelectionProps {
  editing: Editing;
  member: DraftMember;
  loadCases: readonly string[];
  onRenamed: (name: string) => void;
  onRemove: () => void;
}

/** Mount it afresh for another layout. */
export function SelectionCard({
  editing,
  member,
  loadCases,
  onRenamed,
  onRemove,
}: SelectionProps): ReactNode {
  const t = useTranslations('plan.editor');
  const [kindName, numbers] = [useKindName(), useNumbers()];
  const { plan, draft, names, change } = editing;
  const [layout, setLayout] = useState(member.layout);
  const name = layout.name.trim();
  const isTaken =
    names.has(name) && name !== member.layout.name && name !== draft.edits[member.key]?.base?.layout.name;

  async function apply(): Promise<void> {
    change(withLayouts(plan, draft, [[member.key, { ...layout, name }]]));
    onRenamed(name);
  }

  function fill(index: number): void {
    const rest = member.layout.openingsM!.toSpliced(index, 1);
    change(
      withLayouts(plan, draft, [
        [member.key, { ...member.layout, openingsM: rest.length > 0 ? rest : undefined }],
      ]),
    );
  }

  const remove = (
    <Button small icon={Trash2} onClick={onRemove}>
      {t('remove')}
    </Button>
  );
  return (
    <Card title={kindName(layout.kind)} actions={remove}>
      <Form
        submitLabel={t('apply')}
        disabled={!name || isTaken || !isComplete(layout) || layout === member.layout}
        onSubmit={apply}
      >
        <TextField
          label={t('fields.name')}
          value={layout.name}
          error={isTaken ? t('nameTaken') : null}
          onChange={(typed) => setLayout({ ...layout, name: typed })}
        />
        <LayoutFields {...{ layout, loadCases }} onChange={setLayout} />
      </Form>
      {member.layout.openingsM?.map(boxOf).map(({ left, right, bottom, top }, index) => {
        const size = [right - left, top - bottom].map((each) => numbers.number(each, 2)).join(' × ');
        return (
          <Row key={index} spread>
            {t('opening', { size })}
            <IconButton small icon={Trash2} label={t('fill', { size })} onClick={() => fill(index)} />
          </Row>
        );
      })}
      <p className="muted small">{t('elsewhere')}</p>
    </Card>
  );
}

/** What the tool draws, and a way to give it exact points without a pointer. */
export function ToolCards({ drawing, tool }: { drawing: Drawing; tool: Exclude<Tool, 'select'> }): ReactNode {
  const t = useTranslations('plan.editor');
  const { template, loadCases, points, put, close } = drawing;
  const [[x, y], setPoint] = useState<(number | undefined)[]>([0, 0]);
  return (
    <>
      {template && (
        <Card title={t(`new.${template.kind}`)}>
          <LayoutFields layout={template} loadCases={loadCases} onChange={drawing.setTemplate} />
        </Card>
      )}
      <Card title={t('typed')}>
        <Form
          submitLabel={t(`place.${tool === 'beam' && points.length > 0 ? 'end' : tool}`)}
          onSubmit={async () => put([x!, y!])}
        >
          <Grid min={100} gap={2}>
            <NumberField required label="x" unit="m" value={x} onChange={(value) => setPoint([value, y])} />
            <NumberField required label="y" unit="m" value={y} onChange={(value) => setPoint([x, value])} />
          </Grid>
        </Form>
      </Card>
      {close && <Button onClick={close}>{t('place.close')}</Button>}
    </>
  );
}

/** Someone else's change is never overwritten unasked, and never costs the rest of the draft. */
export function ConflictNotice({
  editing: { plan, draft, conflicts, names, change },
}: {
  editing: Editing;
}): ReactNode {
  const t = useTranslations('plan.editor.conflict');
  const subjects = conflicts.keys.map((key) => (draft.edits[key]!.base ?? draft.edits[key]!).layout!.name);
  if (conflicts.isFrame) subjects.unshift(t('frame'));
  if (subjects.length === 0) return null;
  return (
    <Notice tone="warn" title={t('title')}>
      <p>{someOf(subjects)}</p>
      <Row>
        <Button small onClick={() => change(withMine(plan, draft, conflicts, names))}>
          {t('mine')}
        </Button>
        <Button small onClick={() => change(withTheirs(draft, conflicts))}>
          {t('theirs')}
        </Button>
      </Row>
    </Notice>
  );
}
