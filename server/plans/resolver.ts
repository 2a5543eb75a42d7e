import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Results } from '../buildings/service.ts';
import { BuildingResults } from '../buildings/types.ts';
import type { Context } from '../platform/context.ts';
import { about, costly } from '../platform/graphql/options.ts';
import { Project } from '../projects/types.ts';
import { deformedShapeOf } from './deformed.ts';
import { editPlan } from './edit.ts';
import { placedMembers } from './layouts.ts';
import { PlacedMember, PlanEditArgs, PlanEditResult } from './types.ts';

@Resolver(() => Project)
export class PlanResolver {
  @FieldResolver(() => [PlacedMember], costly('Every member of its building in one light read.', 200_000))
  placedMembers(@Root() project: Project, @Ctx() context: Context): Promise<PlacedMember[]> {
    return placedMembers(context, project);
  }

  @Mutation(
    () => PlanEditResult,
    about('Adds, changes and archives members together with a change to the basis, all or nothing.'),
  )
  editPlan(@Ctx() context: Context, @Args(() => PlanEditArgs) edit: PlanEditArgs): Promise<PlanEditResult> {
    return editPlan(context, edit);
  }
}

@Resolver(() => BuildingResults)
export class DeformedShapeResolver {
  @FieldResolver(() => GraphQLJSON, {
    ...costly(
      'Each bar’s elastic line at service stiffness, as `{member, pointsM, displacementsMm}`. Null if the case was not solved.',
      100_000,
    ),
    nullable: true,
  })
  deformedShape(
    @Root() results: Results,
    @Ctx() context: Context,
    @Arg('loadCase', () => String, about('Its name.')) loadCase: string,
  ): Promise<unknown> {
    return deformedShapeOf(context, results, loadCase);
  }
}
