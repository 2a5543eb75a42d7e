export const languages = ['pt', 'en'] as const;
export type Language = (typeof languages)[number];

export type TextParameter = string | number | Text;

/** A message that is not yet in any language. Keys are stored with results, so a released key never goes away. */
export interface Text {
  key: string;
  params?: Record<string, TextParameter>;
}

/** Messages by key, with `{name}` where a parameter goes. */
export type Catalogue = Record<string, Record<Language, string>>;

export type TextMaker<C extends Catalogue> = (key: keyof C & string, params?: Text['params']) => Text;

/** Makes a `text(key, params)` function that accepts only the catalogue's keys. */
export function textMaker<C extends Catalogue>(): TextMaker<C> {
  return (key, params) => (params ? { key, params } : { key });
}

/** A name, symbol or other text that reads the same in every language. */
export function literal(value: string): Text {
  return { key: 'literal', params: { value } };
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The digits of a positive number to so many decimals, with no trailing zeros. */
function trimmed(size: number, decimals: number): string {
  const scaled = size * POWERS_OF_TEN[decimals]!;
  // `toFixed` is slow, and is needed only where the product's own rounding could decide a half.
  const isNearHalf = Math.abs(scaled - Math.floor(scaled) - 0.5) < 1e-6;
  let units = isNearHalf ? Number(size.toFixed(decimals).replace('.', '')) : Math.round(scaled);
  for (; decimals > 0 && units % 10 === 0; decimals--) units /= 10;
  if (decimals === 0) return String(units);
  const digits = String(units).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** Five significant digits, and never an exponent or a thousands separator. */
export function formatNumber(value: number, language: Language = 'en'): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '?' : `${value < 0 ? '-' : ''}∞`;
  const size = Math.abs(value);
  if (size < 1e-10) return '0';
  const digits = (value < 0 ? '-' : '') + trimmed(size, Math.max(0, 4 - Math.floor(Math.log10(size))));
  return language === 'pt' ? digits.replace('.', ',') : digits;
}

/** Three decimals. A value above 1 never prints as 1.000, which would read as a pass. */
export function formatUtilisation(utilisation: number | null, language: Language = 'en'): string {
  if (utilisation === null) return '';
  const digits = (utilisation > 1 ? Math.max(utilisation, 1.001) : utilisation).toFixed(3);
  return language === 'pt' ? digits.replace('.', ',') : digits;
}

/** The factor that starts a term, or a load case's name in brackets, which is skipped. */
const FACTOR = /(?<=^| \+ )\d+\.(?=\d+[\p{L}(])|\((?:[^()]|\([^()]*\))*\)/gu;

/** `1,4G + 1,4Q` in Portuguese. The names of load cases stay, and so does a name among the user's `own`. */
export function formatCombination(
  name: string,
  language: Language,
  own: readonly { name: string }[] = [],
): string {
  if (language === 'en' || own.some((each) => each.name === name)) return name;
  return name.replace(FACTOR, (found) => found.replace(/\.$/, ','));
}

/** A combination's name in a table or a figure. One whose terms are not its own factors is the user's, and stays. */
export function combinationText({ name, factors }: { name: string; factors: Record<string, number> }): Text {
  const isSpelt = Object.entries(factors).some(([loadCase, factor]) =>
    [loadCase, `(${loadCase})`].some((symbol) => name.includes(`${factor === 1 ? '1.0' : factor}${symbol}`)),
  );
  return isSpelt ? combinationNamed(name) : literal(name);
}

/** The same from a name alone, where one that starts like a generated name is taken for one. */
export const combinationNamed = (name: string): Text => ({ key: 'combination', params: { value: name } });

export function renderFrom(catalogue: Catalogue, text: Text, language: Language): string {
  const template = Object.hasOwn(catalogue, text.key) ? catalogue[text.key]?.[language] : undefined;
  return (template ?? text.key).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = text.params?.[name];
    if (value === undefined || value === null) return placeholder;
    if (typeof value === 'number') return formatNumber(value, language);
    if (typeof value === 'object') return renderFrom(catalogue, value, language);
    return name === 'combination' || text.key === 'combination' ? formatCombination(value, language) : value;
  });
}
