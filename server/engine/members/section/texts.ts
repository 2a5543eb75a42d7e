import { type Catalogue, textMaker } from '../../core/text.ts';

export const designTexts = {
  'section.design.bars': {
    en: '{count} Ø{diameter} at the same places. The mass is of one metre.',
    pt: '{count} Ø{diameter} nas mesmas posições. A massa é a de um metro.',
  },
  'section.design.tendons': {
    en: '{area} cm² of tendons at the same places and stresses, for a final force of {force} kN. The mass is of one metre.',
    pt: '{area} cm² de cabos nas mesmas posições e tensões, para uma força final de {force} kN. A massa é a de um metro.',
  },
  'section.design.fails': {
    en: 'No size of steel at these places passes. The nearest fails “{check}”.',
    pt: 'Nenhuma área de aço nestas posições atende. A mais próxima não atende a “{check}”.',
  },
  'section.design.no-places': {
    en: 'A section’s design sizes the steel where it is. Give its places in `bars` or `tendons`.',
    pt: 'O dimensionamento de uma seção define a área do aço onde ele está. Informe as posições em `bars` ou `tendons`.',
  },
} satisfies Catalogue;

export const text = textMaker<typeof designTexts>();
