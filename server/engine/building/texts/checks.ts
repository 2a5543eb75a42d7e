import type { Catalogue } from '../../core/text.ts';

export const checkTexts = {
  'building.model': { en: 'Soundness of the model', pt: 'Consistência do modelo' },
  'building.left-out': { en: 'Left out by the import', pt: 'Omitido pela importação' },
  'building.equilibrium': { en: 'Balance of loads and reactions', pt: 'Equilíbrio entre cargas e reações' },
  'building.gamma-z': { en: 'Coefficient γz', pt: 'Coeficiente γz' },
  'building.alpha': { en: 'Instability parameter α', pt: 'Parâmetro de instabilidade α' },
  'building.second-order': { en: 'Global second-order effects', pt: 'Efeitos globais de segunda ordem' },
  'building.critical-load': { en: 'Critical load factor', pt: 'Fator de carga crítica' },
  'building.drift': { en: 'Sway of the building', pt: 'Deslocamento horizontal do edifício' },
  'building.storey-drift': { en: 'Drift between floors', pt: 'Deslocamento horizontal entre pavimentos' },
  'building.static-wind': {
    en: 'Range of the static wind method',
    pt: 'Validade do método estático do vento',
  },
  'building.live-load': { en: 'Live load without patterns', pt: 'Carga variável sem alternância' },
  'member.building': { en: 'Forces from the building', pt: 'Esforços do edifício' },
  'building.under': { en: 'under {name}', pt: 'sob {name}' },
  'building.at-member': { en: 'at {member}', pt: 'em {member}' },
  'building.on-storey': { en: 'storey {storey}, at {member}', pt: 'pavimento {storey}, em {member}' },
  'building.step.limit': { en: 'Limit', pt: 'Limite' },
  'building.step.residual': {
    en: 'What the reactions leave unbalanced',
    pt: 'Parcela não equilibrada pelas reações',
  },
  'building.step.overturning': {
    en: 'Overturning moment of the horizontal loads',
    pt: 'Momento de tombamento das forças horizontais',
  },
  'building.step.added-moment': {
    en: 'Vertical loads times their sway',
    pt: 'Forças verticais vezes seus deslocamentos',
  },
  'building.step.rigidity': {
    en: 'Rigidity of the cantilever with the same sway',
    pt: 'Rigidez do pilar equivalente',
  },
  'building.step.amplification': {
    en: 'Growth of the overturning moment by P-Δ',
    pt: 'Amplificação do momento de tombamento por P-Δ',
  },
  'building.step.drift': {
    en: 'Sway from the wind, at service stiffness',
    pt: 'Deslocamento devido ao vento, com a rigidez de serviço',
  },
  'building.step.usual-period': {
    en: 'Usual period of a concrete frame',
    pt: 'Período usual de um pórtico de concreto',
  },
  'building.step.bare-period': {
    en: 'Period of the bare frame, by Rayleigh',
    pt: 'Período do pórtico sem vedações, por Rayleigh',
  },
  'building.step.live-share': {
    en: 'Live load over its limits',
    pt: 'Carga variável em relação aos seus limites',
  },
  'building.note.no-loads': { en: 'The building has no loads.', pt: 'O edifício não tem cargas.' },
  'building.note.no-push': {
    en: 'Nothing pushes the building sideways.',
    pt: 'Nada empurra o edifício lateralmente.',
  },
  'building.note.no-compression': { en: 'No column is compressed.', pt: 'Nenhum pilar está comprimido.' },
  'building.note.few-storeys': {
    en: 'γz holds from four storeys up. α and P-Δ answer for this building.',
    pt: 'γz vale a partir de quatro andares. Neste edifício valem α e P-Δ.',
  },
  'building.note.non-sway': {
    en: 'Up to 1.1 the frame is non-sway.',
    pt: 'Até 1,1 a estrutura é de nós fixos.',
  },
  'building.note.sway': {
    en: 'Above 1.1 the frame sways, and the members’ forces include P-Δ.',
    pt: 'Acima de 1,1 a estrutura é de nós móveis, e os esforços incluem P-Δ.',
  },
  'building.note.too-flexible': {
    en: 'Above 1.3 neither γz nor the approximate stiffness of 15.7.3 can be trusted. Stiffen the structure.',
    pt: 'Acima de 1,3 nem γz nem a rigidez aproximada de 15.7.3 são confiáveis. Enrijeça a estrutura.',
  },
  'building.note.alpha-sway': {
    en: 'α = {alpha} is above {limit}, so the frame sways, and the members’ forces include P-Δ.',
    pt: 'α = {alpha} supera {limit}: a estrutura é de nós móveis, e os esforços incluem P-Δ.',
  },
  'building.note.alpha-gamma': {
    en: 'α = {alpha} is above {limit}, but γz shows the frame to be non-sway.',
    pt: 'α = {alpha} supera {limit}, mas γz mostra que a estrutura é de nós fixos.',
  },
  'building.note.p-delta': {
    en: 'The members’ ultimate forces include these effects.',
    pt: 'Os esforços últimos dos elementos incluem estes efeitos.',
  },
  'building.note.first-order': {
    en: 'The frame is non-sway, so the plain model leaves these effects out.',
    pt: 'A estrutura é de nós fixos, e o modelo simples dispensa estes efeitos.',
  },
  'building.note.no-cross-wind': {
    en: 'No wind acts along the axis at {angle}°. Give it a direction in wind, or storeyLoads in a wind case.',
    pt: 'Nenhum vento atua no eixo a {angle}°. Dê-lhe uma direção em wind, ou storeyLoads em um caso de vento.',
  },
  'building.note.no-live': {
    en: 'No live load acts on the building: no placed member has loads in {names}.',
    pt: 'Nenhuma carga variável de uso atua no edifício: nenhum elemento posicionado tem cargas (loads) em {names}.',
  },
  'building.note.storey-without-live': {
    en: 'The slabs of these storeys have no live load: {names}. Give them loads in a live case, of zero if none acts.',
    pt: 'As lajes destes pavimentos não têm carga variável de uso: {names}. Dê-lhes cargas (loads) em um caso de carga acidental, nulas se nenhuma atua.',
  },
  'building.note.faint-wind': {
    en: 'The ca and widthM of {loadCase} give under a third of the force on a closed block of this plan. Correct them, or confirm them with sheltered.',
    pt: 'O ca e a widthM de {loadCase} dão menos de um terço da força em um bloco fechado com esta planta. Corrija-os, ou confirme-os com sheltered.',
  },
  'building.note.faint-loads': {
    en: 'The loads of {loadCase} overturn the building, or one of its towers, by under a third of the wind on a closed block of this plan. Correct them, or list the case in shelteredCases.',
    pt: 'As cargas de {loadCase} dão ao edifício, ou a uma de suas torres, menos de um terço do tombamento do vento em um bloco fechado com esta planta. Corrija-as, ou inclua o caso em shelteredCases.',
  },
  'building.note.under-the-map': {
    en: 'v0 is under 30 m/s, the lowest on the map of NBR 6123. Correct it, or confirm each direction with sheltered.',
    pt: 'v0 é inferior a 30 m/s, a menor do mapa da NBR 6123. Corrija-a, ou confirme cada direção com sheltered.',
  },
  'building.limit.sheltered': {
    en: 'The project says that these winds are as light as given, so they are not compared with the wind on a closed block: {names}.',
    pt: 'O projeto declara que estes ventos são tão fracos quanto informado, e eles não são comparados ao vento em um bloco fechado: {names}.',
  },
  'building.note.calm-roof': {
    en: 'No wind acts on the roof over {member}, at storey {storey}. Give wind, or storeyLoads there in a wind case.',
    pt: 'Nenhum vento atua na cobertura sobre {member}, no pavimento {storey}. Informe wind, ou storeyLoads nela em um caso de vento.',
  },
  'building.limit.idle': {
    en: 'These load cases put no load on the building: {names}.',
    pt: 'Estes casos de carga não carregam o edifício: {names}.',
  },
  'building.note.no-wind': {
    en: 'No wind acts on the building, and 11.4.1.2 asks for it. Give wind, or storeyLoads in a wind case.',
    pt: 'Nenhum vento atua no edifício, e 11.4.1.2 o exige. Informe wind, ou storeyLoads em um caso de vento.',
  },
  'building.note.dynamic': {
    en: 'With a period of about {period} s the static method is not enough: the wind needs a dynamic analysis. Once the wind cases cover its forces, set dynamicWind. If the true period is shorter, give periodS.',
    pt: 'Com período de cerca de {period} s o método estático não basta: o vento exige análise dinâmica. Quando os casos de vento cobrirem suas forças, marque dynamicWind. Se o período real for menor, informe periodS.',
  },
  'building.note.dynamic-covered': {
    en: 'The project says that its wind cases cover the dynamic response, which is not computed here.',
    pt: 'O projeto declara que seus casos de vento cobrem a resposta dinâmica, que não é calculada aqui.',
  },
  'building.note.bare-period': {
    en: 'The bare frame has a period of {period} s. The static method relies here on the walls’ stiffness.',
    pt: 'O pórtico sem vedações tem período de {period} s. O método estático conta aqui com a rigidez das paredes.',
  },
  'building.note.pattern': {
    en: 'The live load on {member} is above 5 kN/m² or half of its total, so it must be patterned. Split it into load cases on alternate spans, and set livePatterned.',
    pt: 'A carga variável em {member} supera 5 kN/m² ou metade do total, e exige alternância. Divida-a em casos de carga em vãos alternados, e marque livePatterned.',
  },
  'building.note.patterned': {
    en: 'The project says that its load cases pattern the live load.',
    pt: 'O projeto declara que seus casos de carga alternam a carga variável.',
  },
  'building.note.left-out': {
    en: 'Not in the model, and not yet accepted: {what} ({count}).',
    pt: 'Fora do modelo, e ainda não aceito: {what} ({count}).',
  },
  'building.note.worded': { en: '{en}', pt: '{pt}' },
  'building.note.accepted': {
    en: 'Not in the model, and accepted: {what} ({count}).',
    pt: 'Fora do modelo, e aceito: {what} ({count}).',
  },
  'building.doubt.waiting': {
    en: 'The building has not been analysed since it last changed.',
    pt: 'O edifício não foi analisado desde a última alteração.',
  },
  'building.doubt.no-forces': {
    en: 'The building gives no forces. {cause}',
    pt: 'O edifício não fornece esforços. {cause}',
  },
  'building.doubt.fails': {
    en: 'The building fails its own check: {check}.',
    pt: 'O edifício não atende à sua verificação: {check}.',
  },
  'building.doubt.incomplete': {
    en: 'A check of the building is still open: {check}.',
    pt: 'Uma verificação do edifício está pendente: {check}.',
  },
  'building.doubt.no-bars': { en: 'It has no reinforcement yet.', pt: 'Ainda não tem armadura.' },
  'building.doubt.cambers': {
    en: 'It gives {found} cambers, and the building gives it {expected} spans, so they are not counted.',
    pt: 'Informa {found} contraflechas, e o edifício lhe dá {expected} vãos; por isso não são consideradas.',
  },
  'building.variant.imported': { en: 'with the imported forces', pt: 'com os esforços importados' },
  'building.variant.stiff': {
    en: 'with the beams that carry columns uncracked',
    pt: 'com as vigas de transição não fissuradas',
  },
  'building.variant.reversed': { en: 'with the wind reversed', pt: 'com o vento invertido' },
  'building.variant.eccentric': { en: 'with the wind off centre', pt: 'com o vento excêntrico' },
  'building.variant.plumb': { en: 'out of plumb', pt: 'com desaprumo' },
  'building.variant.after': { en: '{place}, {variant}', pt: '{place}, {variant}' },
  'building.limit.plain': {
    en: 'The plain model has centre lines and rigid point joints, with no shear strain and no construction sequence.',
    pt: 'O modelo simples tem eixos e nós rígidos pontuais, sem deformação por cortante nem sequência construtiva.',
  },
  'building.limit.full': {
    en: 'The full model has rigid joint zones in beams and shear strain in columns. Columns do not shorten under permanent loads, which stands for the construction sequence.',
    pt: 'O modelo completo tem trechos rígidos nas vigas e deformação por cortante nos pilares. Os pilares não encurtam sob cargas permanentes, o que representa a sequência construtiva.',
  },
  'building.limit.plates': {
    en: 'Slabs bend as plates on the axes of their beams, with no flange action, and are rigid in their plane. Their forces as diaphragms are not verified.',
    pt: 'As lajes fletem como placas nos eixos das vigas, sem mesa colaborante, e são rígidas no seu plano. Seus esforços como diafragma não são verificados.',
  },
  'building.limit.slabs': {
    en: 'Slabs are rigid in their plane, add no bending stiffness, and load their nearest supports. Their forces as diaphragms are not verified.',
    pt: 'As lajes são rígidas no seu plano, não somam rigidez à flexão e carregam os apoios mais próximos. Seus esforços como diafragma não são verificados.',
  },
  'building.limit.one-sense': {
    en: 'A wind is given in one sense only, and the plain model does not reverse it.',
    pt: 'Um vento foi dado em um só sentido, e o modelo simples não o inverte.',
  },
  'building.limit.centred': {
    en: 'The wind has no eccentricity, and the plain model adds none.',
    pt: 'O vento não tem excentricidade, e o modelo simples não a acrescenta.',
  },
  'building.limit.imposed': {
    en: 'The model takes no imposed strains or movements: {names} act only through the forces given for them.',
    pt: 'O modelo não recebe deformações nem deslocamentos impostos: {names} atuam apenas pelas forças informadas.',
  },
  'building.limit.general': {
    en: 'Foundations, stairs, earthquake, fire, the warping of cores and the inside of joints are not verified.',
    pt: 'Fundações, escadas, sismo, incêndio, empenamento de núcleos e o interior dos nós não são verificados.',
  },
  'building.table.wind': { en: 'Wind by storey', pt: 'Vento por pavimento' },
  'building.table.plumb': { en: 'Out-of-plumb against the wind', pt: 'Desaprumo em relação ao vento' },
  'building.table.stability': { en: 'Global stability', pt: 'Estabilidade global' },
  'building.table.drift': { en: 'Sway', pt: 'Deslocamentos horizontais' },
  'building.table.comparison': {
    en: 'The model’s forces beside the imported ones',
    pt: 'Esforços do modelo ao lado dos importados',
  },
  'building.table.comparison-note': {
    en: 'A row is flagged when the imported value differs by over {threshold}% from the model’s at both stiffnesses. Differences that are small beside the member’s largest force are not flagged.',
    pt: 'Uma linha é sinalizada quando o valor importado difere mais de {threshold}% do modelo nas duas rigidezes. Diferenças pequenas diante do maior esforço do elemento não são sinalizadas.',
  },
  'building.heading.loadCase': { en: 'Load case', pt: 'Caso de carga' },
  'building.heading.storey': { en: 'Storey', pt: 'Pavimento' },
  'building.heading.combination': { en: 'Combination', pt: 'Combinação' },
  'building.heading.column': { en: 'Column', pt: 'Pilar' },
  'building.heading.applied': { en: 'Applied', pt: 'Aplicado' },
  'building.heading.member': { en: 'Member', pt: 'Elemento' },
  'building.heading.effect': { en: 'Force', pt: 'Esforço' },
  'building.heading.service': { en: 'Model, service', pt: 'Modelo, serviço' },
  'building.heading.ultimate': { en: 'Model, ultimate', pt: 'Modelo, último' },
  'building.heading.imported': { en: 'Imported', pt: 'Importado' },
  'building.heading.difference': { en: 'Difference', pt: 'Diferença' },
  'building.heading.flag': { en: 'Flag', pt: 'Sinal' },
  'building.name': { en: 'Building', pt: 'Edifício' },
  'building.flagged': {
    en: 'Imported forces that differ from the model’s: {count}. `estribo analyse` lists them.',
    pt: 'Esforços importados que diferem dos do modelo: {count}. `estribo analyse` os lista.',
  },
  'building.overall': { en: 'Whole height', pt: 'Altura total' },
  'building.yes': { en: 'Yes', pt: 'Sim' },
  'building.no': { en: 'No', pt: 'Não' },
  'building.envelope': { en: 'Ultimate envelope', pt: 'Envoltória última' },
  'building.flag.lower': { en: 'Imported is smaller', pt: 'Importado é menor' },
  'building.flag.higher': { en: 'Imported is larger', pt: 'Importado é maior' },
  'building.flag.opposite': { en: 'Opposite sign', pt: 'Sinal oposto' },
  'building.flag.missing': { en: 'Not imported', pt: 'Não importado' },
  'building.effect.foundation': { en: '{effect} on the foundation', pt: '{effect} na fundação' },
  'building.effect.base': { en: '{effect} at the base', pt: '{effect} na base' },
  'building.effect.top': { en: '{effect} at the top', pt: '{effect} no topo' },
  'building.effect.sagging': { en: 'Sagging in span {span}', pt: 'Momento positivo no vão {span}' },
  'building.effect.hogging': { en: 'Hogging in span {span}', pt: 'Momento negativo no vão {span}' },
  'building.effect.shear': { en: 'Shear in span {span}', pt: 'Cortante no vão {span}' },
} satisfies Catalogue;
