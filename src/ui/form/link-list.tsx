import type { StateCommand } from '@codemirror/state';
import React, { useState } from 'react';
import { setLinked } from '../../fields/authoring';
import type { Links } from '../../authoring/suggestions/links';
import { trans } from '../../base/translation';
import { Action } from './controls';

/** This many show at first, so that the form's buttons stay in sight. */
const AT_FIRST = 6;

/** A switch for each place that repeats the text of the field at the cursor. */
export function LinkList(props: {
  readonly links: Links;
  readonly run: (command: StateCommand) => void;
  /** Told which place has the pointer or the focus, by its index. */
  readonly onPoint: (index: number | null) => void;
}): JSX.Element {
  const { links, onPoint } = props;
  const [most, setMost] = useState(AT_FIRST);
  const more = links.places.length - most;
  return (
    <div
      role="group"
      aria-label={trans.__('Linked places')}
      className="jp-TabstopsForm-tools"
    >
      {links.places.slice(0, most).map((place, index) => (
        <label
          key={index}
          className="jp-TabstopsForm-suggestion"
          title={trans.__('Line %1: tick it to link this place.', place.line)}
          onMouseEnter={() => onPoint(index)}
          onMouseLeave={() => onPoint(null)}
        >
          <input
            type="checkbox"
            checked={place.isLinked}
            onChange={({ target }) =>
              props.run(setLinked(links, [place], target.checked))
            }
            onFocus={() => onPoint(index)}
            onBlur={() => onPoint(null)}
          />
          <span className="jp-TabstopsForm-suggestionText">
            {place.before}
            <u>
              <b>{links.text}</b>
            </u>
            {place.after}
          </span>
        </label>
      ))}
      {links.places.length > AT_FIRST && (
        <Action onClick={() => setMost(more > 0 ? Infinity : AT_FIRST)}>
          {more > 0 ? trans.__('%1 more', more) : trans.__('Fewer')}
        </Action>
      )}
    </div>
  );
}
