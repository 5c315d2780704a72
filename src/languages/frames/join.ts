// Finds the two fields of a snippet that hold the keys of a join.
import type { Template } from '../../template/tree';
import { analyse } from '../analyse';
import { textOf } from '../indexed';
import type { Language } from '../language';
import { frameCode } from './code';
import { FIELDS, sketches } from './sketch';

/** The fields among the arguments of the join that this field is in, if it is in one. */
export function fieldsOfJoin(
  { nodes }: Template,
  index: number,
  language: Language
): number[] {
  const analysis = analyse(sketches(nodes).join(''), language);
  const joins = (frameCode(analysis, language)?.rules.verbs ?? []).filter(
    ({ roles }) => roles.some(([role]) => role === 'other')
  );
  return (
    analysis.calls
      .filter(({ name }) =>
        joins.some(({ names }) => names.test(name.replace(FIELDS, 'x')))
      )
      .map(call =>
        [...textOf(analysis, call).matchAll(FIELDS)].map(([, at]) => Number(at))
      )
      .find(fields => fields.includes(index)) ?? []
  );
}
