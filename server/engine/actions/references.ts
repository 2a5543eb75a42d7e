import type { Path } from '../core/problem.ts';

export interface LoadCaseReference {
  name: string;
  path: Path;
}

/** Every `loadCase` key at any depth, so that a new kind of load cannot be overlooked. */
function gather(value: unknown, path: Path[number][], found: LoadCaseReference[]): void {
  if (typeof value !== 'object' || value === null) return;
  if ('loadCase' in value) {
    found.push({ name: String(value.loadCase), path: [...path, 'loadCase'] });
    return;
  }
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    path.push(key);
    gather((value as Record<string, unknown>)[key], path, found);
    path.pop();
  }
}

export function loadCaseReferences(member: object): LoadCaseReference[] {
  const found: LoadCaseReference[] = [];
  gather(member, [], found);
  return found;
}
