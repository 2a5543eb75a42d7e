import { z } from 'zod';
import { amended, field, folded, groups, measure } from './description.ts';

/** Far above real use; they bound the work that one input can ask for. */
export const inputLimits = {
  nameLength: 100,
  tags: 20,
  members: 20_000,
  loadCases: 5_000,
  libraryEntries: 1_000,
  vertices: 200,
  holes: 20,
  bars: 400,
  spans: 30,
  layers: 200,
  loads: 1_000,
  stations: 1_000,
  combinations: 10_000,
} as const;

// Postgres text cannot hold NUL or a lone surrogate, and no name needs a control character.
const PRINTABLE = /^[^\p{Cc}\p{Cs}]*$/u;

export const name = z.string().trim().normalize().min(1).max(inputLimits.nameLength).regex(PRINTABLE);
export const ownName = field(name, { name: ['Name', 'Nome'] });

export const kilonewtons = measure('kN', -1e7, 1e7);
export const kilonewtonMetres = measure('kN·m', -1e7, 1e7);

export const loadCaseName = field(name, {
  name: ['Load case', 'Caso de carga'],
  note: 'The name of one of the project’s.',
  control: 'load-case',
});

export const exposureClass = field(z.enum(['I', 'II', 'III', 'IV']), {
  name: ['Exposure class', 'Classe de agressividade'],
  note: 'Environmental aggressiveness (Table 6.1).',
  type: 'ExposureClass',
  options: {
    I: ['I – mild', 'I – fraca'],
    II: ['II – moderate', 'II – moderada'],
    III: ['III – strong', 'III – forte'],
    IV: ['IV – very strong', 'IV – muito forte'],
  },
});
export type ExposureClass = z.infer<typeof exposureClass>;

export const edition = field(z.enum(['2014', '2023', '2026']), {
  name: ['Edition of NBR 6118', 'Edição da NBR 6118'],
  type: 'Edition',
});
export type Edition = z.infer<typeof edition>;

/** Of a member or a building that came from a model. No result depends on it. */
export const sourceDigest = field(z.string().min(1).max(4000).regex(PRINTABLE), {
  name: ['Fingerprint of the model’s values', 'Assinatura dos valores do modelo'],
  help: [
    'Set by the import, which tells the designer’s changes from the team’s by it.',
    'Definida pela importação, que por ela distingue as alterações do projetista das da equipe.',
  ],
});

const fromModel = folded(['Imported from a model', 'Importado de um modelo'], groups.identity);

export const memberIdentity = {
  name: amended(ownName, { note: 'Unique in the project.', group: groups.identity }),
  storey: field(name, { name: ['Storey', 'Pavimento'], group: groups.identity }).optional(),
  tags: field(z.array(name).max(inputLimits.tags), {
    name: ['Tags', 'Etiquetas'],
    control: 'tags',
    group: groups.identity,
  }).optional(),
  sourceId: field(z.string().min(1).max(400).regex(PRINTABLE), {
    name: ['Identity in the model', 'Identidade no modelo'],
    help: ['The model’s next revision finds it by this.', 'A próxima revisão do modelo o encontra por ela.'],
    note: 'The format, a colon, and the id there.',
    group: fromModel,
  }).optional(),
  sourceDigest: amended(sourceDigest, { group: fromModel }).optional(),
};
