import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { verdictOf } from '../../server/engine/core/verdict.ts';
import { parseProject } from '../../server/engine/project/parse.ts';
import { verifyProject } from '../../server/engine/project/verify.ts';
import { ResultRows } from '../../server/runs/results/rows.ts';
import { pendingMembers, storeResults } from '../../server/runs/results/store.ts';
import { useApp } from '../support/app.ts';
import { sql } from '../support/database.ts';
import { newProject } from '../support/projects.ts';
import { tower } from '../support/tower.ts';
import { readJson, RELEASED } from '../upgrade/released.ts';

const app = useApp({ worker: false });
let member;
let inputs = 0;

beforeAll(async () => {
  const project = await newProject(await app.signUp());
  [member] = await pendingMembers(app.dependencies.pool, [(await project.member()).id], false);
});

/** Stores them as one more verification of the member, and reads them as a user's SQL would. */
async function storedAndRead(checks) {
  const inputHash = String(++inputs);
  const rows = new ResultRows().add({ ...member, inputHash }, verdictOf(checks));
  await storeResults(app.dependencies.pool, member, rows.encoded(), false);
  return sql(
    app.databaseUrl,
    `SELECT check_id AS id, category, c.status, c.utilisation, demand, capacity, unit, clause, combination, place, note,
            warning, steps, governing, subject, c.checked_elsewhere AS "checkedElsewhere"
     FROM checks c JOIN verifications v ON v.id = verification_id WHERE input_hash = $1 ORDER BY position`,
    [inputHash],
  );
}

const asJson = (checks) =>
  JSON.parse(
    JSON.stringify(
      checks.map((check) => ({ governing: null, subject: null, checkedElsewhere: null, ...check })),
    ),
  );

const checksOf = (file) => verifyProject(parseProject(file)).members.flatMap(({ checks }) => checks);

it('reads back every digit and word of the engine’s checks', async () => {
  const checks = [...checksOf(readJson(`${RELEASED}/project.estribo.json`)), ...checksOf(tower(5))];
  expect(await storedAndRead(checks)).toEqual(asJson(checks));
});

it('reads back any text and any number', async () => {
  const pieces = [
    '%',
    '%s',
    '%1$s',
    '\\',
    '"',
    '{',
    '(',
    '$',
    '.',
    '-',
    '1',
    '0.50',
    '007',
    'e',
    'c',
    'λ',
    '\n',
    '😀',
  ];
  const words = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((each) => each.join(''));
  const finite = fc.oneof(
    fc.constantFrom(0, 1e-7, 1e21, -2.5),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const number = fc.oneof(finite, fc.constantFrom(NaN, Infinity));
  const plain = fc.record({ key: words });
  const params = fc.dictionary(fc.oneof(words, fc.constant('key')), fc.oneof(words, number, plain), {
    maxKeys: 3,
  });
  const text = fc.oneof(plain, fc.record({ key: words, params }));
  const few = fc.constantFrom('', '1 %');
  const step = fc.record({
    label: fc.oneof(fc.constant({ key: 'a' }), text),
    symbol: few,
    formula: fc.option(few),
    substituted: fc.option(words),
    result: number,
    unit: few,
    clause: fc.option(few),
  });
  const check = fc.record({
    id: words,
    category: fc.constant('ultimate'),
    status: fc.constant('fail'),
    utilisation: fc.option(finite),
    demand: fc.option(finite),
    capacity: fc.option(finite),
    unit: words,
    clause: words,
    combination: fc.option(words),
    place: fc.option(text),
    note: fc.option(text),
    warning: fc.option(text),
    governing: fc.option(fc.record({ label: text, demand: finite, capacity: finite, unit: words })),
    steps: fc.array(step),
  });
  const checks = fc.sample(check, { seed: 18, numRuns: 400 });
  expect(await storedAndRead(checks)).toEqual(asJson(checks));
});

it('stores the words of like members once', async () => {
  const forms = async () => (await app.db.checkForm.count()) + (await app.db.stepForm.count());
  const checks = checksOf(tower(5));
  await storedAndRead(checks);
  const before = await forms();
  await storedAndRead(
    checks.map((check) => ({
      ...check,
      steps: check.steps.map((step) => ({ ...step, result: step.result + 1 })),
    })),
  );
  expect(await forms()).toBe(before);
});

it('refuses a pass above capacity, a check with no verification or form, and any rewriting', async () => {
  await storedAndRead(checksOf(tower(1)));
  const row = { ...(await app.db.checkResult.findFirstOrThrow()), position: 9999 };
  const added = (more) => app.db.checkResult.create({ data: { ...row, ...more } });
  await expect(added({ status: 'pass', utilisation: 1.001 })).rejects.toThrow('pass_within_capacity');
  for (const key of ['verificationNumber', 'formId', 'stepFormId'])
    await expect(added({ [key]: -1 })).rejects.toMatchObject({ code: 'P2003' });
  for (const table of ['check_results', 'check_forms', 'step_forms'])
    await expect(sql(app.databaseUrl, `DELETE FROM ${table}`)).rejects.toThrow('immutable');
});
