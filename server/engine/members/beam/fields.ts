import { z } from 'zod';
import { steel } from '../../code/materials/fields.ts';
import { amended, field, folded, groups, measure, type Words } from '../../core/description.ts';
import { inputLimits, loadCaseName } from '../../core/fields.ts';
import { barDiameter, barSpacing, concreteMember, USUAL_STIRRUPS } from '../../section/fields.ts';
import { detailFields, legFields } from './detail-fields.ts';
import { beamPlace } from './place.ts';
import { hinges } from './hinges/fields.ts';
import { extent, forces, loads, position } from './load-fields.ts';
import { nonlinear } from './nonlinear/fields.ts';

export type { BeamLoad, StationForces } from './load-fields.ts';

const { geometry, reinforcement, actions, analysis } = groups;
const moreSteel = folded(
  ['Skin steel, distribution steel and cover', 'Armaduras de pele e de distribuição, e cobrimento'],
  reinforcement,
);
const shearAndTorsion = folded(['Shear and torsion', 'Força cortante e torção'], analysis);
const serviceLimits = folded(['Cracking and deflection', 'Fissuração e flechas'], analysis);

const AUTOMATIC: Words = ['Automatic', 'Automático'];

const springs = z.strictObject({
  verticalKnPerM: field(measure('kN/m', 1, 1e10), {
    name: ['Vertical (empty: rigid)', 'Vertical (vazio: rígido)'],
  }).optional(),
  rotationalKnmPerRad: field(measure('kN·m/rad', 0, 1e10), {
    name: ['Rotational (empty: free)', 'À rotação (vazio: livre)'],
  }).optional(),
});

const support = field(
  z.union([
    z.enum(['pinned', 'fixed', 'free']),
    field(springs, { name: ['Springs', 'Molas'], type: 'BeamSprings' }),
  ]),
  {
    name: ['Type', 'Tipo'],
    type: 'BeamSupport',
    options: { pinned: ['Pinned', 'Articulado'], fixed: ['Fixed', 'Engastado'], free: ['Free', 'Livre'] },
    initial: 'pinned',
  },
);

const layer = field(
  z.strictObject({
    face: field(z.enum(['bottom', 'top']), {
      name: ['Face', 'Face'],
      options: { bottom: ['Bottom', 'Inferior'], top: ['Top', 'Superior'] },
    }),
    count: field(measure('', 1, 100).int(), { name: ['Bars', 'Barras'] }),
    diameterMm: barDiameter,
    offsetCm: field(measure('cm', 0.1, 5_000), { name: ['Face to centre', 'Face ao centro'] }),
    ...extent,
    hooked: field(z.boolean(), {
      name: ['Hooks', 'Ganchos'],
      note: 'Under three diameters of side cover or more, they shorten the anchorage (9.4.2.5).',
    }).optional(),
    ...legFields,
  }),
  {
    name: ['Layer', 'Camada'],
    type: 'BeamLayer',
    initial: { face: 'bottom', count: 2, diameterMm: 12.5, offsetCm: 4.5 },
  },
);
export type LayerInput = z.infer<typeof layer>;

const stirrupSet = {
  diameterMm: barDiameter,
  spacingCm: barSpacing,
  legs: field(measure('', 1, 20).int(), { name: ['Legs', 'Ramos'], fallback: 2 }).optional(),
};

const stirrupZone = field(
  z.strictObject({
    ...stirrupSet,
    fromM: amended(position(['From', 'De']), { order: -1 }),
    toM: amended(position(['To', 'Até']), { order: -1 }),
  }),
  { name: ['Zone', 'Trecho'], type: 'BeamStirrupZone', initial: USUAL_STIRRUPS },
);

const skin = z.strictObject({
  count: field(measure('', 1, 100).int(), { name: ['Bars on each side', 'Barras em cada lado'] }),
  diameterMm: barDiameter,
});

const camber = field(measure('mm', 0, 500), { name: ['Camber', 'Contraflecha'], initial: 0 });

