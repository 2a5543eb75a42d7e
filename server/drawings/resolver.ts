import { GraphQLJSON } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, Float, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { Member } from '../members/types.ts';
import type { Context } from '../platform/context.ts';
import { type Language, LanguageArg } from '../platform/graphql/language.ts';
import { about, costly } from '../platform/graphql/options.ts';
import { drawingOf } from './service.ts';

@ObjectType(about('One line of a bar schedule.'))
class CutBar {
  @Field(() => Int, about('1 for N1.'))
  mark!: number;

  @Field(() => String, about('Such as `CA-50`.'))
  grade!: string;

  @Field(() => Float, about('Of the bar.'))
  diameterMm!: number;

  @Field(() => Int, about('How many are cut.'))
  count!: number;

  @Field(() => Float, about('The cut length of each; the mean where they vary.'))
  lengthCm!: number;
}

@ObjectType(about('A reinforcement drawing, in millimetres of paper from its bottom left.'))
class Drawing {
  @Field(() => Float, about('Of the sheet.'))
  width!: number;

  @Field(() => Float, about('Of the sheet.'))
  height!: number;

  @Field(() => GraphQLJSON, about('Each `{id, box, strokes, dots, labels}`, as docs/drawings.md describes.'))
  views!: unknown;

  @Field(
    () => GraphQLJSON,
    about('Each `{place, box, stretchM?}`: where the `place` of a current check is drawn.'),
  )
  spots!: unknown;

  @Field(() => [CutBar], about('The bar schedule.'))
  bars!: CutBar[];

  @Field(() => Float, about('Of all the bars, as in the export of steel.'))
  massKg!: number;

  @Field(() => Boolean, about('False if it is stamped as not approved.'))
  isApproved!: boolean;
}

@Resolver(() => Member)
export class DrawingResolver {
  @FieldResolver(() => Drawing, {
    ...costly('Drawn now. Null for a kind that has none, and for a placed beam that awaits the analysis.'),
    nullable: true,
  })
  drawing(
    @Root() member: Member,
    @Ctx() context: Context,
    @LanguageArg() language: Language,
  ): Promise<Drawing | null> {
    return drawingOf(context, member, language);
  }
}
