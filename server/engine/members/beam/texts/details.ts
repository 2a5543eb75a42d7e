import type { Catalogue } from '../../../core/text.ts';

/** Of anchorage, laps, hangers, flanges, restraint and the limits. */
export const detailTexts = {
  'beam.interior-anchorage': {
    en: 'Anchorage in the interior support',
    pt: 'Ancoragem no apoio intermediário',
  },
  'beam.hooks': { en: 'Hooks on plain bars', pt: 'Ganchos em barras lisas' },
  'beam.lap': { en: 'Lap length', pt: 'Comprimento de traspasse' },
  'beam.lap-share': {
    en: 'Share of bars lapped at one section',
    pt: 'Proporção de barras emendadas na mesma seção',
  },
  'beam.lap-ties': { en: 'Ties along the lap', pt: 'Armadura transversal na emenda' },
  'beam.hanger-steel': { en: 'Hanger steel', pt: 'Armadura de suspensão' },
  'beam.flange-steel': { en: 'Flange-to-web steel', pt: 'Armadura de ligação mesa-alma' },
  'beam.flange-shear': { en: 'Flange-to-web shear: struts', pt: 'Ligação mesa-alma: bielas' },
  'beam.lateral-stability': { en: 'Lateral stability', pt: 'Instabilidade lateral' },
  'beam.compression-bars': {
    en: 'Stirrups round the compression bars',
    pt: 'Estribos que travam a armadura comprimida',
  },
  'beam.compression-bar-legs': {
    en: 'Stirrup legs for the compression bars',
    pt: 'Ramos que travam a armadura comprimida',
  },
  'beam.note.held-bars': {
    en: 'Compression bars in a row, against those that the legs hold.',
    pt: 'Barras comprimidas em uma camada, comparadas com as que os ramos travam.',
  },
  'beam.corner-bars': { en: 'Bars in the corners of the stirrups', pt: 'Barras nos cantos dos estribos' },
  'beam.concrete-class': {
    en: 'Concrete class for the exposure',
    pt: 'Classe do concreto para a agressividade',
  },
  'beam.stations': { en: 'Statics of the given forces', pt: 'Estática dos esforços informados' },
  'beam.slab-bars-to-supports': {
    en: 'Bottom bars past the supports’ axes',
    pt: 'Armadura inferior além do eixo dos apoios',
  },
  'beam.slab-cantilever-steel': {
    en: 'Bottom steel of a cantilever slab',
    pt: 'Armadura inferior de laje em balanço',
  },
  'beam.place.tip-top': { en: 'Tip, top, x = {x} m', pt: 'Ponta do balanço, face superior, x = {x} m' },
  'beam.place.tip-bottom': { en: 'Tip, bottom, x = {x} m', pt: 'Ponta do balanço, face inferior, x = {x} m' },
  'beam.place.support-from': {
    en: 'Support {number}, from span {span}',
    pt: 'Apoio {number}, vindo do vão {span}',
  },
  'beam.governing.tie-steel': { en: 'steel to be anchored', pt: 'armadura a ancorar' },
  'beam.step.adaptable-shear': {
    en: 'Largest shear on a twisted length of up to 2h',
    pt: 'Cortante máximo em trecho torcido de até 2h',
  },
  'beam.step.steel-to-anchor': { en: 'Steel that the moment needs', pt: 'Armadura necessária ao momento' },
  'beam.step.to-the-tip': {
    en: 'Length past the shifted section',
    pt: 'Comprimento disponível além da seção decalada',
  },
  'beam.step.past-interior-face': { en: 'Needed past the face', pt: 'Necessário além da face' },
  'beam.step.lapped-share': { en: 'Bars lapped at this section', pt: 'Barras emendadas nesta seção' },
  'beam.step.lap-ties': {
    en: 'Ties needed in each part of the lap',
    pt: 'Armadura transversal em cada trecho da emenda',
  },
  'beam.step.hanger-steel': { en: 'Hanger steel needed', pt: 'Armadura de suspensão necessária' },
  'beam.step.spare-stirrups': {
    en: 'Stirrups beyond shear and torsion',
    pt: 'Estribos excedentes ao cortante e à torção',
  },
  'beam.step.added-hangers': { en: 'Added stirrups', pt: 'Estribos adicionais' },
  'beam.step.flange-flow': {
    en: 'Shear between an overhang and the web',
    pt: 'Cisalhamento entre a aba e a alma',
  },
  'beam.step.flange-steel': { en: 'Steel across the joint', pt: 'Armadura transversal à ligação' },
  'beam.step.least-compressed-width': {
    en: 'Least width of the compressed zone',
    pt: 'Largura mínima da zona comprimida',
  },
  'beam.step.effective-flange': { en: 'Effective width of the flange', pt: 'Largura colaborante da mesa' },
  'beam.step.permanent-moment': { en: 'Moment of the permanent load', pt: 'Momento da carga permanente' },
  'beam.step.cantilever-bottom': { en: 'Bottom steel needed', pt: 'Armadura inferior necessária' },
  'beam.step.least-class': { en: 'Least class of Table 7.1', pt: 'Classe mínima da Tabela 7.1' },
  'beam.step.plain-cracking-moment': {
    en: 'Halved for plain bars',
    pt: 'Reduzido à metade para barras lisas',
  },
  'beam.note.tie-too-weak': {
    en: 'The bars that reach this end have {provided} cm², and the force needs {needed} cm².',
    pt: 'As barras que chegam a esta extremidade têm {provided} cm², e a força exige {needed} cm².',
  },
  'beam.note.confined-hook': {
    en: 'The hooks have 7 cm of side cover and the live load seldom peaks, so only the bend must fit.',
    pt: 'Os ganchos têm 7 cm de cobrimento lateral e a carga acidental raramente é máxima: basta caber o gancho.',
  },
  'beam.note.bare-hook': {
    en: 'The hooks earn nothing under less than three diameters of side cover. Give `hookCoverCm` or `supportKinds` if the support covers them more.',
    pt: 'Os ganchos não contam com cobrimento lateral inferior a três diâmetros. Informe `hookCoverCm` ou `supportKinds` se o apoio os cobre mais.',
  },
  'beam.note.surplus-bars': {
    en: 'Bars that are not needed here are left out.',
    pt: 'As barras desnecessárias aqui não são contadas.',
  },
  'beam.note.taken-as-anchored': {
    en: 'With no width in `supportWidthsCm`, the bars are taken as anchored in the end support. They need {length} cm past its face.',
    pt: 'Sem largura em `supportWidthsCm`, as barras são consideradas ancoradas no apoio extremo. Precisam de {length} cm além da face.',
  },
  'beam.note.no-width': {
    en: 'Data missing: the bars need {length} cm past the face of the support. Give `supportWidthsCm`, or the layer’s `startLegCm` or `endLegCm`.',
    pt: 'Faltam dados: as barras precisam de {length} cm além da face do apoio. Informe `supportWidthsCm`, ou `startLegCm` ou `endLegCm` na camada.',
  },
  'beam.note.no-interior-width': {
    en: 'Data missing: the bottom bars need {length} cm past the face of the support. Give `supportWidthsCm`.',
    pt: 'Faltam dados: as barras inferiores precisam de {length} cm além da face do apoio. Informe `supportWidthsCm`.',
  },
  'beam.note.no-hook-cover': {
    en: 'Data missing: the hooks lack ℓb,min, but {length} cm is enough under 7 cm of side cover, as in a crossing beam. Give `supportKinds` or `hookCoverCm`.',
    pt: 'Faltam dados: os ganchos não têm ℓb,mín, mas bastam {length} cm com 7 cm de cobrimento lateral, como em viga transversal. Informe `supportKinds` ou `hookCoverCm`.',
  },
  'beam.note.no-bottom-bars-at-end': {
    en: 'The bottom chord is pulled here, and no bottom bar reaches the support.',
    pt: 'O banzo inferior é tracionado aqui, e nenhuma barra inferior chega ao apoio.',
  },
  'beam.note.no-top-bars-at-end': {
    en: 'The top chord is pulled here, and no top bar reaches the support.',
    pt: 'O banzo superior é tracionado aqui, e nenhuma barra superior chega ao apoio.',
  },
  'beam.note.plain-bars': {
    en: 'Plain bars in tension, against those that are hooked.',
    pt: 'Barras lisas tracionadas, comparadas com as que têm gancho.',
  },
  'beam.note.too-thick-to-lap': {
    en: 'Bars over 32 mm may not be lapped.',
    pt: 'Barras com mais de 32 mm não podem ser emendadas por traspasse.',
  },
  'beam.note.lap-tie-spacing': {
    en: 'The stirrups in the outer thirds of the lap are too far apart. Add a zone in `stirrupZones`.',
    pt: 'Os estribos nos terços extremos da emenda estão espaçados demais. Acrescente um trecho em `stirrupZones`.',
  },
  'beam.note.carried-on-support': {
    en: 'The carried beam rests over a support.',
    pt: 'A viga apoiada chega sobre um apoio.',
  },
  'beam.note.no-carried-force': {
    en: 'Data missing: no point load in `loads`, and no jump in the shears of `forces`, stands at this carried beam.',
    pt: 'Faltam dados: não há carga concentrada em `loads`, nem salto nos cortantes de `forces`, na posição desta viga apoiada.',
  },
  'beam.note.no-flange-steel': {
    en: 'Data missing: {area} cm²/m must cross the joint of flange and web. Give `flangeSteel`.',
    pt: 'Faltam dados: {area} cm²/m devem atravessar a ligação mesa-alma. Informe `flangeSteel`.',
  },
  'beam.note.held-by-slab': {
    en: 'A slab holds the beam sideways.',
    pt: 'Uma laje trava a viga lateralmente.',
  },
  'beam.note.no-restraint': {
    en: 'Data missing: with no restraint between its supports the beam must be {width} cm wide. Give `heldBySlab` or `restraintSpacingM`.',
    pt: 'Faltam dados: sem travamento entre os apoios, a viga deve ter {width} cm de largura. Informe `heldBySlab` ou `restraintSpacingM`.',
  },
  'beam.note.taken-as-restrained': {
    en: 'The beam is taken as held against tipping, since 15.10 asks a free one to be {width} cm wide. `heldBySlab` settles it.',
    pt: 'A viga é considerada travada contra o tombamento, pois 15.10 exige {width} cm de largura se for livre. Informe `heldBySlab`.',
  },
  'beam.note.no-hanger-bars': {
    en: 'Data missing: the stirrups need a bar of {diameter} mm or more in each corner, and `layers` has none here. {face}.',
    pt: 'Faltam dados: os estribos exigem uma barra de {diameter} mm ou mais em cada canto, e não há nenhuma aqui em `layers`. {face}.',
  },
  'beam.note.stops-short': {
    en: 'Bottom bars stop {length} cm short of the support’s axis.',
    pt: 'Há barras inferiores que terminam {length} cm antes do eixo do apoio.',
  },
  'beam.note.no-screed': {
    en: 'Data missing: the top cover is enough only under a screed. Give `underScreed`.',
    pt: 'Faltam dados: o cobrimento superior só basta sob contrapiso. Informe `underScreed`.',
  },
  'beam.note.no-slab-use': {
    en: 'Data missing: only a roof slab may be under 8 cm thick. Give `slabUse`.',
    pt: 'Faltam dados: só laje de cobertura pode ter menos de 8 cm. Informe `slabUse`.',
  },
  'beam.note.contradiction': {
    en: 'The shears of {case} contradict its moments, whose slope here is {slope} kN. Correct the stations in `forces`, or set `forces.envelope`.',
    pt: 'Os cortantes de {case} contradizem os momentos, cuja derivada aqui é {slope} kN. Corrija as seções em `forces`, ou marque `forces.envelope`.',
  },
  'beam.note.hidden-load': {
    en: 'Data missing: the stations of {case} may hide a point load, under which its moment would be {moment} kN·m. Add two stations there, or set `stationsShowPointLoads`.',
    pt: 'Faltam dados: as seções de {case} podem ocultar uma carga concentrada, sob a qual o momento seria {moment} kN·m. Acrescente duas seções ali, ou marque `stationsShowPointLoads`.',
  },
  'beam.note.ambiguous-load': {
    en: 'Data missing: the stations are too far apart to tell a spread load from point loads between them, under which the moment would be {moment} kN·m, past the {resistance} kN·m that the bars resist. Add stations, or set `stationsShowPointLoads`.',
    pt: 'Faltam dados: as seções estão afastadas demais para distinguir uma carga distribuída de cargas concentradas entre elas, sob as quais o momento seria {moment} kN·m, acima dos {resistance} kN·m que as barras resistem. Acrescente seções, ou marque `stationsShowPointLoads`.',
  },
  'beam.note.equilibrium-torsion': {
    en: 'A cantilever needs its torsion for equilibrium, so `compatibilityTorsion` does not apply to it.',
    pt: 'Um balanço precisa da torção para o equilíbrio, e `compatibilityTorsion` não se aplica a ele.',
  },
  'beam.design.leaves-open': {
    en: '{summary} (not checked: {check})',
    pt: '{summary} (sem verificar: {check})',
  },
  'beam.limit.laps': {
    en: 'Bars over 12 m long need laps that are not described. Fully stressed and all at one section, they take {length} cm.',
    pt: 'Barras com mais de 12 m exigem emendas que não foram descritas. Com tensão máxima e todas na mesma seção, o traspasse é de {length} cm.',
  },
  'beam.limit.slab-lap-ties': {
    en: 'The transverse steel along the slab’s laps is not checked.',
    pt: 'Não se verifica a armadura transversal nas emendas da laje.',
  },
  'beam.limit.hangers': {
    en: 'Point loads are taken as applied on top. Hanger steel is checked only for those in `carriedBeams`.',
    pt: 'As cargas concentradas são consideradas aplicadas no topo. Só se verifica a suspensão das que constam em `carriedBeams`.',
  },
  'beam.limit.carrier': {
    en: 'The hanger steel under this beam is checked in the beam that carries it.',
    pt: 'A armadura de suspensão sob esta viga é verificada na viga que a apoia.',
  },
  'beam.limit.compatibility-torsion': {
    en: 'Torsion between supports is declared to be of compatibility, and is not verified.',
    pt: 'A torção entre apoios foi declarada de compatibilidade, e não é verificada.',
  },
  'beam.limit.axial-deflection': {
    en: 'The deflection leaves out the axial force.',
    pt: 'A flecha não considera a força normal.',
  },
  'beam.limit.design-cases': {
    en: 'The design load cases take no part in the service checks.',
    pt: 'Os casos de carga de cálculo não entram nas verificações de serviço.',
  },
  'beam.limit.vibration': {
    en: 'Deflection under live load is not checked: no rare combination has live loads alone.',
    pt: 'Não se verifica a flecha da carga acidental: nenhuma combinação rara tem só cargas acidentais.',
  },
  'beam.limit.end-moments': {
    en: 'Pinned ends take no moment. The least end moments of a beam cast into its columns (14.6.6.1) need rotational springs.',
    pt: 'Extremidades articuladas não recebem momento. Os momentos mínimos de viga solidária aos pilares (14.6.6.1) exigem molas de rotação.',
  },
  'beam.limit.slab-edges': {
    en: 'The top bars along a simply supported edge (Table 19.1) are not checked.',
    pt: 'Não se verifica a armadura negativa de borda sem continuidade (Tabela 19.1).',
  },
  'beam.limit.nonlinear': {
    en: 'The nonlinear analysis covers bending only, and its deflections leave out shrinkage, shear strain and earlier cracking.',
    pt: 'A análise não linear cobre só a flexão, e suas flechas não consideram retração, distorção nem fissuração anterior.',
  },
  'beam.limit.slab': {
    en: 'Punching, two-way action and the bars along free edges are not checked.',
    pt: 'Não se verificam punção, flexão em duas direções nem as barras de bordas livres.',
  },
  'beam.limit.bends': {
    en: 'The shape of hooks and bends, the ties along anchorages, the anchorage of stirrups and skin bars, laps of compression bars, and the joints with the supports are not checked.',
    pt: 'Não se verificam a forma de ganchos e dobras, a armadura transversal nas ancoragens, a ancoragem de estribos e da armadura de pele, as emendas de barras comprimidas, nem os nós com os apoios.',
  },
  'beam.limit.general': {
    en: 'Fire, fatigue, natural frequency, openings, deflection after partitions are built, and settlement or temperature not given as forces are not checked.',
    pt: 'Não se verificam incêndio, fadiga, frequência natural, aberturas, flecha após a construção de paredes, nem recalque ou temperatura não informados como esforços.',
  },
} satisfies Catalogue;
