import { Field, Float, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: 'All that had one outcome for one reason, in a model’s file.' })
export class ImportAccountEntry {
  @Field(() => String, { description: 'read, changed, assumed or left-out.' })
  outcome!: string;

  @Field(() => String, { description: 'What it is, and why.' })
  message!: string;

  @Field(() => Int, { description: 'How many there are.' })
  count!: number;

  @Field(() => [String], { description: 'The first few.' })
  names!: string[];

  @Field(() => Boolean, { description: 'The building is incomplete until a person accepts it.' })
  needsAcceptance!: boolean;

  @Field(() => Boolean, { description: 'By the answer `leftOut: accept`, or in an earlier revision.' })
  isAccepted!: boolean;
}

@ObjectType({ description: 'A storey of a model.' })
export class ImportStorey {
  @Field(() => String, { description: 'As members name it.' })
  name!: string;

  @Field(() => Float, { description: 'Of its floor, above the base.' })
  levelM!: number;
}

@ObjectType({ description: 'A member of a model, in plan.' })
export class ImportDrawnMember {
  @Field(() => String, { description: 'As it will be in the project.' })
  name!: string;

  @Field(() => String, { description: 'column, beam or slab.' })
  kind!: string;

  @Field(() => String, { description: 'For a column, the floor at its top.' })
  storey!: string;

  @Field(() => String, { description: 'added, moved, changed, unchanged or removed.' })
  change!: string;

  @Field(() => [Float], { description: 'Its corners as x, y, x, y…' })
  outlineM!: number[];

  @Field(() => [Float], { description: 'Its section’s width and height, or a slab’s thickness.' })
  sizeCm!: number[];

  @Field(() => [Int], { description: 'The places in `account` of what was changed or assumed in it.' })
  entries!: number[];
}

@ObjectType({ description: 'Something that was left out of a model, where the file has it.' })
export class ImportSketch {
  @Field(() => String, { description: 'As in the account.' })
  name!: string;

  @Field(() => String, { description: 'The one whose plan shows it.' })
  storey!: string;

  @Field(() => Int, { description: 'Its place in `account`, which has the reason.' })
  entry!: number;

  @Field(() => [Float], { description: 'A line through x, y, level, x, y, level…' })
  lineM!: number[];
}

@ObjectType({ description: 'What both the designer and the team changed since the last import.' })
export class ImportConflict {
  @Field(() => String, { nullable: true, description: 'Of the member. Null for the building itself.' })
  name!: string | null;

  @Field(() => String, { description: 'column, beam, slab or building.' })
  kind!: string;

  @Field(() => [String], { description: 'The keys of its definition.' })
  fields!: string[];
}

@ObjectType({ description: 'How a whole model was read.' })
export class ImportModel {
  @Field(() => [ImportAccountEntry], {
    description: 'Everything in the file. What needs acceptance comes first.',
  })
  account!: ImportAccountEntry[];

  @Field(() => [ImportStorey], { description: 'From the lowest up.' })
  storeys!: ImportStorey[];

  @Field(() => [ImportDrawnMember], { description: 'Its members, and those that it removes.' })
  drawing!: ImportDrawnMember[];

  @Field(() => [ImportSketch], { description: 'The first 5,000 members that it leaves out.' })
  sketches!: ImportSketch[];

  @Field(() => [ImportConflict], {
    description: 'The file’s values win, unless the answer `teamEdits` is `keep`.',
  })
  conflicts!: ImportConflict[];

  @Field(() => Boolean, { description: 'Some member has no fck in the file. The answer `fck` gives it.' })
  lacksFck!: boolean;

  @Field(() => Int, { description: 'Of the changed members, those whose place changes.' })
  movedCount!: number;

  @Field(() => Int, { description: 'Members of an earlier revision that it archives.' })
  removedCount!: number;

  @Field(() => Boolean, { description: 'It changes the storeys, their loads or what was left out.' })
  changesBuilding!: boolean;
}
