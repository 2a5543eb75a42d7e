import { z } from 'zod';
import { field, groups, measure } from '../../core/description.ts';
import { inputLimits, loadCaseName, name } from '../../core/fields.ts';
import {
  actsUpward,
  barLayer,
  bracesBuilding,
  collapseBars,
  coverFields,
  direction,
  LAYER_ROW,
  planPoint,
  planRing,
  punchingSteel,
  slabMaterials,
  thickness,
} from '../../plate/fields.ts';

const loadCase = loadCaseName;
const downward = (unit: string, limit: number): z.ZodNumber =>
  field(measure(unit, -limit, limit), { name: ['Value', 'Valor'], help: ['Downward.', 'Para baixo.'] });
const line = {
  startM: field(planPoint, { name: ['Start', 'Início'] }),
  endM: field(planPoint, { name: ['End', 'Fim'] }),
};

const load = field(
  z.discriminatedUnion('type', [
    z.strictObject({
      loadCase,
      type: z.literal('uniform'),
      value: downward('kN/m²', 1e4),
      zoneM: field(planRing, {
        name: ['Zone', 'Região'],
        help: ['A polygon in plan. Default: the whole slab.', 'Um polígono em planta. Padrão: toda a laje.'],
      }).optional(),
    }),
    z.strictObject({ loadCase, type: z.literal('line'), value: downward('kN/m', 1e5), ...line }),
    z.strictObject({
      loadCase,
      type: z.literal('wall'),
      value: field(measure('kN/m', 0, 1e5), {
        name: ['Weight', 'Peso'],
        help: [
          'For each metre of wall. A wall also limits the deflection under it (Table 13.3).',
          'Por metro de parede. A parede também limita a flecha sob ela (Tabela 13.3).',
        ],
      }),
      ...line,
      lightPartition: field(z.boolean(), {
        name: ['Light partition', 'Divisória leve'],
        help: ['It tolerates more deflection than masonry.', 'Tolera flecha maior que a alvenaria.'],
        fallback: false,
      }).optional(),
    }),
    z.strictObject({
      loadCase,
      type: z.literal('point'),
      value: downward('kN', 1e6),
      atM: field(planPoint, { name: ['Position', 'Posição'] }),
      sizeCm: field(measure('cm', 1, 500), {
        name: ['Side of the loaded square', 'Lado do quadrado carregado'],
        fallback: 10,
      }).optional(),
    }),
  ]),
  {
    name: ['Type', 'Tipo'],
    type: 'SlabLoad',
    options: {
      uniform: ['Uniform', 'Uniforme'],
      line: ['Line', 'Linear'],
      wall: ['Wall', 'Parede'],
      point: ['Point', 'Concentrada'],
    },
  },
);

const layer = z.strictObject({
  ...barLayer.shape,
  zoneM: field(planRing, {
    name: ['Zone', 'Região'],
    help: [
      'The polygon that these bars cover, end to end. Default: the whole slab, fully anchored.',
      'O polígono que estas barras cobrem, de ponta a ponta. Padrão: toda a laje, com ancoragem completa.',
    ],
  }).optional(),
});

const ribs = z.strictObject({
  direction: field(z.enum(['both', 'x', 'y']), {
    name: ['Direction', 'Direção'],
    options: { both: ['Both', 'Ambas'], x: ['x', 'x'], y: ['y', 'y'] },
    fallback: 'both',
  }).optional(),
  widthCm: field(measure('cm', 2, 100), { name: ['Mean width of a rib', 'Largura média da nervura'] }),
  spacingCm: field(measure('cm', 10, 300), {
    name: ['Spacing', 'Espaçamento'],
    help: [
      'Between axes. A bottom layer at half this spacing is two bars in each rib.',
      'Entre eixos. Uma camada inferior com metade deste espaçamento são duas barras por nervura.',
    ],
  }),
  toppingCm: field(measure('cm', 2, 50), { name: ['Thickness of the topping', 'Espessura da mesa'] }),
  solidZonesM: field(z.array(field(planRing, { name: ['Zone', 'Região'] })).max(inputLimits.layers), {
    name: ['Solid zones', 'Regiões maciças'],
    help: ['Polygons in plan, as around columns.', 'Polígonos em planta, como em torno dos pilares.'],
  }).optional(),
});

