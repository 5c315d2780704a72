import { withFields } from '../../template/overrides';
import { parse } from '../../template/parse';
import { inferChoices } from '../infer';

function inferred(template, language = 'python') {
  return [...inferChoices(template, language)]
    .map(([index, wanted]) => `${index}:${wanted.columns ?? 'frames'}`)
    .sort()
    .join(' ');
}

it.each([
  ['${1:df}.head()', '1:frames'],
  ['${1:dfs}.head() ${2:x}', ''],
  ['${1:df}["${2:a}"]', '1:frames 2:$1'],
  ["${3:t}; $3['$1']", '1:$3'],
  ['${1:t}[["${2:a}", "${3:b}"]]', '2:$1 3:$1'],
  ['${3:${1:df}["${2:a}"]}', '1:frames 2:$1'],
  ['df["${1:a}"]', '1:df'],
  ['$TM_SELECTED_TEXT["${1:a}"]', '1:$SELECTION'],
  ['${TM_SELECTED_TEXT:${1:df}}["${2:a}"]', '1:frames 2:$1'],
  ['os.environ["${1:a}"] a.${2:b}["$3"] ${4:t}["${5:a}_x"] $4[${6:i}]', ''],
  ['${1|df,x|}["${2|a,b|}"]', ''],
  ['f(${1:df}, x=1) == 2', '1:frames'],
  ['${1:df} == x', '1:frames'],
  ['x = ${1:df}', '1:frames'],
  ['for row in ${1:df}:', '1:frames'],
  ['if ${1:df}: x = 1', '1:frames'],
  ['${1:df}["${2:a}"] += 1', '1:frames 2:$1'],
  ['${1:df}["${2:a}"] >= 1', '1:frames 2:$1'],
  ['${1:df}["${2:new}"] = $1["${3:old}"]', '1:frames 3:$1'],
  ['${1:df} = pd.read_csv()\n$1["${2:a}"]', '2:$1'],
  ['${1:df}, ${2:rest} = split()', ''],
  ['  rest, ${1:df} = split()', ''],
  ['${1:df}: pd.DataFrame = load()', ''],
  ['for key, ${1:df} in groups:', ''],
  ['with load() as ${1:df}:', ''],
  ['with load() as (${1:df}, ${2:rest}):', ''],
  ['${1:df} += 1', '1:frames'],
  ['f(${1:df}=1)', ''],
  ['${1:df}[["${2:a}", "${3:b}"]] = f()', '1:frames'],
  ['${1:df}[[\n  "${2:a}",\n  "${3:b}"\n]]', '1:frames 2:$1 3:$1'],
  ['def clean(${1:df}):', ''],
  ['tips["${1:a}"]', '1:tips'],
  [
    '${1:t}.groupby("${2:a}")["${3:b}"].agg("${4:mean}")',
    '2:$1 3:${1}.groupby("${2}")'
  ],
  ['${1:t}.sort_values(${2:"a"}, kind="${3:stable}")', '2:$1'],
  ['sns.histplot(data=${1:t}, x="${2:a}", stat="${3:count}")', '2:$1'],
  ['${1:t}.merge(${2:u}, on="${3:a}", right_on="${4:b}")', '3:$1,$2 4:$2'],
  ['${1:t}.query("${2:a} ${3:> 0} and $4 == ${5:x}")', '2:$1 4:$1'],
  ['smf.ols("${2:y} ~ ${3:x}", data=${1:t})', '2:$1 3:$1'],
  [
    '${1:t}.filter(pl.col("${2:a}") ${3|>,<|} ${4:0}, pl.col("$5"))',
    '2:$1 5:$1'
  ],
  ['${1:t}.rename(columns={"${2:old}": "${3:new}"})', '2:$1'],
  ['${1:df}.${2:a}; ${3:obj}.${4:b}; $1.${5:head}()', '1:frames 2:$1'],
  ['pd.read_csv("${1:path}")', '']
])('in %j, finds %j', (body, want) => {
  expect(inferred(parse(body))).toBe(want);
});

it.each([
  ['${1:df}\\$${2:a}', '1:frames 2:$1'],
  ['${1:df}\\$${2:a} <- 1', '1:frames'],
  ['${1:df}[["${2:a}"]] <- 1', '1:frames'],
  ['${1:df} <- read.csv()', ''],
  ['read.csv() -> ${1:df}', ''],
  ['ggplot(${1:t}, aes(${2:x}, y = $3)) + geom_${4:point}()', '2:$1 3:$1'],
  ['${1:t} |> filter(${2:a} > ${3:limit}, ${4:TRUE}, ${5:1})', '2:$1'],
  ['lm(${1:formula}, data = ${2:t})', '']
])('in R, in %j, finds %j', (body, want) => {
  expect(inferred(parse(body), 'r')).toBe(want);
});

it('lets explicit choices win, even empty ones', () => {
  const fields = { 1: { choices: [] }, 2: { choices: () => ['a'] } };
  expect(inferred(withFields(parse('${1:df}["$2"]'), fields))).toBe('');
});

it("reads the written body where only a chain's next step is inserted", () => {
  const written = parse('$SELECTION[$SELECTION["${1:a}"] > 0]').nodes;
  const { nodes } = parse('.loc[lambda d: d["${1:a}"] > 0]');
  const definitions = [...nodes, ...written];
  expect(inferred({ nodes, definitions, written })).toBe('1:$SELECTION');
});
