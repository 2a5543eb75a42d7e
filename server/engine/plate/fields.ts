import { z } from 'zod';
import { field, groups, measure } from '../core/description.ts';
import { inputLimits } from '../core/fields.ts';
import { concreteMember } from '../section/fields.ts';

const { section: _section, deductBars: _deductBars, ...slabMaterials } = concreteMember;
export { slabMaterials };

const ringOf = (coordinate: z.ZodNumber): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> => {
  const vertex = z.tuple([field(coordinate, { name: ['x', 'x'] }), field(coordinate, { name: ['y', 'y'] })]);
  return z
    .array(field(vertex, { name: ['Vertex', 'Vértice'] }))
    .min(3)
    .max(inputLimits.vertices);
};

export const planRing = ringOf(measure('m', -10_000, 10_000));
export const planPoint = planRing.element;
export const localRing = ringOf(measure('cm', -5_000, 5_000));

export const thickness = field(measure('cm', 3, 300), {
  name: ['Thickness', 'Espessura'],
  help: ['Overall, ribs included.', 'Total, incluídas as nervuras.'],
  group: groups.geometry,
});

export const direction = field(z.enum(['x', 'y']), { name: ['Direction', 'Direção'], type: 'PlanAxis' });
export type Direction = z.infer<typeof direction>;
export const directions = direction.options;

const face = z.enum(['bottom', 'top']);
export type Face = z.infer<typeof face>;
export const faces = face.options;

export const barLayer = z.strictObject({
  face: field(face, {
    name: ['Face', 'Face'],
    type: 'SlabFace',
    options: { bottom: ['Bottom', 'Inferior'], top: ['Top', 'Superior'] },
  }),
  direction: field(direction, {
    name: ['Direction', 'Direção'],
    help: ['The axis that the bars run along.', 'O eixo ao longo do qual correm as barras.'],
  }),
  diameterMm: field(measure('mm', 2, 100), { name: ['Diameter', 'Diâmetro'] }),
  spacingCm: field(measure('cm', 1, 200), { name: ['Spacing', 'Espaçamento'] }),
  offsetCm: field(measure('cm', 0.1, 300), {
    name: ['Offset', 'Distância à face'],
    help: ['From the face to the centre of the bars.', 'Da face ao centro das barras.'],
  }),
});
export type BarLayer = z.infer<typeof barLayer>;

export const LAYER_ROW = {
  name: ['Layer', 'Camada'],
  initial: { face: 'bottom', direction: 'x', diameterMm: 8, spacingCm: 15, offsetCm: 3 },
} as const;

export const coverFields = {
  strictCoverControl: field(z.boolean(), {
    name: ['Strict control of cover', 'Controle rígido do cobrimento'],
    help: ['5 mm less cover (7.4.7.4).', 'Cobrimento 5 mm menor (7.4.7.4).'],
    fallback: false,
    group: groups.reinforcement,
  }).optional(),
  finishedTop: field(z.boolean(), {
    name: ['Top face under a finish', 'Face superior revestida'],
    help: [
      'Under a screed or a dry finish, the top cover may be 15 mm (Table 7.2).',
      'Sob contrapiso ou revestimento seco, o cobrimento superior pode ser de 15 mm (Tabela 7.2).',
    ],
    fallback: false,
    group: groups.reinforcement,
  }).optional(),
};

export const punchingSteel = field(
  z.strictObject({
    type: field(z.enum(['studs', 'stirrups']), {
      name: ['Type', 'Tipo'],
      options: { studs: ['Studs', 'Conectores'], stirrups: ['Stirrups', 'Estribos'] },
    }),
    diameterMm: field(measure('mm', 2, 40), { name: ['Diameter', 'Diâmetro'] }),
    perRing: field(measure('', 2, 200).int(), {
      name: ['Legs in a ring', 'Ramos por contorno'],
      help: ['On evenly spread radial lines.', 'Em linhas radiais uniformemente distribuídas.'],
    }),
    rings: field(measure('', 1, 30).int(), { name: ['Rings', 'Contornos'] }),
    firstCm: field(measure('cm', 1, 200), {
      name: ['First ring', 'Primeiro contorno'],
      help: ['From the face of the column.', 'A partir da face do pilar.'],
    }),
    spacingCm: field(measure('cm', 1, 200), { name: ['Radial spacing', 'Espaçamento radial'] }),
  }),
  {
    name: ['Punching reinforcement', 'Armadura de punção'],
    type: 'PunchingSteel',
    initial: { type: 'studs', diameterMm: 10, perRing: 12, rings: 3, firstCm: 7, spacingCm: 11 },
  },
);
export type PunchingSteel = z.infer<typeof punchingSteel>;

export const collapseBars = field(
  z.strictObject({
    diameterMm: field(measure('mm', 2, 100), { name: ['Diameter', 'Diâmetro'] }),
    countX: field(measure('', 0, 100).int(), { name: ['Bars along x', 'Barras na direção x'] }),
    countY: field(measure('', 0, 100).int(), { name: ['Bars along y', 'Barras na direção y'] }),
  }),
  {
    type: 'CollapseBars',
    initial: { diameterMm: 16, countX: 3, countY: 3 },
    name: ['Bars against progressive collapse', 'Armadura contra colapso progressivo'],
    help: [
      'Bottom bars through the column, besides the layers, anchored beyond contour C′ (19.5.4).',
      'Barras inferiores que atravessam o pilar, além das camadas, ancoradas além do contorno C′ (19.5.4).',
    ],
  },
);
export type CollapseBars = z.infer<typeof collapseBars>;

export const bracesBuilding = field(z.boolean(), {
  name: ['Global stability relies on the slab', 'A estabilidade global depende da laje'],
  help: [
    'Reinforcement must then carry half of the punching force (19.5.3.5).',
    'A armadura deve então equilibrar metade da força de punção (19.5.3.5).',
  ],
  fallback: false,
  group: groups.analysis,
});

export const actsUpward = field(z.boolean(), {
  name: ['Loaded upward on purpose', 'Carregada de baixo para cima, de propósito'],
  help: [
    'As a raft is. Otherwise loads that only lift are taken for a slip of sign.',
    'Como um radier. Caso contrário, cargas que só levantam são tomadas como erro de sinal.',
  ],
  fallback: false,
  group: groups.actions,
});

export type Side = '-x' | '+x' | '-y' | '+y';
