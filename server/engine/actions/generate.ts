import { combinedKind, isCombined } from './combination.ts';
import { countSimultaneousSets, product, simultaneousSets } from './grouping.ts';
import { byName, combinationName } from './naming.ts';
import { type Lead, type Recipe, recipesFor, type Term } from './recipes.ts';
import type { Combination, LoadCase } from './fields.ts';

export interface CombinationRules {
  loadCases: readonly LoadCase[];
  usualBuilding: boolean;
  /** The user's own. */
  combinations: readonly Combination[];
}

function countVariableParts({ principal, companions }: Lead): number {
  const all = countSimultaneousSets([...principal, ...companions]);
  return principal.length > 0 ? all - countSimultaneousSets(companions) : all;
}

function variableParts(lead: Lead): Term[][] {
  const leads = (loadCase: LoadCase): boolean => lead.principal.includes(loadCase);
  const term = (loadCase: LoadCase): Term => ({
    loadCase: loadCase.name,
    factor: leads(loadCase) ? lead.principalFactor(loadCase) : lead.companionFactor(loadCase),
  });
  return simultaneousSets([...lead.principal, ...lead.companions])
    .filter((set) => lead.principal.length === 0 || set.some(leads))
    .map((set) => set.map(term));
}

/** 1.4 × 0.7 is 0.98, in names and in numbers alike. */
const rounded = (term: Term): Term => ({ ...term, factor: Number(term.factor.toFixed(8)) });

function multiplyOut({ kind, permanents, leads }: Recipe): Combination[] {
  return product([...permanents, leads.flatMap(variableParts)])
    .map((terms) => terms.map(rounded).filter(({ factor }) => factor !== 0))
    .filter((terms) => terms.length > 0)
    .map((terms) => ({
      name: combinationName(terms, kind),
      kind,
      factors: Object.fromEntries(terms.map(({ loadCase, factor }) => [loadCase, factor])),
    }));
}

/** Equal for two combinations of one kind with the same factors. */
export function signatureOf({ kind, factors }: Combination): string {
  const terms = Object.entries(factors).filter(([, factor]) => factor !== 0);
  return JSON.stringify([kind, terms.sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** How many combinations there would be before duplicates go, found without making any. */
export function countCombinations({ loadCases, usualBuilding, combinations }: CombinationRules): number {
  const given = combinations.length + loadCases.filter(({ action }) => isCombined(action)).length;
  const count = recipesFor(loadCases, usualBuilding).reduce((sum, { permanents, leads }) => {
    const variable = leads.reduce((parts, lead) => parts + countVariableParts(lead), 0);
    return sum + permanents.reduce((parts, choices) => parts * choices.length, variable);
  }, given);
  return Number.isNaN(count) ? Infinity : count;
}

/** Neither the names nor the order depend on the order of the load cases. */
export function generateCombinations(rules: CombinationRules): Combination[] {
  const loadCases = rules.loadCases.toSorted(byName);
  const combined = loadCases.flatMap(({ name, action }): Combination[] => {
    const kind = combinedKind(action);
    return kind ? [{ name, kind, factors: { [name]: 1 } }] : [];
  });
  const given = [...combined, ...rules.combinations.toSorted(byName)];
  const signatures = new Set(given.map(signatureOf));
  const names = new Set(given.map(({ name }) => name));
  const generated: Combination[] = [];
  for (const combination of recipesFor(loadCases, rules.usualBuilding).flatMap(multiplyOut)) {
    const signature = signatureOf(combination);
    if (signatures.has(signature)) continue;
    while (names.has(combination.name)) combination.name += '′';
    signatures.add(signature);
    names.add(combination.name);
    generated.push(combination);
  }
  return [...generated, ...given];
}

/** The combination as it bears on a member that carries only these load cases. */
export function restrictedTo(loadCases: ReadonlySet<string>, combination: Combination): Combination {
  const terms = Object.entries(combination.factors).filter(
    ([name, factor]) => loadCases.has(name) && factor !== 0,
  );
  return { ...combination, factors: Object.fromEntries(terms) };
}
