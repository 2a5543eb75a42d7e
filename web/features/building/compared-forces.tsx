import { useQuery } from '@apollo/client/react';
import { Scale, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { ComparedForcesDocument } from '@/generated/graphql';
import { useNumbers } from '@/lib/format/use-numbers';
import { useLanguage } from '@/lib/preferences';
import { projectUrl } from '@/lib/routes';
import { Badge, Button, Card, Checkbox, EmptyState, Pending, Row, Stack, Table, ButtonLink } from '@/ui';

const PAGE = 100;
const WORDS = ['member', 'loadCase', 'effect'] as const;
const FORCES = ['service', 'ultimate', 'imported'] as const;

export function ComparedForces(): ReactNode {
  const t = useTranslations('building.comparison');
  const numbers = useNumbers();
  const project = useProject();
  const [{ flaggedOnly, offset }, show] = useState({ flaggedOnly: false, offset: 0 });
  const { data, previousData, error, refetch } = useQuery(ComparedForcesDocument, {
    variables: { project: project.id, flaggedOnly, offset, first: PAGE, language: useLanguage() },
    context: { live: ['MEMBERS', 'BASIS'] },
  });
  const comparison = (data ?? (error ? undefined : previousData))?.project.building?.comparison;
  if (!comparison) return <Pending error={error} retry={refetch} />;
  const { rows, totalCount, flaggedCount, thresholdPercent } = comparison;
  if (totalCount === 0) {
    const link = project.can.edit && (
      <ButtonLink href={projectUrl(project.id, 'import')}>{t('import')}</ButtonLink>
    );
    return (
      <EmptyState icon={Scale} title={t('empty')} actions={link}>
        {t('emptyWhy')}
      </EmptyState>
    );
  }
  const count = flaggedOnly ? flaggedCount : totalCount;
  const columns = [
    ...WORDS.map((key) => ({ label: t(key) })),
    ...[...FORCES, 'difference' as const].map((key) => ({ label: t(key), numeric: true })),
    { label: t('flag') },
  ];
  const filter = (
    <Checkbox
      label={t('flaggedOnly')}
      checked={flaggedOnly}
      onChange={(only) => show({ flaggedOnly: only, offset: 0 })}
    />
  );
  return (
    <Stack>
      <Card
        flush
        title={t('title')}
        description={t('summary', { flaggedCount, totalCount, thresholdPercent })}
        actions={filter}
      >
        <Table label={t('title')} columns={columns}>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">{row.member}</th>
              <td>{row.loadCase ?? t('envelope')}</td>
              <td>{row.effect}</td>
              {FORCES.map((key) => (
                <td key={key} className="numeric">
                  {numbers.quantity(row[key], row.unit, 1)}
                </td>
              ))}
              <td className="numeric">{numbers.quantity(row.differencePercent, '%', 1)}</td>
              <td>
                {row.flag && (
                  <Badge tone="warn" icon={TriangleAlert}>
                    {t(row.flag)}
                  </Badge>
                )}
              </td>
            </tr>
          ))}
        </Table>
      </Card>
      {(count > PAGE || offset > 0) && (
        <Row>
          <Button small disabled={offset === 0} onClick={() => show({ flaggedOnly, offset: offset - PAGE })}>
            {t('previous')}
          </Button>
          <Button
            small
            disabled={offset + PAGE >= count}
            onClick={() => show({ flaggedOnly, offset: offset + PAGE })}
          >
            {t('next')}
          </Button>
        </Row>
      )}
    </Stack>
  );
}
