import { z } from 'zod';
import { amended, field, groups } from '../../core/description.ts';
import { inputLimits } from '../../core/fields.ts';
import {
  actsUpward,
  barLayer,
  bracesBuilding,
  collapseBars,
  coverFields,
  LAYER_ROW,
  localRing,
  punchingSteel,
  slabMaterials,
  thickness,
} from '../../plate/fields.ts';
import { concreteMember, sectionForces } from '../../section/fields.ts';

const side = field(z.enum(['-x', '+x', '-y', '+y']), { name: ['Side', 'Lado'], type: 'ColumnSide' });

const fields = z.strictObject({
  ...slabMaterials,
  kind: z.literal('punching'),
  section: amended(concreteMember.section, { name: ['Section of the column', 'Seção do pilar'] }),
  location: field(z.enum(['interior', 'edge', 'corner']), {
    name: ['Location', 'Posição do pilar'],
    options: {
      interior: ['Interior', 'Interno'],
      edge: ['Edge', 'De borda'],
      corner: ['Corner', 'De canto'],
    },
    group: groups.geometry,
  }),
  freeEdges: field(z.array(side).max(2), {
    name: ['Free edges', 'Bordas livres'],
    help: [
      'The sides of the column where the slab ends. Default: whichever is worst.',
      'Os lados do pilar em que a laje termina. Padrão: o mais desfavorável.',
    ],
    group: groups.geometry,
  }).optional(),
  thicknessCm: thickness,
  capital: field(z.boolean(), {
    name: ['The section is a capital', 'A seção é um capitel'],
    help: [
      'The slab may then be 14 cm thick, and not 16 (13.2.4.1).',
      'A laje pode então ter 14 cm, e não 16 (13.2.4.1).',
    ],
    group: groups.geometry,
  }).optional(),
  layers: field(z.array(field(barLayer, { ...LAYER_ROW, type: 'PunchingLayer' })).max(inputLimits.layers), {
    name: ['Layers of bars', 'Camadas de barras'],
    help: ['Over the column and 3d to each side.', 'Sobre o pilar e 3d para cada lado.'],
    group: groups.reinforcement,
  }).default([]),
  openingsCm: field(z.array(field(localRing, { name: ['Opening', 'Abertura'] })).max(inputLimits.holes), {
    name: ['Openings', 'Aberturas'],
    help: ['Polygons, from the centroid of the column.', 'Polígonos, a partir do centroide do pilar.'],
    group: groups.geometry,
  }).optional(),
  reinforcement: amended(punchingSteel, { group: groups.reinforcement }).optional(),
  collapseBars: amended(collapseBars, { group: groups.reinforcement }).optional(),
  evenSpans: field(z.boolean(), {
    name: ['Spans within 50% of each other', 'Vãos que não diferem mais de 50%'],
    help: [
      'The struts of an interior column with no opening near then resist 20% more (19.5.3.1).',
      'As bielas de pilar interno sem aberturas próximas resistem então 20% mais (19.5.3.1).',
    ],
    fallback: false,
    group: groups.analysis,
  }).optional(),
  bracesBuilding: bracesBuilding.optional(),
  ...coverFields,
  forces: sectionForces,
  actsUpward: actsUpward.optional(),
});

export const punchingMember = field(fields, {
  name: ['Punching', 'Punção'],
  help: ['A flat slab on one column.', 'Uma laje lisa sobre um pilar.'],
  newTitle: ['New punching check', 'Nova verificação de punção'],
  initial: {
    location: 'interior',
    thicknessCm: 20,
    layers: [
      { face: 'top', direction: 'x', diameterMm: 12.5, spacingCm: 10, offsetCm: 3.2 },
      { face: 'top', direction: 'y', diameterMm: 12.5, spacingCm: 10, offsetCm: 4.5 },
    ],
  },
});
export type PunchingMember = z.infer<typeof punchingMember>;
