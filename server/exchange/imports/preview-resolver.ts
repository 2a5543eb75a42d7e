import { Arg, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/context.ts';
import type { TableImport as Row } from '../../platform/database/generated/client.ts';
import { badInput } from '../../platform/errors.ts';
import { type Language, LanguageArg } from '../../platform/graphql/language.ts';
import { choicesOf, fieldsOfGrids, labelOf, shownValue } from '../creating/grid-wording.ts';
import { type Grid, groupText } from '../reading/details.ts';
import { fields } from '../reading/fields.ts';
import { type Finding, located } from '../findings.ts';
import type { OptionName } from '../reading/options.ts';
import { EVERY_SHEET } from '../reading/sheets.ts';
import { inBothLanguages, render, text } from '../texts/catalogue.ts';
import { ImportGrid } from './grid-types.ts';
import { ImportModel } from './model-types.ts';
import type { Preview } from './preview-task.ts';
import { listChanges } from './service.ts';
import { ImportChange, ImportField, ImportNote, ImportPreview, ImportQuestion } from './types.ts';
import { wordingOf } from './wording.ts';

export interface PreviewRoot extends Preview {
  id: string;
  row: Row;
}

const MOST_CHANGES = 2500;

function notes({ findings }: Preview, severity: Finding['severity'], language: Language): ImportNote[] {
  return findings
    .filter((finding) => finding.severity === severity)
    .map((finding) => ({
      row: finding.row ?? null,
      column: finding.column ?? null,
      option: finding.option ?? null,
      message: render(located(finding), language),
    }));
}

function question(name: OptionName, findings: Finding[], language: Language): ImportQuestion {
  const message = findings.map((finding) => render(located(finding), language)).join('\n');
  const choices = findings[0]?.choices;
  const offered = name === 'sheet' && choices && choices.length > 1 ? [...choices, EVERY_SHEET] : choices;
  return { ...wordingOf(name, language, offered), message };
}

function worded(grid: Grid, language: Language): ImportGrid {
  const shown = fieldsOfGrids([grid]).filter((field) => (field === 'action') === (grid.name === 'loadCases'));
  const columns = shown.map((field) => ({
    field,
    label: labelOf(field, language),
    choices: choicesOf(field, language),
  }));
  const rows = grid.rows.map(({ given, inherited, fields: applying, missing, ...row }) => ({
    ...row,
    label: render(groupText(row.group), language),
    cells: shown.map((field) => ({
      value: given[field] ?? null,
      inherited: shownValue(field, inherited[field], language),
      applies: applying.includes(field),
      isMissing: missing.includes(field),
    })),
  }));
  return { name: grid.name, columns, rows };
}

@Resolver(() => ImportPreview)
export class ImportPreviewResolver {
  @FieldResolver(() => String, { description: 'The layout, for people.' })
  layoutName(@Root() preview: PreviewRoot, @LanguageArg() language: Language): string {
    return render(text(`layout.${preview.layout}`), language);
  }

  @FieldResolver(() => [ImportField], { description: 'Those of forces, then those of a member schedule.' })
  fields(@LanguageArg() language: Language): ImportField[] {
    return fields.map((name) => ({ name, label: render(text(`field.${name}`), language) }));
  }

  @FieldResolver(() => [ImportQuestion], {
    description: 'Answer them with `previewImport`. An answer may raise others.',
  })
  questions(@Root() preview: PreviewRoot, @LanguageArg() language: Language): ImportQuestion[] {
    const asked = preview.findings.filter(({ severity }) => severity === 'question');
    const names = new Set(asked.map(({ option }) => option as OptionName));
    return [...names].map((name) =>
      question(
        name,
        asked.filter(({ option }) => option === name),
        language,
      ),
    );
  }

  @FieldResolver(() => [ImportNote], {
    description: 'They stop the import until the file or the mapping is mended.',
  })
  problems(@Root() preview: PreviewRoot, @LanguageArg() language: Language): ImportNote[] {
    return notes(preview, 'problem', language);
  }

  @FieldResolver(() => [ImportNote], { description: 'They do not stop the import.' })
  warnings(@Root() preview: PreviewRoot, @LanguageArg() language: Language): ImportNote[] {
    return notes(preview, 'warning', language);
  }

  @FieldResolver(() => [ImportGrid], {
    description: 'For the members and load cases that it creates. Fill them in with the answer `details`.',
  })
  grids(@Root() preview: PreviewRoot, @LanguageArg() language: Language): ImportGrid[] {
    // A preview that an earlier release stored has none.
    return (preview.grids ?? []).map((grid) => worded(grid, language));
  }

  @FieldResolver(() => ImportModel, {
    nullable: true,
    description: 'Null for a table, and until the preview is ready.',
  })
  model(@Root() { model }: PreviewRoot, @LanguageArg() language: Language): ImportModel | null {
    if (!model) return null;
    return {
      // A preview that an earlier release stored lacks these.
      ...{ sketches: [], conflicts: [], lacksFck: false },
      ...model,
      drawing: model.drawing.map((member) => ({ ...member, entries: member.entries ?? [] })),
      account: model.account.map((entry) => ({ ...entry, message: render(entry.cause, language) })),
      movedCount: model.drawing.filter(({ change }) => change === 'moved').length,
      removedCount: model.removed.length,
      changesBuilding: model.building !== undefined,
    };
  }

  @FieldResolver(() => [String], { description: 'The load cases that it adds to the project.' })
  newLoadCases(@Root() preview: PreviewRoot): string[] {
    return preview.newLoadCases.map(({ name }) => name);
  }

  @FieldResolver(() => [ImportChange], { description: 'Those that outdate an approval come first.' })
  changes(
    @Root() preview: PreviewRoot,
    @Ctx() context: Context,
    @Arg('first', () => Int, { defaultValue: 100 }) first: number,
    @Arg('offset', () => Int, { defaultValue: 0 }) offset: number,
  ): Promise<ImportChange[]> {
    if (first < 0 || first > MOST_CHANGES || offset < 0) {
      throw badInput(
        [offset < 0 ? 'offset' : 'first'],
        inBothLanguages(text('import.bad-page', { limit: MOST_CHANGES })),
      );
    }
    return listChanges(context, preview.row, first, offset);
  }
}
