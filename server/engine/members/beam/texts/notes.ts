import type { Catalogue } from '../../../core/text.ts';

export const noteTexts = {
  'beam.input.count': {
    en: 'Expected {expected} entries for these spans, and found {found}.',
    pt: 'São esperados {expected} itens para estes vãos, e há {found}.',
  },
  'beam.input.mechanism': {
    en: 'The beam is a mechanism: it needs two supports, or one that resists rotation.',
    pt: 'A viga é hipostática: precisa de dois apoios, ou de um que impeça a rotação.',
  },
  'beam.input.wide-supports': {
    en: 'The supports are so wide that they fill a span.',
    pt: 'Os apoios são tão largos que ocupam um vão inteiro.',
  },
  'beam.input.off-beam': {
    en: 'It lies beyond the end of the beam, which is {lengthM} m long.',
    pt: 'Fica além da extremidade da viga, que tem {lengthM} m.',
  },
  'beam.input.empty-stretch': {
    en: 'The stretch must end after it starts.',
    pt: 'O trecho deve terminar depois de começar.',
  },
  'beam.input.overlap': {
    en: 'It overlaps an earlier zone of stirrups.',
    pt: 'Sobrepõe-se a um trecho de estribos anterior.',
  },
  'beam.input.repeated-station': {
    en: 'Too many stations at this position: two make a jump, and an end of the beam takes one.',
    pt: 'Há seções demais nesta posição: duas formam uma descontinuidade, e a extremidade da viga admite uma.',
  },
  'beam.input.layer-outside': {
    en: 'The layer lies outside the concrete.',
    pt: 'A camada fica fora do concreto.',
  },
  'beam.input.slab-shape': {
    en: 'A slab strip must be rectangular.',
    pt: 'Uma faixa de laje deve ser retangular.',
  },
  'beam.input.only-slabs': {
    en: 'Only a slab strip has secondary bars.',
    pt: 'Só uma faixa de laje tem armadura secundária.',
  },
  'beam.input.strut-angle': {
    en: 'Model I has struts at 45°. Another angle needs shearModel "II".',
    pt: 'O Modelo I tem bielas a 45°. Outro ângulo exige shearModel "II".',
  },
  'beam.note.shape': {
    en: 'Outside the method’s range: only rectangular and T beams are verified.',
    pt: 'Fora do campo de aplicação: só se verificam vigas retangulares e em T.',
  },
  'beam.note.deep': {
    en: 'Outside the method’s range: the span is so short for its height that it is a deep beam.',
    pt: 'Fora do campo de aplicação: o vão é tão curto para a altura que se trata de viga-parede.',
  },
  'beam.note.column': {
    en: 'Outside the method’s range: the compression exceeds 0.1·fcd·Ac, so verify the member as a column.',
    pt: 'Fora do campo de aplicação: a compressão excede 0,1·fcd·Ac; verifique o elemento como pilar.',
  },
  'beam.note.no-tube': {
    en: 'Outside the method’s range: there are no bars, the web is too thin for an equivalent hollow section, or the wall given is outside the limits of 17.5.1.4.1.',
    pt: 'Fora do campo de aplicação: não há barras, a alma é fina demais para uma seção vazada equivalente, ou a parede informada está fora dos limites de 17.5.1.4.1.',
  },
  'beam.note.uncovered': {
    en: 'Data missing: the stations of {cases} do not reach both ends and the inside of every span. Complete `forces`.',
    pt: 'Faltam dados: as seções de {cases} não cobrem as duas extremidades e o interior de cada vão. Complete `forces`.',
  },
  'beam.note.no-shears': {
    en: 'Data missing: the given forces lack shears, or have shears too small for their moments. Give `forces.stations.v`.',
    pt: 'Faltam dados: os esforços informados não têm cortantes, ou têm cortantes pequenos demais para os momentos. Informe `forces.stations.v`.',
  },
  'beam.note.no-service': {
    en: 'Data missing: no service combination loads the beam. Give `loads` or `forces` in a characteristic load case.',
    pt: 'Faltam dados: nenhuma combinação de serviço carrega a viga. Informe `loads` ou `forces` em um caso de carga característico.',
  },
  'beam.note.no-bars': {
    en: 'Data missing: the beam has no longitudinal bars. Give `layers`.',
    pt: 'Faltam dados: a viga não tem armadura longitudinal. Informe `layers`.',
  },
  'beam.note.no-tension-bars': {
    en: 'Data missing: no anchored bar is in tension here. See `layers`.',
    pt: 'Faltam dados: não há barra ancorada tracionada aqui. Veja `layers`.',
  },
  'beam.note.no-stirrups': {
    en: 'Data missing: no stirrups were given for all or part of the length. Give `stirrups`.',
    pt: 'Faltam dados: não foram informados estribos em todo o comprimento ou em parte dele. Informe `stirrups`.',
  },
  'beam.note.no-skin': {
    en: 'Data missing: a beam over 60 cm high needs skin steel, and none was given. Give `skin`.',
    pt: 'Faltam dados: viga com mais de 60 cm de altura exige armadura de pele, que não foi informada. Informe `skin`.',
  },
  'beam.note.no-distribution': {
    en: 'Data missing: the slab’s secondary bars were not given. Give `distribution`.',
    pt: 'Faltam dados: a armadura secundária da laje não foi informada. Informe `distribution`.',
  },
  'beam.note.no-bottom-bars': {
    en: 'The sagging moment finds no anchored bottom bars at x = {x} m.',
    pt: 'O momento positivo não encontra armadura inferior ancorada em x = {x} m.',
  },
  'beam.note.no-top-bars': {
    en: 'The hogging moment finds no anchored top bars at x = {x} m.',
    pt: 'O momento negativo não encontra armadura superior ancorada em x = {x} m.',
  },
  'beam.note.no-corner-bars': {
    en: 'Torsion needs a bar in each corner of the stirrup.',
    pt: 'A torção exige uma barra em cada canto do estribo.',
  },
  'beam.note.shifted': {
    en: 'With the tension shift, this moment is resisted at x = {x} m, by the bars that are anchored there.',
    pt: 'Com a decalagem, este momento é resistido em x = {x} m, pelas barras ancoradas nessa seção.',
  },
  'beam.note.least-span-moment': {
    en: 'The least span moment governs: that with the interior supports fixed (14.6.6.1).',
    pt: 'Governa o momento positivo mínimo: o de engastamento perfeito nos apoios internos (14.6.6.1).',
  },
  'beam.note.pattern': { en: 'Spans with live load: {spans}.', pt: 'Vãos com carga acidental: {spans}.' },
  'beam.note.beyond-redistribution': {
    en: 'Redistribution beyond these limits needs the nonlinear verification.',
    pt: 'Redistribuição além destes limites exige a verificação não linear.',
  },
  'beam.note.strut-governs': {
    en: 'The concrete struts govern: more stirrups would not help.',
    pt: 'Governam as bielas de concreto: mais estribos não ajudariam.',
  },
  'beam.note.compatibility-torsion': {
    en: 'The torsion is declared to be of compatibility only.',
    pt: 'A torção foi declarada apenas de compatibilidade.',
  },
  'beam.note.uncracked': {
    en: 'The moment is below the cracking moment; the width is that of a crack opened earlier.',
    pt: 'O momento é inferior ao de fissuração; a abertura é a de uma fissura formada antes.',
  },
  'beam.note.no-service-moment': {
    en: 'The frequent combinations do not bend the beam.',
    pt: 'As combinações frequentes não fletem a viga.',
  },
  'beam.note.immediate': {
    en: 'Immediate deflection: {immediate} mm.',
    pt: 'Flecha imediata: {immediate} mm.',
  },
  'beam.note.from-supports': {
    en: 'Measured from its supports. {sense}',
    pt: 'Medida a partir dos apoios. {sense}',
  },
  'beam.note.carried-span': {
    en: 'With the beam that carries it, whose span of {length} m sets the limit. {sense}',
    pt: 'Junto com a viga que a suporta, cujo vão de {length} m define o limite. {sense}',
  },
  'beam.note.rises': {
    en: 'The span moves upward, at first by {immediate} mm.',
    pt: 'O vão se desloca para cima, inicialmente {immediate} mm.',
  },
  'beam.warning.uplift': {
    en: 'The beam lifts off support {number}, which must hold it down with {force} kN.',
    pt: 'A viga tende a levantar no apoio {number}, que deve segurá-la com {force} kN.',
  },
  'beam.warning.self-weight': {
    en: 'Self-weight was not added: design loads are used as they are.',
    pt: 'O peso próprio não foi somado: cargas de cálculo são usadas como informadas.',
  },
  'beam.warning.design-cases': {
    en: 'The design load cases take no part in this service check.',
    pt: 'Os casos de carga de cálculo não entram nesta verificação de serviço.',
  },
  'beam.warning.wide-flange': {
    en: 'The flange is counted in full, but 14.6.2.2 would allow at most {width} cm.',
    pt: 'A mesa é considerada inteira, mas 14.6.2.2 admitiria no máximo {width} cm.',
  },
  'beam.warning.effective-flange': {
    en: 'Found with the flange cut to the {width} cm that 14.6.2.2 allows.',
    pt: 'Obtido com a mesa reduzida aos {width} cm que 14.6.2.2 admite.',
  },
  'beam.warning.buckling': {
    en: 'The section relies on its compression bars, which need stirrups at most {spacing} cm apart (18.2.4).',
    pt: 'A seção depende da armadura comprimida, que exige estribos a no máximo {spacing} cm (18.2.4).',
  },
  'beam.warning.torsion-neglected': {
    en: 'The beam has torsion, which was not verified.',
    pt: 'A viga tem torção, que não foi verificada.',
  },
  'beam.warning.sideways': {
    en: 'Sideways shear, and sideways bending in service, are not verified.',
    pt: 'Não se verificam o cortante lateral nem a flexão lateral em serviço.',
  },
} satisfies Catalogue;
