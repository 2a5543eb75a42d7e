import jsep from 'jsep';

export type Values = Readonly<Record<string, number>>;

/** An arithmetic expression that both computes and typesets itself, so the two cannot drift apart. */
export interface Expression {
  evaluate: (values: Values) => number;
  /** TeX, with `variable` giving the text of each named input. */
  typeset: (variable: (name: string) => string) => string;
}

/** A part of one, in JavaScript and in TeX. Each input's name stands between two `MARK`s in the TeX. */
interface Term {
  code: string;
  tex: string;
  precedence: number;
}

const MARK = '\0';
const SIGNED = 0;
const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;
const RADIANS_PER_DEGREE = Math.PI / 180;

const parenthesised = (tex: string): string => `\\left(${tex}\\right)`;
const named = (name: string) => (parts: string[]) => `\\${name}${parenthesised(parts.join(';\\ '))}`;

const math = (name: string) => (code: string) => `Math.${name}(${code})`;
const ofDegrees = (name: string) => (code: string) => `Math.${name}(${code} * ${RADIANS_PER_DEGREE})`;

type Callable = [call: (code: string) => string, typeset: (parts: string[]) => string];

const callables: Record<string, Callable> = {
  sqrt: [math('sqrt'), ([x]) => `\\sqrt{${x}}`],
  abs: [math('abs'), ([x]) => `\\left|${x}\\right|`],
  min: [math('min'), named('min')],
  max: [math('max'), named('max')],
  ln: [math('log'), named('ln')],
  exp: [math('exp'), named('exp')],
  sin: [ofDegrees('sin'), named('sin')],
  cos: [ofDegrees('cos'), named('cos')],
  tan: [ofDegrees('tan'), named('tan')],
  cot: [(code) => `(1 / ${ofDegrees('tan')(code)})`, named('cot')],
};

const functions = new Map(Object.entries(callables));

const atLeast = (precedence: number, part: Term): string =>
  part.precedence >= precedence ? part.tex : parenthesised(part.tex);

function binary(operator: string, left: Term, right: Term): Term {
  const code = `(${left.code} ${operator} ${right.code})`;
  const joined = (sign: string, precedence: number, rightPrecedence: number): Term => ({
    code,
    precedence,
    tex: `${atLeast(precedence, left)} ${sign} ${atLeast(rightPrecedence, right)}`,
  });
  switch (operator) {
    case '+':
      return joined('+', SUM, SUM);
    case '-':
      return joined('-', SUM, PRODUCT);
    case '*':
      return joined('\\cdot', PRODUCT, PRODUCT);
    case '/':
      return { code, precedence: PRODUCT, tex: `\\frac{${left.tex}}{${right.tex}}` };
    case '**':
      return { code, precedence: POWER, tex: `{${atLeast(ATOM, left)}}^{${right.tex}}` };
    default:
      throw new Error(`Unknown operator ${operator}`);
  }
}

function termOf(node: jsep.CoreExpression, inputs: readonly string[]): Term {
  const child = (part: jsep.Expression): Term => termOf(part as jsep.CoreExpression, inputs);
  if (node.type === 'Literal') return { precedence: ATOM, code: String(Number(node.value)), tex: node.raw };
  if (node.type === 'Identifier') {
    const { name } = node;
    if (name === 'pi') return { precedence: ATOM, code: 'Math.PI', tex: '\\pi' };
    if (!inputs.includes(name)) throw new Error(`${name} is not among the inputs`);
    return { precedence: ATOM, code: `(values.${name} ?? NaN)`, tex: MARK + name + MARK };
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const operand = child(node.argument);
    return { precedence: SIGNED, code: `(-${operand.code})`, tex: `-${atLeast(PRODUCT, operand)}` };
  }
  if (node.type === 'BinaryExpression') {
    // The parser reads -a ** 2 as (-a) ** 2, and an engineer reads it the other way.
    if (node.operator === '**' && node.left.type === 'UnaryExpression') throw new Error('Write -(a ** b)');
    return binary(node.operator, child(node.left), child(node.right));
  }
  const known = node.type === 'CallExpression' && functions.get(String(node.callee.name));
  if (!known) throw new Error(`Unsupported ${node.type}`);
  const [call, typeset] = known;
  const parts = node.arguments.map(child);
  return {
    precedence: ATOM,
    code: call(parts.map(({ code }) => code).join(', ')),
    tex: typeset(parts.map(({ tex }) => tex)),
  };
}

function expressionOf({ code, tex }: Term): Expression {
  const pieces = tex.split(MARK);
  return {
    // A function of its own runs many times as fast as a walk of the tree. Its text is made of the tree's numbers,
    // operators and declared names, and formulas are constants of the engine: nothing of a user's reaches it.
    evaluate: new Function('values', `return ${code};`) as Expression['evaluate'],
    typeset: (variable) => {
      let whole = pieces[0]!;
      for (let i = 1; i < pieces.length; i += 2) whole += variable(pieces[i]!) + pieces[i + 1]!;
      return whole;
    },
  };
}

/** Accepts + - * / **, `pi`, sqrt, abs, min, max, ln, exp, and sin, cos, tan and cot of degrees. */
export function compileExpression(source: string, inputs: readonly string[]): Expression {
  try {
    return expressionOf(termOf(jsep(source) as jsep.CoreExpression, inputs));
  } catch (cause) {
    throw new Error(`Bad formula "${source}": ${(cause as Error).message}`, { cause });
  }
}
