import { useTranslations } from 'next-intl';
import { useId, useState, type ClipboardEvent, type ReactNode } from 'react';
import { Button, Card, Notice, Row, SelectField, Stack, Table } from '@/ui';
import { ALL, type Cells, cellsOf, detailsText, type Grid, withPaste, withValue } from './details';
import styles from './importing.module.css';

const PAGE_ROWS = 50;

interface GridTableProps {
  grid: Grid;
  cells: Cells;
  onChange: (cells: Cells) => void;
}

function GridTable({ grid, cells, onChange }: GridTableProps): ReactNode {
  const t = useTranslations('importing.details');
  const id = useId();
  const [asked, setPage] = useState(0);
  const lastPage = Math.ceil(grid.rows.length / PAGE_ROWS) - 1;
  const page = Math.min(asked, lastPage);
  const [from, to] = [page * PAGE_ROWS, Math.min(grid.rows.length, (page + 1) * PAGE_ROWS)];
  const title = t(grid.name === 'members' ? 'members' : 'loadCases');

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    onChange(withPaste(cells, grid, row, column, text));
  }

  return (
    <div className={styles.grid}>
      <Table label={title} columns={[{ label: title }, ...grid.columns.map(({ label }) => ({ label }))]}>
        {grid.rows.slice(from, to).map(({ group, label: groupLabel, names, count, cells: known }, index) => {
          const [name, row] = [group === ALL ? t('all') : groupLabel, from + index];
          return (
            <tr key={group}>
              <th scope="row">
                {name}
                {names.length > 0 && (
                  <div className="muted small">
                    {t('names', { count, names: names.slice(0, 2).join(', ') })}
                  </div>
                )}
              </th>
              {grid.columns.map(({ field, label, choices }, column) => {
                const value = cells.get(group)?.[field] ?? '';
                const { applies, inherited, isMissing } = known[column] ?? {};
                const fallback = inherited ?? cells.get(ALL)?.[field];
                return (
                  <td key={field}>
                    {applies && (
                      <input
                        aria-label={`${name}: ${label}`}
                        aria-invalid={Boolean(isMissing && !value && !fallback)}
                        list={choices.length > 0 ? id + field : undefined}
                        size={Math.max(4, ...choices.map((choice) => choice.value.length))}
                        placeholder={fallback || (isMissing ? '?' : '')}
                        value={value}
                        onChange={({ target }) => onChange(withValue(cells, group, field, target.value))}
                        onPaste={(event) => paste(event, row, column)}
                      />
                    )}
                  </td>
                );
              })}
            </tr>
          );
        })}
      </Table>
      {lastPage > 0 && (
        <Row spread className={styles.padded}>
          <span role="status" className="muted small">
            {t('rows', { from: from + 1, to, total: grid.rows.length })}
          </span>
          <Row>
            <Button small disabled={page === 0} onClick={() => setPage(page - 1)}>
              {t('previous')}
            </Button>
            <Button small disabled={page === lastPage} onClick={() => setPage(page + 1)}>
              {t('next')}
            </Button>
          </Row>
        </Row>
      )}
      {grid.columns.map(({ field, choices }) => (
        <datalist key={field} id={id + field}>
          {choices.map(({ value, label }) => (
            <option key={value} value={value} label={label} />
          ))}
        </datalist>
      ))}
    </div>
  );
}

interface DetailsCardProps {
  grids: Grid[];
  /** Of the open question, if there is one. */
  message: string | undefined;
  groups: string;
  disabled: boolean;
  /** What is typed and not yet sent, which outlives each new reading of the file. */
  typed: Cells | null;
  onType: (cells: Cells) => void;
  onSend: (answers: { details: string; groups: string }) => void;
}

export function DetailsCard({
  grids,
  message,
  groups,
  disabled,
  typed,
  onType,
  onSend,
}: DetailsCardProps): ReactNode {
  const t = useTranslations('importing.details');

  const cells = typed ?? cellsOf(grids);
  const options = (['like', 'label', 'member'] as const).map((value) => ({
    value,
    label: t(`groups.${value}`),
  }));
  const kept = grids.map((grid) =>
    grid.name === 'members' ? { ...grid, rows: grid.rows.slice(0, 1) } : grid,
  );
  return (
    <Card title={t('title')} description={t('description')} flush>
      {grids.map((grid) => (
        <GridTable key={grid.name} grid={grid} cells={cells} onChange={onType} />
      ))}
      <Stack className={styles.padded}>
        {message && (
          <Notice tone="warn">
            <span className={styles.lines}>{message}</span>
          </Notice>
        )}
        <Row spread>
          <SelectField
            label={t('groupBy')}
            value={groups}
            options={options}
            disabled={disabled}
            onChange={(next) => onSend({ details: detailsText(cells, kept), groups: next })}
          />
          <Button disabled={disabled} onClick={() => onSend({ details: detailsText(cells, grids), groups })}>
            {t('send')}
          </Button>
        </Row>
      </Stack>
    </Card>
  );
}
