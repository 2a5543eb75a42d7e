import { beforeAll, expect, it } from 'vitest';
import { createProject, editMember, memberNamed, projectOf, section } from './support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner;

beforeAll(async () => {
  owner = await site.newOwner();
});

async function openEditor(member = section('S1', 40), options = {}) {
  const project = await createProject(owner, projectOf([member]));
  const saved = () => memberNamed(owner, project, member.name);
  const page = await site.open(
    `/project/edit-member/?project=${project}&member=${(await saved()).id}`,
    owner,
    options,
  );
  return { page, project, saved };
}

const field = (page, label) => page.getByLabel(label, { exact: true });
const verdict = (page, text) =>
  page.getByRole('complementary', { name: 'Preview' }).getByRole('status').getByText(text);

async function save(page, name = 'Save') {
  await button(page, name).click();
  await page.waitForURL(/\/project\/member\//);
}

it('verifies as you type, before saving', async () => {
  const { page, saved } = await openEditor();
  await verdict(page, 'Passes').waitFor();
  await field(page, 'Row 1: Mx').fill('70');
  await field(page, 'Row 1: Mx').press('Enter');
  await verdict(page, 'Fails').waitFor();
  expect((await saved()).revisionNumber).toBe(1);
});

it('takes decimal commas, refuses an ambiguous point, and changes nothing else', async () => {
  const member = {
    ...section('S1', 40),
    tags: ['a', 'b'],
    deductBars: false,
    concrete: { fck: 30, ageDays: 90 },
  };
  const { page, saved } = await openEditor(member, { locale: 'pt-BR' });
  await field(page, 'Linha 1: N').fill('1.500');
  await button(page, 'Salvar').click();
  expect(await field(page, 'Linha 1: N').getAttribute('aria-invalid')).toBe('true');

  await field(page, 'Linha 1: N').fill('150,25');
  await save(page, 'Salvar');
  const { definition, revisionNumber } = await saved();
  expect(revisionNumber).toBe(2);
  expect(definition).toEqual({ ...member, forces: [{ ...member.forces[0], n: 150.25 }] });
});

it('shows the server’s refusal at its field, with no verdict', async () => {
  const { page, saved } = await openEditor({ ...section('S1', 40), concrete: { fck: 30 } });
  await field(page, 'fck').fill('250');
  await verdict(page, 'No result').waitFor();
  await button(page, 'Save').click();
  await page
    .getByRole('form')
    .getByText(/Concrete › fck: .*90/)
    .waitFor();
  expect(await field(page, 'fck').getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);

  await field(page, 'fck').fill('30');
  await field(page, 'Bar 2: x').fill('35');
  await page
    .getByRole('group', { name: 'Bars', exact: true })
    .getByText(/outside|inside/)
    .waitFor();
  expect((await saved()).revisionNumber).toBe(1);
});

it('shows a conflict, keeps what was typed, and saves both editors’ changes', async () => {
  const { page, project, saved } = await openEditor();
  await field(page, 'Storey').fill('Roof');
  await editMember(owner, project, 'S1', { steel: 'CA-60' });
  await page.getByText(/saved revision 2 while you were editing/).waitFor();
  await page.getByText('Steel: CA-50 → CA-60').waitFor();
  expect(await field(page, 'Storey').inputValue()).toBe('Roof');
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await expectAccessible(page);

  await button(page, 'Keep my changes on top').click();
  await save(page);
  expect(await saved()).toMatchObject({ revisionNumber: 3, definition: { storey: 'Roof', steel: 'CA-60' } });
});

it('warns before leaving unsaved work, and brings it back after a reload', async () => {
  const { page } = await openEditor();
  await field(page, 'Storey').click();
  await field(page, 'Storey').fill('Roof');
  const warnings = [];
  page.on('dialog', (dialog) => {
    warnings.push(dialog.type());
    return dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss();
  });
  await page.getByRole('link', { name: 'Cancel' }).click();
  await page.reload();
  await page.getByText('Your unsaved changes were brought back.').waitFor();
  expect(await field(page, 'Storey').inputValue()).toBe('Roof');
  expect(warnings).toEqual(['confirm', 'beforeunload']);
});

it('keeps the form while the server is out of reach, and saves once it is back', async () => {
  const { page, saved } = await openEditor();
  await field(page, 'Storey').fill('Roof');
  await page.route('**/graphql', (route) => route.abort());
  await button(page, 'Save').click();
  await page
    .getByRole('form')
    .getByText(/cannot be reached/)
    .waitFor();
  await page.unroute('**/graphql');
  await save(page);
  expect((await saved()).definition.storey).toBe('Roof');
});

it('makes a round column from a bar pattern, a library concrete and pasted forces', async () => {
  const project = await createProject(owner, projectOf([]));
  const page = await site.open(`/project/new-member/?project=${project}&kind=column`, owner);
  await field(page, 'Name').fill('P1');
  await field(page, 'Shape').selectOption('circle');
  await field(page, 'Concrete').selectOption('C30');
  await button(page, 'Bar pattern').click();
  await expectAccessible(page);
  await confirm(page, 'Place 8 bars');
  await button(page, 'Add row').click();
  await field(page, 'Row 1: N').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '500\t12,5\t-8\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await save(page);

  const { definition } = await memberNamed(owner, project, 'P1');
  expect(definition.section).toEqual({ shape: 'circle', diameterCm: 40 });
  expect(definition.bars).toHaveLength(8);
  expect(definition).toMatchObject({
    concrete: 'C30',
    forces: [{ loadCase: 'Q', n: 500, base: { mx: 12.5 }, top: { mx: -8 } }],
  });
});

it('makes a continuous beam with a spring and a point load', async () => {
  const file = { ...projectOf([]), loadCases: [{ name: 'G', action: 'permanent' }] };
  const project = await createProject(owner, file);
  const page = await site.open(`/project/new-member/?project=${project}&kind=beam`, owner);
  await field(page, 'Name').fill('V1');
  await button(page, 'Add span').click();
  await field(page, 'Support 3: Type').selectOption({ label: 'Springs' });
  await field(page, 'Support 3: Vertical (empty: rigid)').fill('50000');
  await button(page, 'Add load').click();
  await field(page, 'Load 1: Type').selectOption('point');
  await field(page, 'Load 1: Value').fill('20');
  await field(page, 'Load 1: At').fill('2.5');
  await page.locator('summary').evaluateAll((all) => all.forEach((summary) => summary.click()));
  await expectAccessible(page);
  await save(page);

  expect((await memberNamed(owner, project, 'V1')).definition).toMatchObject({
    spansM: [5, 5],
    supports: ['pinned', 'pinned', { verticalKnPerM: 50_000 }],
    loads: [{ loadCase: 'G', type: 'point', value: 20, atM: 2.5 }],
  });
});

it('duplicates a member under a name that must be new', async () => {
  const project = await createProject(owner, projectOf([section('S1', 40)]));
  const original = await memberNamed(owner, project, 'S1');
  const page = await site.open(`/project/member/?project=${project}&member=${original.id}`, owner);
  await page.getByRole('link', { name: 'Duplicate' }).click();
  await field(page, 'Name').fill('S1');
  await button(page, 'Save').click();
  await page.getByRole('form').getByRole('alert').waitFor();
  await field(page, 'Name').fill('S2');
  await save(page);
  expect((await memberNamed(owner, project, 'S2')).definition).toEqual({
    ...original.definition,
    name: 'S2',
  });
});

it('edits and duplicates in bulk from the table', async () => {
  const project = await createProject(owner, projectOf([section('S1-1', 40), section('S2-1', 45)]));
  const page = await site.open(`/project/members/?project=${project}`, owner);
  const selectAll = page.getByRole('checkbox', { name: /all/i });
  const dialog = page.getByRole('dialog');
  await selectAll.check();
  await button(page, 'Edit').click();
  await field(dialog, 'Field to change').selectOption({ label: 'Steel' });
  await field(dialog, 'Steel').selectOption('CA-60');
  await field(dialog, 'Add tags').fill('core');
  await expectAccessible(page);
  await confirm(page, 'Change 2 members');
  await dialog.waitFor({ state: 'detached' });

  await selectAll.check();
  await button(page, 'Duplicate').click();
  await field(dialog, 'Ending to take off the name').fill('-1');
  await field(dialog, 'Ending to add').fill('-2');
  await field(dialog, 'Storey of the copies').fill('Roof');
  await confirm(page, 'Duplicate');
  await dialog.waitFor({ state: 'detached' });
  expect((await memberNamed(owner, project, 'S2-2')).definition).toEqual({
    ...section('S2-2', 45, 'Roof'),
    steel: 'CA-60',
    tags: ['core'],
  });
});
