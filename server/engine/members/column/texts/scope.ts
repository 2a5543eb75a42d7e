import type { Catalogue } from '../../../core/text.ts';

/** What a column's verdict rests on, and what it leaves out. */
export const scopeTexts = {
  'column.creep': { en: 'Creep above λ = 90', pt: 'Fluência acima de λ = 90' },
  'column.effective-length': {
    en: 'Effective length of a cantilever',
    pt: 'Comprimento equivalente do pilar em balanço',
  },
  'column.biaxial': { en: 'Biaxial bending by the General Method', pt: 'Flexão oblíqua pelo método geral' },
  'column.note.creep': {
    en: 'Creep is required at λ = {slenderness}. No concrete in the table of 8.2.11 has φ below {least}.',
    pt: 'A fluência é obrigatória com λ = {slenderness}. Nenhum concreto da tabela de 8.2.11 tem φ menor que {least}.',
  },
  'column.note.least-creep': {
    en: 'Creep is required at λ = {slenderness}, and φ = {phi} was given. It fails even with φ = {least}, the least in the table of 8.2.11.',
    pt: 'A fluência é obrigatória com λ = {slenderness}, e foi informado φ = {phi}. Não atende nem com φ = {least}, o menor da tabela de 8.2.11.',
  },
  'column.low-creep': {
    en: 'Data missing: creep is required at λ = {slenderness}, and φ = {phi} is below any in the table of 8.2.11. Give `creep` of at least {least}, or `creepTable`.',
    pt: 'Faltam dados: a fluência é obrigatória com λ = {slenderness}, e φ = {phi} é menor que qualquer valor da tabela de 8.2.11. Informe `creep` de pelo menos {least}, ou `creepTable`.',
  },
  'column.note.length-overruled': {
    en: 'Where its top is free a cantilever has ℓe = 2ℓ, so {length} m was used in place of the shorter `effectiveLengthM`.',
    pt: 'Onde o topo é livre, o pilar em balanço tem ℓe = 2ℓ: usou-se {length} m em lugar do `effectiveLengthM` menor.',
  },
  'column.note.twice-the-length': {
    en: 'Verified again with ℓe = 2ℓ = {length} m for {axis}.',
    pt: 'Verificado de novo com ℓe = 2ℓ = {length} m para {axis}.',
  },
  'column.short-length': {
    en: 'Data missing: it does not pass with ℓe = 2ℓ = {length} m for {axis}. If its top is held in that plane, say so in `heldAtTop`.',
    pt: 'Faltam dados: não atende com ℓe = 2ℓ = {length} m para {axis}. Se o topo é travado nesse plano, informe `heldAtTop`.',
  },
  'column.gamma-f3': { en: 'Resistance with the standard’s γf3', pt: 'Resistência com o γf3 da norma' },
  'column.note.gamma-f3': {
    en: 'Verified again with γf3 = {most}, since the {given} that was given lessens the second-order effects.',
    pt: 'Verificado de novo com γf3 = {most}, pois o valor informado, {given}, reduz os efeitos de segunda ordem.',
  },
  'column.note.biaxial': {
    en: 'For biaxial bending, the standard column is named only for rectangles up to λ = 90.',
    pt: 'Na flexão oblíqua, o pilar-padrão só é previsto para retângulos até λ = 90.',
  },
  'column.governing.compression': { en: 'axial compression', pt: 'compressão axial' },
  'column.governing.tension': { en: 'axial tension', pt: 'tração axial' },
  'column.governing.eccentric': {
    en: 'axial force at this eccentricity',
    pt: 'força normal nesta excentricidade',
  },
  'column.governing.load-factor': {
    en: 'design loads over the share carried',
    pt: 'cargas de cálculo sobre a fração resistida',
  },
  'column.governing.stiffness': {
    en: 'κmin over κ, as shares of κmin',
    pt: 'κmín sobre κ, em frações de κmín',
  },
  'column.limit.scope': {
    en: 'There is no rule for the anchorage of the bars at the foundation and the top, for joints, for service states or for fire.',
    pt: 'Não há regra para a ancoragem das barras na fundação e no topo, para os nós, para os estados de serviço nem para incêndio.',
  },
  'column.limit.global': {
    en: 'The end forces are taken to include global second-order effects and the global imperfection.',
    pt: 'Admite-se que os esforços nas extremidades incluam os efeitos globais de 2ª ordem e a imperfeição global.',
  },
  'column.limit.laps': {
    en: 'No `lap` is stated, so the splices of the bars are not verified.',
    pt: 'Não foi informado `lap`, e as emendas das barras não são verificadas.',
  },
  'column.limit.crowded-laps': {
    en: 'No `lap` is stated, so the splices of the bars are not verified. Lapping more than {percent}% of them at one section would pass the 8% limit.',
    pt: 'Não foi informado `lap`, e as emendas das barras não são verificadas. Emendar mais de {percent}% delas na mesma seção excederia o limite de 8%.',
  },
  'column.limit.lap-spacing': {
    en: 'The clear spacing between lapped bars, and the tie 4φ past each end of a lap, are not verified.',
    pt: 'Não se verificam o espaçamento livre entre barras emendadas nem o estribo a 4φ além de cada extremidade da emenda.',
  },
  'column.limit.effective-length': {
    en: 'The restraint that shortens the effective length is taken as given.',
    pt: 'O travamento que reduz o comprimento equivalente é tomado como informado.',
  },
  'column.limit.sustained-share': {
    en: 'The creep eccentricity takes only {share} of the factored forces as sustained, as given. The usual share is {usual}.',
    pt: 'A excentricidade de fluência toma como permanente apenas {share} dos esforços majorados, como informado. A fração usual é {usual}.',
  },
  'column.limit.shared-cross-ties': {
    en: 'Each cross tie is taken to hook round the stirrup and hold the bars beside it. Holding each bar by its own tie takes {count}.',
    pt: 'Admite-se que cada estribo suplementar envolva o estribo principal e proteja as barras vizinhas. Proteger cada barra com o seu exige {count}.',
  },
  'column.limit.skew-cross-ties': {
    en: 'Each cross tie is taken to hold bars on both faces, but these bars do not face each other. Ties square to the faces take {count}.',
    pt: 'Admite-se que cada estribo suplementar proteja barras das duas faces, mas estas barras não estão frente a frente. Com estribos perpendiculares às faces são necessários {count}.',
  },
  'column.limit.two-shears': {
    en: 'Large shears act along x and y together. The standard has no rule that combines them, and each is verified alone.',
    pt: 'Há cortantes elevados simultâneos em x e y. A norma não tem regra que os combine, e cada um é verificado isoladamente.',
  },
} satisfies Catalogue;
