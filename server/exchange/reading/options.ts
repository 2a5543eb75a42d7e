import type { Field } from './fields.ts';

/** The answers that the user can give, with their choices. An empty list takes any text. */
export const optionChoices = {
  sheet: [],
  encoding: [],
  storey: [],
  decimal: ['point', 'comma'],
  forceUnit: ['kN', 'tf', 'N', 'kgf'],
  momentUnit: ['kN.m', 'tf.m', 'kN.cm', 'tf.cm', 'kN.mm', 'N.m', 'N.mm', 'kgf.m', 'kgf.cm'],
  lengthUnit: ['m', 'cm', 'mm'],
  sectionUnit: ['cm', 'm', 'mm'],
  barUnit: ['mm', 'cm'],
  compression: ['positive', 'negative'],
  axes: ['z-up', 'y-up', 'along-z', 'by-direction'],
  sagging: ['positive', 'negative'],
  reverse: [],
  shearMismatch: ['accept'],
  startNode: ['first', 'lower', 'higher'],
  emptyNames: ['above'],
  unknownMembers: ['skip', 'create'],
  unknownLoadCases: ['skip', 'design', 'create'],
  groups: ['like', 'label', 'member'],
  details: [],
  serviceCases: ['quasi-permanent', 'frequent', 'rare', 'design', 'skip'],
  missingLoadCases: ['keep', 'remove'],
  unfactoredCases: ['accept'],
  unreadColumns: ['skip'],
  repeatedRows: ['separate'],
  envelopeRows: ['skip', 'corners'],
  partialStations: ['accept'],
  varyingAxial: ['largest'],
  spanMoments: ['loads'],
  beamLoads: ['replace'],
  fck: [],
  leftOut: ['accept'],
  teamEdits: ['keep', 'replace'],
} as const;

export type OptionName = keyof typeof optionChoices;

type ChoiceOf<Choices extends readonly string[]> = Choices extends readonly [] ? string : Choices[number];

export type Answers = { [Name in OptionName]?: ChoiceOf<(typeof optionChoices)[Name]> };

/** A heading or a column letter for each field. Null says that the table has no such column. */
export type Mapping = Partial<Record<Field, string | null>>;

export interface ImportOptions {
  answers: Answers;
  mapping: Mapping;
}

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(optionChoices, name);
}

export const reversibleFields = [
  'n',
  'mx',
  'my',
  'mxTop',
  'myTop',
  'mxBase',
  'myBase',
  'v',
  'vx',
  't',
] as const;

/** `mx,v`, or `none`. */
export function reversedFields({ reverse = '' }: Answers): string[] {
  return reverse.split(/[\s,]+/).filter((field) => field !== '' && field !== 'none');
}

/** `--force-unit` */
export function flagOf(name: OptionName | 'column'): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
