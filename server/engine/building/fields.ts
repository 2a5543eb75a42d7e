import { z } from 'zod';
import { wind } from '../code/wind/fields.ts';
import { field, measure } from '../core/description.ts';
import { inputLimits, loadCaseName, name, sourceDigest } from '../core/fields.ts';
import { direction, planPoint } from '../plate/fields.ts';

/** They keep one analysis within about a minute and a gigabyte. */
export const buildingLimits = {
  storeys: 100,
  members: 15_000,
  membersOnStorey: 3_000,
  loadCases: 40,
  /** Placed members times load cases. */
  results: 240_000,
  storeyLoads: 5_000,
  gridLines: 200,
} as const;

const storey = z.strictObject({
  name: field(name, { name: ['Name', 'Nome'] }),
  levelM: field(measure('m', 0, 500), {
    name: ['Level', 'Nível'],
    help: ['Of its floor, above the base.', 'Do seu piso, acima da base.'],
  }),
});

const storeyLoad = z.strictObject({
  storey: field(name, { name: ['Storey', 'Pavimento'] }),
  loadCase: field(loadCaseName, { name: ['Load case', 'Caso de carga'] }),
  fx: field(measure('kN', -1e7, 1e7), { name: ['Force along x', 'Força em x'], fallback: 0 }).optional(),
  fy: field(measure('kN', -1e7, 1e7), { name: ['Force along y', 'Força em y'], fallback: 0 }).optional(),
  mz: field(measure('kN·m', -1e7, 1e7), {
    name: ['Torque', 'Momento de torção'],
    help: ['Anticlockwise, seen from above.', 'Anti-horário, visto de cima.'],
    fallback: 0,
  }).optional(),
  atM: field(planPoint, {
    name: ['Position', 'Posição'],
    help: ['Default: the middle of the storey’s columns.', 'Padrão: o centro dos pilares do pavimento.'],
  }).optional(),
});

const gridLine = z.strictObject({
  name: field(name, { name: ['Name', 'Nome'] }),
  axis: field(direction, {
    name: ['Coordinate', 'Coordenada'],
    help: ['The one that is constant along the line.', 'A que é constante ao longo do eixo.'],
  }),
  atM: field(measure('m', -10_000, 10_000), { name: ['Position', 'Posição'] }),
});

const wording = z
  .string()
  .trim()
  .min(1)
  .max(500)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u);

const omission = z.strictObject({
  what: field(wording, { name: ['What', 'O quê'] }),
  whatPt: field(wording, {
    name: ['In Portuguese', 'Em português'],
    help: ['Only where the first is in English.', 'Só onde o primeiro está em inglês.'],
  }).optional(),
  count: field(measure('', 1, 1e9).int(), { name: ['How many', 'Quantidade'], fallback: 1 }).optional(),
  accepted: field(z.boolean(), {
    name: ['Accepted', 'Aceito'],
    help: ['The model is sound without it.', 'O modelo é válido sem isto.'],
    fallback: false,
  }).optional(),
  fingerprint: field(name, {
    name: ['Fingerprint', 'Assinatura'],
    help: [
      'Set by the import. An acceptance lasts while the next revision has the same.',
      'Definida pela importação. O aceite vale enquanto a próxima revisão tiver a mesma.',
    ],
  }).optional(),
});

export const DEFAULT_TOLERANCE_CM = 5;
export const DEFAULT_THRESHOLD_PERCENT = 10;

