import { Field, Int, ObjectType } from 'type-graphql';
import { ImportChoice } from './types.ts';

@ObjectType({ description: 'A column of a grid.' })
export class ImportGridColumn {
  @Field(() => String, { description: 'Its heading in the answer `details`.' })
  field!: string;

  @Field(() => String, { description: 'For people, with its unit.' })
  label!: string;

  @Field(() => [ImportChoice], { description: 'The usual values of a field that is no number.' })
  choices!: ImportChoice[];
}

@ObjectType({ description: 'One field of a group.' })
export class ImportGridCell {
  @Field(() => String, { nullable: true, description: 'As the answer gives it for this row.' })
  value!: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'What holds without it: from the file, or from the row `*`.',
  })
  inherited!: string | null;

  @Field(() => Boolean, { description: 'The field means something for this kind of member.' })
  applies!: boolean;

  @Field(() => Boolean, { description: 'The import waits for it.' })
  isMissing!: boolean;
}

@ObjectType({ description: 'A group of like members, or a load case. `*` stands for all.' })
export class ImportGridRow {
  @Field(() => String, { description: 'The first cell of its row in the answer `details`.' })
  group!: string;

  @Field(() => String, { description: 'The same for people. The answer may have either.' })
  label!: string;

  @Field(() => [String], { description: 'Of its first few members.' })
  names!: string[];

  @Field(() => Int, { description: 'How many it stands for.' })
  count!: number;

  @Field(() => [ImportGridCell], { description: 'One for each column.' })
  cells!: ImportGridCell[];
}

@ObjectType({
  description: 'What is known and what is missing of the members, or the load cases, that an import creates.',
})
export class ImportGrid {
  @Field(() => String, { description: '`members` or `loadCases`.' })
  name!: string;

  @Field(() => [ImportGridColumn], { description: 'From left to right.' })
  columns!: ImportGridColumn[];

  @Field(() => [ImportGridRow], { description: 'The row for all comes first.' })
  rows!: ImportGridRow[];
}
