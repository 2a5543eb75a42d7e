import type { Field, KindForm } from './field';
import { valueAt, type JsonObject } from './json';
import { fieldsOf, unfolded } from './structure';

/** Each member keeps its own name, forces, spans and place; tags are added and removed, not replaced. */
const NOT_IN_BULK = [
  'name',
  'sourceId',
  'sourceDigest',
  'tags',
  'forces',
  'loads',
  'spansM',
  'supports',
  'place',
  'outlineM',
];

const keyOf = (field: Field): string => String(field.path[0]);

/** The fields that members of all these kinds have, and that are replaced whole. */
export function sharedFields(kinds: KindForm[]): Field[] {
  const [first = [], ...others] = kinds.map(({ form }) => unfolded(fieldsOf(form)));
  // The same key is not enough: a column's stirrups and a beam's have different fields.
  const isShared = (field: Field): boolean =>
    others.every((fields) => fields.some((other) => JSON.stringify(other) === JSON.stringify(field)));
  return first.filter(
    (field) => field.path.length === 1 && !NOT_IN_BULK.includes(keyOf(field)) && isShared(field),
  );
}

export function startingValue(field: Field): JsonObject {
  if (field.control === 'library') return { [keyOf(field)]: field.initial };
  if (field.control === 'rows') return { [keyOf(field)]: [field.blank] };
  return field.control === 'variant' ? { [keyOf(field)]: field.alternatives.at(-1)?.initial } : {};
}

/** A chosen field that was left empty becomes null, which removes it from each member. */
export function bulkChanges(chosen: Field[], values: JsonObject): JsonObject {
  return Object.fromEntries(chosen.map((field) => [keyOf(field), valueAt(values, field.path) ?? null]));
}
