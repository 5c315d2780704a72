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
  ['def clean(${1:df}):', '']
])('in %j, finds %j', (body, want) => {
  expect(inferred(parse(body))).toBe(want);
});

it.each([
  ['${1:df}\\$${2:a}', '1:frames 2:$1'],
  ['${1:df}\\$${2:a} <- 1', '1:frames'],
  ['${1:df}[["${2:a}"]] <- 1', '1:frames'],
  ['${1:df} <- read.csv()', ''],
  ['read.csv() -> ${1:df}', '']
])('in R, in %j, finds %j', (body, want) => {
  expect(inferred(parse(body), 'r')).toBe(want);
});

it('lets explicit choices win, even empty ones', () => {
  const fields = { 1: { choices: [] }, 2: { choices: () => ['a'] } };
  expect(inferred(withFields(parse('${1:df}["$2"]'), fields))).toBe('');
});
