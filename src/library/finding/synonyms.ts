// The words of data analysis that mean the same, and those that mean nothing to a search.
import { stemOf, typedWords } from './words';

/** Each word finds the others of its line. English endings do not count. */
const SYNONYMS = `
drop delete remove discard exclude
nan null missing na blank empty gap
read load open
write save export store
mean average avg
sum total
merge join combine
concat concatenate append stack
sort order arrange
unique distinct
duplicate repeated dupe
plot chart graph draw visualize visualise figure
table dataframe df dataset
column col field variable
row record observation
string text str
int integer
number numeric numerical float
date datetime timestamp
convert cast turn parse change
rename relabel
replace substitute swap recode
fill impute
filter subset
select pick choose keep
group category categorical
largest biggest highest top maximum max
smallest lowest minimum min
new add create
multiple many several three
folder directory dir
dictionary dict
loop iterate
show display print view
normalize normalise standardize standardise
summarize summarise summary aggregate
colour color
picture image photo
ratio divide
percent percentage proportion share
fit train
predict forecast
spreadsheet excel xlsx
delimiter separator comma
regex regexp
find search detect
two 2 both
zero 0
std deviation`;

/** Turns of phrase, each with the word that it means. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:get(?:ting)? rid of|(?:throw|take) (?:away|out))\b/g, 'remove'],
  [/\bthrow\b(.*)\baway\b/g, 'remove$1'],
  [/\b(?:how many|number of)\b/g, 'count'],
  // As in "mean price per city". A column, a row and a period are no groups.
  [
    /\b((?:mean|average|median|sum|total|max|min)s?\b.{0,40}?) (?:per|by|(?:for|in|of) (?:each|every)) (?!col|row|day|week|month|year)/g,
    '$1 group '
  ],
  // This ends a question about one's own notebooks.
  [/(?<=\w) (?:last time|the other day)\W*$/g, ''],
  [/\bhow long\b/g, 'time'],
  [/\bon top of\b/g, 'below'],
  [/\bn\/a\b/g, 'na']
];

/** In a question such as "how to read a file", a snippet need not have these words. */
const FILLERS = new Set(
  `a about again all am an and any are as at be by can could data did do does done each every for from get
  has have how i if in instead into is it its know like make me my need of on only or
  per please python see should so some that the their them there these this those to use
  using want was way we what when which will with within wrote versus vs would you your`.split(
    /\s+/
  )
);

/** Nearly any question about a table may have these words. */
const VAGUE = new Set(
  'column dataframe df find row show table two value'.split(' ').map(stemOf)
);

const synonyms = new Map<string, ReadonlySet<string>>();
for (const line of SYNONYMS.trim().split('\n')) {
  const stems = new Set(line.split(' ').map(stemOf));
  stems.forEach(stem => synonyms.set(stem, stems));
}

/** The stems of the words that mean the same as this one. */
export function synonymsOf(word: string): ReadonlySet<string> | undefined {
  return synonyms.get(stemOf(word));
}

export function isVague(word: string): boolean {
  return VAGUE.has(stemOf(word));
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

/** The words of a query, with one word for each turn of phrase. */
export function meantWords(query: string): string[] {
  return typedWords(
    PHRASES.reduce(
      (text, [phrase, word]) => text.replace(phrase, word),
      query.toLowerCase()
    )
  );
}