const fields = z.strictObject({
  storeys: field(
    z
      .array(field(storey, { name: ['Storey', 'Pavimento'], type: 'BuildingStorey' }))
      .min(1)
      .max(buildingLimits.storeys),
    {
      name: ['Storeys', 'Pavimentos'],
      help: ['From the lowest up.', 'De baixo para cima.'],
    },
  ),
  model: field(z.enum(['full', 'plain']), {
    name: ['Model', 'Modelo'],
    help: [
      'The plain model is the textbook frame, for checking by hand.',
      'O modelo simples é o pórtico dos livros, para conferência à mão.',
    ],
    options: { full: ['Full', 'Completo'], plain: ['Plain', 'Simples'] },
    fallback: 'full',
  }).optional(),
  selfWeightCase: field(loadCaseName, {
    name: ['Case of the self-weight', 'Caso do peso próprio'],
    help: ['Default: the first permanent load case.', 'Padrão: o primeiro caso de carga permanente.'],
  }).optional(),
  storeyLoads: field(
    z
      .array(field(storeyLoad, { name: ['Load', 'Carga'], type: 'StoreyLoad' }))
      .max(buildingLimits.storeyLoads),
    {
      name: ['Horizontal loads on floors', 'Cargas horizontais nos pisos'],
    },
  ).optional(),
  wind: field(wind, { name: ['Wind', 'Vento'] }).optional(),
  shelteredCases: field(z.array(name).max(buildingLimits.loadCases), {
    name: ['Wind cases that are light on purpose', 'Casos de vento fracos de propósito'],
    help: [
      'Confirms loads on floors or columns that give under a third of the wind on a closed block of this plan.',
      'Confirma cargas em pisos ou pilares que dão menos de um terço do vento em um bloco fechado com esta planta.',
    ],
  }).optional(),
  periodS: field(measure('s', 0.01, 30), {
    name: ['Fundamental period', 'Período fundamental'],
    help: [
      'From a dynamic analysis, in place of the estimates.',
      'De uma análise dinâmica, em lugar das estimativas.',
    ],
  }).optional(),
  dynamicWind: field(z.boolean(), {
    name: ['The wind covers the dynamic response', 'O vento cobre a resposta dinâmica'],
    help: [
      'For a period over 1 s: the wind cases are at least the forces of a dynamic analysis or a wind tunnel.',
      'Para período acima de 1 s: os casos de vento têm ao menos as forças de uma análise dinâmica ou de túnel de vento.',
    ],
    fallback: false,
  }).optional(),
  livePatterned: field(z.boolean(), {
    name: ['Live load is patterned by its cases', 'Carga variável alternada pelos seus casos'],
    help: [
      'The live load is split into load cases that load alternate spans (14.6.6.3).',
      'A carga variável está dividida em casos que carregam vãos alternados (14.6.6.3).',
    ],
    fallback: false,
  }).optional(),
  toleranceCm: field(measure('cm', 0.1, 20), {
    name: ['Joining tolerance', 'Tolerância de ligação'],
    help: [
      'Members whose faces come this close are joined.',
      'Elementos cujas faces chegam a esta distância são ligados.',
    ],
    fallback: DEFAULT_TOLERANCE_CM,
  }).optional(),
  acceptedGaps: field(z.array(name).max(inputLimits.loads), {
    name: ['Members with an intended gap', 'Elementos com folga intencional'],
    help: [
      'On purpose, they stop just short of another member, pass one unjoined, or have an upward load. Name here too a top storey that is empty on purpose.',
      'De propósito, terminam pouco antes de outro elemento, passam por ele sem ligação ou têm carga para cima. Inclua também um pavimento do topo vazio de propósito.',
    ],
  }).optional(),
  thresholdPercent: field(measure('%', 0.1, 100), {
    name: ['Threshold of the comparison', 'Limiar da comparação'],
    help: [
      'Imported forces that differ from the model’s by more are flagged.',
      'Esforços importados que diferem mais do que isto dos do modelo são sinalizados.',
    ],
    fallback: DEFAULT_THRESHOLD_PERCENT,
  }).optional(),
  grid: field(z.array(field(gridLine, { name: ['Grid line', 'Eixo'] })).max(buildingLimits.gridLines), {
    name: ['Grid lines', 'Eixos de locação'],
    help: ['For the plan only: they change no result.', 'Só para a planta: não alteram nenhum resultado.'],
  }).optional(),
  leftOut: field(z.array(field(omission, { name: ['Omission', 'Omissão'] })).max(inputLimits.loads), {
    name: ['Left out by the import', 'Omitido pela importação'],
    help: [
      'The building is incomplete until each is accepted.',
      'O edifício fica incompleto até que cada item seja aceito.',
    ],
  }).optional(),
  sourceDigest: sourceDigest.optional(),
});
export const building = field(fields, { name: ['Building', 'Edifício'], type: 'Building' });
export type Building = z.infer<typeof building>;
export type Storey = z.infer<typeof storey>;
