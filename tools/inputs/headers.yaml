# How columns are recognised. A header is understood only if every word of it is: a phrase of `words`, one of
# `symbols`, a unit, a grade or a filler. In a phrase, * ends a stem and | parts the choices for one word.
# Case, ё and the choice between look-alike Latin and Cyrillic letters do not matter.
#
# `unit` makes a column numeric, and must be stated in the header unless it is `implied`. A `graded` column may be
# given for either limit state. In place of a phrase, a header may hold one word of each of `needs`, in any order, with
# any of those `among`. A column is not read under a title that holds a word of `unless`. A `wetted` column is
# headed as the column that it names, with a phrase of `saturated` in the header or in a title over it.

fillers: >-
  грунт грунта грунтов слоя слоев номер № no n° код значени* характеристик* свойств* физическ* механическ*
  физико прочностн* деформационн* расчетн* при по α a доверительн* вероятност* групп* предельн* состояний
  of the layer stratum рек рекоменд* принят* recommended
# Of two columns for one quantity, the one so marked is read.
recommended: рек рекоменд* принят* recommended

# A title over a column qualifies it, so a column under an unknown title is not read. A title of `fillers` and
# `groups` alone is passed over.
groups: >-
  и а также основн* общи* природн* естественн* состояни* показател* параметр* данные сведения исходные результат*
  слой слои игэ сваи свай свая геометри* размер* разрез* классификац* нагрузк* усили* силы момент* фундамент* на в
  уровне обрез* верх* прочност* деформируемост* пластичност* сопротивлени* удельн* зондировани* статическ* для
  soil soils properties parameters physical mechanical strength index data input inputs loads forces piles geometry and
# So is, with a warning, one that names the source of the values, or that is alone in its row and reads as a caption.
captions: ведомост* журнал* колонк* разрез* таблиц* свойств* характеристик* площадк* объект* исходн* каталог* log site
sources: лаборатор* полев* изыскани* зондировани* отчет* laboratory lab field
# But never one that holds any of these.
qualifiers: >-
  сух* частиц* скелет* водонасыщ* замач* замочен* взвеш* отметк* абс* мерзл* талы* оттаи* компресс* одометр* трехосн* повторн*
  вторичн* разгруз* упруг* недренир* неконсолид* остаточн* нарушенн* уплотнен* закреплен* прогноз* динамич* минимальн*
  максимальн* min max мин макс вариаци* отклонени* надежност* нормативн* делени*
  saturated soaked dry level levels oedometer reloading unloading undrained residual characteristic
# In a caption, these leave the unit of every depth in doubt.
lengths: см мм сантиметр* миллиметр* дециметр* фут* дюйм* cm mm ft feet
# A property is that of the soil as it lies, unless its header says otherwise.
natural: [в естественном|природном состоянии, естественной|природной влажности, ест|естеств*|прир|природн*]
saturated:
  - в водонасыщ*|замочен* состоянии
  - при полном водонасыщении
  - после водонасыщения|замачивания
  - водонасыщ*|замач*|замочен*|saturated|soaked
# In a CSV these titles end with the columns that they explain, and do not run on over the next ones.
heads: глубин* интервал* отметк* абс* плотность влажность мощность удельн* угол модуль уровень угв depth level density

grades:
  I: [I, "0.95", перв*, несущей способности]
  II: [II, "0.85", втор*, деформациям]
  normative: [н, n, xn, норм*, normative]

units:
  "1": [д.е, д.ед, дол.ед, доли ед, доли единицы, д е, д ед, "-"]
  deg: [градус, градусы, градусов, гр, degrees, º]
  tf*m: [тм, тсм, т.м, тс.м, tm, tfm]
  kN*m: [кнм, кн.м, kn.m]
  MPa: [мпа, mpa]
  kPa: [кпа, kpa]

# Lines among the rows that are not rows.
titles: [скважин*, скв, выработка, шурф, borehole, тсз, точка зондирования, sounding]
# Headers of unread columns that may part boreholes: by their place, or by a count of strata that starts anew.
places: [скважин*|скв|выработк*|выр|шурф*|точк*|пикет*|усть*|hole|borehole|location]
counts: ["no|n|номер|слой|слоя|пп|layer|индекс*|возраст*|генез*"]
remarks: [примечани*, забой, составил*, проверил*, выполнил*, note, notes]

