import type { Action, LoadCase } from '../../../engine/inputs.ts';
import { text } from '../../texts/catalogue.ts';
import { uniqueNamer } from '../assemble.ts';
import type { Entity } from './file.ts';
import type { Source } from './source.ts';

const ACTIONS = new Map<string | undefined, Action>([
  ['DEAD_LOAD_G', 'permanent'],
  ['COMPLETION_G1', 'permanent'],
  ['LIVE_LOAD_Q', 'live'],
  ['WIND_W', 'wind'],
  ['BUOYANCY', 'water'],
  ['FIRE', 'exceptional'],
  ['IMPACT', 'exceptional'],
  ['EARTHQUAKE_E', 'exceptional'],
  ['PERMANENT_G', 'permanent'],
  ['EXTRAORDINARY_A', 'exceptional'],
]);
const NAME_LENGTH = 80;

const isCombination = (group: Entity): boolean => /COMBINATION/.test(group.text('PredefinedType') ?? '');

/** The load cases that something uses. */
export class LoadCases {
  readonly used = new Map<Entity, LoadCase>();
  selfWeightCase: string | undefined;
  private readonly assignmentsOf: (item: Entity) => Entity[];
  private readonly nameOf = uniqueNamer();

  constructor(private readonly source: Source) {
    this.assignmentsOf = source.file.related('IfcRelAssignsToGroup', 'RelatedObjects', '');
    for (const group of source.file.all('IfcStructuralLoadGroup')) {
      const [x = 0, y = 0, z = 0] = group.numbers('SelfWeightCoefficients');
      if (!isCombination(group) && group.number('Coefficient') === 0)
        source.account.changed(text('ifc.zero-coefficient'), group.name);
      if (isCombination(group)) source.account.changed(text('ifc.combination'), group.name);
      else if (x !== 0 || y !== 0 || z !== 0) {
        const { name, action } = this.caseOf(group);
        const isPlain = x === 0 && y === 0 && z === -1 && action === 'permanent' && !this.selfWeightCase;
        if (isPlain) this.selfWeightCase = name;
        else source.account.assumed(text('ifc.self-weight'), name);
      }
    }
  }

  /** A load is in a case, or in a group that is in some cases. */
  of(load: Entity): { loadCase: string; factor: number }[] {
    return this.groupsOf(load)
      .flatMap((inner) => {
        const outer = inner.group.text('PredefinedType') === 'LOAD_CASE' ? [] : this.groupsOf(inner.group);
        return outer.length > 0
          ? outer.map(({ group, factor }) => ({ group, factor: factor * inner.factor }))
          : [inner];
      })
      .map(({ group, factor }) => ({ loadCase: this.caseOf(group).name, factor }));
  }

  accountForRest(): void {
    for (const group of this.source.file.all('IfcStructuralLoadGroup'))
      if (group.text('PredefinedType') === 'LOAD_CASE' && !this.used.has(group))
        this.source.account.ignored(text('ifc.empty-case'), group.name);
  }

  private groupsOf(item: Entity): { group: Entity; factor: number }[] {
    return this.assignmentsOf(item).flatMap((assignment) => {
      const group = assignment.ref('RelatingGroup');
      if (!group?.type.startsWith('IfcStructuralLoad') || isCombination(group)) return [];
      // A coefficient of zero would drop the group's loads unseen, so it counts as not given.
      return [{ group, factor: (assignment.number('Factor') ?? 1) * (group.number('Coefficient') || 1) }];
    });
  }

  private caseOf(group: Entity): LoadCase {
    const known = this.used.get(group);
    if (known) return known;
    const name = this.nameOf(
      group.name
        .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
        .slice(0, NAME_LENGTH)
        .trim() || 'Q',
    );
    const action = ACTIONS.get(group.text('ActionSource')) ?? ACTIONS.get(group.text('ActionType'));
    if (!action) this.source.account.assumed(text('ifc.unknown-action'), name);
    return this.used.set(group, { name, action: action ?? 'live' }).get(group)!;
  }
}
