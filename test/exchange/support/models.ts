import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { parseProject } from '../../../server/engine/project/parse.ts';
import { withPlan } from '../../../server/cli/table-plan.ts';
import { located } from '../../../server/exchange/findings.ts';
import { planFile } from '../../../server/exchange/readers.ts';
import { render } from '../../../server/exchange/texts/catalogue.ts';

export const HOUSE = 'test/fixtures/models/house';
export const FRAME = 'test/fixtures/models/frame.e2k';

export const frame = readFileSync(FRAME, 'utf8');
export const house = Object.fromEntries(
  ['Piso/Piso.LDF', 'Piso/Piso.LST', 'ESPACIAL/RESEST2.TXT'].map((path) => [
    path,
    readFileSync(`${HOUSE}/${path}`, 'utf8'),
  ]),
);
export const housePlan = house['Piso/Piso.LDF'];

/** The frame with more lines. */
export const frameWith = (...lines: string[]) => frame.replace('  END\n', `${lines.join('\n')}\n  END\n`);

export const zipped = (files: Record<string, string | Uint8Array>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));

export const houseWith = (plan: string) => zipped({ ...house, 'Piso/Piso.LDF': plan });

const empty = parseProject({ format: 1, name: 'Model', exposureClass: 'II' });

export async function imported(file: string | Uint8Array, into = empty, answers = {}) {
  const { format, name, members, ...basis } = into;
  const plan = await planFile(Buffer.from(file), { basis, members }, { answers, mapping: {} });
  const project = parseProject(withPlan(into, plan));
  const account = plan.model?.account ?? [];
  return {
    plan,
    project,
    member: (wanted: string) => project.members.find((each) => each.name === wanted),
    said: plan.findings.map((finding) => render(located(finding), 'en')).join('\n'),
    account: account.map(({ cause, names }) => `${render(cause, 'en')}: ${names.join(', ')}`),
    toAccept: account
      .filter(({ needsAcceptance, isAccepted }) => needsAcceptance && !isAccepted)
      .map(({ cause, names }) => `${render(cause, 'en')}: ${names.join(', ')}`),
  };
}
