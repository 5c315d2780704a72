/** For each kind of column, the names of its types in pandas, Polars, NumPy and R. */
export const TYPES = {
  number:
    /^(?:u?int(?!erval)|float|double|halffloat|complex|decimal|numeric|[iuf]\d)/i,
  text: /^(?:str(?!uct)|object|large_string|character|glue)/i,
  datetime: /^(?:date|time(?!delta)|period|POSIX|IDate|ITime|hms)/i,
  boolean: /^(?:bool|logical)/i,
  category: /^(?:cat|enum|dictionary|factor|ordered)/i
};
