import type { Catalogue } from '../../engine/results.ts';

export const modelTexts = {
  'model.others': {
    en: 'others, for reasons too many to list',
    pt: 'outros, por motivos demais para listar',
  },
  'model.entry': { en: '{cause} ({count}): {names}', pt: '{cause} ({count}): {names}' },
  'model.outcome.read': { en: 'read: {entry}', pt: 'lido: {entry}' },
  'model.outcome.changed': { en: 'changed to fit: {entry}', pt: 'ajustado: {entry}' },
  'model.outcome.assumed': { en: 'assumed: {entry}', pt: 'suposto: {entry}' },
  'model.outcome.left-out': { en: 'left out: {entry}', pt: 'omitido: {entry}' },
  'model.to-accept': { en: 'to accept, {entry}', pt: 'a aceitar, {entry}' },
  'model.incomplete': {
    en: 'the building is incomplete until a person accepts what was left out or assumed ({count}): --left-out accept',
    pt: 'o edifício fica incompleto até que alguém aceite o que foi omitido ou suposto ({count}): --left-out accept',
  },
  'model.change.added': { en: 'added', pt: 'incluídos' },
  'model.change.moved': { en: 'moved', pt: 'deslocados' },
  'model.change.changed': { en: 'changed', pt: 'alterados' },
  'model.change.removed': { en: 'removed', pt: 'removidos' },
  'model.read.column': { en: 'columns', pt: 'pilares' },
  'model.read.beam': { en: 'beams', pt: 'vigas' },
  'model.read.slab': { en: 'slabs', pt: 'lajes' },
  'model.read.storey': { en: 'storeys', pt: 'pavimentos' },
  'model.read.openings': { en: 'openings in slabs', pt: 'aberturas em lajes' },
  'model.read.loads': { en: 'loads of {loadCase}', pt: 'cargas de {loadCase}' },
  'model.read.storey-loads': { en: 'horizontal loads of {loadCase}', pt: 'cargas horizontais de {loadCase}' },
  'model.bare-slab': {
    en: 'slabs that the file loads with their own weight alone',
    pt: 'lajes que o arquivo carrega só com o peso próprio',
  },
  'model.empty': {
    en: 'the model has no concrete column, beam or slab that can be read',
    pt: 'o modelo não tem pilar, viga ou laje de concreto que possa ser lido',
  },
  'model.no-plans': {
    en: 'the folder holds no TQS floor plan (.LDF)',
    pt: 'a pasta não contém nenhuma planta de formas do TQS (.LDF)',
  },
  'model.too-many.storeys': {
    en: 'the model has more than {limit} storeys',
    pt: 'o modelo tem mais de {limit} pavimentos',
  },
  'model.too-many.members': {
    en: 'the model has more than {limit} members',
    pt: 'o modelo tem mais de {limit} elementos',
  },
  'model.too-many.membersOnStorey': {
    en: 'a storey has more than {limit} members',
    pt: 'um pavimento tem mais de {limit} elementos',
  },
  'model.bad-fck': {
    en: 'fck must be a number from 20 to 90, not "{written}"',
    pt: 'fck deve ser um número de 20 a 90, não "{written}"',
  },
  'model.stacked': {
    en: 'columns moved onto the axis of the one below, by {cm} cm at most',
    pt: 'pilares levados ao eixo do lance de baixo, em até {cm} cm',
  },
  'model.joined': {
    en: 'beams extended to a support that they missed by {cm} cm at most',
    pt: 'vigas prolongadas até um apoio do qual distavam até {cm} cm',
  },
  'model.levelled': {
    en: 'beams and slabs above or below their floor, put at its level',
    pt: 'vigas e lajes acima ou abaixo do piso, levadas ao seu nível',
  },
  'model.column-split': {
    en: 'columns through several storeys, split at each floor',
    pt: 'pilares de vários pavimentos, divididos em cada piso',
  },
  'model.renamed': {
    en: 'names that were repeated, too long or unprintable',
    pt: 'nomes repetidos, longos demais ou ilegíveis',
  },
  'model.no-fck': { en: 'the file gives no fck: {fck} MPa', pt: 'o arquivo não informa o fck: {fck} MPa' },
  'model.no-exposure': {
    en: 'the file gives no exposure class: {exposureClass}',
    pt: 'o arquivo não informa a classe de agressividade: {exposureClass}',
  },
  'model.weak-concrete': {
    en: 'concrete weaker than NBR 6118 allows, taken as {fck} MPa',
    pt: 'concreto mais fraco do que a NBR 6118 admite, tomado com {fck} MPa',
  },
  'model.strong-concrete': {
    en: 'concrete stronger than NBR 6118 covers, taken as {fck} MPa',
    pt: 'concreto mais resistente do que a NBR 6118 cobre, tomado com {fck} MPa',
  },
  'model.no-wind': { en: 'wind, which the file does not give', pt: 'o vento, que o arquivo não informa' },
  'model.read.load-cases': { en: 'load cases', pt: 'casos de carga' },
  'layout.tqs-model': { en: 'TQS building', pt: 'Edifício do TQS' },
  'layout.etabs-model': { en: 'ETABS model', pt: 'Modelo do ETABS' },
  'layout.ifc-model': { en: 'IFC model', pt: 'Modelo IFC' },
  'option.fck': { en: 'fck in MPa, where the model gives none', pt: 'fck em MPa, onde o modelo não informa' },
  'option.leftOut': { en: 'What was left out or assumed', pt: 'O que foi omitido ou suposto' },
  'choice.leftOut.accept': { en: 'I accept it', pt: 'Aceito' },
  'model.one-way-wind': {
    en: 'wind cases with none that blows the other way',
    pt: 'casos de vento sem outro no sentido oposto',
  },
  'model.no-live-load': {
    en: 'live load, since no member has any',
    pt: 'a carga acidental, que nenhum elemento tem',
  },
  'model.other-action': {
    en: 'load cases that keep the project’s action, unlike the file’s',
    pt: 'casos de carga que mantêm a ação do projeto, diferente da do arquivo',
  },
  'model.refused': {
    en: 'members that cannot stand as they are, for {path}: {cause}',
    pt: 'elementos inválidos como estão, por {path}: {cause}',
  },
  'model.part-refused': {
    en: 'the {path} of a member: {cause}',
    pt: 'o campo {path} de um elemento: {cause}',
  },
  'model.no-longer-fits': {
    en: '{name} loses its {path}, which does not fit the new revision: {cause}',
    pt: '{name} perde o campo {path}, que não cabe na nova revisão: {cause}',
  },
  'model.edits-misfit': {
    en: 'the team’s edits do not fit this revision: {cause}',
    pt: 'as edições da equipe não cabem nesta revisão: {cause}',
  },
  'model.removed-with-work': {
    en: 'the file no longer has these members, so the bars or loads that the team gave them go too',
    pt: 'o arquivo não tem mais estes elementos, e com eles saem as barras ou cargas que a equipe lhes deu',
  },
  'model.stays-removed': {
    en: '{name} is in the file, and stays out, since the team removed it',
    pt: '{name} está no arquivo e continua fora, pois a equipe o removeu',
  },
  'model.conflict.model': {
    en: 'changed by both the designer and the team, and now as the file has it: {name} ({fields})',
    pt: 'alterado pelo projetista e pela equipe, e agora como no arquivo: {name} ({fields})',
  },
  'model.conflict.team': {
    en: 'changed by both the designer and the team, and kept as the team has it: {name} ({fields})',
    pt: 'alterado pelo projetista e pela equipe, e mantido como a equipe o deixou: {name} ({fields})',
  },
  'option.teamEdits': { en: 'The team’s edits', pt: 'As edições da equipe' },
  'choice.teamEdits.keep': {
    en: 'Keep them, even where the designer changed the same',
    pt: 'Manter, mesmo onde o projetista alterou o mesmo',
  },
  'choice.teamEdits.replace': {
    en: 'Replace them wherever they differ from the file',
    pt: 'Substituir onde quer que difiram do arquivo',
  },
  'model.unsupported': {
    en: 'members that rest on nothing that was read',
    pt: 'elementos que não se apoiam em nada do que foi lido',
  },
  'model.overlap': {
    en: 'members that take the space of a larger one',
    pt: 'elementos que ocupam o lugar de outro maior',
  },
  'model.loose': {
    en: 'hinged members that nothing read keeps from turning',
    pt: 'elementos articulados que nada do que foi lido impede de girar',
  },
  'model.merged': {
    en: 'slabs that meet with no beam or column in common, or are too narrow, made one',
    pt: 'lajes que se encontram sem viga ou pilar em comum, ou estreitas demais, unidas em uma',
  },
  'model.merged-thinner': {
    en: 'slabs made one with a thinner neighbour: they take its thickness, and keep their weight',
    pt: 'lajes unidas a uma vizinha mais delgada: tomam a espessura dela e mantêm o próprio peso',
  },
  'model.simplified': {
    en: 'slabs with curves or very short sides, drawn with fewer corners',
    pt: 'lajes com curvas ou lados muito curtos, desenhadas com menos vértices',
  },
  'model.many-openings': {
    en: 'slabs keep only their {limit} largest openings',
    pt: 'lajes ficam só com as suas {limit} maiores aberturas',
  },
  'model.read.exposure': {
    en: 'exposure class {exposureClass}',
    pt: 'classe de agressividade {exposureClass}',
  },
  'model.other-exposure': {
    en: 'the exposure class is the project’s {exposureClass}, though the file states {stated}',
    pt: 'a classe de agressividade é a do projeto, {exposureClass}, embora o arquivo informe {stated}',
  },
  'model.not-concrete': {
    en: 'members of steel or another material',
    pt: 'elementos de aço ou de outro material',
  },
  'model.unknown-section': {
    en: 'members with no section that can be read',
    pt: 'elementos sem seção que possa ser lida',
  },
  'model.brace': { en: 'braces', pt: 'diagonais' },
  'model.ramp': { en: 'ramps and stairs', pt: 'rampas e escadas' },
  'model.inclined': { en: 'inclined or irregular members', pt: 'elementos inclinados ou irregulares' },
  'model.between-floors': { en: 'members between floors', pt: 'elementos entre pisos' },
  'model.at-base': { en: 'members at or below the base', pt: 'elementos na base ou abaixo dela' },
  'model.opening': { en: 'openings in no slab that was read', pt: 'aberturas fora das lajes lidas' },
  'model.wall-opening': {
    en: 'openings in walls, which are read whole',
    pt: 'aberturas em paredes, que são lidas inteiras',
  },
  'model.wall-trimmed': {
    en: 'walls stop at the faces of the columns in them, and act apart from those',
    pt: 'paredes terminam nas faces dos pilares que contêm, e trabalham separadas deles',
  },
  'model.notched': {
    en: 'slabs cut back to the openings at their edges',
    pt: 'lajes recortadas nas aberturas junto às bordas',
  },
  'model.unknown-load': { en: 'loads of type {type}', pt: 'cargas do tipo {type}' },
  'model.upward': {
    en: 'members whose loads in a permanent or live case add up to an upward force, as the file gives them',
    pt: 'elementos cujas cargas de um caso permanente ou acidental somam uma força para cima, como no arquivo',
  },
  'model.all-opening': {
    en: 'slabs that lie wholly within openings',
    pt: 'lajes inteiramente dentro de aberturas',
  },
  'model.load-on-nothing': {
    en: 'loads of {loadCase} on no beam or slab that was read',
    pt: 'cargas de {loadCase} fora das vigas e lajes lidas',
  },
} satisfies Catalogue;
