import { compileExpression } from './expression.ts';
import { formatNumber, type Language, type Text } from './text.ts';

/** One line of a calculation. `symbol`, `formula` and `substituted` are TeX. */
export interface Step {
  label: Text;
  symbol: string;
  formula: string | null;
  /** The formula with the numbers put in. Null for a value that was given, read from a table or solved for. */
  substituted: string | null;
  result: number;
  unit: string;
  clause: string | null;
}

interface StepHeading {
  label: Text;
  symbol: string;
  unit: string;
  clause?: string;
}

interface FormulaDefinition<Input extends string> extends StepHeading {
  expression: string;
  /** The TeX symbol of each name in the expression. */
  inputs: Record<Input, string>;
}

/** Computes a value and, when given a list, appends the step that shows how. */
export type Formula<Input extends string> = (values: Record<Input, number>, steps?: Step[]) => number;

function typesetNumber(value: number): string {
  let digits = formatNumber(value);
  if (!Number.isFinite(value)) digits = digits.replace('∞', '\\infty');
  return value < 0 ? `\\left(${digits}\\right)` : digits;
}

export function formula<Input extends string>(definition: FormulaDefinition<Input>): Formula<Input> {
  const { label, symbol, unit, clause = null, inputs } = definition;
  const { evaluate, typeset } = compileExpression(definition.expression, Object.keys(inputs));
  const symbolic = typeset((name) => inputs[name as Input]);
  return (values, steps) => {
    const result = evaluate(values);
    steps?.push({
      label,
      symbol,
      formula: symbolic,
      substituted: typeset((name) => typesetNumber(values[name as Input])),
      result,
      unit,
      clause,
    });
    return result;
  };
}

/** Records a value that no closed formula gave. `formula` may state the condition that a solver met. */
export function stated(heading: StepHeading & { formula?: string }, result: number, steps?: Step[]): number {
  const { label, symbol, unit, clause = null, formula = null } = heading;
  steps?.push({ label, symbol, formula, substituted: null, result, unit, clause });
  return result;
}

/** Puts the language's decimal mark into a step's TeX. */
export function localiseTex(tex: string, language: Language): string {
  return language === 'pt' ? tex.replace(/(\d)\.(?=\d)/g, '$1{,}') : tex;
}
