import type { Catalogue } from '../../engine/results.ts';

export const ifcTexts = {
  'ifc.cut': {
    en: 'the IFC file is cut short: it lacks its last line, END-ISO-10303-21. Export or copy it again',
    pt: 'o arquivo IFC está truncado: falta a última linha, END-ISO-10303-21. Exporte-o ou copie-o de novo',
  },
  'ifc.damaged': {
    en: 'the IFC file is damaged: its header or its lines cannot be read',
    pt: 'o arquivo IFC está danificado: não é possível ler o cabeçalho ou as linhas',
  },
  'ifc.empty': {
    en: 'the IFC file is empty: it holds no element',
    pt: 'o arquivo IFC está vazio: não contém nenhum elemento',
  },
  'ifc.xml': {
    en: 'this is ifcXML. Export the model as an .ifc file',
    pt: 'este arquivo é ifcXML. Exporte o modelo como .ifc',
  },
  'ifc.schema': {
    en: 'this is a STEP file of schema "{schema}". Export the model as IFC 2x3 or IFC 4',
    pt: 'este é um arquivo STEP do esquema "{schema}". Exporte o modelo como IFC 2x3 ou IFC 4',
  },
  'ifc.no-units': {
    en: 'the IFC file states no unit of length',
    pt: 'o arquivo IFC não informa a unidade de comprimento',
  },
  'ifc.no-columns': {
    en: 'the model has beams or slabs, but no concrete column or wall to carry them',
    pt: 'o modelo tem vigas ou lajes, mas nenhum pilar ou parede de concreto que as sustente',
  },
  'ifc.broken': {
    en: 'lines that the file refers to, and that are missing or damaged',
    pt: 'linhas que o arquivo cita e que faltam ou estão danificadas',
  },
  'ifc.origin': {
    en: 'plan coordinates, taken from x = {x} m and y = {y} m',
    pt: 'coordenadas em planta, tomadas a partir de x = {x} m e y = {y} m',
  },
  'ifc.no-force-unit': {
    en: 'the file gives no unit of force, so its loads were taken in newtons',
    pt: 'o arquivo não informa a unidade de força, e suas cargas foram tomadas em newtons',
  },
  'ifc.no-loads': {
    en: 'finishes, partitions and all other loads: the file has none, so only self-weight acts',
    pt: 'revestimentos, paredes e todas as demais cargas: o arquivo não as tem, e só atua o peso próprio',
  },
  'ifc.unloaded-slab': {
    en: 'the finishes and live load of slabs that the file does not load',
    pt: 'os revestimentos e a carga acidental de lajes que o arquivo não carrega',
  },
  'ifc.no-material': {
    en: 'members of no stated material, taken as concrete',
    pt: 'elementos sem material informado, tomados como de concreto',
  },
  'ifc.no-solid': {
    en: 'members with no solid that can be read',
    pt: 'elementos sem sólido que possa ser lido',
  },
  'ifc.proxy': {
    en: 'generic elements, taken as the members that their names say',
    pt: 'elementos genéricos, tomados como o que seus nomes indicam',
  },
  'ifc.light': {
    en: 'doors, windows, furniture, services, spaces and annotations',
    pt: 'portas, janelas, móveis, instalações, ambientes e anotações',
  },
  'ifc.foundation': {
    en: 'foundations and slabs on the ground: columns are fixed at their feet',
    pt: 'fundações e lajes sobre o solo: os pilares são engastados na base',
  },
  'ifc.other-element': {
    en: 'elements of type {type}, and their weight',
    pt: 'elementos do tipo {type}, e seu peso',
  },
  'ifc.other-wall': {
    en: 'walls that are not structural concrete, and their weight',
    pt: 'paredes que não são de concreto estrutural, e seu peso',
  },
  'ifc.wall': {
    en: 'walls, each read as a wall-column on its own',
    pt: 'paredes, lidas cada uma como um pilar-parede isolado',
  },
  'ifc.wall-trimmed': {
    en: 'walls cut back to the faces of the columns in them',
    pt: 'paredes recortadas nas faces dos pilares que contêm',
  },
  'ifc.pierced-wall': {
    en: 'walls with openings, read as their piers, without the lintels and their weight',
    pt: 'paredes com aberturas, lidas como seus montantes, sem as vergas e seu peso',
  },
  'ifc.irregular-column': {
    en: 'columns whose section varies, taken with the least',
    pt: 'pilares de seção variável, tomados com a menor',
  },
  'ifc.irregular-beam': {
    en: 'beams with haunches, holes or notches, taken as prismatic',
    pt: 'vigas com mísulas, furos ou entalhes, tomadas como prismáticas',
  },
  'ifc.irregular-slab': {
    en: 'the ribs, drop panels and steps of slabs, and their weight',
    pt: 'as nervuras, os capitéis e os degraus de lajes, e seu peso',
  },
  'ifc.waffle': {
    en: 'waffle slabs, taken with even ribs, no solid zones and no fill',
    pt: 'lajes nervuradas, tomadas com nervuras uniformes, sem maciços nem enchimento',
  },
  'ifc.beam-with-slab': {
    en: 'beams that a slab cuts into, taken as cast with it',
    pt: 'vigas recortadas por uma laje, tomadas como concretadas com ela',
  },
  'ifc.to-axes': {
    en: 'beams drawn to the axes of their supports',
    pt: 'vigas levadas aos eixos dos apoios',
  },
  'ifc.split': {
    en: 'elements split where they bend, break or change section',
    pt: 'elementos divididos onde mudam de direção ou de seção, ou se interrompem',
  },
  'ifc.stacked': {
    en: 'pieces of one storey’s column, joined with the least section',
    pt: 'trechos de um mesmo lance de pilar, unidos com a menor seção',
  },
  'ifc.column-to-floor': {
    en: 'columns carried up through the beams and slabs to their floor',
    pt: 'pilares prolongados através das vigas e lajes até o piso',
  },
  'ifc.short-column': {
    en: 'columns that stop short of their floor, taken up to it',
    pt: 'pilares que não alcançam o piso, levados até ele',
  },
  'ifc.off-storeys': {
    en: 'parapets and stubs that stand in no storey, and their weight',
    pt: 'platibandas e tocos que não pertencem a nenhum pavimento, e seu peso',
  },
  'ifc.overlap': {
    en: 'columns and walls that take the space of another',
    pt: 'pilares e paredes que ocupam o lugar de outro',
  },
  'ifc.shared-stretch': {
    en: 'stretches of beam that lie within a longer beam',
    pt: 'trechos de viga contidos em uma viga mais longa',
  },

  'ifc.nested-slab': { en: 'slabs that lie within another', pt: 'lajes contidas em outra' },
  'ifc.founded': {
    en: 'columns that start above the base on nothing that was read, taken as founded there',
    pt: 'pilares que nascem acima da base sem apoio lido, tomados com fundação ali',
  },
  'ifc.laps': {
    en: 'laps of columns’ bars: each lift has the bars that pass its middle',
    pt: 'emendas das barras de pilares: cada lance fica com as barras que passam pelo seu meio',
  },
  'ifc.cover': {
    en: 'stated covers: a member’s cover is that of its bars',
    pt: 'cobrimentos informados: o cobrimento de um elemento é o das suas barras',
  },
  'ifc.modulus': {
    en: 'stated moduli give way to those of NBR 6118',
    pt: 'os módulos informados dão lugar aos da NBR 6118',
  },
  'ifc.property-loads': {
    en: 'loads that members state as properties',
    pt: 'cargas que os elementos informam como propriedades',
  },
  'ifc.prestress': {
    en: 'the prestress of members that state they have it',
    pt: 'a protensão dos elementos que informam tê-la',
  },
  'ifc.properties': { en: 'other properties of members', pt: 'outras propriedades dos elementos' },
  'ifc.zero-coefficient': {
    en: 'load groups with a coefficient of zero act whole',
    pt: 'grupos de cargas com coeficiente zero atuam por inteiro',
  },
  'ifc.added-storey': {
    en: 'storeys added at floors for which the file has none',
    pt: 'pavimentos criados em pisos para os quais o arquivo não tem nenhum',
  },
  'ifc.moved-storey': {
    en: 'storeys put at the level of their beams and slabs',
    pt: 'pavimentos levados ao nível de suas vigas e lajes',
  },
  'ifc.bare-storey': {
    en: 'storeys at the base, or with no concrete floor',
    pt: 'pavimentos na base, ou sem piso de concreto',
  },
  'ifc.solids-unread': {
    en: 'solid elements, since the analysis model is read in their place',
    pt: 'elementos sólidos, pois o modelo de análise é lido em seu lugar',
  },
  'ifc.analysis-unread': {
    en: 'members of an analysis model with no loads, since the solids are read',
    pt: 'elementos de um modelo de análise sem cargas, pois são lidos os sólidos',
  },
  'ifc.sloping-surface': {
    en: 'ramps, stairs and walls that are not plain rectangles',
    pt: 'rampas, escadas e paredes que não são retângulos simples',
  },
  'ifc.nodes': { en: 'nodes', pt: 'nós' },
  'ifc.supports': { en: 'supports', pt: 'apoios' },
  'ifc.other-support': {
    en: 'supports under no concrete column or wall',
    pt: 'apoios fora da base de pilares e paredes de concreto',
  },
  'ifc.no-support': {
    en: 'columns and walls with no support in the file, taken as fixed',
    pt: 'pilares e paredes sem apoio no arquivo, tomados como engastados',
  },
  'ifc.support-fixed': {
    en: 'sliding supports, and the pins and springs under walls, taken as fixed',
    pt: 'apoios deslizantes, e rótulas e molas sob paredes, tomados como fixos',
  },
  'ifc.release': {
    en: 'releases of columns, and sliding ends of beams, taken as rigid',
    pt: 'liberações de pilares e extremidades deslizantes de vigas, tomadas como rígidas',
  },
  'ifc.combination': {
    en: 'the file’s combinations, replaced by those of NBR 6118',
    pt: 'as combinações do arquivo, substituídas pelas da NBR 6118',
  },
  'ifc.self-weight': {
    en: 'multiples of self-weight: it acts once, downwards, in a permanent case',
    pt: 'múltiplos do peso próprio: ele atua uma vez, para baixo, em um caso permanente',
  },
  'ifc.unknown-action': {
    en: 'load cases of another or no stated nature, taken as live load',
    pt: 'casos de carga de outra natureza, ou sem natureza, tomados como carga acidental',
  },
  'ifc.empty-case': { en: 'load cases with no load', pt: 'casos de carga sem cargas' },
  'ifc.no-case': { en: 'loads in no load case', pt: 'cargas sem caso de carga' },
  'ifc.sideways': {
    en: 'horizontal loads along a member, put on its floor without bending it',
    pt: 'cargas horizontais ao longo de um elemento, aplicadas ao piso sem fleti-lo',
  },
  'ifc.results': { en: 'results of the designer’s analysis', pt: 'resultados da análise do projetista' },
  'ifc.bars': { en: 'reinforcing bars', pt: 'barras de armadura' },
  'ifc.shapeless-bar': {
    en: 'bars that are not drawn along a centre line',
    pt: 'barras que não são desenhadas por um eixo',
  },
  'ifc.loose-bar': {
    en: 'starters, and bars that are askew, intricately bent or in no member that was read',
    pt: 'arranques, e barras oblíquas, de dobra complexa ou fora dos elementos lidos',
  },
  'ifc.export.no-building': {
    en: 'The project has no building, so there is nothing to put in an IFC file.',
    pt: 'O projeto não tem edifício, e por isso não há o que pôr em um arquivo IFC.',
  },
} satisfies Catalogue;
