import { createHash } from 'node:crypto';
import type { Check, Step } from '../../engine/results.ts';

/*
 * Nearly all of a check is words that thousands of others repeat. So it is stored as its numbers and two shared forms:
 * its JSON, with a blank for each number. The database's function `filled_form` puts them together again, with no help
 * from the engine, so a stored check reads the same whatever becomes of the rule that made it.
 */

const NUMBER = /(\d+(?:\.\d+)?)/;
const NUMBER_OR_PERCENT = /\d+(?:\.\d+)?|%/g;

/** JSON that has no blank. */
const fixed = (value: unknown): string => {
  const json = JSON.stringify(value ?? null);
  return json.includes('%') ? json.replaceAll('%', '%%') : json;
};

/** The names of properties and the keys of texts are few. */
const words = new Map<unknown, string>();
const fixedWord = (word: unknown): string => words.get(word) ?? words.set(word, fixed(word)).get(word)!;

/** Takes the numbers out of values. Several forms can share one list of them if their blanks are numbered. */
class Blanks {
  private readonly taken: string[] = [];

  constructor(
    private readonly check: Check,
    private readonly areNumbered = false,
  ) {}

  /** In hexadecimal, but for the points and signs, which `hexadecimal` replaces for many checks at once. */
  get numbers(): string {
    const digits = this.taken.join('c');
    return digits.length % 2 === 0 ? digits : `${digits}c`;
  }

  take(digits: string): string {
    const count = this.taken.push(digits);
    return this.areNumbered ? `%${count}$s` : '%s';
  }

  /** Numbers within words are taken too, such as those that tell one member's name from another's. */
  of(value: unknown): string {
    if (typeof value === 'number' && Number.isFinite(value)) {
      const { demand, capacity } = this.check;
      return this.take(value === demand ? 'd' : value === capacity ? 'f' : String(value).replace('+', ''));
    }
    if (typeof value === 'string')
      return JSON.stringify(value).replace(NUMBER_OR_PERCENT, (found) =>
        found === '%' ? '%%' : this.take(found),
      );
    if (typeof value !== 'object' || value === null) return fixed(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.of(item)).join()}]`;
    let entries = '';
    for (const name in value) {
      const item = (value as Record<string, unknown>)[name];
      if (item !== undefined)
        entries += `,${fixedWord(name)}:${name === 'key' ? fixedWord(item) : this.of(item)}`;
    }
    return `{${entries.slice(1)}}`;
  }
}

/** The form of one step, with what it takes to recognise another step of that form without writing its form out. */
class StepForm {
  readonly text: string;
  /** Captures the numbers that were put in. Those that the formula itself has are part of the form. */
  private readonly pattern: RegExp | undefined;

  constructor(
    readonly id: number,
    private readonly example: Step,
    private readonly label: string,
  ) {
    const { symbol, formula, substituted, result, unit, clause } = example;
    const constants = formula?.split(NUMBER) ?? [];
    const pieces = substituted?.split(NUMBER);
    const spelt = (blank: string, quote: (text: string) => string): string =>
      pieces!
        .map((piece, index) => (index % 2 && !constants.includes(piece) ? blank : quote(piece)))
        .join('');
    this.pattern =
      pieces &&
      new RegExp(`^${spelt(NUMBER.source, (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))}$`);
    const parts: Record<keyof Step, string> = {
      label: example.label.params ? label : fixed(example.label),
      symbol: fixed(symbol),
      formula: fixed(formula),
      substituted: pieces ? `"${spelt('%s', (text) => fixed(text).slice(1, -1))}"` : 'null',
      result: Number.isFinite(result) ? '%s' : 'null',
      unit: fixed(unit),
      clause: fixed(clause),
    };
    this.text = `{${Object.entries(parts)
      .map(([name, part]) => `"${name}":${part}`)
      .join()}}`;
  }

  /** If a step with the same symbol has this form, its numbers go to `blanks`. */
  accepts({ formula, substituted, result, unit, clause }: Step, label: string, blanks: Blanks): boolean {
    const { example, pattern } = this;
    const isAlike =
      label === this.label &&
      formula === example.formula &&
      unit === example.unit &&
      clause === example.clause &&
      Number.isFinite(result) === Number.isFinite(example.result);
    if (!isAlike || (substituted === null) !== (pattern === undefined)) return false;
    if (pattern) {
      const found = pattern.exec(substituted!);
      if (!found) return false;
      for (let index = 1; index < found.length; index++) blanks.take(found[index]!);
    }
    blanks.of(result);
    return true;
  }
}

export function hexadecimal(numbers: string): string {
  return numbers.replaceAll('.', 'a').replaceAll('-', 'b');
}

/** Each different form once, in the order in which they were met. */
export interface Forms {
  texts: string[];
  /** SHA-256, in hexadecimal. */
  hashes: string[];
}

class FormList {
  private readonly places = new Map<string, number>();
  private readonly texts: string[] = [];

  /** From 1, as SQL counts. */
  placeOf(key: string, text = () => key): number {
    const place = this.places.get(key) ?? this.texts.push(text());
    if (place > this.places.size) this.places.set(key, place);
    return place;
  }

  get forms(): Forms {
    const { texts } = this;
    return { texts, hashes: texts.map((text) => createHash('sha256').update(text).digest('hex')) };
  }
}

export interface SplitCheck {
  /** Places in the splitter's two lists. */
  form: number;
  stepForm: number;
  numbers: string;
  stepNumbers: string;
}

/** Splits many checks, and lists the forms that they need. */
export class CheckSplitter {
  /** Each is a JSON array of the columns of `check_forms`. */
  readonly checkForms = new FormList();
  readonly stepForms = new FormList();
  private readonly stepsBySymbol = new Map<string, StepForm[]>();
  private stepCount = 0;

  private formOf(step: Step, blanks: Blanks): StepForm {
    const label = step.label.params ? blanks.of(step.label) : step.label.key;
    let known = this.stepsBySymbol.get(step.symbol);
    if (!known) this.stepsBySymbol.set(step.symbol, (known = []));
    for (const form of known) if (form.accepts(step, label, blanks)) return form;
    const form = new StepForm(this.stepCount++, step, label);
    form.accepts(step, label, blanks);
    known.push(form);
    return form;
  }

  split(check: Check): SplitCheck {
    const { id, category, unit, clause, subject, checkedElsewhere, combination } = check;
    const [blanks, stepBlanks] = [new Blanks(check, true), new Blanks(check)];
    const texts = [check.place, check.note, check.warning, check.governing].map(
      (value) => value && blanks.of(value),
    );
    const columns = [id, category, unit, clause, subject, checkedElsewhere, combination, ...texts];
    const steps = check.steps.map((step) => this.formOf(step, stepBlanks));
    return {
      form: this.checkForms.placeOf(JSON.stringify(columns)),
      stepForm: this.stepForms.placeOf(
        steps.map((step) => step.id).join(),
        () => `[${steps.map(({ text }) => text).join()}]`,
      ),
      numbers: blanks.numbers,
      stepNumbers: stepBlanks.numbers,
    };
  }
}
