import { Arg, Args, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/context.ts';
import { about, costly, optional } from '../../platform/graphql/options.ts';
import type { Page } from '../../platform/graphql/pagination.ts';
import { Project } from '../../projects/types.ts';
import { findMemberByName } from '../service.ts';
import { Member, MemberConnection } from '../types.ts';
import { countMembers, listChanges, listMembers } from './list.ts';
import { countsOf, loadStoreys, loadTags, loadTallies, storeyMap } from './overview.ts';
import { MemberChanges, MemberCounts, MemberListArgs, Storey } from './types.ts';

@Resolver(() => Project)
export class ProjectMembersResolver {
  @FieldResolver(() => MemberConnection, about('Its members, filtered and sorted.'))
  members(
    @Root() project: Project,
    @Ctx() context: Context,
    @Args(() => MemberListArgs) list: MemberListArgs,
  ): Promise<Page<Member>> {
    return listMembers(context, project, list);
  }

  @FieldResolver(() => Member, optional('The member of that name, even if archived.'))
  member(
    @Root() project: Project,
    @Ctx() context: Context,
    @Arg('name', () => String) name: string,
  ): Promise<Member | null> {
    return findMemberByName(context, project.id, name);
  }

  @FieldResolver(
    () => MemberChanges,
    about('The members whose definition, result, review, assignee or threads changed. It misses none.'),
  )
  changes(
    @Root() project: Project,
    @Ctx() context: Context,
    @Arg('first', () => Int, { defaultValue: 1000, description: 'The size of the page.' }) first: number,
    @Arg('since', () => String, optional('A cursor. Without it, all members.')) since?: string | null,
  ): Promise<MemberChanges> {
    return listChanges(context, project, { since, first });
  }

  @FieldResolver(() => MemberCounts, about('Its members by result and by review state.'))
  async counts(@Root() project: Project, @Ctx() context: Context): Promise<MemberCounts> {
    return countsOf(await loadTallies(context, project));
  }

  @FieldResolver(() => Int, about('How many members meet the filter `waitingForMe`.'))
  waitingForMeCount(@Root() project: Project, @Ctx() context: Context): Promise<number> {
    return countMembers(context, project, { waitingForMe: true });
  }

  @FieldResolver(() => [String], about('Those that its members name, in the order in which they were added.'))
  async storeys(@Root() project: Project, @Ctx() context: Context): Promise<string[]> {
    return (await loadStoreys(context, project.id)).map(({ name }) => name);
  }

  @FieldResolver(() => [String], about('Those that its members carry, sorted.'))
  async tags(@Root() project: Project, @Ctx() context: Context): Promise<string[]> {
    return (await loadTags(context, project.id)).map(({ name }) => name);
  }

  @FieldResolver(() => [Storey], costly('Every member in one light read, by storey.', 100_000))
  storeyMap(@Root() project: Project, @Ctx() context: Context): Promise<Storey[]> {
    return storeyMap(context, project.id);
  }
}
