import type { Catalogue } from '../../engine/results.ts';

export const etabsTexts = {
  'etabs.cut': {
    en: 'the ETABS model is cut short: it lacks its last line, END OF MODEL FILE',
    pt: 'o modelo do ETABS está cortado: falta a última linha, END OF MODEL FILE',
  },
  'etabs.bad-line': {
    en: 'a number, a point or a storey is missing or wrong in "{line}"',
    pt: 'um número, ponto ou pavimento falta ou está errado em "{line}"',
  },
  'etabs.units': {
    en: 'the model’s UNITS are missing or unknown: "{units}"',
    pt: 'as unidades (UNITS) do modelo faltam ou são desconhecidas: "{units}"',
  },
  'etabs.towers': {
    en: 'the storeys are not one stack, as in a model of several towers: export one tower',
    pt: 'os pavimentos não formam uma só pilha, como em um modelo de várias torres: exporte uma torre',
  },
  'etabs.read.units': { en: 'units: {units}', pt: 'unidades: {units}' },
  'etabs.read.bars': { en: 'columns’ bars and ties', pt: 'barras e estribos de pilares' },
  'etabs.shape': { en: 'members of shape "{shape}"', pt: 'elementos de forma "{shape}"' },
  'etabs.floor-type': { en: 'floors of type "{type}"', pt: 'pisos do tipo "{type}"' },
  'etabs.heavier': { en: 'self-weight above 25 kN/m³', pt: 'o peso próprio acima de 25 kN/m³' },
  'etabs.more-weight': {
    en: 'a further {times} times the self-weight',
    pt: 'mais {times} vezes o peso próprio',
  },
  'etabs.no-weight': {
    en: 'no dead pattern has the self-weight, so the first takes it',
    pt: 'nenhum caso permanente tem o peso próprio, e o primeiro o recebe',
  },
  'etabs.modifiers': {
    en: 'stiffness and weight modifiers give way to those of NBR 6118',
    pt: 'os modificadores de rigidez e de peso dão lugar aos da NBR 6118',
  },
  'etabs.bars-to-design': {
    en: 'bars that ETABS was left to design',
    pt: 'barras deixadas para o ETABS dimensionar',
  },
  'etabs.bars-unknown': {
    en: 'bars whose pattern or size cannot be read',
    pt: 'barras cujo arranjo ou bitola não pode ser lido',
  },
  'etabs.weak-steel': {
    en: 'bars with fy of {fy} MPa, below CA-50, are CA-25',
    pt: 'barras com fy de {fy} MPa, abaixo do CA-50, são CA-25',
  },
  'etabs.no-support': {
    en: 'columns with no support at the base are fixed there',
    pt: 'pilares sem apoio na base são engastados nela',
  },
  'etabs.wall-fixed': {
    en: 'walls on pins or springs are fixed at the base',
    pt: 'paredes sobre rótulas ou molas são engastadas na base',
  },
  'etabs.sliding-support': {
    en: 'supports that are free to move are held',
    pt: 'apoios livres para se deslocar ficam impedidos',
  },
  'etabs.other-support': {
    en: 'supports under no column or wall that was read',
    pt: 'apoios fora dos pilares e paredes lidos',
  },
  'etabs.offset': {
    en: 'members set off sideways are on their line',
    pt: 'elementos com deslocamento lateral ficam sobre a sua linha',
  },
  'etabs.shortened': {
    en: 'columns that start between floors start on a floor',
    pt: 'pilares que nascem entre pisos nascem em um piso',
  },
  'etabs.release': {
    en: 'ends with releases or springs that the building cannot have are continuous',
    pt: 'extremidades com liberações ou molas que o edifício não admite ficam contínuas',
  },
  'etabs.minor-release': {
    en: 'beams’ releases of torsion and sideways bending are not kept',
    pt: 'as liberações de torção e de flexão lateral das vigas não são mantidas',
  },
  'etabs.ell': {
    en: 'L-shaped columns have their corner towards +2 and +3, unless mirrored',
    pt: 'pilares em L têm o canto voltado para +2 e +3, salvo se espelhados',
  },
  'etabs.turned-beam': {
    en: 'beams turned about their own axis',
    pt: 'vigas giradas em torno do próprio eixo',
  },
  'etabs.curved': { en: 'curved beams are straight', pt: 'vigas curvas ficam retas' },
  'etabs.one-way': {
    en: 'solid slabs that load one way span both ways',
    pt: 'lajes maciças que descarregam em uma direção trabalham nas duas',
  },
  'etabs.null': { en: 'lines and areas with no section', pt: 'linhas e áreas sem seção' },
  'etabs.wall': {
    en: 'walls, as one wall-column for each pier or unlabelled panel',
    pt: 'paredes, como um pilar-parede por pier ou por painel sem rótulo',
  },
  'etabs.pier-split': {
    en: 'piers whose panels are apart, as several wall-columns',
    pt: 'piers com painéis separados, como vários pilares-parede',
  },
  'etabs.lintel': {
    en: 'wall panels over openings, as beams',
    pt: 'painéis de parede sobre aberturas, como vigas',
  },
  'etabs.pattern-type': { en: 'load patterns of type "{type}"', pt: 'casos de carga do tipo "{type}"' },
  'etabs.load-of-unknown-pattern': {
    en: 'loads of {pattern}, a pattern of no known action',
    pt: 'cargas de {pattern}, um caso sem ação conhecida',
  },
  'etabs.dynamic': { en: 'spectrum and time-history cases', pt: 'casos de espectro e de histórico no tempo' },
  'etabs.scaled': {
    en: 'the factors by which load cases scale their patterns, and the accelerations that they apply',
    pt: 'os fatores com que casos de análise multiplicam os seus casos de carga, e as acelerações que aplicam',
  },
  'etabs.drop': {
    en: 'slabs take the weight of their drop panels, and not their thickness',
    pt: 'lajes recebem o peso dos seus capitéis, mas não a espessura deles',
  },
  'etabs.modal': { en: 'modal and buckling cases', pt: 'casos modais e de flambagem' },
  'etabs.pieces': {
    en: 'pieces of a column between two floors, as one lift like the lowest',
    pt: 'trechos de um pilar entre dois pisos, como um só lance igual ao mais baixo',
  },
  'etabs.cube': {
    en: 'strengths that may be of cubes are taken as fck, which is of cylinders and about a fifth lower',
    pt: 'resistências que podem ser de cubos são tomadas como fck, que é de cilindros e cerca de um quinto menor',
  },
  'etabs.designer': {
    en: 'sections of the Section Designer, without their bars: check how each is turned',
    pt: 'seções do Section Designer, sem as barras: confira a orientação de cada uma',
  },
  'etabs.combination': {
    en: 'combinations, since those of NBR 6118 are generated',
    pt: 'combinações, pois as da NBR 6118 são geradas',
  },
  'etabs.automatic-wind': {
    en: 'wind that ETABS works out by itself',
    pt: 'o vento que o ETABS calcula por si',
  },
  'etabs.automatic-seismic': {
    en: 'seismic loads that ETABS works out by itself',
    pt: 'as cargas sísmicas que o ETABS calcula por si',
  },
  'etabs.unread': { en: '{count} lines of {keyword}', pt: '{count} linhas de {keyword}' },
  'etabs.settings': {
    en: 'settings, grids, groups and catalogues',
    pt: 'configurações, eixos, grupos e catálogos',
  },
} satisfies Catalogue;
