import type { Catalogue } from '../../../core/text.ts';

export const detailingTexts = {
  'column.concrete-class': { en: 'Concrete class', pt: 'Classe do concreto' },
  'column.wall-steel': { en: 'Horizontal steel of a wall', pt: 'Armadura horizontal de pilar-parede' },
  'column.lap': { en: 'Laps', pt: 'Emendas por traspasse' },
  'column.place.lap-length': { en: 'length', pt: 'comprimento' },
  'column.place.lap-steel': { en: 'steel at the lap', pt: 'armadura na emenda' },
  'column.place.lap-share': { en: 'share of the bars lapped', pt: 'proporção de barras emendadas' },
  'column.place.lap-ties': { en: 'spacing of the ties', pt: 'espaçamento dos estribos' },
  'column.no-cross-ties': {
    en: 'Data missing: some bars are too far from a corner to be held against buckling. Give `stirrups.crossTies`; needed at each stirrup: {count}.',
    pt: 'Faltam dados: há barras longe demais de um canto para ficarem protegidas contra a flambagem. Informe `stirrups.crossTies`; necessários por estribo: {count}.',
  },
  'column.note.skew-cross-ties': {
    en: 'These bars do not all face each other, so ties square to the faces take {count}. Fewer hold them only if they are skew, which the drawings must show.',
    pt: 'Nem todas estas barras estão frente a frente, e com estribos perpendiculares às faces são necessários {count}. Um número menor só as protege se forem esconsos, o que os desenhos devem mostrar.',
  },
  'column.no-lap-ties': {
    en: 'Data missing: the lap needs ties at {spacing} cm or less. Give `lap.tieSpacingCm`.',
    pt: 'Faltam dados: a emenda exige estribos a cada {spacing} cm ou menos. Informe `lap.tieSpacingCm`.',
  },
  'column.note.all-held': { en: 'The stirrup holds every bar.', pt: 'O estribo protege todas as barras.' },
  'column.note.no-lap': {
    en: 'No `lap` is stated. Lapping every bar at the base needs {length} cm.',
    pt: 'Não foi informado `lap`. Emendar todas as barras na base exige {length} cm.',
  },
  'column.note.too-thick-to-lap': {
    en: 'Bars above 32 mm may not be lapped: they need couplers or welds.',
    pt: 'Barras acima de 32 mm não podem ser emendadas por traspasse: exigem luvas ou solda.',
  },
  'column.step.least-class': {
    en: 'Least class for exposure {exposure}, by Table 7.1',
    pt: 'Classe mínima para a agressividade {exposure}, pela Tabela 7.1',
  },
  'column.step.horizontal-steel': {
    en: 'A quarter of the vertical steel of the face',
    pt: 'Um quarto da armadura vertical da face',
  },
  'column.step.lap-tie-spacing': {
    en: 'Largest spacing along the lap',
    pt: 'Espaçamento máximo ao longo da emenda',
  },
  'column.step.reduced-cover': {
    en: 'Nominal cover, less the allowance of 5 mm',
    pt: 'Cobrimento nominal, com a redução de 5 mm',
  },
} satisfies Catalogue;
