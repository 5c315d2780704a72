import React from 'react';
import { differingKeys } from '../../authoring/store/conflict';
import { respelt, type Stored } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { labelOfKey, linesOf } from '../../authoring/entry-text';
import '../../../style/versions.css';

/** Lines of a value, with a mark on those that the other version lacks. */
function Lines(props: {
  readonly lines: readonly string[];
  readonly others: readonly string[];
}): JSX.Element {
  const others = new Set(props.others);
  return props.lines.length ? (
    <pre tabIndex={0}>
      {props.lines.map((line, index) =>
        others.has(line) ? `${line}\n` : <mark key={index}>{`${line}\n`}</mark>
      )}
    </pre>
  ) : (
    <i>{trans.__('Nothing')}</i>
  );
}

/** The keys in which two versions differ, side by side. */
export function Versions(props: {
  readonly titles: readonly [string, string];
  readonly versions: readonly [Stored, Stored];
}): JSX.Element {
  const [first, second] = props.versions;
  const [a, b] = [first.entry, second.entry].map(respelt);
  const rows = differingKeys(a, b).map(key => ({
    label: labelOfKey(key),
    left: linesOf(a[key]),
    right: linesOf(b[key])
  }));
  if (first.name !== second.name) {
    const label = trans.__('Name');
    rows.unshift({ label, left: [first.name], right: [second.name] });
  }
  return (
    <table className="jp-TabstopsVersions">
      <thead>
        <tr>
          <td />
          <th scope="col">{props.titles[0]}</th>
          <th scope="col">{props.titles[1]}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, left, right }, index) => (
          <tr key={index}>
            <th scope="row">{label}</th>
            <td>
              <Lines lines={left} others={right} />
            </td>
            <td>
              <Lines lines={right} others={left} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
