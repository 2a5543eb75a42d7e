import { z } from 'zod';
import { field, measure } from '../../core/description.ts';
import { loadCaseName } from '../../core/fields.ts';

const MOST_DIRECTIONS = 32;

const direction = z.strictObject({
  loadCase: loadCaseName,
  angleDeg: field(measure('°', -360, 360), {
    name: ['Direction', 'Direção'],
    help: [
      'Where it blows to, anticlockwise from x.',
      'Para onde sopra, a partir de x, no sentido anti-horário.',
    ],
  }),
  ca: field(measure('', 0.1, 3), {
    name: ['Drag coefficient Ca', 'Coeficiente de arrasto Ca'],
    help: [
      'By default from the charts for rectangular plans.',
      'Por padrão, dos ábacos para plantas retangulares.',
    ],
  }).optional(),
  widthM: field(measure('m', 0.1, 1_000), {
    name: ['Width facing the wind', 'Largura exposta ao vento'],
    help: ['By default that of each storey’s plan.', 'Por padrão, a da planta de cada pavimento.'],
  }).optional(),
  sheltered: field(z.boolean(), {
    name: ['Little exposed', 'Pouco exposto'],
    help: [
      'Confirms a Ca and a width that give under a third of the force on a closed block of this plan, or a V0 under 30 m/s.',
      'Confirma um Ca e uma largura que dão menos de um terço da força em um bloco fechado com esta planta, ou uma V0 inferior a 30 m/s.',
    ],
    fallback: false,
  }).optional(),
  eccentricity: field(measure('', -0.5, 0.5), {
    name: ['Eccentricity', 'Excentricidade'],
    help: [
      'As a share of the width, to the left of the wind. NBR 6123 asks for ±0.075, or ±0.15 among tall neighbours: one load case for each sign.',
      'Fração da largura, à esquerda do vento. A NBR 6123 pede ±0,075, ou ±0,15 com efeitos de vizinhança: um caso de carga para cada sinal.',
    ],
    fallback: 0,
  }).optional(),
  neighbourhood: field(measure('', 1, 1.3), {
    name: ['Neighbourhood factor', 'Fator de vizinhança'],
    help: [
      '1.3 beside a tall neighbour, falling to 1 when the gap is three times the building’s short side.',
      '1,3 junto a um vizinho alto, caindo a 1 quando o afastamento é o triplo do lado menor do edifício.',
    ],
    fallback: 1,
  }).optional(),
});

export const wind = z.strictObject({
  edition: field(z.enum(['1988', '2023']), {
    name: ['Edition of NBR 6123', 'Edição da NBR 6123'],
    fallback: '2023',
  }).optional(),
  v0: field(measure('m/s', 20, 80), {
    name: ['Basic speed V0', 'Velocidade básica V0'],
    help: ['From the map of NBR 6123: 30 to 50 m/s.', 'Do mapa da NBR 6123: de 30 a 50 m/s.'],
  }),
  category: field(z.enum(['I', 'II', 'III', 'IV', 'V']), {
    name: ['Terrain category', 'Categoria do terreno'],
    options: {
      I: ['I: open water', 'I: mar calmo, lagos'],
      II: ['II: open country', 'II: campo aberto'],
      III: ['III: low, scattered obstacles', 'III: obstáculos baixos e esparsos'],
      IV: ['IV: towns and suburbs', 'IV: cidades e subúrbios'],
      V: ['V: large city centres', 'V: centros de grandes cidades'],
    },
  }),
  s1: field(measure('', 0.9, 2), {
    name: ['Topographic factor S1', 'Fator topográfico S1'],
    help: ['0.9 in a deep sheltered valley.', '0,9 em vale profundo e protegido.'],
    fallback: 1,
  }).optional(),
  crest: field(
    z.strictObject({
      slopeDeg: field(measure('°', 0, 90), { name: ['Slope', 'Inclinação'] }),
      heightM: field(measure('m', 1, 3_000), { name: ['Height of the slope', 'Altura do talude'] }),
    }),
    {
      name: ['On a crest', 'No topo de talude ou morro'],
      help: ['Raises S1 by the height above the ground.', 'Aumenta S1 conforme a altura sobre o terreno.'],
    },
  ).optional(),
  s3: field(measure('', 0.8, 1.5), {
    name: ['Statistical factor S3', 'Fator estatístico S3'],
    help: ['By default from the use.', 'Por padrão, conforme o uso.'],
  }).optional(),
  use: field(z.enum(['essential', 'crowded', 'ordinary', 'unoccupied', 'temporary']), {
    name: ['Use', 'Uso'],
    fallback: 'ordinary',
    options: {
      essential: ['Hospitals, rescue and communications', 'Hospitais, socorro e comunicações'],
      crowded: ['Crowds, schools and nurseries', 'Aglomerações, escolas e creches'],
      ordinary: ['Housing, hotels, commerce and industry', 'Residências, hotéis, comércio e indústria'],
      unoccupied: ['Seldom occupied', 'Baixa ocupação'],
      temporary: ['Temporary', 'Temporário'],
    },
  }).optional(),
  highTurbulence: field(z.boolean(), {
    name: ['High turbulence', 'Alta turbulência'],
    help: [
      'At most twice as tall as its upwind neighbours, which reach 500 m to 3 km by its height. It lowers Ca where the plan and the height allow.',
      'No máximo o dobro da altura dos vizinhos a barlavento, que se estendem de 500 m a 3 km conforme a altura. Reduz Ca onde a planta e a altura permitem.',
    ],
    fallback: false,
  }).optional(),
  directions: field(
    z
      .array(field(direction, { name: ['Direction', 'Direção'], type: 'WindDirection' }))
      .min(1)
      .max(MOST_DIRECTIONS),
    { name: ['Directions', 'Direções'] },
  ),
});
export type Wind = z.infer<typeof wind>;
export type WindDirection = z.infer<typeof direction>;
