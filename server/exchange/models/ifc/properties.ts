import { exposureClass, type ExposureClass } from '../../../engine/inputs.ts';
import { text } from '../../texts/catalogue.ts';
import type { Floor } from './parts.ts';
import { membersOn } from './placing.ts';
import { GRADE, keyOf, type Source, STRENGTH } from './source.ts';

const LOAD =
  /^(cargas?(linear|distribuida|permanente|acidental|adicional|concentrada)|(dead|live|imposed)load)/;
const PRESTRESS = /^(temprotensao|protendid[ao]|(is)?prestressed)$/;
const EXPOSURE = /^(exposureclass|classe(de)?agressividade(ambiental)?|caa)$/;
const COVER = /cobrimento|cover(?!ing)/;
const MODULUS = /^(youngmodulus|modulo(de)?elasticidade.*|ec[si])$/;

const isSome = (value: unknown): boolean =>
  typeof value === 'string' ? /^(sim|yes|true|t)$|[1-9]/i.test(value.trim()) : Boolean(value);

/** `II`, `CAA II` or `2`, as its place among the classes. */
function exposureIn(value: unknown): number {
  const [, roman, digit] =
    /^(?:caa\W*|classe\W*)?(?:(IV|I{1,3})|([1-4]))\b/i.exec(String(value).trim()) ?? [];
  return roman ? exposureClass.options.indexOf(roman.toUpperCase() as ExposureClass) : Number(digit ?? 0) - 1;
}

/** Accounts for the properties of the members that were read. Returns the harshest exposure class among them. */
export function readProperties(floors: readonly Floor[], source: Source): ExposureClass | undefined {
  const { account } = source;
  const names = new Map(floors.flatMap(membersOn).map(({ part }) => [part.entity, part.label]));
  const others = new Set<string>();
  let harshest = -1;
  for (const [element, name] of names) {
    const said = new Set<string>();
    for (const property of [...source.properties(element, /./), ...source.materialProperties(element)]) {
      const [key, value] = [keyOf(property.name), property.value('NominalValue')];
      const exposure = EXPOSURE.test(key) ? exposureIn(value) : -1;
      harshest = Math.max(harshest, exposure);
      if (LOAD.test(key) && isSome(value))
        account.leftOut(text('ifc.property-loads'), name, `${key} ${String(value)}`);
      else if (PRESTRESS.test(key) && isSome(value)) account.leftOut(text('ifc.prestress'), name);
      else if (COVER.test(key)) said.add('cover');
      else if (MODULUS.test(key)) said.add('modulus');
      else if (exposure < 0 && !STRENGTH.test(key) && !GRADE.test(key)) others.add(property.name);
    }
    if (said.has('cover')) account.ignored(text('ifc.cover'), name);
    if (said.has('modulus')) account.changed(text('ifc.modulus'), name);
  }
  for (const name of others) account.ignored(text('ifc.properties'), name);
  return exposureClass.options[harshest];
}
