import { type Catalogue, textMaker } from '../core/text.ts';

const problemTexts = {
  'section.flange-narrow': {
    en: 'The flange must be at least as wide as the web, {web} cm.',
    pt: 'A mesa deve ter ao menos a largura da alma, {web} cm.',
  },
  'section.flange-thick': {
    en: 'The flange must be thinner than the overall height, {height} cm.',
    pt: 'A mesa deve ser menos espessa que a altura total, {height} cm.',
  },
  'section.leg-wide': {
    en: 'The upright leg must be narrower than the overall width, {width} cm.',
    pt: 'A aba vertical deve ser mais estreita que a largura total, {width} cm.',
  },
  'section.bore-wide': {
    en: 'The inner diameter must be less than the outer one, {diameter} cm.',
    pt: 'O diâmetro interno deve ser menor que o externo, {diameter} cm.',
  },
  'section.ring-degenerate': {
    en: 'These vertices enclose no area, or less than 1 cm².',
    pt: 'Estes vértices não delimitam área, ou delimitam menos de 1 cm².',
  },
  'section.ring-crossed': {
    en: 'The contour crosses or touches itself: see the sides that start at ({ax}; {ay}) and at ({bx}; {by}).',
    pt: 'O contorno cruza ou toca a si mesmo: veja os lados que partem de ({ax}; {ay}) e de ({bx}; {by}).',
  },
  'section.hole-outside': {
    en: 'The hole must lie inside the outline, without touching it.',
    pt: 'O vazio deve ficar dentro do contorno, sem tocá-lo.',
  },
  'section.holes-overlap': {
    en: 'The hole overlaps or touches holesCm[{other}].',
    pt: 'O vazio se sobrepõe a holesCm[{other}] ou o toca.',
  },
  'section.off-origin': {
    en: 'Coordinates start at the bottom left of the bounding box, but that corner of this outline is at ({x}; {y}). Move it to (0; 0) and place the bars from there.',
    pt: 'As coordenadas partem do canto inferior esquerdo do retângulo envolvente, mas neste contorno ele está em ({x}; {y}). Leve-o para (0; 0) e posicione as barras a partir dali.',
  },
  'section.bar-outside': {
    en: 'The bar at ({x}; {y}) cm is outside the concrete.',
    pt: 'A barra em ({x}; {y}) cm está fora do concreto.',
  },
  'section.bar-protrudes': {
    en: 'The bar at ({x}; {y}) cm sticks out of the concrete by {excess} cm.',
    pt: 'A barra em ({x}; {y}) cm fica {excess} cm para fora do concreto.',
  },
  'section.bars-overlap': {
    en: 'The bar at ({x}; {y}) cm overlaps bars[{other}].',
    pt: 'A barra em ({x}; {y}) cm se sobrepõe a bars[{other}].',
  },
} satisfies Catalogue;

const checkTexts = {
  'section.resistance': {
    en: 'Resistance to axial force and bending',
    pt: 'Resistência à força normal e à flexão',
  },
  'section.domain': { en: 'Domain {domain}.', pt: 'Domínio {domain}.' },
  'section.compression-governs': {
    en: 'The axial force governs, in compression.',
    pt: 'Governa a força normal de compressão.',
  },
  'section.tension-governs': {
    en: 'The axial force governs, in tension.',
    pt: 'Governa a força normal de tração.',
  },
  'section.no-moment-resistance': {
    en: 'The section resists no moment at this axial force.',
    pt: 'A seção não resiste a momento algum com esta força normal.',
  },
  'section.eccentric': {
    en: 'The steel is not symmetric, and the section cannot carry this axial force with these moments. The capacity is the force that it carries at the same eccentricity.',
    pt: 'A armadura não é simétrica, e a seção não resiste a esta força normal com estes momentos. A capacidade é a força a que ela resiste com a mesma excentricidade.',
  },
  'section.relies-on-moment': {
    en: 'Under {combination} the section would fail without its moment: the steel is not symmetric.',
    pt: 'Em {combination} a seção não resistiria sem o seu momento: a armadura não é simétrica.',
  },
  'section.plain-concrete': { en: 'Plain concrete', pt: 'Concreto simples' },
  'section.no-bars': {
    en: 'Outside the method’s range: with no `bars` this is plain concrete, whose rules are not applied.',
    pt: 'Fora do campo do método: sem `bars`, este é concreto simples, cujas regras não são aplicadas.',
  },
  'section.limit': {
    en: 'A lone section is verified for axial force and bending only. Shear, torsion, slenderness, minimum and maximum steel, detailing, durability and service states need a beam or a column.',
    pt: 'Uma seção isolada é verificada apenas à força normal e à flexão. Cortante, torção, esbeltez, armaduras mínima e máxima, detalhamento, durabilidade e estados de serviço exigem uma viga ou um pilar.',
  },
  'section.plain': {
    en: 'The section has no bars. Plain concrete has rules of its own (section 24), which are not verified.',
    pt: 'A seção não tem barras. O concreto simples tem regras próprias (seção 24), que não são verificadas.',
  },
  'section.step.n': { en: 'Design axial force', pt: 'Força normal de cálculo' },
  'section.step.moment': { en: 'Resultant design moment', pt: 'Momento resultante de cálculo' },
  'section.step.compression': { en: 'Resistance to compression', pt: 'Resistência à compressão' },
  'section.step.tension': { en: 'Resistance to tension', pt: 'Resistência à tração' },
  'section.step.eccentric': {
    en: 'Axial resistance at the same eccentricity',
    pt: 'Força normal resistente com a mesma excentricidade',
  },
  'section.step.axis-angle': {
    en: 'Direction of the compressed side, from +y towards +x',
    pt: 'Direção do lado comprimido, de +y para +x',
  },
  'section.step.depth': { en: 'Depth of the neutral axis', pt: 'Profundidade da linha neutra' },
  'section.step.concrete-strain': {
    en: 'Shortening of the most compressed fibre',
    pt: 'Encurtamento da fibra mais comprimida',
  },
  'section.step.steel-strain': {
    en: 'Elongation of the furthest bar',
    pt: 'Alongamento da barra mais afastada',
  },
  'section.step.resistance': {
    en: 'Moment resisted, in domain {domain}',
    pt: 'Momento resistente, no domínio {domain}',
  },
  'section.step.utilisation': { en: 'Utilisation', pt: 'Utilização' },
} satisfies Catalogue;

