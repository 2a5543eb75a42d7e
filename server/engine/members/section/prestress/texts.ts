import { type Catalogue, textMaker } from '../../../core/text.ts';

export const prestressTexts = {
  'prestress.decompression': { en: 'Decompression (ELS-D)', pt: 'Descompressão (ELS-D)' },
  'prestress.crack-formation': { en: 'Crack formation (ELS-F)', pt: 'Formação de fissuras (ELS-F)' },
  'prestress.compression': { en: 'Compression in service', pt: 'Compressão em serviço' },
  'prestress.crack-width': { en: 'Crack width (ELS-W)', pt: 'Abertura de fissuras (ELS-W)' },
  'prestress.level': { en: 'Level of prestress', pt: 'Nível de protensão' },
  'prestress.tendon-stress': { en: 'Stress in the tendons', pt: 'Tensão nos cabos' },
  'prestress.transfer': { en: 'Resistance at transfer', pt: 'Resistência no ato da protensão' },
  'prestress.counted-once': { en: 'Prestress counted once', pt: 'Protensão considerada uma só vez' },
  'prestress.bond': { en: 'Bond of pretensioned tendons', pt: 'Aderência dos cabos pré-tracionados' },
  'prestress.concrete-class': { en: 'Class of prestressed concrete', pt: 'Classe do concreto protendido' },
  'prestress.level.partial': { en: 'Partial prestress.', pt: 'Protensão parcial.' },
  'prestress.level.limited': { en: 'Limited prestress.', pt: 'Protensão limitada.' },
  'prestress.level.complete': { en: 'Complete prestress.', pt: 'Protensão completa.' },
  'prestress.place.corner': { en: 'At ({x}; {y}) cm', pt: 'Em ({x}; {y}) cm' },
  'prestress.note.no-service': {
    en: 'Data missing: `forces` has no characteristic load case, so there is no service combination.',
    pt: 'Faltam dados: `forces` não tem caso de carga característico, e não há combinação de serviço.',
  },
  'prestress.note.system': {
    en: 'Data missing: this holds for one system of prestress and not for the other. State `prestress.system`.',
    pt: 'Faltam dados: atende em um sistema de protensão e não no outro. Informe `prestress.system`.',
  },
  'prestress.note.no-transfer': {
    en: 'Data missing: state `prestress.transfer`, and `initialStressMPa` for each tendon.',
    pt: 'Faltam dados: informe `prestress.transfer` e o `initialStressMPa` de cada cabo.',
  },
  'prestress.note.no-losses': {
    en: 'Data missing: {stressMPa} MPa is within 5% of the initial stress or of the jacking limit. Give `stressMPa` after all losses.',
    pt: 'Faltam dados: {stressMPa} MPa fica a menos de 5% da tensão inicial ou do limite de protensão. Informe `stressMPa` após todas as perdas.',
  },
  'prestress.note.twice': {
    en: 'The tendons already give P and P·e, and the load case {name} may give them again. If it holds the secondary effects alone, state `prestress.secondaryOnly`.',
    pt: 'Os cabos já fornecem P e P·e, e o caso de carga {name} pode fornecê-los de novo. Se ele contém só os efeitos hiperestáticos, informe `prestress.secondaryOnly`.',
  },
  'prestress.note.sleeved': {
    en: 'A pretensioned strand has no force where it is not bonded. Take it out of `tendons`, or correct `prestress.system`.',
    pt: 'Uma cordoalha pré-tracionada não tem força onde não é aderente. Retire-a de `tendons`, ou corrija `prestress.system`.',
  },
  'prestress.note.secondary': {
    en: 'The prestress load cases are stated to hold the secondary effects alone.',
    pt: 'Declarou-se que os casos de protensão contêm só os efeitos hiperestáticos.',
  },
  'prestress.note.uncracked': { en: 'The section does not crack.', pt: 'A seção não fissura.' },
  'prestress.note.no-equilibrium': {
    en: 'The cracked section cannot carry the service forces.',
    pt: 'A seção fissurada não resiste aos esforços de serviço.',
  },
  'prestress.note.no-bars': {
    en: 'Data missing: the section cracks, and `bars` has none near the stretched face to control the width.',
    pt: 'Faltam dados: a seção fissura, e `bars` não tem barra junto à face tracionada que controle a abertura.',
  },
  'prestress.limit.design-cases': {
    en: 'The design load cases take no part in the service checks.',
    pt: 'Os casos de carga de cálculo não entram nas verificações de serviço.',
  },
  'prestress.limit.section': {
    en: 'A lone section is verified for axial force and bending only. Shear, torsion, slenderness, deflection, ductility, minimum steel and detailing are not checked.',
    pt: 'Uma seção isolada é verificada apenas à força normal e à flexão. Cortante, torção, esbeltez, flecha, dutilidade, armadura mínima e detalhamento não são verificados.',
  },
  'prestress.limit': {
    en: 'Prestress: losses are an input. Cover to the tendons, anchorage zones and fatigue are not checked.',
    pt: 'Protensão: as perdas são um dado. O cobrimento dos cabos, as zonas de ancoragem e a fadiga não são verificados.',
  },
  'prestress.step.prestrain': { en: 'Pre-strain of the largest tendon', pt: 'Pré-alongamento do maior cabo' },
  'prestress.step.gain': {
    en: 'Gain in stress of unbonded tendons',
    pt: 'Acréscimo de tensão dos cabos não aderentes',
  },
  'prestress.step.force': { en: 'Final prestressing force', pt: 'Força final de protensão' },
  'prestress.step.cracking': { en: 'Tension at which cracks form', pt: 'Tração de formação de fissuras' },
  'prestress.step.net': {
    en: 'Stress from prestress and loads, compression positive',
    pt: 'Tensão da protensão e das cargas, compressão positiva',
  },
  'prestress.step.compression-limit': { en: 'Limit of compression', pt: 'Limite de compressão' },
  'prestress.step.bar-stress': { en: 'Stress in the bar, in stage II', pt: 'Tensão na barra, no estádio II' },
  'prestress.step.jacking': { en: 'Largest jacking stress', pt: 'Tensão máxima de estiramento' },
  'prestress.step.stress-limit': {
    en: 'Largest stress after the immediate losses',
    pt: 'Tensão máxima após as perdas imediatas',
  },
  'prestress.step.transfer-force': {
    en: 'Design force at transfer',
    pt: 'Força de cálculo no ato da protensão',
  },
  'prestress.step.most-force': {
    en: 'Largest force that the section bears, with larger tendons at the same stresses',
    pt: 'Maior força que a seção suporta, com cabos maiores sob as mesmas tensões',
  },
  'prestress.problem.outside': {
    en: 'The tendon at ({x}; {y}) cm is outside the concrete.',
    pt: 'O cabo em ({x}; {y}) cm está fora do concreto.',
  },
  'prestress.problem.gains': {
    en: 'must be at least the final stress, {stressMPa} MPa',
    pt: 'deve ser ao menos a tensão final, {stressMPa} MPa',
  },
} satisfies Catalogue;

export const text = textMaker<typeof prestressTexts>();