const ribStirrups = z.strictObject({
  diameterMm: field(measure('mm', 2, 40), { name: ['Diameter', 'Diâmetro'] }),
  spacingCm: field(measure('cm', 2, 100), { name: ['Spacing', 'Espaçamento'] }),
  legs: field(measure('', 1, 2).int(), { name: ['Legs', 'Ramos'], fallback: 2 }).optional(),
});

const joists = z.strictObject({
  direction: field(direction, { name: ['Direction of the span', 'Direção do vão'] }),
  weightKnPerM2: field(measure('kN/m²', 0.1, 50), {
    name: ['Self-weight', 'Peso próprio'],
    help: ['Of joists, blocks and topping.', 'De vigotas, enchimento e capa.'],
  }),
});

const deflection = z.strictObject({
  loadingAgeMonths: field(measure('months', 0.1, 70), {
    name: ['Age at loading', 'Idade ao carregar'],
    fallback: 1,
  }).optional(),
  camberMm: field(measure('mm', 0, 500), { name: ['Camber', 'Contraflecha'], fallback: 0 }).optional(),
  limitMm: field(measure('mm', 0.1, 500), {
    name: ['A further long-term limit', 'Limite adicional da flecha total'],
  }).optional(),
  beamsMm: field(measure('mm', 0, 500), {
    name: ['Deflection of its beams', 'Flecha das vigas de apoio'],
    help: [
      'In a building: the most that they sink in the long term, less camber. Default: estimated from their moments.',
      'Em um edifício: o maior deslocamento delas a longo prazo, descontada a contraflecha. Padrão: estimado pelos momentos.',
    ],
  }).optional(),
});

const columnHead = z.strictObject({
  column: field(name, { name: ['Column', 'Pilar'] }),
  reinforcement: punchingSteel.optional(),
  collapseBars: collapseBars.optional(),
});

