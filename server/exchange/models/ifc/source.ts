import type { Text } from '../../../engine/results.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account } from '../account.ts';
import type { Entity, IfcFile } from './file.ts';
import type { Identity } from './parts.ts';
import { Sketcher } from './sketch.ts';
import { sizeOf, type Units, unitsOf } from './units.ts';

const CONCRETE = /concret|b[eé]ton|hormig|calcestruzzo|\bfck\b|^c[ -]?\d\d\b/i;
const MASONRY = /masonry|\bcmu\b|block|brick|alvenaria|bloco|tijolo|cellular|celular|aerated|poren/i;
const OTHER =
  /steel|metal|stahl|acier|acero|\ba[çc]o\b|alumin|wood|timber|lumber|glulam|madeira|holz|glass|vidro|gypsum|gesso|\beps\b|\bs ?[234]\d5|\ba ?(36|500|572|992)/i;
export const STRENGTH = /^(fck|f'?c|(concrete)?compressivestrength|resistencia(a|de)?compressao.*)$/;
export const GRADE =
  /^(strengthclass|classe(de|do)?concreto|concreto|concrete(grade|class)|(structural)?material)$/;
/** What leads from a material's usage, set, list or layer to the next. */
const MATERIAL_PARTS = [
  ...['ForLayerSet', 'ForProfileSet', 'MaterialLayers', 'MaterialProfiles', 'MaterialConstituents'],
  ...['Materials', 'Material'],
];
const MOST_MATERIAL_PARTS = 50;

export const keyOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z']/g, '');

/** Of `C30`, `C-30`, `C30/37` or `fck = 30 MPa`. */
function fckIn(written: string): number | undefined {
  const [, grade, stated] =
    /(?:\bC[ -]?|\bfck\W{0,3})(\d\d)(?![\dx])|\b(\d\d(?:[.,]\d+)?) ?MPa/i.exec(
      written.replaceAll('_', ' '),
    ) ?? [];
  const found = grade ?? stated;
  return found === undefined ? undefined : Number(found.replace(',', '.'));
}

export interface Material {
  kind: 'concrete' | 'other' | 'unknown';
  fck?: number;
}

/** A file with its units, and what its relations say of each element. */
export class Source {
  readonly units: Units;
  /** In the file's levels, once it is found. */
  baseM = 0;
  private readonly sketcher: Sketcher;
  readonly partsOf: (whole: Entity) => Entity[];
  readonly openingsOf: (element: Entity) => Entity[];
  private readonly typesOf: (element: Entity) => Entity[];
  private readonly setsOf: (element: Entity) => Entity[];
  private readonly associatedWith: (element: Entity) => Entity[];
  private readonly materialSetsOf: (material: Entity) => Entity[];

  constructor(
    readonly file: IfcFile,
    readonly account: Account,
  ) {
    this.units = unitsOf(file);
    this.sketcher = new Sketcher(file, this.units);
    this.partsOf = file.related('IfcRelAggregates', 'RelatingObject', 'RelatedObjects');
    this.openingsOf = file.related('IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement');
    this.typesOf = file.related('IfcRelDefinesByType', 'RelatedObjects', 'RelatingType');
    this.setsOf = file.related('IfcRelDefinesByProperties', 'RelatedObjects', 'RelatingPropertyDefinition');
    this.associatedWith = file.related('IfcRelAssociatesMaterial', 'RelatedObjects', 'RelatingMaterial');
    this.materialSetsOf = file.related('IfcMaterialProperties', 'Material', '');
  }

  /** An element's own come before its type's. */
  properties(element: Entity, name: RegExp): Entity[] {
    const sets = [
      ...this.setsOf(element),
      ...this.typesOf(element).flatMap((type) => type.refs('HasPropertySets')),
    ];
    return sets.flatMap((set) => set.refs('HasProperties')).filter((each) => name.test(keyOf(each.name)));
  }

  /** Those of its materials. */
  materialProperties(element: Entity): Entity[] {
    return this.materialParts(element)
      .flatMap(this.materialSetsOf)
      .flatMap((set) => set.refs('Properties', 'ExtendedProperties'));
  }

  /** Its materials, with the sets, layers and profiles that hold them. */
  materialParts(element: Entity): Entity[] {
    const own = this.associatedWith(element);
    const parts = new Set(own.length > 0 ? own : this.typesOf(element).flatMap(this.associatedWith));
    for (const part of parts)
      for (const next of part.refs(...MATERIAL_PARTS)) if (parts.size < MOST_MATERIAL_PARTS) parts.add(next);
    return [...parts];
  }

  materialOf(element: Entity): Material {
    const materials = this.materialParts(element).filter(({ type }) => type === 'IfcMaterial');
    const sets = materials.flatMap(this.materialSetsOf);
    const ofMaterials = this.materialProperties(element);
    const named = (name: RegExp): Entity[] => [
      ...this.properties(element, name),
      ...ofMaterials.filter((each) => name.test(keyOf(each.name))),
    ];
    const names = [
      ...materials.map((each) => `${each.name} ${each.text('Category') ?? ''}`),
      ...named(GRADE).flatMap((each) => each.text('NominalValue') ?? []),
    ];
    const concretes = names.filter(
      (name) => !MASONRY.test(name) && (CONCRETE.test(name) || !OTHER.test(name)),
    );
    const strengths = [
      ...named(STRENGTH).map((each) => this.strengthOf(each, 'NominalValue')),
      ...sets.map((set) => this.strengthOf(set, 'CompressiveStrength')),
      ...concretes.map(fckIn),
    ].filter((fck) => fck !== undefined);
    const isNamed = concretes.some((name) => CONCRETE.test(name));
    const yields = named(/^yieldstress$/).length > 0 || sets.some((set) => set.number('YieldStress'));
    if (!isNamed && (concretes.length < names.length || (yields && strengths.length === 0)))
      return { kind: 'other' };
    // Where the file contradicts itself, the weaker is the safer.
    if (strengths.length > 0) return { kind: 'concrete', fck: Math.min(...strengths) };
    if (isNamed) return { kind: 'concrete' };
    const title = `${element.name} ${element.text('ObjectType') ?? ''}`;
    if (MASONRY.test(title) || OTHER.test(title)) return { kind: 'other' };
    return { kind: /concret/i.test(title) ? 'concrete' : 'unknown' };
  }

  /** TQS and Eberick give a member's mark in a property. */
  identityOf(element: Entity, { fck }: Material): Identity {
    const title = this.properties(element, /^titulo$/)[0]
      ?.text('NominalValue')
      ?.trim();
    return {
      entity: element,
      id: element.text('GlobalId') || `#${element.id}`,
      label: title || element.name,
      concrete: fck === undefined ? undefined : { fck },
    };
  }

  leaveOut(element: Entity, cause: Text): undefined {
    this.account.leftOut(cause, element.name, element.text('GlobalId'), () =>
      this.sketcher.lineOf(element).map(([x, y, z]) => [x, y, z - this.baseM]),
    );
    return undefined;
  }

  /** With the assumption on record. A thin section of no stated material is steel. */
  takesAsConcrete(element: Entity, { kind }: Material, isThin: boolean): boolean {
    if (kind === 'concrete') return true;
    if (isThin) this.leaveOut(element, text('model.not-concrete'));
    else this.account.assumed(text('ifc.no-material'), element.name);
    return !isThin;
  }

  /** A plain number is in MPa, and so is a pressure that would otherwise be no concrete's. */
  private strengthOf(holder: Entity, attribute: string): number | undefined {
    const written = holder.value(attribute);
    const value =
      typeof written === 'string' ? (fckIn(written) ?? Number(written)) : holder.number(attribute);
    if (value === undefined) return undefined;
    const unit = holder.ref('Unit');
    const converted = value * (unit ? sizeOf(unit) / 1e6 : this.units.mPa);
    return [converted, value].find((mPa) => mPa >= 5 && mPa <= 150);
  }
}