marks:
  set: [да, есть, "+", "1", истина, "yes", "true"]
  unset: [нет, "0", ложь, "no", "false"]
# In place of the level of groundwater.
not_met: [нет, не встреч*|вскрыт*|обнаруж*, отсутств*, сух*, безводн*, none, dry, not met|encountered]

# Headers of a column whose cells hold both depths of a stratum: 0,0-2,5.
intervals:
  interval:
    title: {en: interval of depths, ru: интервал глубин}
    unit: m
    needs: [интервал*|глубин*|depth*|interval]
    among: [залегания|от|до|и|кровл*|подошв*|from|to|range|игэ]

# Any other rows are headed by the names or titles of a calculation's inputs.
rows:
  name:
    title: {en: name of the row, ru: имя строки}
    words: [имя|название|наименование|марка|свая|pile|no|номер, no|номер|марка сваи]

strata:
  borehole:
    title: {en: borehole, ru: скважина}
    words: [вид|тип и выработки|скважины, hole|location id]
    needs: [скважин*|скв|выработк*|выраб|выр|шурф*|borehole|bh]
    among: [наименование|наим|название|имя|шифр|обозначение|индекс|и|или|горн*|буров*|разведочн*|инженерно|геологическ*|id|name|number]
  element:
    title: {en: soil element, ru: ИГЭ}
    words: [element, инженерно геологическ* элемент*]
    needs: [игэ|ргэ]
    among: [индекс|шифр|обозначение|инженерно|геологическ*|элемент*]
  soil:
    title: {en: soil description, ru: описание грунта}
    words:
      - грунт|грунты|порода|soil
      - soil description|type|name
    needs: [наименование|название|описание|литология|тип|вид|разновидность|номенклатур*|description|lithology]
    among: [игэ|пород*|и|кратк*|полн*|литологическ*|геологическ*|инженерно|элемент*|состояние]
    joins: true
  consistency:
    title: {en: consistency, ru: консистенция}
    words: [консистенция|consistency]
  density:
    title: {en: density of sand, ru: плотность сложения}
    words: [плотность|density, плотность сложения|песка|песков, плотность сложения песка|песков]
  density_from:
    title: {en: how the density was found, ru: способ определения плотности}
    words: [способ|метод определения плотности]
  loess:
    title: {en: loess, ru: лёссовый грунт}
    words: [лесс|лессов*]
    flag: true
  named_collapsible:
    title: {en: collapsible soil, ru: просадочный грунт}
    words: ["*просадочн*"]
    flag: true
  swelling:
    title: {en: swelling soil, ru: набухающий грунт}
    words: ["*набухающ*|набухание|набухаемость"]
    flag: true
  liquefiable:
    title: {en: liquefiable soil, ru: разжижаемый грунт}
    words: [разжижаем*|разжижение, динамическ*|сейсмическ* разжижаемость|разжижение, способен|способность к разжижению]
    flag: true
  permafrost:
    title: {en: permafrost, ru: многолетнемёрзлый грунт}
    words: [многолетнемерзл*|вечномерзл*]
    flag: true
  grade:
    title: {en: kind of value, ru: вид значения}
    words: [значение|значения|обеспеченность|показатель|value, вид|тип значения, доверительная вероятность]
  top:
    title: {en: depth of the top, ru: глубина кровли}
    unit: m
    implied: true
    words: [кровля|от|top|from, глубина|интервал|depth кровл*|от|top|from, глубина залегания кровл*|от, top depth]
  bottom:
    title: {en: depth of the bottom, ru: глубина подошвы}
    unit: m
    implied: true
    words:
      - подошва|до|bottom|base|to
      - глубина|интервал|depth подошв*|до|bottom|base|to
      - глубина залегания подошв*|до
      - bottom|base depth
  thickness:
    title: {en: thickness, ru: мощность}
    unit: m
    implied: true
    words: [мощность|толщина|thickness]
  top_level:
    title: {en: level of the top, ru: отметка кровли}
    unit: m
    implied: true
    needs: [&level отметк*|отм|абс*|elevation|elev|level, кровл*|верх*|от|top]
  bottom_level:
    title: {en: level of the bottom, ru: отметка подошвы}
    unit: m
    implied: true
    needs: [*level, подошв*|низ|низа|до|bottom|base]
  collar:
    title: {en: level of the collar, ru: отметка устья}
    unit: m
    implied: true
    words: [устье]
    needs: [*level, усть*|поверхности|земли|рельефа|скважины|выработки|collar|ground]
    among: [скв|бс|бсв|дневной|природного]
  water_depth:
    title: {en: depth of groundwater, ru: глубина подземных вод}
    unit: m
    implied: true
    needs: [&water угв|упв|уугв|вод|воды|water|groundwater|gwl, глубин*|depth]
    among: [&steady уровень|уровня|ур|грунтовых|подземных|установ*|уст|статическ*|залегания|level|table|to]
  water_level:
    title: {en: level of groundwater, ru: отметка подземных вод}
    unit: m
    implied: true
    needs: [*water, отметк*|отм|абс*|elevation|elev]
    among: [*steady]
  water:
    title: {en: "groundwater, as a depth or a level", ru: "уровень подземных вод, глубина или отметка"}
    unit: m
    implied: true
    words: [установивш* уровень]
    needs: [*water]
    among: [*steady]
  I_L:
    title: {en: liquidity index, ru: показатель текучести}
    unit: ""
    implied: true
    words: [показ* текучести|консистенции, liquidity index]
    symbols: [IL, JL]
  I_p:
    title: {en: plasticity index, ru: число пластичности}
    unit: "%"
    implied: true
    words: [число пластичности, plasticity index]
    symbols: [Ip, Jp]
  e:
    title: {en: void ratio, ru: коэффициент пористости}
    unit: ""
    implied: true
    words: [коэф* порист*, void ratio]
    symbols: [e, e0]
  S_r:
    title: {en: degree of saturation, ru: коэффициент водонасыщения}
    unit: ""
    implied: true
    words: [коэф* водонасыщ*, степень влажности|водонасыщения, degree saturation]
    symbols: [Sr]
  gamma:
    title: {en: unit weight, ru: удельный вес}
    unit: kN/m^3
    graded: true
    words: [удельный|уд вес, unit weight, удельный вес природн*]
    symbols: [γ, gamma]
  gamma_sb:
    title: {en: buoyant unit weight, ru: удельный вес с учётом взвешивания}
    unit: kN/m^3
    words: [удельный вес с учетом взвешивания, удельный вес во взвешенном состоянии, buoyant unit weight]
    symbols: [γsb, gammasb]
  rho:
    title: {en: "density, taken as unit weight", ru: "плотность, пересчитана в удельный вес"}
    unit: kN/m^3
    graded: true
    words: [плотность|density, природная|bulk плотность|density, плотность природн*, объемн* вес|масса]
    symbols: [ρ, p, ro, rho]
  gamma_s:
    title: {en: unit weight of particles, ru: удельный вес частиц}
    unit: kN/m^3
    words: [particle density, unit weight particles, удельная масса]
    needs: [частиц, плотность|вес|масса]
    among: [удельн*|уд|минеральн*|тверд*]
    beside: [плотность, удельный вес]
    symbols: [ρs, ps, γs, gammas, rhos]
  w:
    title: {en: natural moisture, ru: природная влажность}
    unit: ""
    implied: true
    words: [water|moisture content]
    needs: [влажность]
    among: [природн*|прир|естественн*|ест]
    symbols: [w, we, w0]
  w_p:
    title: {en: plastic limit, ru: влажность на границе раскатывания}
    unit: ""
    implied: true
    words: [plastic limit]
    needs: [раскат*]
    among: &limit [влажность|на|границ*|гр|предел*]
    beside: [влажность]
    symbols: [wp]
  w_L:
    title: {en: liquid limit, ru: влажность на границе текучести}
    unit: ""
    implied: true
    words: [liquid limit]
    needs: [текуч*, влажность|границ*|предел*]
    among: *limit
    beside: [влажность]
    symbols: [wL, wт]
  phi:
    title: {en: angle of friction, ru: угол внутреннего трения}
    unit: deg
    implied: true
    graded: true
    words: [угол внутр*|вн трения, угол трения, friction angle, angle friction]
    symbols: [φ, ϕ, ф, fi, phi]
  c:
    title: {en: cohesion, ru: удельное сцепление}
    unit: kPa
    graded: true
    words: [сцепление|cohesion, удельное|уд сцепление]
    symbols: [c]
  E:
    title: {en: deformation modulus, ru: модуль деформации}
    unit: MPa
    graded: true
    words: [модуль деформации|деформаций|деф, модуль общей деформации, deformation modulus]
    # A laboratory's modulus is mostly that of an oedometer.
    unless: [лаборатор*|laboratory|lab]
    symbols: [E]
  nu:
    title: {en: Poisson's ratio, ru: коэффициент Пуассона}
    unit: ""
    implied: true
    words: [коэф* пуассона, коэф* поперечной деформации, poisson s ratio, poisson ratio]
    symbols: [ν, nu]
  I_L_sat:
    title: {en: liquidity index when saturated, ru: показатель текучести при водонасыщении}
    unit: ""
    implied: true
    wetted: I_L
    symbols: [ILsat]
  phi_sat:
    title: {en: angle of friction when saturated, ru: угол внутреннего трения при водонасыщении}
    unit: deg
    implied: true
    graded: true
    wetted: phi
    symbols: [φsat, phisat]
  c_sat:
    title: {en: cohesion when saturated, ru: удельное сцепление при водонасыщении}
    unit: kPa
    graded: true
    wetted: c
    symbols: [csat]
  E_sat:
    title: {en: deformation modulus when saturated, ru: модуль деформации при водонасыщении}
    unit: MPa
    graded: true
    wetted: E
    unless: [лаборатор*|laboratory|lab]
    symbols: [Esat]

soundings:
  sounding:
    title: {en: sounding, ru: точка зондирования}
    needs: [тсз|точка|точки|опыт|опыта|скважин*|выработк*|sounding|test|cpt]
    among: [наименование|название|имя|и|статического|зондирования|id|name|number]
  depth:
    title: {en: depth, ru: глубина}
    unit: m
    implied: true
    words: [глубина|depth, глубина зондирования|погружения, глубина погружения зонда]
    symbols: [z, h]
  q_c:
    title: {en: cone resistance, ru: сопротивление под конусом}
    unit: MPa
    words:
      - лоб|конус|cone
      - лобовое|cone сопротивление|resistance
      - сопротивление конус*
      - сопротивление под конусом|наконечником
      - удельное сопротивление под конусом|наконечником
      - удельное сопротивление под конусом|наконечником зонда
    symbols: [qc, qз]
  f_s:
    title: {en: sleeve friction, ru: сопротивление на муфте}
    unit: kPa
    words:
      - бок|муфта|sleeve
      - боковое|sleeve сопротивление|трение|friction
      - сопротивление|трение на муфте
      - сопротивление на муфте трения
      - удельное сопротивление на муфте трения
    symbols: [fs, fз]

# Of a design load and a normative one, the design load is read. Those for the second group count as normative.
load_grades:
  design: [расч, расчетн*, рас, р, I, перв*, 1 гр|групп*|гпс, design, factored, uls, несущей способности]
  normative: [норм, нормат*, н, II, втор*, 2 гр|групп*|гпс,
    характеристическ*, normative, characteristic, unfactored, service*, sls, деформациям]
  # Joined to a symbol: Nр, Nн.
  endings:
    design: [р, расч, I, d, Ed]
    normative: [н, n, норм, II, k, Ek, ser]
  # Words that may stand beside them.
  about: [нагрузк*|усили*|величин*|load*|forces|value*, и напряжени*, гр|гпс|пс|состояни*, для, на фундамент*|ростверк*]
  # In a header that is not understood, these hint at a factored load.
  factored: [коэф*, γf, gammaf, factor*]
  # In a title, or in the type or name of a row.
  in_prose: [норм|нормат*|характеристическ*|normative|characteristic|unfactored|sls, II|втор*|2 гр|групп*|гпс|пс]
  # The normative types of SCAD, and groups of LIRA.
  codes: [N, NL, A2, B2, C2, D2]

# A line above the table gives the units of forces if it has a word of `about` and none of `others`. A length is that of
# the moments if it is listed with a force, or if the line has a phrase of `arm`.
unit_lines:
  about: [сил|силы|усили*|нагрузк*|момент*|единиц*|ед|units|forces|moments|loads]
  others: [линейн*|размер*|перемещени*|напряжени*|расп*|погонн*|бимомент*|давлени*|координат*|масс*|dimensions|distributed]
  arm: [силов* фактор*, force factors]

# Beside those of `loads`. The words of the first are more names for a member.
reactions:
  pile:
    title: {en: pile, ru: свая}
    words: [свая|сваи|свай|pile]
  x: {title: {en: coordinate x, ru: координата x}, unit: m, beside: [координата|coordinate], symbols: [x, X]}
  y: {title: {en: coordinate y, ru: координата y}, unit: m, beside: [координата|coordinate], symbols: [y, Y]}

loads:
  foundation:
    title: {en: foundation, ru: фундамент}
    words: [фундамент*|ростверк*|куст|марка|foundation, марка фундамента|ростверка]
  member:
    title: {en: "column, element or node", ru: "колонна, элемент или узел"}
    words: [колонн*|элем*|эл|элм|кэ|стержень|стержня|узел|узла|опор*|column|element|elem|node, эл т|та]
  combination:
    title: {en: combination, ru: сочетание}
    words: [сочетани*|комбинаци*|комб|рсн|рсу|combination, сочетани*|комбинаци* нагрузок|загружений, load combination]
  load_case:
    title: {en: load case, ru: загружение}
    words: [загружени*|загруж|загр, номера загружений, load case|cases]
  section:
    title: {en: section of the bar, ru: сечение стержня}
    words: [сечени*|сечен|сеч|нс|section|sect]
  bar_type:
    title: {en: type of finite element, ru: тип КЭ}
    words: [тип кэ|элем*]
  kind:
    title: {en: type or group of the combination, ru: тип или группа сочетания}
    joins: true
    words: [тип|группа|г|type|group, тип|вид нагруз*|сочетани*|комбинаци*|рсу|усили*]
  criterion:
    title: {en: criterion of the combination, ru: критерий РСУ}
    words: [крит|критери*|крт|criterion, критери* рсу]
  formula:
    title: {en: load cases of the combination, ru: состав сочетания}
    words: [формула|состав|formula, формула|состав рсу|сочетани*|комбинаци*]
  form:
    title: {en: form of a dynamic load case, ru: форма динамического загружения}
    words: [форма|формы|составл*|mode]
  detail:
    title: {en: "mark of the program, not used", ru: "пометка программы, не используется"}
    joins: true
    words: [унг|ст|вид|кс|сэ|столбец|столбца|столб, кран сейсм*, столб* рсу]
  N:
    title: {en: axial force, ru: продольная сила}
    unit: kN
    factored: true
    words: [продольн*|вертикальн*|нормальн* сила|усилие|нагрузка, axial|vertical force|load]
    beside: [сила|force]
    symbols: [N]
  M_x: &moment
    title: {en: moment, ru: момент}
    unit: kN*m
    factored: true
    beside: [момент*|moment, изгибающ* момент*]
    symbols: [Mx]
  M_y: {<<: *moment, symbols: [My]}
  M_z: {<<: *moment, symbols: [Mz], beside: [момент*|moment|torque, изгибающ*|крутящ* момент*]}
  M_k:
    title: {en: torque, ru: крутящий момент}
    unit: kN*m
    factored: true
    words: [крутящий момент, кручение|torque|torsion]
    symbols: [Mk, Mкр, Mt]
  H_x: &force
    title: {en: force, ru: сила}
    unit: kN
    factored: true
    beside: [сила|force|shear, поперечн*|горизонтальн* сил*|нагрузк*]
    symbols: [Hx, Qx, Fx]
  H_y: {<<: *force, symbols: [Hy, Fy]}
  Q_y: {<<: *force, symbols: [Qy]}
  Q_z: {<<: *force, symbols: [Qz]}
  R_x: &reaction {title: {en: reaction, ru: реакция}, unit: kN, factored: true, symbols: [Rx]}
  R_y: {<<: *reaction, symbols: [Ry]}
  R_z: {<<: *reaction, symbols: [Rz, Fz]}
