import { factorOf, isUltimate } from '../../actions/combination.ts';
import type { Combination, LoadCase } from '../../actions/fields.ts';
import { restrictedTo, signatureOf } from '../../actions/generate.ts';
import { type Check, type CheckHeading, notChecked } from '../../core/check.ts';
import { memoised, memoisedOn } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import type { MemberContext } from '../../members/kind.ts';
import type { ForceSets } from '../results/sets.ts';
import { text } from '../texts.ts';

/*
 * A kind knows one set of forces. A placed member has several, so each further set becomes load cases of its own, with
 * a mark after their names, and each combination is repeated on the sets that bear on it. Checks and designs then
 * cover them all at once.
 */

const MARKS = { service: 'ELS', imported: 'imp', stiff: 'EI', twist: 'e', plumb: 'θ' } as const;
const VARIANTS = {
  imp: 'imported',
  EI: 'stiff',
  '−W': 'reversed',
  '+e': 'eccentric',
  '−e': 'eccentric',
  '+θ1': 'plumb',
  '−θ1': 'plumb',
  '+θ2': 'plumb',
  '−θ2': 'plumb',
} as const;
const MARK = / ‹([^‹›]+)›$/u;

interface Row {
  loadCase: string;
}

const marked = (name: string, mark: string): string => `${name} ‹${mark}›`;
const namesIn = (rows: readonly Row[]): string[] => rows.map(({ loadCase }) => loadCase);

function varied(combination: Combination, mark: string, factors: Combination['factors']): Combination {
  return {
    ...combination,
    name: marked(combination.name, mark),
    factors: { ...combination.factors, ...factors },
  };
}

/** The same factors on one set's load cases. */
function movedTo(combination: Combination, names: readonly string[], mark: string): Combination {
  const terms = Object.entries(combination.factors).map(([name, factor]) => [
    names.includes(name) ? marked(name, mark) : name,
    factor,
  ]);
  return { ...combination, factors: Object.fromEntries(terms) as Combination['factors'] };
}

function distinctOver(names: readonly string[], combinations: readonly Combination[]): Combination[] {
  const distinct = new Map<string, Combination>();
  const used = new Set(names);
  for (const combination of combinations.map((each) => restrictedTo(used, each))) {
    const signature = signatureOf(combination);
    if (Object.keys(combination.factors).length > 0 && !distinct.has(signature))
      distinct.set(signature, combination);
  }
  return [...distinct.values()];
}

interface Names {
  model: string[];
  imported: string[];
  stiff: string[];
  twist: string[];
  plumb: string[];
  reversible: string[];
  winds: string[];
}

function withReversal(combination: Combination, { reversible }: Names): Combination[] {
  const acting = reversible.filter((name) => factorOf(combination, name) !== 0);
  if (acting.length === 0) return [combination];
  return [
    combination,
    varied(combination, '−W', Object.fromEntries(acting.map((name) => [name, -factorOf(combination, name)]))),
  ];
}

/** A wind acts off centre to either side. With no wind, the building leans either way along each axis that none covers. */
function withImperfections(combination: Combination, { twist, plumb, winds }: Names): Combination[] {
  const signs = [
    ['+', 1],
    ['−', -1],
  ] as const;
  const twisting = twist.filter((name) => factorOf(combination, name) !== 0);
  if (twisting.length > 0) {
    return signs.map(([mark, sign]) =>
      varied(
        combination,
        `${mark}e`,
        Object.fromEntries(
          twisting.map((name) => [marked(name, MARKS.twist), sign * factorOf(combination, name)]),
        ),
      ),
    );
  }
  if (plumb.length === 0 || winds.some((name) => factorOf(combination, name) !== 0)) return [combination];
  const factor = Math.max(...Object.values(combination.factors));
  return plumb.flatMap((name) =>
    signs.map(([mark, sign]) =>
      varied(combination, mark + name, { [marked(name, MARKS.plumb)]: sign * factor }),
    ),
  );
}

