import type { z } from 'zod';
import { alternativeIndex, type Outline, outlineOf, type Words } from '../../engine/inputs.ts';
import type { Language } from '../../engine/results.ts';
import type { TableContent } from '../pdf/table.ts';
import { say } from './words.ts';

/** One value of a definition, under the names that lead to it. */
interface Field {
  names: string[];
  text: string;
  unit: string;
  isNumber: boolean;
}

export interface Described {
  /** Label and value. */
  pairs: [string, string][];
  lists: (TableContent & { title: string })[];
}

type Values = Record<string, unknown>;

const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isList = (value: unknown): value is Values[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRecord);

const inLanguage = (words: Words | undefined, language: Language): string | undefined =>
  words?.[language === 'en' ? 0 : 1];

export const fieldName = (schema: z.ZodType, language: Language): string =>
  inLanguage(outlineOf(schema).name, language) ?? '';

export const valueName = (schema: z.ZodType, value: string, language: Language): string =>
  inLanguage(outlineOf(schema).options?.[value], language) ?? value;

/** The alternative of a union that the value belongs to. A tag becomes a field like any other. */
function narrowed(outline: Outline | undefined, value: unknown): Outline | undefined {
  if (outline?.is === 'either') {
    const chosen = outline.alternatives[alternativeIndex(outline, value)];
    return chosen && narrowed({ options: outline.options, ...chosen }, value);
  }
  if (outline?.is !== 'tagged' || !isRecord(value)) return outline;
  const tagValue = String(value[outline.tag]);
  const chosen = outline.alternatives[tagValue];
  const options = chosen?.name && { [tagValue]: chosen.name };
  const tag: Outline = {
    is: 'choice',
    values: [tagValue],
    presence: 'required',
    name: outline.name,
    options,
  };
  return chosen && { ...chosen, fields: { [outline.tag]: tag, ...chosen.fields } };
}

const partOf = (outline: Outline | undefined, key: string): Outline | undefined =>
  outline?.is === 'object' ? outline.fields[key] : undefined;

const rowOf = (outline: Outline | undefined): Outline | undefined =>
  outline?.is === 'list'
    ? { options: outline.options, ...outline.row }
    : outline?.is === 'tuple'
      ? outline.parts[0]
      : undefined;

const unitOf = (outline?: Outline): string =>
  outline?.is === 'number' ? outline.unit : outline ? unitOf(rowOf(outline)) : '';

const labelOf = ({ names }: Field): string => names.join(', ');

const withUnit = ({ text, unit }: Field): string => (unit ? `${text} ${unit}` : text);

/** Everything under a value on one line: `(0; 0); (20; 0)`. */
function inline(given: Outline | undefined, value: unknown, language: Language, isNested = false): string {
  const outline = narrowed(given, value);
  if (typeof value === 'number') return String(value).replace('.', language === 'pt' ? ',' : '.');
  if (typeof value === 'boolean') return say(language, value ? 'yes' : 'no');
  if (typeof value === 'string')
    return (outline?.is === 'choice' && inLanguage(outline.options?.[value], language)) || value;
  const parts = Array.isArray(value)
    ? value.map((item) => inline(rowOf(outline), item, language, true))
    : fieldsOf(outline, value, language).map((field) => `${labelOf(field)}: ${withUnit(field)}`);
  return isNested ? `(${parts.join('; ')})` : parts.join('; ');
}

function fieldsOf(
  given: Outline | undefined,
  value: unknown,
  language: Language,
  names: string[] = [],
): Field[] {
  const outline = narrowed(given, value);
  if (isRecord(value)) {
    return Object.entries(value).flatMap(([key, each]) => {
      const part = partOf(outline, key);
      return fieldsOf(
        part,
        each,
        language,
        part?.inline ? names : [...names, inLanguage(part?.name, language) ?? key],
      );
    });
  }
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return [];
  return [
    {
      names,
      text: inline(outline, value, language),
      unit: unitOf(outline),
      isNumber: typeof value === 'number',
    },
  ];
}

/** An item that holds a list of its own, such as a load case's stations, gives one row for each. */
function rowsOf(given: Outline | undefined, item: Values, language: Language): Field[][] {
  const [key, nested] = Object.entries(item).find(([, value]) => isList(value)) ?? [];
  if (key === undefined || !isList(nested)) return [fieldsOf(given, item, language)];
  const shared = fieldsOf(given, { ...item, [key]: undefined }, language);
  const row = rowOf(partOf(narrowed(given, item), key));
  return nested.flatMap((each) => rowsOf(row, each, language)).map((fields) => [...shared, ...fields]);
}

function tableOf(row: Outline | undefined, list: Values[], language: Language): TableContent {
  const rows = list.flatMap((item) => rowsOf(row, item, language));
  const columnOf = (field: Field): string => labelOf(field) + (field.unit ? ` (${field.unit})` : '');
  // A column that the first rows lack still comes before those that follow it in its own row.
  const header: string[] = [];
  for (const columns of rows.map((fields) => fields.map(columnOf))) {
    columns.forEach((column, index) => {
      if (header.includes(column)) return;
      const next = columns.slice(index + 1).find((each) => header.includes(each));
      header.splice(next === undefined ? header.length : header.indexOf(next), 0, column);
    });
  }
  return {
    header,
    rows: rows.map((fields) =>
      header.map((column) => fields.find((field) => columnOf(field) === column) ?? ''),
    ),
  };
}

/** Makes a function that lays out every field of an object, in the words and units of its description. */
export function describer(schema: z.ZodType): (value: object, language: Language) => Described {
  const whole = outlineOf(schema);
  return (value, language) => {
    const outline = narrowed({ name: [say('en', 'kind'), say('pt', 'kind')], ...whole }, value);
    const described: Described = { pairs: [], lists: [] };
    for (const [key, each] of Object.entries(value) as [string, unknown][]) {
      const part = partOf(outline, key);
      if (isList(each) && rowOf(part)?.is !== 'either') {
        described.lists.push({
          title: inLanguage(part?.name, language) ?? key,
          ...tableOf(rowOf(part), each, language),
        });
      } else {
        const fields = fieldsOf(outline, { [key]: each }, language);
        described.pairs.push(...fields.map((field): [string, string] => [labelOf(field), withUnit(field)]));
      }
    }
    return described;
  };
}
