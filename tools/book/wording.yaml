# The words of a page. None of this changes a value.

phrases:
  kind: {en: Provisions of the calculation, ru: Положения норм в расчёте}
  documents: {en: "Documents: ", ru: "Документы: "}
  results: {en: "Results: ", ru: "Результаты: "}
  marks: {en: "Marks: ", ru: "Отметки: "}
  printed: {en: legible in the source, ru: читается в источнике}
  corroborated: {en: agrees with a public source, ru: совпадает с открытым источником}
  derived: {en: "follows from mechanics, geometry or an example", ru: "следует из механики, геометрии или примера"}
  unconfirmed: {en: not checked against any source, ru: ни с каким источником не сверено}
  how to read:
    en: A symbol or a name in quotes leads to its definition.
    ru: Обозначение или название в кавычках ведёт к своему определению.
  notice:
    en: This page is made by a program from the rules that it calculates by. It is not the official text of the codes.
    ru: Страница составлена программой по правилам, по которым она считает, и не заменяет официального текста норм.
  inputs: {en: Inputs, ru: Исходные данные}
  symbol: {en: Symbol, ru: Обозначение}
  meaning: {en: Meaning, ru: Величина}
  default: {en: If not given, ru: Если не задано}
  workings: {en: Workings, ru: Вспомогательные вычисления}
  about workings:
    en: Geometry, statics, bookkeeping and guards on input. They come from no code.
    ru: Геометрия, статика, служебные величины и контроль исходных данных. Из норм они не взяты.
  remark: {en: "Reading: ", ru: "Прочтение: "}
  assumption: {en: "Assumption: ", ru: "Допущение: "}
  reason: {en: "Why this mark: ", ru: Причина отметки (на английском)}
  step: {en: " (a calculation of its own)", ru: " (отдельный расчёт)"}
  per: {en: " (for each of {})", ru: " (для каждой строки: {})"}
  condition: {en: Condition, ru: Условие}
  value: {en: Value, ru: Значение}
  otherwise: {en: in other cases, ru: в остальных случаях}
  see cases: {en: by the cases below, ru: по случаям ниже}
  refused: {en: "Refused. ", ru: "Отказ. "}
  solve: {en: "the root of ", ru: "корень уравнения "}
  minimize: {en: "the value that minimises ", ru: "значение, при котором минимально "}
  maximize: {en: "the value that maximises ", ru: "значение, при котором максимально "}
  from: {en: ", sought from ", ru: " на отрезке от "}
  to: {en: " to ", ru: " до "}
  solver: {en: "solved numerically from ", ru: "численное решение по величинам "}
  by solver: {en: made by the numerical solution, ru: строятся при численном решении}
  each: {en: "one for each of ", ru: "по одной на каждую из строк "}
  those rows: {en: "taken where ", ru: "берутся, если "}
  so many: {en: "their number is ", ru: "их число равно "}
  empirical: {en: " (empirical: ", ru: " (формула эмпирическая: "}
  in unit: {en: " in ", ru: " в "}
  result in: {en: "result in ", ru: "результат в "}
  by table: {en: "from ", ru: "по "}
  table: {en: "the table ", ru: "таблице "}
  Table: {en: Table, ru: Таблица}
  continued: {en: Continued, ru: Продолжение}
  lost table: {en: It is lost from the source and is not shipped., ru: В источнике утрачена и в поставку не входит.}
  lost cells: {en: "? stands for a value that is lost from the source.", ru: "Знак ? заменяет значение, утраченное в источнике."}
  marked cells: {en: "The shaded cells have a mark of their own: ", ru: "У выделенных ячеек своя отметка: "}
  interpolated: {en: ": values between headings are interpolated.", ru: ": промежуточные значения — по интерполяции."}
  refused below: {en: " There is no value below the first.", ru: " Меньше первого значения таблица не применяется."}
  refused above: {en: " There is no value above the last.", ru: " Больше последнего значения таблица не применяется."}
  limit: {en: "Limit of validity. ", ru: "Условие применимости. "}
  check: {en: "Check. ", ru: "Проверка. "}
  required: {en: "Required check. ", ru: "Обязательная проверка. "}
  if: {en: "if ", ru: "если "}
  then: {en: ", then ", ru: ", то должно быть: "}
  else refused: {en: "Otherwise the case is refused: ", ru: "Иначе — отказ: "}
  else warned: {en: "Otherwise there is a warning: ", ru: "Иначе — предупреждение: "}
  applies: {en: "It applies if ", ru: "Нужна, если "}
  requires: {en: "It requires: ", ru: "Требуется: "}
  not made: {en: Required checks that this calculation does not make, ru: "Обязательные проверки, которых этот расчёт не делает"}
  check column: {en: Check, ru: Проверка}
  needed: {en: When it is needed, ru: Когда нужна}
  to do: {en: What to do, ru: Что делать}
  always: {en: always, ru: всегда}
  and: {en: and, ru: и}
  or: {en: or, ru: или}
  not: {en: "not ", ru: "не "}
  given: {en: "there is a given ", ru: "задано "}
  not given: {en: "there is no given ", ru: "не задано "}
  "true": {en: "yes", ru: да}
  "false": {en: "no", ru: нет}
  any: {en: "in at least one of ", ru: "хотя бы в одной из строк "}
  all: {en: "in each of ", ru: "в каждой из строк "}
  row: {en: the one row, ru: единственная строка}
  first_row: {en: the first row, ru: первая строка}
  last_row: {en: the last row, ru: последняя строка}
  row_of_largest: {en: the row with the greatest, ru: строка с наибольшим}
  row_of_smallest: {en: the row with the least, ru: строка с наименьшим}
  among: {en: "of ", ru: "из числа строк "}
  in which: {en: "in which ", ru: "в которой "}
  where: {en: "where ", ru: "где "}
  of row: {en: " marks a value in the row ", ru: " — значение в строке "}
  ranges over: {en: "the rows are ", ru: "перебираются строки "}
