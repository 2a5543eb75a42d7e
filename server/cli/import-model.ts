import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import type { Language, Text } from '../engine/results.ts';
import { Unreadable } from '../exchange/findings.ts';
import { exchangeLimits, MEGABYTE } from '../exchange/limits.ts';
import { describeEntry } from '../exchange/models/building.ts';
import type { ModelReading } from '../exchange/models/plan.ts';
import { isPlanFile, isTqsFile } from '../exchange/models/tqs/folder.ts';
import type { Answers } from '../exchange/reading/options.ts';
import { render, text } from '../exchange/texts/catalogue.ts';
import { readBytes } from './check-files.ts';

/** A plan's files lie one folder down. One more allows for the folder that a zip unpacks into. */
const DEEPEST = 2;
const LISTED_NAMES = 12;

async function tqsFilesIn(root: string, folder = '', depth = 0): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) files.push(...[path].filter(isTqsFile));
    else if (depth < DEEPEST) files.push(...(await tqsFilesIn(root, path, depth + 1)));
  }
  return files;
}

async function packed(root: string, files: string[]): Promise<Uint8Array> {
  const limit = exchangeLimits.tableBytes;
  const entries: Record<string, Uint8Array> = {};
  let size = 0;
  for (const file of files) {
    const bytes = await readBytes(join(root, file), limit);
    if ((size += bytes.length) > limit)
      throw new Unreadable(text('file.too-large', { limit: limit / MEGABYTE }));
    entries[join(basename(resolve(root)), file)] = bytes;
  }
  return zipSync(entries, { level: 0 });
}

/** A file's bytes. A TQS folder, or a plan with the listing beside it, comes as the zip that the page would send. */
export async function readSource(path: string): Promise<Uint8Array> {
  if ((await stat(path).catch(() => undefined))?.isDirectory()) {
    const files = await tqsFilesIn(path);
    if (!files.some(isPlanFile)) throw new Unreadable(text('model.no-plans'));
    return packed(path, files);
  }
  const bytes = await readBytes(path, exchangeLimits.tableBytes);
  if (!isPlanFile(path)) return bytes;
  const stem = (file: string): string => basename(file).slice(0, -'.ldf'.length).toLowerCase();
  const own = (await tqsFilesIn(dirname(path), '', DEEPEST)).filter((file) => stem(file) === stem(path));
  return packed(dirname(path), own);
}

/** The account, and then what a revision does to the members that the project had. */
export function describeModel(
  { account, drawing, conflicts }: ModelReading,
  { language, teamEdits }: Answers & { language: Language },
): string {
  const lines: Text[] = account.map((entry) => {
    const line = text(`model.outcome.${entry.outcome}`, { entry: describeEntry(entry) });
    return entry.needsAcceptance && !entry.isAccepted ? text('model.to-accept', { entry: line }) : line;
  });
  const isRevision = drawing.some(({ change }) => change !== 'added');
  for (const change of isRevision ? (['added', 'moved', 'changed', 'removed'] as const) : []) {
    const all = drawing.filter((each) => each.change === change).map(({ name }) => name);
    const cause = text(`model.change.${change}`);
    if (all.length > 0)
      lines.push(describeEntry({ cause, count: all.length, names: all.slice(0, LISTED_NAMES) }));
  }
  for (const { name, kind, fields } of conflicts) {
    const params = { name: name ?? kind, fields: fields.join(', ') };
    lines.push(text(`model.conflict.${teamEdits === 'keep' ? 'team' : 'model'}`, params));
  }
  const count = account.filter(({ needsAcceptance, isAccepted }) => needsAcceptance && !isAccepted).length;
  if (count > 0) lines.push(text('model.incomplete', { count }));
  return lines.map((line) => `${render(line, language)}\n`).join('');
}