function variedCombinations(combinations: readonly Combination[], names: Names): Combination[] {
  const named = (combination: Combination, mark: string): Combination => varied(combination, mark, {});
  const ofModel = distinctOver(names.model, combinations)
    .flatMap((each) => withReversal(each, names))
    .flatMap((each) => {
      if (!isUltimate(each.kind)) return movedTo(each, names.model, MARKS.service);
      const imperfect = withImperfections(each, names);
      const stiff =
        names.stiff.length > 0
          ? imperfect.map((one) => named(movedTo(one, names.stiff, MARKS.stiff), MARKS.stiff))
          : [];
      return [...imperfect, ...stiff];
    });
  const imported = distinctOver(names.imported, combinations).map((each) =>
    named(movedTo(each, names.imported, MARKS.imported), MARKS.imported),
  );
  return [...ofModel, ...imported];
}

/** Like members share their combinations, so the varied ones are made once for each list of them. */
const variedOf = memoisedOn((combinations: readonly Combination[]) =>
  memoised((names: string) => variedCombinations(combinations, JSON.parse(names) as Names)),
);

/** The context in which a kind sees every set of a placed member's forces. */
export function withVariants<Member extends { forces?: Row[]; loads?: Row[] }>(
  context: Omit<MemberContext<unknown>, 'member'> & { member: Member },
  {
    others,
    imported,
  }: { others?: Omit<ForceSets<Row>, 'ultimate'> & { reversible: string[] }; imported?: { forces: Row[] } },
): typeof context {
  if (!others) return context;
  const { member, loadCases } = context;
  const sets = { ...others, imported: imported?.forces ?? [] };
  const names: Names = {
    model: namesIn(member.forces ?? []),
    imported: namesIn(sets.imported),
    stiff: namesIn(sets.stiff),
    twist: namesIn(sets.twist),
    plumb: namesIn(sets.plumb),
    reversible: others.reversible,
    winds: loadCases.filter(({ action }) => action === 'wind').map(({ name }) => name),
  };

  const added = Object.entries(MARKS).flatMap(([set, mark]) =>
    sets[set as keyof typeof MARKS].map((row) => ({ row, set, loadCase: marked(row.loadCase, mark) })),
  );
  const caseOf = (name: string): LoadCase =>
    loadCases.find((each) => each.name === name) ?? { name, action: 'wind' };
  const loads = added.flatMap(({ row, set, loadCase }) =>
    set === 'twist' || set === 'plumb'
      ? []
      : (member.loads ?? [])
          .filter((load) => load.loadCase === row.loadCase)
          .map((load) => ({ ...load, loadCase })),
  );
  return {
    ...context,
    member: {
      ...member,
      forces: [...(member.forces ?? []), ...added.map(({ row, loadCase }) => ({ ...row, loadCase }))],
      ...(loads.length > 0 && { loads: [...(member.loads ?? []), ...loads] }),
    },
    loadCases: [
      ...loadCases,
      ...added.map(({ row, loadCase }) => ({ ...caseOf(row.loadCase), name: loadCase })),
    ],
    combinations: [...variedOf(context.combinations)(JSON.stringify(names))],
  };
}

/** Gives a check the project's name for its combination, and says after its place which set of forces governs. */
export function unmarked(check: Check): Check {
  let { combination, place } = check;
  const variants: Text[] = [];
  for (let match; combination && (match = MARK.exec(combination)) && Object.hasOwn(VARIANTS, match[1]!);) {
    variants.unshift(text(`building.variant.${VARIANTS[match[1] as keyof typeof VARIANTS]}`));
    combination = combination.slice(0, match.index);
  }
  for (const variant of variants)
    place = place ? text('building.variant.after', { place, variant }) : variant;
  return { ...check, combination, place };
}

const heading: CheckHeading = { id: 'member.building', category: 'ultimate', clause: '14.2', unit: '' };

export const doubtChecks = (doubts: readonly Text[]): Check[] =>
  doubts.map((doubt) => notChecked(heading, doubt));
