import type { Catalogue } from '../../engine/results.ts';

export const detailTexts = {
  'option.details': { en: 'What the file does not tell', pt: 'O que o arquivo não informa' },
  'option.groups': { en: 'Members asked about together', pt: 'Elementos perguntados em conjunto' },
  'choice.unknownMembers.create': { en: 'Create them from the table', pt: 'Criá-los a partir da tabela' },
  'choice.unknownLoadCases.create': {
    en: 'Create them, and say what action each is',
    pt: 'Criá-los, informando a ação de cada um',
  },
  'choice.groups.like': { en: 'Like members', pt: 'Elementos semelhantes' },
  'choice.groups.label': { en: 'One label, on every storey', pt: 'Um rótulo, em todos os pavimentos' },
  'choice.groups.member': { en: 'Each member alone', pt: 'Cada elemento sozinho' },
  'details.group-name': { en: '{en}', pt: '{pt}' },
  'details.group': { en: 'Group', pt: 'Grupo' },
  'details.action': { en: 'Action', pt: 'Ação' },
  'details.at': { en: '{field}: {cause}', pt: '{field}: {cause}' },
  'details.in-group': { en: '"{group}": {cause}', pt: '"{group}": {cause}' },
  'details.missing': {
    en: 'the file does not tell all that is needed for {count} of its groups of members and load cases',
    pt: 'o arquivo não informa todo o necessário para {count} de seus grupos de elementos e casos de carga',
  },
  'details.lacks': {
    en: '"{group}" ({names}) needs: {fields}',
    pt: '"{group}" ({names}) precisa de: {fields}',
  },
  'details.bad-heading': {
    en: '"{heading}" is not a heading of a member schedule with a unit that suits it',
    pt: '"{heading}" não é um cabeçalho de tabela de elementos com unidade adequada',
  },
  'details.stray-value': {
    en: '"{group}": "{value}" is under no known heading, or contradicts another row',
    pt: '"{group}": "{value}" não está sob um cabeçalho conhecido, ou contradiz outra linha',
  },
  'details.unknown-group': {
    en: '"{group}" is no new member, group or load case of this file',
    pt: '"{group}" não é um elemento, grupo nem caso de carga novo deste arquivo',
  },
  'details.clear-lengths': {
    en: 'the lengths come from the stations, which ETABS stops at the faces of other members: give the lengths between axes, or accept these',
    pt: 'os comprimentos vêm das posições, que o ETABS interrompe nas faces de outros elementos: informe os comprimentos entre eixos, ou aceite estes',
  },
  'file.exists': {
    en: 'the file exists: choose another name, or give --overwrite',
    pt: 'o arquivo já existe: escolha outro nome, ou use --overwrite',
  },
  'file.cannot-write': {
    en: 'the file cannot be written ({code})',
    pt: 'não foi possível gravar o arquivo ({code})',
  },
  'import.which-exposure': {
    en: 'the file does not tell the exposure class (settle it with --exposure-class I|II|III|IV)',
    pt: 'o arquivo não informa a classe de agressividade (resolva com --exposure-class I|II|III|IV)',
  },
  'import.written': {
    en: 'members added: {added}; changed: {changed}; load cases added: {loadCases}',
    pt: 'elementos criados: {added}; alterados: {changed}; casos de carga criados: {loadCases}',
  },
  'details.lacks-action': {
    en: 'the load case "{group}" needs an Action, such as permanent, live, wind, design, frequent or skip',
    pt: 'o caso de carga "{group}" precisa de uma Ação, como permanent, live, wind, design, frequent ou skip',
  },
} satisfies Catalogue;
