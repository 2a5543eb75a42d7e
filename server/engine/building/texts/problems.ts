import type { Catalogue } from '../../core/text.ts';

export const problemTexts = {
  'building.input.no-building': {
    en: 'needs the project to have a building',
    pt: 'exige que o projeto tenha um edifício',
  },
  'building.input.to-analyse': {
    en: 'is required, for there to be a structure to analyse',
    pt: 'é obrigatório, para haver uma estrutura a analisar',
  },
  'building.input.needs-storey': {
    en: 'is required in a member of the building',
    pt: 'é obrigatório em um elemento do edifício',
  },
  'building.input.unknown-storey': {
    en: 'the building has no storey "{name}"',
    pt: 'o edifício não tem o pavimento "{name}"',
  },
  'building.input.not-above': {
    en: 'must be at least 0.1 m above the storey before it, at {below} m',
    pt: 'deve estar ao menos 0,1 m acima do pavimento anterior, em {below} m',
  },
  'building.input.not-wind': {
    en: '"{name}" is not a wind load case',
    pt: '"{name}" não é um caso de carga de vento',
  },
  'building.input.design-case': {
    en: '"{name}" is already combined, and the building takes characteristic loads',
    pt: '"{name}" já é uma combinação, e o edifício recebe cargas características',
  },
  'building.input.length': {
    en: 'gives a length of {lengthM} m, which must be from {shortest} to {longest} m',
    pt: 'resulta em comprimento de {lengthM} m, que deve estar entre {shortest} e {longest} m',
  },
  'building.input.only-loose': {
    en: 'is only for a beam that stands alone, with no place',
    pt: 'vale apenas para viga isolada, sem posição no edifício',
  },
  'building.input.too-many-cases': {
    en: 'has {count} load cases, and the analysis takes at most {limit}',
    pt: 'tem {count} casos de carga, e a análise aceita no máximo {limit}',
  },
  'building.input.too-many-members': {
    en: 'has {count} members, and the analysis takes at most {limit}',
    pt: 'tem {count} elementos, e a análise aceita no máximo {limit}',
  },
  'building.input.too-many-on-storey': {
    en: 'has {count} members on one storey, and the analysis takes at most {limit}',
    pt: 'tem {count} elementos em um pavimento, e a análise aceita no máximo {limit}',
  },
  'building.input.too-many-results': {
    en: 'its members times its load cases make {count}, and the analysis takes at most {limit}',
    pt: 'os elementos vezes os casos de carga somam {count}, e a análise aceita no máximo {limit}',
  },
  'building.fault.empty': { en: 'The building has no column.', pt: 'O edifício não tem pilares.' },
  'building.fault.floating': {
    en: '{member} reaches no foundation, at {place}.',
    pt: '{member} não chega a nenhuma fundação, em {place}.',
  },
  'building.fault.mechanism': {
    en: 'Nothing stops {member} from moving at {place}: the structure is a mechanism.',
    pt: 'Nada impede {member} de se mover em {place}: a estrutura é hipostática.',
  },
  'building.fault.covered-slab': {
    en: 'Slab {member} overlaps another, at {place}.',
    pt: 'A laje {member} sobrepõe-se a outra, em {place}.',
  },
  'building.fault.unsupported-slab': {
    en: 'Slab {member} rests on no beam or column, at {place}.',
    pt: 'A laje {member} não se apoia em viga nem pilar, em {place}.',
  },
  'building.fault.load-off-slab': {
    en: 'A load of {member} lies outside it, at {place}.',
    pt: 'Uma carga de {member} está fora dela, em {place}.',
  },
  'building.fault.overlap': {
    en: '{member} and {other} take the same space, at {place}.',
    pt: '{member} e {other} ocupam o mesmo lugar, em {place}.',
  },
  'building.fault.empty-storey': {
    en: 'Storey {storey} has a load and no member to take it.',
    pt: 'O pavimento {storey} tem carga e nenhum elemento que a receba.',
  },
  'building.fault.unstable': {
    en: 'The structure buckles at {factor} of its design loads, so it has no forces.',
    pt: 'A estrutura flamba com {factor} das cargas de cálculo, e por isso não tem esforços.',
  },
  'building.gap.near-miss': {
    en: '{member} stops {gapCm} cm short of {other}, at {place}, and is not joined to it. Close the gap, or list the member in acceptedGaps.',
    pt: '{member} termina a {gapCm} cm de {other}, em {place}, sem ligação. Feche a folga, ou inclua o elemento em acceptedGaps.',
  },
  'building.gap.founded': {
    en: '{member} stands on a foundation, at {place}, and is not joined to {other}, which meets it on a lower floor. Give it one lift on each storey, with baseLevelM or foundation only on the lowest, or list it in acceptedGaps.',
    pt: '{member} nasce em fundação, em {place}, sem ligação com {other}, que o encontra em um piso inferior. Dê-lhe um lance por pavimento, com baseLevelM ou foundation só no mais baixo, ou inclua-o em acceptedGaps.',
  },
  'building.gap.on-slab': {
    en: '{member} stands on slab {other}, with no beam or column under it, at {place}. If that is meant, list it in acceptedGaps.',
    pt: '{member} nasce na laje {other}, sem viga nem pilar sob ele, em {place}. Se é intencional, inclua-o em acceptedGaps.',
  },
  'building.gap.upward': {
    en: 'The loads of {loadCase} on {member} are negative, so they lift it, at {place}. Make weights positive, or list the member in acceptedGaps.',
    pt: 'As cargas de {loadCase} em {member} são negativas, e o levantam, em {place}. Informe os pesos como positivos, ou inclua o elemento em acceptedGaps.',
  },
  'building.gap.upward-load': {
    en: 'A load of {loadCase} on {member} is negative, so it relieves the others, at {place}. Make weights positive, or list the member in acceptedGaps.',
    pt: 'Uma carga de {loadCase} em {member} é negativa, e alivia as demais, em {place}. Informe os pesos como positivos, ou inclua o elemento em acceptedGaps.',
  },
  'building.gap.joists-overhang': {
    en: 'The joists of {member} rest on one line only, so they are cantilevers, at {place}. Give them their other support, or list the slab in acceptedGaps.',
    pt: 'As vigotas de {member} apoiam-se em uma só linha, e ficam em balanço, em {place}. Dê-lhes o outro apoio, ou inclua a laje em acceptedGaps.',
  },
  'building.gap.empty-top': {
    en: 'Storey {storey} has no placed member, so neither its weight nor its wind reaches those below. Place its members, remove it, or list it in acceptedGaps.',
    pt: 'O pavimento {storey} não tem elementos posicionados, e nem seu peso nem seu vento chegam aos de baixo. Posicione seus elementos, remova-o, ou inclua-o em acceptedGaps.',
  },
  'building.gap.flat-slab': {
    en: 'Slab {member} bears directly on {other}, at {place}, and this model passes no moment between them.',
    pt: 'A laje {member} apoia-se diretamente em {other}, em {place}, e este modelo não transmite momento entre eles.',
  },
  'building.gap.no-self-weight': {
    en: 'There is no permanent load case, so the structure weighs nothing.',
    pt: 'Não há caso de carga permanente, e a estrutura fica sem peso próprio.',
  },
  'building.gap.unloaded-wind': {
    en: 'Wind case {name} puts no load on the building. Give it a direction in wind, or storeyLoads.',
    pt: 'O caso de vento {name} não carrega o edifício. Dê-lhe uma direção em wind, ou storeyLoads.',
  },
  'building.place': { en: 'storey {storey} ({x}; {y})', pt: 'pavimento {storey} ({x}; {y})' },
} satisfies Catalogue;
