import { Arg, Args, type ClassType, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { AnyInput } from '../engine/calculations.ts';
import { kindOf, type Member as Definition } from '../engine/inputs.ts';
import type { Context } from '../platform/context.ts';
import { type Language, LanguageArg } from '../platform/graphql/language.ts';
import { about, costly, optional } from '../platform/graphql/options.ts';
import { Combination } from '../projects/basis/types.ts';
import { Project } from '../projects/types.ts';
import { CheckFilter, filterChecks } from '../runs/check-resolver.ts';
import { Check, Verification } from '../runs/types.ts';
import { Member } from '../members/types.ts';
import { BUILDING } from '../members/packed.ts';
import { BasisArgs, basisIn, DefinitionArgs, definitionIn } from '../typed/arguments.ts';
import { designFor, foundationTable, presentInput, previewMember, verifiedInput } from './service.ts';
import { analyse, combine, type Preview } from './tasks.ts';
import { Analysis, Design, MemberPreview, Table } from './types.ts';

const offers = ({ kind }: Member, what: 'design' | 'draw'): boolean =>
  kind !== BUILDING.kind && kindOf({ kind } as Definition)[what] !== undefined;

/** Gives the engine's on-request answers to a type that stands for one input. */
function analysisResolverFor<Source>(
  Type: ClassType,
  inputOf: (context: Context, source: Source) => AnyInput | Promise<AnyInput>,
): ClassType {
  @Resolver(() => Type)
  class AnalysisResolver {
    @FieldResolver(() => [Combination], costly('Over the load cases that the member carries.', 1000))
    async combinations(@Root() source: Source, @Ctx() context: Context): Promise<Combination[]> {
      return context.threads.run(combine, await inputOf(context, source));
    }

    @FieldResolver(() => Analysis, costly('Figures and tables, computed now by the installed engine.'))
    async analysis(
      @Root() source: Source,
      @Ctx() context: Context,
      @LanguageArg() language: Language,
    ): Promise<Analysis> {
      return context.threads.run(analyse, { input: await inputOf(context, source), language });
    }

    @FieldResolver(() => Design, {
      ...costly(
        'Proposed reinforcement, computed now. Null for a kind of member that has no design.',
        100_000,
      ),
      nullable: true,
    })
    async design(
      @Root() source: Source,
      @Ctx() context: Context,
      @LanguageArg() language: Language,
    ): Promise<Design | null> {
      return designFor(context, await inputOf(context, source), language);
    }
  }
  return AnalysisResolver;
}

@Resolver(() => MemberPreview)
class PreviewResolver {
  @Query(
    () => MemberPreview,
    costly('Verifies a member without saving it. Give either `projectId` or a basis.'),
  )
  previewMember(
    @Ctx() context: Context,
    @Args(() => DefinitionArgs) member: DefinitionArgs,
    @Args(() => BasisArgs) shared: BasisArgs,
    @Arg('projectId', () => ID, optional('Uses this project’s basis.')) projectId?: string | null,
  ): Promise<Preview> {
    const basis = shared.typedBasis ? basisIn(shared) : shared.basis;
    return previewMember(context, { projectId, basis, definition: definitionIn(member) });
  }

  @FieldResolver(() => [Check], about('In the engine’s order.'))
  checks(@Root() preview: Preview, @Args(() => CheckFilter) filter: CheckFilter): Check[] {
    return filterChecks(preview.checks, filter);
  }
}

@Resolver(() => Project)
class FoundationResolver {
  @FieldResolver(
    () => Table,
    costly(
      'Unfactored loads at the base of each column marked `foundation`, or placed on one. A row’s values act together.',
      100_000,
    ),
  )
  foundationLoads(
    @Root() project: Project,
    @Ctx() context: Context,
    @LanguageArg() language: Language,
  ): Promise<Table> {
    return foundationTable(context, project.id, language);
  }
}

@Resolver(() => Member)
class OfferResolver {
  @FieldResolver(() => Boolean, about('Whether its kind has a `design`.'))
  hasDesign(@Root() member: Member): boolean {
    return offers(member, 'design');
  }

  @FieldResolver(() => Boolean, about('Whether its kind has a `drawing`.'))
  hasDrawing(@Root() member: Member): boolean {
    return offers(member, 'draw');
  }
}

export const analysisResolvers = [
  OfferResolver,
  FoundationResolver,
  PreviewResolver,
  analysisResolverFor(MemberPreview, (_context, preview: Preview) => preview.input),
  analysisResolverFor(Member, presentInput),
  analysisResolverFor(Verification, (context, { id }: Verification) => verifiedInput(context, id)),
];
