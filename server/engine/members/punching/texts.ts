import { type Catalogue, textMaker } from '../../core/text.ts';

export const punchingTexts = {
  'punching.cover': { en: 'Cover', pt: 'Cobrimento' },
  'punching.concrete-class': { en: 'Class of the concrete', pt: 'Classe do concreto' },
  'punching.thickness': { en: 'Thickness of the slab', pt: 'Espessura da laje' },
  'punching.sense': { en: 'Sense of the force', pt: 'Sentido da força' },
  'punching.note.upward': {
    en: 'Data missing: `n` is never positive, so the column pushes the slab down. Give a column’s compression as positive, or confirm this in `actsUpward`.',
    pt: 'Faltam dados: `n` nunca é positivo, e o pilar empurra a laje para baixo. Informe a compressão do pilar como positiva, ou confirme em `actsUpward`.',
  },
  'punching.note.lifting': {
    en: 'Data missing: `n` is negative under {names}, which then relieves the slab. Give a column’s compression as positive, or confirm this in `actsUpward`.',
    pt: 'Faltam dados: `n` é negativo em {names}, que assim alivia a laje. Informe a compressão do pilar como positiva, ou confirme em `actsUpward`.',
  },
  'punching.note.capital': {
    en: 'Data missing: a flat slab needs {flat} cm, and one on capitals {mushroom} cm. Say which this is in `capital`.',
    pt: 'Faltam dados: laje lisa exige {flat} cm, e laje-cogumelo {mushroom} cm. Informe qual é o caso em `capital`.',
  },
  'punching.problem.sides': {
    en: 'must be none at an interior column, one side at an edge, and two neighbouring sides at a corner',
    pt: 'deve ficar vazio em pilar interno, ter um lado em pilar de borda e dois lados vizinhos em pilar de canto',
  },
  'punching.problem.opening': {
    en: 'covers the centroid of the column, from which its coordinates are measured',
    pt: 'cobre o centroide do pilar, a partir do qual se medem suas coordenadas',
  },
  'punching.limit.bending': {
    en: 'The slab’s bending, the anchorage of its bars and any prestress are not verified here.',
    pt: 'A flexão da laje, a ancoragem de suas barras e a protensão não são verificadas aqui.',
  },
  'punching.limit.wall': {
    en: 'The column is a wall. Its whole contour is counted, though the force gathers at its ends, for which there is no rule.',
    pt: 'O pilar é parede. Conta-se todo o contorno, embora a força se concentre nas extremidades, para as quais não há regra.',
  },
  'punching.limit.capital': {
    en: 'Only the contours around the given section are verified. Those within the capital need a member of their own.',
    pt: 'Só se verificam os contornos em torno da seção informada. Os internos ao capitel exigem um elemento próprio.',
  },
  'punching.table.title': { en: 'Forces by combination', pt: 'Esforços por combinação' },
  'punching.table.combination': { en: 'Combination', pt: 'Combinação' },
  'punching.table.utilisation': { en: 'Utilisation on {contour}', pt: 'Aproveitamento em {contour}' },
  'punching.design.bare': { en: 'No punching reinforcement', pt: 'Sem armadura de punção' },
  'punching.design.studs': {
    en: '{rings} rings of {legs} studs φ{phi}',
    pt: '{rings} contornos de {legs} conectores φ{phi}',
  },
  'punching.design.stirrups': {
    en: '{rings} rings of {legs} stirrup legs φ{phi}',
    pt: '{rings} contornos de {legs} ramos de estribo φ{phi}',
  },
  'punching.design.with-bars': {
    en: '{shear}; {countX} + {countY} φ{diameterMm} through the column',
    pt: '{shear}; {countX} + {countY} φ{diameterMm} atravessando o pilar',
  },
} satisfies Catalogue;

export const text = textMaker<typeof punchingTexts>();
