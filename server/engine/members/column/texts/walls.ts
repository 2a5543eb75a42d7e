import type { Catalogue } from '../../../core/text.ts';

export const wallTexts = {
  'column.range.leaf': {
    en: 'Outside the method’s range: a leaf of the wall has a slenderness of {slenderness}, and strips serve only up to 90.',
    pt: 'Fora do campo do método: uma lâmina do pilar-parede tem esbeltez {slenderness}, e as faixas só valem até 90.',
  },
  'column.place.strip': { en: 'Strip at ({x}; {y}) cm', pt: 'Faixa em ({x}; {y}) cm' },
  'column.figure.strips': {
    en: 'Utilisation of the wall’s strips',
    pt: 'Utilização das faixas do pilar-parede',
  },
  'column.figure.strip': { en: '{value}', pt: '{value}' },
  'column.figure.passing-strips': { en: 'Strips that pass', pt: 'Faixas que atendem' },
  'column.figure.failing-strips': { en: 'Strips that fail', pt: 'Faixas que não atendem' },
  'column.step.leaf-length': { en: 'Effective length of the leaf', pt: 'Comprimento equivalente da lâmina' },
  'column.step.leaf-slenderness': { en: 'Slenderness of the leaf', pt: 'Esbeltez da lâmina' },
  'column.step.strip-force': { en: 'Axial force on the strip', pt: 'Força normal na faixa' },
  'column.step.strip-moment': { en: 'First-order moment on the strip', pt: 'Momento de 1ª ordem na faixa' },
  'column.step.strip-alpha': { en: 'Moment factor of the strip', pt: 'Coeficiente de momento da faixa' },
} satisfies Catalogue;
