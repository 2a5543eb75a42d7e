import { type CombinationRules, generateCombinations } from '../../engine/inputs.ts';
import { threadTask } from '../../platform/threads/task.ts';

/** The rows of the combinations table, as JSON text. */
export const combinationRows = threadTask(import.meta.url, 'combinationRows', (rules: CombinationRules) => {
  const own = new Set(rules.combinations.map(({ name }) => name));
  const rows = generateCombinations(rules).map((each, position) => ({
    ...each,
    position,
    isOwn: own.has(each.name),
  }));
  return { count: rows.length, json: JSON.stringify(rows) };
});
