import { useTranslations } from 'next-intl';
import { createContext, use } from 'react';

/** The engine's name for each kind of member, by its spelling in the project file. */
export const KindNames = createContext<ReadonlyMap<string, string>>(new Map());

export function useKindName(): (kind: string) => string {
  const names = use(KindNames);
  const t = useTranslations('building');
  return (kind) => (kind === 'building' ? t('title') : (names.get(kind) ?? kind));
}

/** The API's name for the row that holds the building's own checks. Members' names are trimmed, so none has it. */
const BUILDING_ROW = '(building) ';

/** For a list in which the building can stand among members. */
export function useMemberName(): (name: string) => string {
  const t = useTranslations('building');
  return (name) => (name === BUILDING_ROW ? t('title') : name);
}

/** For running text, where a bare number would not say what it counts. */
export function useStoreyName(): (storey: string | null) => string | null {
  const t = useTranslations('plan.editor.storey');
  return (storey) => (storey && /^\d+$/.test(storey) ? t('title', { storey }) : storey);
}
