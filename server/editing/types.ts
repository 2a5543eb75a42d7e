import { GraphQLJSON } from 'graphql-scalars';
import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { about, optional } from '../platform/graphql/options.ts';
import { ForcesInput, memberType } from '../typed/types.ts';

@InputType(about('A member, and the revision of it that you read.'))
export class MemberBaseInput {
  @Field(() => ID, about('The member.'))
  id!: string;

  @Field(() => Int, about('If this is no longer its current revision, the write is refused as stale.'))
  baseRevision!: number;
}

@InputType(about('A copy to make of a member.'))
export class MemberCopyInput {
  @Field(() => ID, about('The original.'))
  id!: string;

  @Field(() => String, about('The name of the copy.'))
  name!: string;

  @Field(() => String, optional('By default, that of the original.'))
  storey?: string | null;
}

@InputType(about('Forces for one member.'))
export class MemberForcesInput {
  @Field(() => String, about('The member’s name.'))
  name!: string;

  @Field(() => ForcesInput, optional('In kN and kN·m.'))
  typedForces?: Record<string, unknown> | null;

  @Field(() => [GraphQLJSON], optional('In place of `typedForces`: rows as in `forces` of the project file.'))
  forces?: unknown[] | null;

  @Field(
    () => Int,
    optional(
      'The `revisionNumber` that you read. If given and it has moved on, a change is refused as stale.',
    ),
  )
  baseRevision?: number | null;
}

@InputType(about('A member by name, and the revision of it that you read.'))
export class NamedBaseInput {
  @Field(() => String, about('The member’s name.'))
  name!: string;

  @Field(() => Int, about('0 if there was no such member. If it has moved on, a change is refused as stale.'))
  baseRevision!: number;
}

@ArgsType()
export class MessageArgs {
  @Field(() => String, optional('Kept with each new revision, to say why.'))
  message?: string | null;
}

@ArgsType()
export class BulkEditArgs extends MessageArgs {
  @Field(() => [MemberBaseInput], about('All in one project.'))
  members!: MemberBaseInput[];

  @Field(() => GraphQLJSON, optional('Each top-level key replaces that of the definition; null removes it.'))
  changes?: unknown;

  @Field(
    () => memberType.input,
    optional('In place of `changes`. The kind only chooses the fields on offer.'),
  )
  typedChanges?: Record<string, unknown> | null;

  @Field(() => [String], optional('Added to each member’s tags.'))
  addTags?: string[] | null;

  @Field(() => [String], optional('Taken from each member’s tags.'))
  removeTags?: string[] | null;
}

@ArgsType()
export class UpsertArgs extends MessageArgs {
  @Field(() => ID)
  projectId!: string;

  @Field(() => Boolean, { defaultValue: false, description: 'Tells what would happen, and saves nothing.' })
  dryRun!: boolean;
}

@ObjectType(about('What a write by name did, or in a dry run would do.'))
export class UpsertResult {
  @Field(() => [String], about('The names of new members.'))
  added!: string[];

  @Field(() => [String], about('The names of members with a new revision.'))
  changed!: string[];

  @Field(() => Int, about('The members that were already as given.'))
  unchangedCount!: number;

  @Field(
    () => [String],
    about(
      'The names of members whose approval this outdates. If the building is to be analysed again, that is every placed member’s.',
    ),
  )
  outdatedApprovals!: string[];
}
