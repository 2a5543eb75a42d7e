import type { Catalogue } from '../../../core/text.ts';

export const noteTexts = {
  'slab.role.main': { en: 'Main or hogging bars.', pt: 'Armadura principal ou negativa.' },
  'slab.role.twoWay': {
    en: 'Bottom bars of a two-way slab.',
    pt: 'Armadura positiva de laje armada em duas direções.',
  },
  'slab.role.secondary': {
    en: 'Secondary bars of a one-way slab.',
    pt: 'Armadura secundária de laje armada em uma direção.',
  },
  'slab.role.edge': {
    en: 'Top bars of an edge without continuity, to 0.15 of the shorter span.',
    pt: 'Armadura negativa de borda sem continuidade, até 0,15 do vão menor.',
  },
  'slab.role.safety': { en: 'Bottom bars of a cantilever.', pt: 'Armadura inferior de laje em balanço.' },

  'slab.note.mechanism': {
    en: 'The edges do not hold the slab: it needs a fixed edge, or pinned ones that are not all in line.',
    pt: 'As bordas não sustentam a laje: é preciso uma borda engastada, ou bordas apoiadas não alinhadas.',
  },
  'slab.note.not-analysed': {
    en: 'Data missing: the slab has no `edges` of its own, and no forces from an analysed building.',
    pt: 'Faltam dados: a laje não tem `edges` nem esforços de um edifício analisado.',
  },
  'slab.note.joists': {
    en: 'A floor of `joists` is verified by their maker. Here they only load their supports. Once that is done, list `precast-joists` in the project’s `checkedElsewhere`.',
    pt: 'A laje com `joists` é verificada pelo fabricante das vigotas. Aqui elas apenas carregam os apoios. Feito isso, inclua `precast-joists` em `checkedElsewhere` do projeto.',
  },
  'slab.note.upward': {
    en: 'Data missing: the loads of {name} are negative, so they lift the slab. Make weights positive, or confirm this in `actsUpward`.',
    pt: 'Faltam dados: as cargas de {name} são negativas, e levantam a laje. Informe os pesos como positivos, ou confirme em `actsUpward`.',
  },
  'slab.note.off-storey': {
    en: 'Data missing: with `edges` the slab stands alone, and its load never reaches storey {storey}. Remove them, or put its reactions on the beams and list it in the building’s `acceptedGaps`.',
    pt: 'Faltam dados: com `edges` a laje é isolada, e sua carga não chega ao pavimento {storey}. Retire-as, ou lance suas reações nas vigas e inclua-a em `acceptedGaps` do edifício.',
  },
  'slab.note.beams-estimated': {
    en: 'The beams’ part is estimated with no flange, no camber and only the bars that their moments need. `deflection.beamsMm` replaces the estimate.',
    pt: 'A parcela das vigas é estimada sem mesa, sem contraflecha e só com a armadura que os momentos exigem. `deflection.beamsMm` substitui a estimativa.',
  },
  'slab.note.no-moments': {
    en: 'Data missing: nothing in `loads` bends the slab.',
    pt: 'Faltam dados: nada em `loads` flete a laje.',
  },
  'slab.note.averaged': {
    en: 'The moment and the steel are averaged over {width} m across the bars.',
    pt: 'O momento e a armadura são a média em {width} m, transversalmente às barras.',
  },
  'slab.note.bare': { en: 'No anchored bars are there.', pt: 'Não há barras ancoradas nesse ponto.' },
  'slab.note.twisting': {
    en: 'Data missing: twisting asks for {moment} kN·m/m of top bars, and there are none. Give them in `layers`, or let the slab span without twisting with `neglectTwisting`.',
    pt: 'Faltam dados: o momento volvente exige {moment} kN·m/m de armadura superior, que não existe. Informe-a em `layers`, ou dispense a rigidez à torção da laje com `neglectTwisting`.',
  },
  'slab.note.hanging-ribs': {
    en: 'Data missing: the ribs here do not run between supports, and hang on the topping with {moment} kN·m/m. Give what carries them in `ribs.solidZonesM`, or a mesh for the topping in `layers`.',
    pt: 'Faltam dados: as nervuras aqui não vão de apoio a apoio, e ficam penduradas na mesa com {moment} kN·m/m. Informe o que as sustenta em `ribs.solidZonesM`, ou uma malha para a mesa em `layers`.',
  },
  'slab.note.hanging-shear': {
    en: 'Data missing: the ribs here do not run between supports, and hang on the topping with a shear of {shear} kN/m. Draw what carries them in `ribs.solidZonesM`, as far as its supports.',
    pt: 'Faltam dados: as nervuras aqui não vão de apoio a apoio, e ficam penduradas na mesa com cortante de {shear} kN/m. Desenhe o que as sustenta em `ribs.solidZonesM`, até os seus apoios.',
  },
  'slab.note.untwisted': {
    en: 'The corners need no top bars for twisting, since the slab also passes with no stiffness in twisting.',
    pt: 'Os cantos dispensam armadura superior para os momentos volventes, pois a laje também atende sem rigidez à torção.',
  },
  'slab.note.curtailed': {
    en: 'With `neglectTwisting`, bottom bars that stop short of the supports do not count.',
    pt: 'Com `neglectTwisting`, as barras inferiores que não chegam aos apoios não são contadas.',
  },
  'slab.note.edge-steel': {
    en: 'Data missing: an edge cast with its support needs {area} cm²/m of top bars. Give them in `layers`, or say that it is not in `castWithSupports`.',
    pt: 'Faltam dados: a borda concretada com o apoio exige {area} cm²/m de armadura superior. Informe-a em `layers`, ou indique que não é o caso em `castWithSupports`.',
  },
  'slab.note.design-cases': {
    en: 'Data missing: {cases} is already factored, and gives no forces in service. Give characteristic `loads`.',
    pt: 'Faltam dados: {cases} já está majorado, e não fornece esforços em serviço. Informe `loads` com valores característicos.',
  },
  'slab.note.no-service': {
    en: 'Data missing: no service combination holds the slab’s `loads`.',
    pt: 'Faltam dados: nenhuma combinação de serviço contém `loads` da laje.',
  },
  'slab.note.no-stretched-bars': {
    en: 'No bars are stretched by more than a negligible moment.',
    pt: 'Nenhuma armadura é tracionada por momento significativo.',
  },
  'slab.note.no-shear-section': {
    en: 'All of the slab lies within d of a support, or within a punching contour.',
    pt: 'Toda a laje fica a menos de d de um apoio, ou dentro de um contorno de punção.',
  },
  'slab.note.ribs-as-beams': {
    en: 'Data missing: at this `ribs.spacingCm`, ribs are verified in shear as beams (13.2.4.2). Give their stirrups in `ribStirrups`.',
    pt: 'Faltam dados: com este `ribs.spacingCm`, as nervuras são verificadas ao cisalhamento como vigas (13.2.4.2). Informe seus estribos em `ribStirrups`.',
  },
  'slab.note.topping': {
    en: 'Outside the method: with `ribs.spacingCm` over 65 cm, the bending of the topping must be verified.',
    pt: 'Fora do método: com `ribs.spacingCm` acima de 65 cm, é preciso verificar a flexão da mesa.',
  },
  'slab.note.plain-topping': {
    en: 'As plain concrete. Top layers that cover the slab and lie in the topping count as its mesh.',
    pt: 'Como concreto simples. Camadas superiores que cobrem a laje e ficam na mesa contam como sua malha.',
  },
  'slab.note.ribbed-punching': {
    en: 'Data missing: punching needs a solid slab as far as contour C′. Give it in `ribs.solidZonesM`.',
    pt: 'Faltam dados: a punção exige laje maciça até o contorno C′. Informe-a em `ribs.solidZonesM`.',
  },

  'slab.limit.anchorage': {
    en: 'Bars that reach the slab’s edge are taken as anchored beyond it. Laps are not verified.',
    pt: 'As barras que chegam à borda da laje são consideradas ancoradas além dela. As emendas não são verificadas.',
  },
  'slab.limit.in-plane': {
    en: 'Forces in the slab’s plane, shrinkage, propping and prestress are not verified.',
    pt: 'Não se verificam esforços no plano da laje, retração, escoramento nem protensão.',
  },
  'slab.limit.free-edges': {
    en: 'The edge bars and hairpins of free edges and openings (20.2) are not verified.',
    pt: 'Não se verificam as armaduras de bordas livres e de aberturas (20.2).',
  },
  'slab.limit.upward': {
    en: 'Every load of {name} is negative, and is taken as lifting the slab. Weights are positive.',
    pt: 'Todas as cargas de {name} são negativas, e são tomadas como de baixo para cima. Pesos são positivos.',
  },
  'slab.limit.alone': {
    en: 'The slab has `edges`, so it stands alone: it loads no other member, and is no part of a building.',
    pt: 'A laje tem `edges` e por isso é isolada: não carrega outro elemento nem faz parte de um edifício.',
  },
  'slab.limit.twist': {
    en: 'The deflection of a canopy leaves out the twist of its beam.',
    pt: 'A flecha da marquise não inclui o giro de torção da sua viga.',
  },
  'slab.limit.corners': {
    en: 'Punching at re-entrant corners and at the ends of supports is not verified.',
    pt: 'Não se verifica a punção em cantos reentrantes nem em extremidades de apoios.',
  },
  'slab.limit.walls': {
    en: 'The rotation under walls (0.0017 rad, Table 13.3) is not verified.',
    pt: 'Não se verifica a rotação sob paredes (0,0017 rad, Tabela 13.3).',
  },
  'slab.limit.ribs': {
    en: 'The least mesh of the topping is not verified, and the weight of any filler must be among the loads.',
    pt: 'Não se verifica a malha mínima da mesa, e o peso do enchimento deve constar das cargas.',
  },
  'slab.limit.joists': {
    en: 'The topping, the cross ribs and any top bars over the supports are not verified.',
    pt: 'Não se verificam a capa, as nervuras de travamento nem as armaduras negativas.',
  },

  'slab.problem.short-side': {
    en: 'is within 2 cm of the next corner. The first corner is not repeated at the end',
    pt: 'está a menos de 2 cm do vértice seguinte. O primeiro vértice não se repete no fim',
  },
  'slab.problem.ring': {
    en: 'must enclose an area without crossing or touching itself',
    pt: 'deve delimitar uma área sem se cruzar nem se tocar',
  },
  'slab.problem.size': {
    en: 'must be between {least} and {most} m across. Coordinates are in metres',
    pt: 'deve medir entre {least} e {most} m. As coordenadas são em metros',
  },
  'slab.problem.opening': {
    en: 'must lie inside the outline, touching neither it nor another opening. Draw a notch in the outline itself',
    pt: 'deve ficar dentro do contorno, sem tocá-lo nem tocar outra abertura. Desenhe um recorte no próprio contorno',
  },
  'slab.problem.edges': {
    en: 'needs one entry for each of the outline’s {sides} sides',
    pt: 'precisa de um item para cada um dos {sides} lados do contorno',
  },
  'slab.problem.zone': { en: 'lies wholly outside the slab', pt: 'fica inteiramente fora da laje' },
  'slab.problem.load-off': {
    en: 'must lie on the slab, and not over an opening',
    pt: 'deve ficar sobre a laje, e não sobre uma abertura',
  },
  'slab.problem.no-length': { en: 'must differ from `startM`', pt: 'deve ser diferente de `startM`' },
  'slab.problem.ribs-and-joists': {
    en: 'cannot be given together with `ribs`',
    pt: 'não pode ser informado junto com `ribs`',
  },
  'slab.problem.no-ribs': { en: 'needs `ribs`', pt: 'exige `ribs`' },
  'slab.problem.rib-width': {
    en: 'must be less than the spacing of the ribs',
    pt: 'deve ser menor que o espaçamento das nervuras',
  },
  'slab.problem.topping': {
    en: 'must be less than the thickness of the slab',
    pt: 'deve ser menor que a espessura da laje',
  },
  'slab.problem.lone-columns': {
    en: 'is for a slab in a building, and this one has edges of its own',
    pt: 'vale para laje de um edifício, e esta tem bordas próprias',
  },
  'slab.problem.column-twice': {
    en: 'names a column that is already listed',
    pt: 'repete um pilar já listado',
  },
} satisfies Catalogue;
