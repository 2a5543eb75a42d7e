import {
  ArrowDownToLine,
  Building2,
  ChartScatter,
  ClipboardCheck,
  Download,
  FileUp,
  Layers,
  LayoutGrid,
  Library,
  ScrollText,
  Settings,
  Stamp,
  Table2,
  Users,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { projectPath, projectUrl, type ProjectPage } from '@/lib/routes';
import { Link } from '@/ui';
import { useProject, type CurrentProject } from './project-context';
import styles from './project-frame.module.css';

interface Entry {
  page: Exclude<ProjectPage, 'member' | 'new-member' | 'edit-member' | 'issue' | 'study'>;
  icon: LucideIcon;
  /** Pages under this one, which have no entry of their own. */
  below?: ProjectPage[];
  needs?: keyof CurrentProject['can'];
}

const GROUPS: { name: 'work' | 'data' | 'output' | 'project'; entries: Entry[] }[] = [
  {
    name: 'work',
    entries: [
      { page: 'overview', icon: LayoutGrid },
      { page: 'members', icon: Table2, below: ['member', 'new-member', 'edit-member'] },
      { page: 'building', icon: Building2 },
      { page: 'design', icon: WandSparkles },
      { page: 'review', icon: ClipboardCheck },
      { page: 'studies', icon: ChartScatter, below: ['study'] },
    ],
  },
  {
    name: 'data',
    entries: [
      { page: 'load-cases', icon: ArrowDownToLine },
      { page: 'combinations', icon: Layers },
      { page: 'library', icon: Library },
      { page: 'import', icon: FileUp, needs: 'edit' },
    ],
  },
  {
    name: 'output',
    entries: [
      { page: 'issues', icon: Stamp, below: ['issue'] },
      { page: 'downloads', icon: Download },
    ],
  },
  {
    name: 'project',
    entries: [
      { page: 'people', icon: Users },
      { page: 'audit', icon: ScrollText },
      { page: 'settings', icon: Settings },
    ],
  },
];

function NavigationLink({ entry, count }: { entry: Entry; count: number }): ReactNode {
  const { page, icon: Icon, below = [], needs } = entry;
  const t = useTranslations('shell.pages');
  const project = useProject();
  const pathname = usePathname().replace(/\/?$/, '/');
  if (needs && !project.can[needs]) return null;
  const current = [page, ...below].some((candidate) => projectPath(candidate) === pathname);
  return (
    <Link href={projectUrl(project.id, page)} aria-current={current ? 'page' : undefined} title={t(page)}>
      <Icon size={16} aria-hidden />
      <span className={styles.label}>{t(page)}</span>
      {count > 0 && <span className={styles.count}>{count}</span>}
    </Link>
  );
}

export function ProjectNavigation({ waiting }: { waiting: number }): ReactNode {
  const t = useTranslations('shell');
  return (
    <nav aria-label={t('navigation')} className={styles.navigation}>
      {GROUPS.map(({ name, entries }) => (
        <div key={name} className={styles.group}>
          <span className={styles.groupName}>{t(`groups.${name}`)}</span>
          {entries.map((entry) => (
            <NavigationLink key={entry.page} entry={entry} count={entry.page === 'review' ? waiting : 0} />
          ))}
        </div>
      ))}
    </nav>
  );
}
