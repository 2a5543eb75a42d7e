import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useProject } from '@/features/projects/project-context';
import { ReportButton } from '@/features/reports/report-buttons';
import { OverviewDocument } from '@/generated/graphql';
import { withQuery } from '@/lib/routes';
import { Card, DownloadButton, List, ListItem, Page, SelectField } from '@/ui';

type FileName = 'results' | 'foundation-loads' | 'steel' | 'building' | 'project' | 'archive';

const TABLE_FORMATS = ['xlsx', 'csv'];

function Download({ file, formats }: { file: FileName; formats: string[] }): ReactNode {
  const t = useTranslations(`downloads.files.${file}`);
  const { id } = useProject();
  const buttons = formats.map((format) => (
    <DownloadButton
      key={format}
      small
      path={`/api/projects/${id}/${file}.${format}`}
      aria-label={`${t('title')} (${format.toUpperCase()})`}
    >
      {format.toUpperCase()}
    </DownloadButton>
  ));
  return (
    <ListItem aside={buttons}>
      <strong>{t('title')}</strong>
      <span className="muted">{t('body')}</span>
    </ListItem>
  );
}

const DRAWING_FORMATS = { pdf: 'PDF', zip: 'DXF' };

function Drawings(): ReactNode {
  const t = useTranslations('downloads.drawings');
  const { id } = useProject();
  const storeys = useQuery(OverviewDocument, { variables: { id } }).data?.project.storeys ?? [];
  const [storey, setStorey] = useState('');
  const options = [{ value: '', label: t('all') }, ...storeys.map((value) => ({ value, label: value }))];
  const aside = (
    <>
      {storeys.length > 1 && (
        <SelectField hideLabel label={t('storey')} value={storey} options={options} onChange={setStorey} />
      )}
      {Object.entries(DRAWING_FORMATS).map(([format, name]) => (
        <DownloadButton
          key={format}
          path={withQuery(`/api/projects/${id}/drawings.${format}`, { storey })}
          aria-label={`${t('title')} (${name})`}
        >
          {name}
        </DownloadButton>
      ))}
    </>
  );
  return (
    <ListItem aside={aside}>
      <strong>{t('title')}</strong>
      <span className="muted">{t('body')}</span>
    </ListItem>
  );
}

export function DownloadsPage(): ReactNode {
  const t = useTranslations('downloads');
  const { id, can } = useProject();
  return (
    <Page layout="narrow" title={t('title')} description={t('description')}>
      <Card flush>
        <List>
          <ListItem aside={<ReportButton projectId={id} />}>
            <strong>{t('report')}</strong>
            <span className="muted">{t('reportBody')}</span>
          </ListItem>
          <Drawings />
        </List>
      </Card>
      <Card flush title={t('tables')}>
        <List>
          <Download file="results" formats={TABLE_FORMATS} />
          <Download file="foundation-loads" formats={TABLE_FORMATS} />
          <Download file="steel" formats={TABLE_FORMATS} />
        </List>
      </Card>
      <Card flush title={t('data')}>
        <List>
          <Download file="building" formats={['ifc']} />
          <Download file="project" formats={['json']} />
          {can.manage && <Download file="archive" formats={['zip']} />}
        </List>
      </Card>
    </Page>
  );
}
