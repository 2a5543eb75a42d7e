import { readFile, stat } from 'node:fs/promises';
import { describeProblem, InputError, parseProject, type Project } from '../engine/inputs.ts';
import type { Language } from '../engine/results.ts';
import { decode } from '../exchange/files/decode.ts';
import { parseJson } from '../exchange/files/json.ts';
import { MEGABYTE } from '../exchange/limits.ts';
import { type Finding, located, Unreadable } from '../exchange/findings.ts';
import { flagOf, optionChoices } from '../exchange/reading/options.ts';
import { render, text } from '../exchange/texts/catalogue.ts';
import { AppError } from '../platform/errors.ts';

const LARGEST_PROJECT_FILE = 400 * MEGABYTE;

function usageOf({ option, choices }: Finding): string | undefined {
  if (option === undefined) return undefined;
  if (option === 'column') return `${flagOf(option)} FIELD=HEADING`;
  if (option === 'details') return `${flagOf(option)} FILE`;
  return `${flagOf(option)} ${(choices ?? optionChoices[option]).join('|') || 'NAME'}`;
}

export function printFinding(file: string, finding: Finding, language: Language): void {
  const flag = usageOf(finding);
  let cause = located(finding);
  if (flag !== undefined) cause = text('finding.flag', { cause, flag });
  if (finding.severity === 'warning') cause = text('finding.warning', { cause });
  console.error(`${file}: ${render(cause, language)}`);
}

/** Throws again whatever is not the input's fault. */
export function reportBadInput(file: string, error: unknown, language: Language): void {
  if (error instanceof Unreadable) printFinding(file, { ...error.finding, option: undefined }, language);
  else if (error instanceof AppError) console.error(`${file}: ${error.messages[language]}`);
  else if (!(error instanceof InputError)) throw error;
  else for (const problem of error.problems) console.error(`${file}: ${describeProblem(problem, language)}`);
}

/** Throws `Unreadable`. */
export async function readBytes(file: string, limit: number): Promise<Uint8Array> {
  try {
    if ((await stat(file)).size <= limit) return await readFile(file);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new Unreadable(code === 'ENOENT' ? text('file.missing') : text('file.cannot-open', { code }));
  }
  throw new Unreadable(text('file.too-large', { limit: limit / MEGABYTE }));
}

/** Throws `Unreadable`. */
export async function readProjectJson(file: string, language: Language): Promise<unknown> {
  const { content, isLegacy } = decode(await readBytes(file, LARGEST_PROJECT_FILE));
  if (isLegacy) printFinding(file, { severity: 'warning', cause: text('file.legacy-encoding') }, language);
  return parseJson(content);
}

/** Throws `Unreadable` or `InputError`. */
export async function readProject(file: string, language: Language): Promise<Project> {
  return parseProject(await readProjectJson(file, language));
}