const deflection = z.strictObject({
  loadingAgeMonths: field(measure('months', 0.1, 70), {
    name: ['Age at loading', 'Idade no carregamento'],
    note: 'When the lasting load is applied.',
    fallback: 1,
  }).optional(),
  cambersMm: field(z.array(camber).max(inputLimits.spans), {
    name: ['Cambers', 'Contraflechas'],
    help: ['One for each span, upward.', 'Uma por vão, para cima.'],
    per: { list: 'spansM', plus: 0 },
    order: 1,
  }).optional(),
  limitRatio: field(measure('', 100, 5_000), {
    name: ['Further limit: span over', 'Limite adicional: vão sobre'],
    note: 'Long term.',
  }).optional(),
  limitMm: field(measure('mm', 0.1, 500), {
    name: ['Further deflection limit', 'Limite adicional de flecha'],
    note: 'Long term.',
  }).optional(),
});

const span = field(measure('m', 0.1, 100), { name: ['Length', 'Comprimento'], initial: 5 });
const supportWidth = field(measure('cm', 0, 1_000), { name: ['Width', 'Largura'], initial: 20 });

const fields = z.strictObject({
  ...concreteMember,
  kind: z.literal('beam'),
  slab: field(z.boolean(), {
    name: ['A strip of one-way slab', 'Faixa de laje armada em uma direção'],
    help: ['The slab rules apply.', 'Valem as regras de laje.'],
    group: geometry,
  }).optional(),
  place: beamPlace.optional(),
  spansM: field(z.array(span).min(1).max(inputLimits.spans), {
    name: ['Spans', 'Vãos'],
    help: ['From the left.', 'Da esquerda para a direita.'],
    note: 'Required without a place, as are the supports.',
    item: ['Span', 'Vão'],
    group: geometry,
  }).optional(),
  supports: field(z.array(support).max(inputLimits.spans + 1), {
    name: ['Supports', 'Apoios'],
    help: ['One at each end of a span.', 'Um em cada extremo de vão.'],
    item: ['Support', 'Apoio'],
    per: { list: 'spansM', plus: 1 },
    group: geometry,
  }).optional(),
  supportWidthsCm: field(z.array(supportWidth).max(inputLimits.spans + 1), {
    name: ['Support widths', 'Larguras dos apoios'],
    help: ['To check the anchorage.', 'Para verificar a ancoragem.'],
    note: 'One for each span end: along the beam, and centred on it.',
    item: ['Width of support', 'Largura do apoio'],
    per: { list: 'spansM', plus: 1 },
    group: geometry,
  }).optional(),
  selfWeight: field(z.boolean(), {
    name: ['Add the self-weight', 'Somar o peso próprio'],
    help: ['Automatic: yes, unless forces are given.', 'Automático: sim, salvo com esforços informados.'],
    unset: AUTOMATIC,
    group: actions,
  }).optional(),
  selfWeightCase: field(loadCaseName, {
    name: ['Case of the self-weight', 'Caso do peso próprio'],
    note: 'A permanent one.',
    unset: AUTOMATIC,
    group: actions,
  }).optional(),
  layers: field(z.array(layer).max(inputLimits.layers), {
    name: ['Layers of bars', 'Camadas de barras'],
    help: [
      'Positions are from the left end. A layer with none runs the whole beam, fully anchored.',
      'Posições a partir da extremidade esquerda. Sem elas, a camada corre a viga toda, ancorada.',
    ],
    group: reinforcement,
  }).default([]),
  stirrups: field(z.strictObject(stirrupSet), {
    name: ['Stirrups', 'Estribos'],
    note: 'Vertical and closed, wherever no zone applies.',
    initial: USUAL_STIRRUPS,
    group: reinforcement,
  }).optional(),
  stirrupZones: field(z.array(stirrupZone).max(inputLimits.layers), {
    name: ['Zones with other stirrups', 'Trechos com outros estribos'],
    group: reinforcement,
  }).optional(),
  stirrupSteel: field(steel, {
    name: ['Steel of the stirrups', 'Aço dos estribos'],
    note: 'Default: that of the bars.',
    unset: ['That of the bars', 'O das barras'],
    group: moreSteel,
  }).optional(),
  skin: field(skin, {
    name: ['Skin steel', 'Armadura de pele'],
    note: 'Evenly spaced on the sides of the web. They count for torsion, not for bending.',
    initial: { count: 2, diameterMm: 8 },
    group: moreSteel,
    order: -1,
  }).optional(),
  distribution: field(z.strictObject({ diameterMm: barDiameter, spacingCm: barSpacing }), {
    name: ['Distribution steel (slabs)', 'Armadura de distribuição (lajes)'],
    note: 'The secondary bars, across the span.',
    initial: { diameterMm: 6.3, spacingCm: 20 },
    group: moreSteel,
    order: -1,
  }).optional(),
  coverCm: field(measure('cm', 1, 20), {
    name: ['Side and end cover', 'Cobrimento lateral e de topo'],
    help: ['Empty: that of Table 7.2.', 'Vazio: o da Tabela 7.2.'],
    group: moreSteel,
  }).optional(),
  strictCoverControl: field(z.boolean(), {
    name: ['Strict control on site', 'Controle rigoroso na obra'],
    help: ['5 mm less cover (7.4.7.4).', 'Cobrimento 5 mm menor (7.4.7.4).'],
    group: moreSteel,
  }).optional(),
  shearModel: field(z.enum(['I', 'II']), {
    name: ['Shear model', 'Modelo de cálculo'],
    type: 'ShearModel',
    fallback: 'I',
    group: shearAndTorsion,
  }).optional(),
  strutAngleDeg: field(measure('°', 30, 45), {
    name: ['Strut angle θ', 'Ângulo das bielas θ'],
    help: ['For Model II and torsion.', 'Para o modelo II e a torção.'],
    fallback: 45,
    group: shearAndTorsion,
  }).optional(),
  torsionWallCm: field(measure('cm', 1, 1_000), {
    name: ['Equivalent wall', 'Parede equivalente'],
    help: ['Empty: A/u.', 'Vazio: A/u.'],
    note: 'Of the hollow section that resists torsion.',
    group: shearAndTorsion,
  }).optional(),
  compatibilityTorsion: field(z.boolean(), {
    name: ['Compatibility torsion', 'Torção de compatibilidade'],
    help: [
      'Equilibrium does not need it, so it is neglected (17.5.1.2).',
      'Não é necessária ao equilíbrio e, por isso, é desprezada (17.5.1.2).',
    ],
    group: shearAndTorsion,
  }).optional(),
  redistribution: field(measure('', 0.5, 1), {
    name: ['Redistribution δ', 'Redistribuição δ'],
    help: ['Multiplies the support moments.', 'Multiplica os momentos nos apoios.'],
    fallback: 1,
    group: analysis,
  }).optional(),
  swayFrame: field(z.boolean(), {
    name: ['Part of a sway frame', 'Parte de estrutura de nós móveis'],
    help: ['Limits δ (14.6.4.3).', 'Limita δ (14.6.4.3).'],
    group: analysis,
  }).optional(),
  patternLiveLoad: field(z.boolean(), {
    name: ['Pattern the live loads', 'Alternar as cargas acidentais'],
    note: 'They act on any set of spans.',
    fallback: true,
    group: analysis,
  }).optional(),
  crackLimitMm: field(measure('mm', 0.05, 0.4), {
    name: ['Crack width limit', 'Abertura-limite de fissuras'],
    help: ['If stricter than Table 13.4.', 'Se mais rigorosa que a Tabela 13.4.'],
    group: serviceLimits,
  }).optional(),
  deflection: field(deflection, {
    name: ['Deflection', 'Flecha'],
    inline: true,
    group: serviceLimits,
  }).optional(),
  loads: loads.default([]),
  forces: forces.optional(),
  ...detailFields,
  nonlinear: nonlinear.optional(),
  hinges: hinges.optional(),
});

export const beamMember = field(fields, {
  name: ['Beam', 'Viga'],
  help: [
    'One or more spans, or a strip of one-way slab.',
    'Um ou mais vãos, ou uma faixa de laje armada em uma direção.',
  ],
  newTitle: ['New beam', 'Nova viga'],
  initial: {
    spansM: [5],
    supports: ['pinned', 'pinned'],
    layers: [
      { face: 'bottom', count: 3, diameterMm: 16, offsetCm: 4.5 },
      { face: 'top', count: 2, diameterMm: 10, offsetCm: 4.2 },
    ],
    stirrups: USUAL_STIRRUPS,
  },
});
/** With its spans and supports, which a placed beam has from its building. */
export type BeamMember = z.infer<typeof beamMember> & {
  spansM: number[];
  /** In a building, a spring that is another beam has the span of that beam. */
  supports: (
    Extract<z.infer<typeof support>, string> | (z.infer<typeof springs> & { carryingSpanM?: number })
  )[];
};
