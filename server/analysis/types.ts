import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ObjectType } from 'type-graphql';
import { about, optional } from '../platform/graphql/options.ts';
import { Outcome, Step } from '../runs/types.ts';

@ObjectType(about('Marks of one meaning in a figure.'))
export class Series {
  @Field(() => String, about('`line`, `area`, `arrows`, `points`, `markers`, `circles` or `labels`.'))
  mark!: string;

  @Field(
    () => String,
    about('What it stands for, such as `steel`, `demand` or `capacity`; choose a style by it.'),
  )
  role!: string;

  @Field(() => String, optional('Its entry in the legend.'))
  label!: string | null;

  @Field(() => GraphQLJSON, about('Lists of points `{x, y, radius?, label?}`, in the units of the axes.'))
  paths!: unknown;
}

@ObjectType(about('A drawing or chart, as data.'))
export class Figure {
  @Field(() => String, about('Which figure of its member it is.'))
  id!: string;

  @Field(() => String, about('A `chart` has axes; a `drawing` has none, and one scale for x and y.'))
  kind!: string;

  @Field(() => String, about('Its caption.'))
  title!: string;

  @Field(() => String, optional('The horizontal axis, with its unit.'))
  xLabel!: string | null;

  @Field(() => String, optional('The vertical axis, with its unit.'))
  yLabel!: string | null;

  @Field(() => Boolean, about('Whether positive y is drawn downward.'))
  yDown!: boolean;

  @Field(() => String, optional('`x` or `y`, if that axis measures the way along the member, in m.'))
  along!: string | null;

  @Field(() => [String], about('The checks that are read on it rather than on the first such figure.'))
  checkIds!: string[];

  @Field(() => [Series], about('In the order of drawing.'))
  series!: Series[];
}

@ObjectType(about('A column of a table.'))
export class TableColumn {
  @Field(() => String, about('Stable, for programs.'))
  key!: string;

  @Field(() => String, about('For people.'))
  title!: string;

  @Field(() => String, optional('The unit of its numbers.'))
  unit!: string | null;
}

@ObjectType(about('Computed values in rows and columns.'))
export class Table {
  @Field(() => String, about('Which table it is.'))
  id!: string;

  @Field(() => String, about('Its caption.'))
  title!: string;

  @Field(() => [TableColumn], about('In the order of each row’s cells.'))
  columns!: TableColumn[];

  @Field(() => GraphQLJSON, about('Lists of cells, each a number, a string or null.'))
  rows!: unknown;

  @Field(() => String, optional('How to read it.'))
  note!: string | null;
}

@ObjectType(about('What explains a result. It is computed on request.'))
export class Analysis {
  @Field(() => [Figure], about('Drawings and diagrams.'))
  figures!: Figure[];

  @Field(() => [Table], about('Forces, properties and comparisons.'))
  tables!: Table[];
}

@ObjectType(about('Reinforcement that passes every check.'))
export class Proposal {
  @Field(() => String, about('The bars and stirrups, in words.'))
  summary!: string;

  @Field(() => Float, about('The mass of its steel, in kg.'))
  steelKg!: number;

  @Field(() => Float, about('What `Member.loadUtilisation` would be.'))
  loadUtilisation!: number;

  @Field(() => GraphQLJSON, about('To adopt it, give this to `editMembers` as `changes`.'))
  changes!: unknown;
}

@ObjectType(about('The reinforcement that a member needs. It is computed on request.'))
export class Design {
  @Field(() => [Proposal], about('Best first.'))
  proposals!: Proposal[];

  @Field(() => [String], about('When there is no proposal, what stands in the way.'))
  obstacles!: string[];

  @Field(() => [Table], about('The steel that is required.'))
  tables!: Table[];

  @Field(() => [Step], about('How it was found.'))
  steps!: Step[];
}

@ObjectType(about('The result for a member that is not saved.'))
export class MemberPreview extends Outcome {
  @Field(() => GraphQLJSON, about('The member as it would be stored, with its defaults filled in.'))
  definition!: unknown;
}
