import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { ImportState } from '../../platform/database/generated/enums.ts';
import { enumOf } from '../../platform/graphql/enums.ts';

const ImportStateEnum = enumOf<ImportState>('ImportState', 'Ask again while it is READING or APPLYING.', {
  reading: 'The preview is being made.',
  needs_input: 'The preview has questions or problems.',
  ready: 'The preview can be applied.',
  applying: 'It is being written, all or nothing.',
  applied: 'It is in the project.',
  failed: 'Nothing was written. `failure` says why, and `previewImport` starts afresh.',
});

@InputType({ description: 'The answer to a question about a table.' })
export class ImportAnswerInput {
  @Field(() => String, { description: 'Such as `forceUnit`.' })
  name!: string;

  @Field(() => String, { description: 'One of the choices of its question, or free text if it has none.' })
  value!: string;
}

const MAPPING = 'The column that holds a field. With neither letter nor heading, the table has none.';

@ObjectType({ description: MAPPING })
@InputType('ImportMappingInput', { description: MAPPING })
export class ImportMapping {
  @Field(() => String, { description: 'Such as `mxTop`.' })
  field!: string;

  @Field(() => String, { nullable: true, description: 'Its letter, as in a spreadsheet.' })
  column?: string | null;

  @Field(() => String, { nullable: true, description: 'In place of the letter.' })
  heading?: string | null;
}

@ObjectType({ description: 'A column of the table, and what it is read as.' })
export class ImportColumn {
  @Field(() => String, { description: 'As in a spreadsheet.' })
  letter!: string;

  @Field(() => String, { description: 'As written in the file.' })
  heading!: string;

  @Field(() => [String], { description: 'Its first values.' })
  samples!: string[];

  @Field(() => String, { nullable: true, description: 'Null for a column that is not read.' })
  field!: string | null;

  @Field(() => String, { nullable: true, description: 'As the file states it.' })
  unit!: string | null;
}

@ObjectType({ description: 'What a column can be mapped to.' })
export class ImportField {
  @Field(() => String, { description: 'The `field` of a mapping.' })
  name!: string;

  @Field(() => String, { description: 'For people.' })
  label!: string;
}

@ObjectType({ description: 'One possible answer.' })
export class ImportChoice {
  @Field(() => String, { description: 'The `value` of an answer.' })
  value!: string;

  @Field(() => String, { description: 'For people.' })
  label!: string;
}

@ObjectType({ description: 'An answer that was given, with what is needed to change it.' })
export class ImportAnswer {
  @Field(() => String, { description: 'Such as `forceUnit`.' })
  name!: string;

  @Field(() => String, { description: 'As it was given.' })
  value!: string;

  @Field(() => String, { description: 'What was asked, in a few words.' })
  label!: string;

  @Field(() => [ImportChoice], { description: 'Empty when the answer is free text.' })
  choices!: ImportChoice[];
}

@ObjectType({ description: 'What the file does not tell, and Estribo will not guess.' })
export class ImportQuestion {
  @Field(() => String, { description: 'The name to answer under.' })
  name!: string;

  @Field(() => String, { description: 'What is asked, in a few words.' })
  label!: string;

  @Field(() => String, { description: 'One line for each place that raises it.' })
  message!: string;

  @Field(() => [ImportChoice], { description: 'Empty when the answer is free text.' })
  choices!: ImportChoice[];
}

@ObjectType({ description: 'A problem or a warning.' })
export class ImportNote {
  @Field(() => Int, { nullable: true, description: 'As a spreadsheet numbers it.' })
  row!: number | null;

  @Field(() => String, { nullable: true, description: 'Its letter and heading.' })
  column!: string | null;

  @Field(() => String, { description: 'With the row and the column in it.' })
  message!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The answer that may settle it, or `column` for a mapping.',
  })
  option!: string | null;
}

@ObjectType({ description: 'A member that an import adds or changes.' })
export class ImportChange {
  @Field(() => String, { description: 'Of the member.' })
  name!: string;

  @Field(() => ID, { nullable: true, description: 'Null for a new member.' })
  memberId!: string | null;

  @Field(() => String, { description: 'As in the project file.' })
  kind!: string;

  @Field(() => String, { nullable: true, description: 'As it will be.' })
  storey!: string | null;

  @Field(() => Boolean, { description: 'The project has no such member yet.' })
  added!: boolean;

  @Field(() => Boolean, {
    nullable: true,
    description: 'True if a model’s next revision lacks it. It is archived.',
  })
  removed?: boolean;

  @Field(() => [String], { description: 'The keys of its definition that change.' })
  fields!: string[];

  @Field(() => [String], { description: 'Those whose forces change.' })
  loadCases!: string[];

  @Field(() => Boolean, { description: 'The member is approved as it now is.' })
  outdatesApproval!: boolean;
}

@ObjectType({ description: 'How a table was read, and what applying it would do.' })
export class ImportPreview {
  @Field(() => ID, { description: 'The `previewId` that applies this preview and no other.' })
  id!: string;

  @Field(() => String, {
    description:
      'sap2000, etabs, robot, p-calc, office, other, schedule, tqs-model, etabs-model or ifc-model.',
  })
  layout!: string;

  @Field(() => Int, { description: 'Rows of data, without titles and headings.' })
  rowCount!: number;

  @Field(() => [ImportColumn], { description: 'From left to right.' })
  columns!: ImportColumn[];

  @Field(() => Boolean, { description: 'The mapping is that of an earlier table with these headings.' })
  mappingRemembered!: boolean;

  @Field(() => Int, { description: 'Members that it adds.' })
  addedCount!: number;

  @Field(() => Int, { description: 'Members that get a new revision.' })
  changedCount!: number;

  @Field(() => Int, { description: 'Members that the table names and leaves as they are.' })
  unchangedCount!: number;

  @Field(() => Int, { description: 'Approvals that applying it outdates.' })
  outdatedApprovalCount!: number;
}

@ObjectType({
  description: 'A table of forces or of members on its way into a project. It is kept for a day.',
})
export class TableImport {
  @Field(() => ID, { description: 'Of the upload, through all its previews.' })
  id!: string;

  @Field(() => String, { description: 'Also the message of the revisions that it writes.' })
  fileName!: string;

  @Field(() => ImportStateEnum, { description: 'Where it stands.' })
  state!: ImportState;

  @Field(() => Float, { description: 'From 0 to 1, while reading or applying.' })
  progress!: number;
}
