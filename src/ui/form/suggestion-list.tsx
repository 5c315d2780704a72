import React, { useId, useLayoutEffect, useRef, useState } from 'react';
import type { Draft } from '../../authoring/draft';
import {
  MAX_BODY,
  type Suggestion,
  type Suggestions
} from '../../authoring/suggestions/suggestions';
import { trans } from '../../base/translation';
import { Action } from './controls';

/** A group shows this many at first, so that the other groups stay in sight. */
const AT_FIRST = 8;

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1
};

/** Makes the controls in an element one stop of Tab. The arrow keys move among them. */
function useOneTabStop() {
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef<Element | null>(null);
  const controls = () => [
    ...(ref.current?.querySelectorAll<HTMLElement>('input, button') ?? [])
  ];
  const mark = () => {
    const all = controls();
    const stop = all.find(each => each === last.current) ?? all[0];
    all.forEach(each => (each.tabIndex = each === stop ? 0 : -1));
  };
  useLayoutEffect(mark);
  return {
    ref,
    onFocus({ target }: React.FocusEvent) {
      last.current = target;
      mark();
    },
    onKeyDown(event: React.KeyboardEvent) {
      if (event.key in STEPS) {
        const all = controls();
        const next =
          all.indexOf(event.target as HTMLElement) + STEPS[event.key];
        event.preventDefault();
        all.at(next % all.length)?.focus();
      }
    }
  };
}

interface ListProps {
  readonly suggestions: Suggestions;
  /** Told which suggestion has the pointer or the focus. */
  readonly onPoint: (suggestion: Suggestion | null) => void;
}

function hintOf(suggestion: Suggestion): string | undefined {
  const { length } = suggestion.bodyRanges;
  switch (suggestion.kind) {
    case 'title':
    case 'prefix':
      return undefined;
    case 'import':
    case 'helper':
      return suggestion.addition
        ? trans.__('Goes into the body, since it has fields of its own.')
        : trans.__('Is added with the snippet, where it is missing.');
    case 'secret':
      return trans.__('Becomes an empty field, so that it is not saved.');
  }
  const { type, frames, files } = suggestion;
  return [
    trans._n(
      'Becomes a field.',
      'Becomes a field, linked in %1 places.',
      length
    ),
    type && trans.__('It offers the data frames in the kernel.'),
    files && trans.__('It offers the files that match %1.', files),
    frames?.length &&
      trans.__('It offers the columns of “%1”.', frames.join('”, “'))
  ]
    .filter(Boolean)
    .join(' ');
}

function Group(
  props: ListProps & {
    readonly label: string;
    readonly kind: Suggestion['kind'];
  }
): JSX.Element | null {
  const { suggestions, onPoint } = props;
  const [most, setMost] = useState(AT_FIRST);
  const id = useId();
  const all = suggestions.list.filter(({ kind }) => kind === props.kind);
  const more = all.length - most;
  const chip = (each: Suggestion, key: number) => (
    <label
      key={key}
      className="jp-TabstopsForm-suggestion"
      title={hintOf(each)}
      onMouseEnter={() => onPoint(each)}
      onMouseLeave={() => onPoint(null)}
    >
      <input
        type="checkbox"
        checked={suggestions.isTaken(each)}
        onChange={({ target }) => suggestions.switch(each, target.checked)}
        onFocus={() => onPoint(each)}
        onBlur={() => onPoint(null)}
      />
      <span className="jp-TabstopsForm-suggestionText">
        {each.kind === 'value' && each.label && <i>{each.label}=</i>}
        {each.text}
      </span>
    </label>
  );
  return all.length ? (
    <div role="group" aria-labelledby={id}>
      <span id={id} className="jp-TabstopsForm-hint">
        {props.label}
      </span>
      {all.slice(0, most).map(chip)}
      {all.length > AT_FIRST && (
        <Action onClick={() => setMost(more > 0 ? Infinity : AT_FIRST)}>
          {more > 0 ? trans.__('%1 more', more) : trans.__('Fewer')}
        </Action>
      )}
    </div>
  ) : null;
}

/** A switch for each suggestion, and the button that takes the usual ones. */
export function SuggestionList(
  props: ListProps & { readonly draft: Draft }
): JSX.Element | null {
  const { suggestions, draft } = props;
  const oneTabStop = useOneTabStop();
  if (
    !suggestions.list.some(({ kind }) => kind !== 'prefix' && kind !== 'title')
  ) {
    return draft.body.length > MAX_BODY ? (
      <p className="jp-TabstopsForm-hint">
        {trans.__(
          'A body of more than %1 characters gets no suggestions.',
          MAX_BODY
        )}
      </p>
    ) : null;
  }
  const { recommended } = suggestions;
  const groups: readonly [Suggestion['kind'], string][] = [
    ['secret', trans.__('Secrets')],
    ['name', trans.__('Variables')],
    ['path', trans.__('Files')],
    ['column', trans.__('Columns')],
    ['import', trans.__('Needs')],
    ['helper', trans.__('Your functions')],
    ['value', trans.__('Other values')]
  ];
  return (
    <>
      <div className="jp-TabstopsForm-suggestionsHead">
        <b>{trans.__('Suggested fields')}</b>
        <span className="jp-TabstopsForm-hint">
          {trans.__('Tick what differs each time. The rest stays as it is.')}
        </span>
        <Action
          aria-disabled={!recommended.length}
          title={trans.__(
            'Take all but the other values, and fill in an empty prefix and name'
          )}
          onClick={() => suggestions.takeRecommended()}
        >
          {trans.__('Use suggestions')}
        </Action>
      </div>
      <div
        {...oneTabStop}
        role="toolbar"
        aria-label={trans.__('Suggestions')}
        className="jp-TabstopsForm-suggestions"
        tabIndex={-1}
      >
        {groups.map(([kind, label]) => (
          <Group key={kind} {...props} kind={kind} label={label} />
        ))}
      </div>
    </>
  );
}