const figureTexts = {
  'section.figure.drawing': { en: 'Section', pt: 'Seção' },
  'section.figure.strains': {
    en: 'Strains at the resistance: domain {domain}',
    pt: 'Deformações na ruptura: domínio {domain}',
  },
  'section.figure.moment-curve': {
    en: 'Mx–My resistance at N = {n} kN',
    pt: 'Resistência Mx–My com N = {n} kN',
  },
  'section.figure.interaction': {
    en: 'N–M resistance, with the moment at {angle}° from +Mx',
    pt: 'Resistência N–M, com o momento a {angle}° de +Mx',
  },
  'section.figure.moment-curvature': {
    en: 'Moment–curvature at N = {n} kN',
    pt: 'Momento–curvatura com N = {n} kN',
  },
  'section.figure.length': { en: '{value} cm', pt: '{value} cm' },
  'section.figure.bar': { en: 'φ{diameter}', pt: 'φ{diameter}' },
  'section.figure.per-mille': { en: '{value}‰', pt: '{value}‰' },
  'section.figure.stirrups': { en: 'Stirrups', pt: 'Estribos' },
  'section.figure.tendons': { en: 'Tendons', pt: 'Cabos' },
  'section.figure.compressed': { en: 'Compressed', pt: 'Comprimido' },
  'section.figure.neutral-axis': { en: 'Neutral axis', pt: 'Linha neutra' },
  'section.figure.strain': {
    en: 'Strain, shortening positive (‰)',
    pt: 'Deformação, encurtamento positivo (‰)',
  },
  'section.figure.depth': { en: 'Depth (cm)', pt: 'Profundidade (cm)' },
  'section.figure.resistance': { en: 'Resistance', pt: 'Resistência' },
  'section.figure.passing': { en: 'Combinations', pt: 'Combinações' },
  'section.figure.failing': { en: 'Combinations that fail', pt: 'Combinações que não atendem' },
  'section.table.combinations': { en: 'Ultimate combinations', pt: 'Combinações últimas' },
  'section.table.combination': { en: 'Combination', pt: 'Combinação' },
  'section.table.domain': { en: 'Domain', pt: 'Domínio' },
  'section.table.properties': { en: 'Properties of the section', pt: 'Propriedades da seção' },
  'section.table.stages': { en: 'Stages I and II, about x', pt: 'Estádios I e II, em torno de x' },
  'section.table.face': { en: 'Compressed face', pt: 'Face comprimida' },
  'section.table.top': { en: 'Top', pt: 'Superior' },
  'section.table.bottom': { en: 'Bottom', pt: 'Inferior' },
  'section.table.stages-note': {
    en: 'Transformed into concrete with Es/Ecs = {ratio}, with no axial force.',
    pt: 'Seção homogeneizada com Es/Ecs = {ratio}, sem força normal.',
  },
} satisfies Catalogue;

export const sectionTexts = { ...problemTexts, ...checkTexts, ...figureTexts };

export const text = textMaker<typeof sectionTexts>();