const fields = z.strictObject({
  ...slabMaterials,
  kind: z.literal('slab'),
  outlineM: field(planRing, {
    name: ['Outline', 'Contorno'],
    help: ['In plan, along the axes of its supports.', 'Em planta, pelos eixos dos apoios.'],
    group: groups.geometry,
  }),
  openingsM: field(z.array(field(planRing, { name: ['Opening', 'Abertura'] })).max(inputLimits.holes), {
    name: ['Openings', 'Aberturas'],
    group: groups.geometry,
  }).optional(),
  thicknessCm: thickness,
  edges: field(
    z
      .array(
        field(z.enum(['pinned', 'fixed', 'free']), {
          name: ['Edge', 'Borda'],
          type: 'SlabEdge',
          options: { pinned: ['Pinned', 'Apoiada'], fixed: ['Fixed', 'Engastada'], free: ['Free', 'Livre'] },
        }),
      )
      .max(inputLimits.vertices),
    {
      name: ['Edges', 'Bordas'],
      help: [
        'One for each side, from the first corner on. Without them the slab is part of its storey.',
        'Uma por lado, a partir do primeiro vértice. Sem elas, a laje faz parte do seu pavimento.',
      ],
      group: groups.geometry,
    },
  ).optional(),
  castWithSupports: field(z.boolean(), {
    name: ['Cast with its supports', 'Concretada com os apoios'],
    help: [
      'Edges without continuity then need top bars (19.3.3.2). A slab on the beams of a building is, by default.',
      'As bordas sem continuidade exigem então armadura superior (19.3.3.2). Por padrão, a laje sobre as vigas de um edifício o é.',
    ],
    group: groups.geometry,
  }).optional(),
  use: field(z.enum(['floor', 'roof', 'light-vehicles', 'heavy-vehicles']), {
    name: ['Use', 'Uso'],
    help: ['It sets the least thickness (13.2.4.1).', 'Define a espessura mínima (13.2.4.1).'],
    options: {
      floor: ['Floor', 'Piso'],
      roof: ['Roof', 'Cobertura'],
      'light-vehicles': ['Vehicles up to 30 kN', 'Veículos de até 30 kN'],
      'heavy-vehicles': ['Vehicles over 30 kN', 'Veículos de mais de 30 kN'],
    },
    fallback: 'floor',
    group: groups.actions,
  }).optional(),
  ribs: field(ribs, {
    name: ['Ribs', 'Nervuras'],
    initial: { widthCm: 10, spacingCm: 60, toppingCm: 5 },
    group: groups.geometry,
  }).optional(),
  joists: field(joists, {
    initial: { direction: 'x', weightKnPerM2: 2 },
    name: ['Precast joists', 'Vigotas pré-moldadas'],
    help: [
      'The slab loads its supports one way, and its maker verifies it.',
      'A laje carrega os apoios em uma direção, e o fabricante a verifica.',
    ],
    group: groups.geometry,
  }).optional(),
  selfWeight: field(z.boolean(), {
    name: ['Self-weight', 'Peso próprio'],
    fallback: true,
    group: groups.actions,
  }).optional(),
  selfWeightCase: field(loadCaseName, {
    name: ['Case of the self-weight', 'Caso do peso próprio'],
    group: groups.actions,
  }).optional(),
  loads: field(z.array(load).max(inputLimits.loads), {
    name: ['Loads', 'Cargas'],
    item: ['Load', 'Carga'],
    group: groups.actions,
  }).default([]),
  actsUpward: actsUpward.optional(),
  layers: field(z.array(field(layer, { ...LAYER_ROW, type: 'SlabLayer' })).max(inputLimits.layers), {
    name: ['Layers of bars', 'Camadas de barras'],
    group: groups.reinforcement,
  }).default([]),
  ribStirrups: field(ribStirrups, {
    name: ['Stirrups in the ribs', 'Estribos nas nervuras'],
    help: [
      'All along every rib. Ribs that are far apart are beams in shear, and need them (13.2.4.2).',
      'Ao longo de todas as nervuras. Nervuras muito espaçadas são vigas ao cisalhamento, e os exigem (13.2.4.2).',
    ],
    type: 'RibStirrups',
    initial: { diameterMm: 5, spacingCm: 15 },
    group: groups.reinforcement,
  }).optional(),
  columnHeads: field(
    z.array(field(columnHead, { name: ['Column', 'Pilar'], type: 'SlabColumnHead' })).max(inputLimits.layers),
    {
      name: ['Steel at columns', 'Armaduras junto aos pilares'],
      help: ['For a flat slab in a building.', 'Para laje lisa em um edifício.'],
      group: groups.reinforcement,
    },
  ).optional(),
  neglectTwisting: field(z.boolean(), {
    name: ['No stiffness in twisting', 'Sem rigidez à torção'],
    help: [
      'The corners need no top bars, and the spans more bottom bars.',
      'Os cantos dispensam armadura superior, e os vãos exigem mais armadura inferior.',
    ],
    fallback: false,
    group: groups.analysis,
  }).optional(),
  bracesBuilding: bracesBuilding.optional(),
  ...coverFields,
  crackLimitMm: field(measure('mm', 0.05, 0.4), {
    name: ['Crack width limit', 'Limite de abertura de fissuras'],
    help: ['Stricter than Table 13.4.', 'Mais rigoroso que o da Tabela 13.4.'],
    group: groups.analysis,
  }).optional(),
  deflection: field(deflection, { name: ['Deflection', 'Flecha'], group: groups.analysis }).optional(),
});

export const slabMember = field(fields, {
  name: ['Slab', 'Laje'],
  help: [
    'A plate of any outline: solid, ribbed or of joists.',
    'Uma placa de contorno qualquer: maciça, nervurada ou de vigotas.',
  ],
  newTitle: ['New slab', 'Nova laje'],
  initial: {
    outlineM: [
      [0, 0],
      [4, 0],
      [4, 5],
      [0, 5],
    ],
    edges: ['pinned', 'pinned', 'pinned', 'pinned'],
    thicknessCm: 12,
  },
});
export type SlabMember = z.infer<typeof slabMember>;
export type SlabLoad = z.infer<typeof load>;
export type SlabLayer = z.infer<typeof layer>;
export type RibStirrups = z.infer<typeof ribStirrups>;
export type Ribs = z.infer<typeof ribs>;
