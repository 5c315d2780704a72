import { Button, closeIcon } from '@jupyterlab/ui-components';
import React, { useId, useRef } from 'react';
import { trans } from '../../base/translation';
import { finished, type Words } from '../../authoring/draft';
import { isComposing } from '../../base/composing';

interface Labelled<T> {
  readonly label: string;
  readonly hint?: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/**
 * A button that does not submit. The settings editor puts our controls inside
 * an HTML form of its own.
 */
export function Action({
  look = 'plain',
  ...props
}: React.ButtonHTMLAttributes<HTMLButtonElement> & {
  readonly look?: 'plain' | 'accept' | 'reject';
}): JSX.Element {
  const className =
    look === 'plain'
      ? 'jp-TabstopsForm-action'
      : `jp-mod-styled jp-mod-${look}`;
  return <Button type="button" className={className} {...props} />;
}

/** A label, a control that takes the given attributes, and a line of help. */
export function Control(props: {
  readonly label: string;
  readonly hint?: string;
  readonly children: (own: {
    id: string;
    'aria-describedby'?: string;
  }) => React.ReactNode;
}): JSX.Element {
  const id = useId();
  const hint = props.hint ? `${id}-hint` : undefined;
  return (
    <div className="jp-TabstopsForm-control">
      <label htmlFor={id}>{props.label}</label>
      {props.children({ id, 'aria-describedby': hint })}
      {hint && (
        <div id={hint} className="jp-TabstopsForm-hint">
          {props.hint}
        </div>
      )}
    </div>
  );
}

export function TextControl(
  props: Labelled<string> & {
    readonly placeholder?: string;
    readonly code?: boolean;
    readonly multiline?: boolean;
  }
): JSX.Element {
  const shared = {
    className: `jp-TabstopsForm-input${props.code ? ' jp-mod-code' : ''}`,
    value: props.value,
    placeholder: props.placeholder,
    spellCheck: !props.code,
    autoComplete: 'off',
    onChange: (event: { target: { value: string } }) =>
      props.onChange(event.target.value)
  };
  const rows = Math.min(props.value.split('\n').length, 8);
  return (
    <Control label={props.label} hint={props.hint}>
      {own =>
        props.multiline ? (
          <textarea {...own} {...shared} rows={rows} />
        ) : (
          <input {...own} {...shared} type="text" />
        )
      }
    </Control>
  );
}

export function CheckControl(props: Labelled<boolean>): JSX.Element {
  return (
    <div className="jp-TabstopsForm-control">
      <label>
        <input
          type="checkbox"
          checked={props.value}
          onChange={event => props.onChange(event.target.checked)}
        />
        {props.label}
      </label>
      <div className="jp-TabstopsForm-hint">{props.hint}</div>
    </div>
  );
}

/** A check box for each allowed word. A word that is not allowed has one too, to remove it. */
export function ChecksControl(
  props: Labelled<Words> & {
    readonly options: Readonly<Record<string, string>>;
  }
): JSX.Element {
  const chosen = finished(props.value);
  const labels = new Map(Object.entries(props.options));
  const words = [...new Set([...labels.keys(), ...chosen])];
  const toggle = (word: string) =>
    props.onChange(
      words.filter(each => chosen.includes(each) !== (each === word))
    );
  return (
    <div
      role="group"
      aria-label={props.label}
      className="jp-TabstopsForm-control jp-TabstopsForm-checks jp-mod-wide"
    >
      <div className="jp-TabstopsForm-legend">{props.label}</div>
      {words.map(word => (
        <label key={word}>
          <input
            type="checkbox"
            checked={chosen.includes(word)}
            onChange={() => toggle(word)}
          />
          {labels.get(word) ?? word}
        </label>
      ))}
      <div className="jp-TabstopsForm-hint">{props.hint}</div>
    </div>
  );
}

export function SelectControl<T extends string>(
  props: Labelled<T> & { readonly options: Readonly<Record<T, string>> }
): JSX.Element {
  return (
    <Control label={props.label} hint={props.hint}>
      {own => (
        <select
          {...own}
          className="jp-TabstopsForm-input"
          value={props.value}
          onChange={event => props.onChange(event.target.value as T)}
        >
          {Object.entries<string>(props.options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Control>
  );
}

/**
 * An input for several words. Enter finishes a word, and Backspace reopens the
 * last one for editing.
 */
export function WordsControl(
  props: Labelled<Words> & {
    readonly placeholder?: string;
    readonly suggestions?: readonly string[];
    /** Keeps a comma in the word, where it would otherwise finish it. */
    readonly commas?: boolean;
  }
): JSX.Element {
  const { value, onChange, suggestions } = props;
  const input = useRef<HTMLInputElement>(null);
  const list = useId();
  const done = value.slice(0, -1);
  const typed = value[value.length - 1];
  const onType = (text: string) => {
    // A comma with nothing before it is part of a prefix such as `,d`.
    const parts = props.commas ? [text] : text.split(/(?<=[^\\,]),\s*/);
    const next = parts.pop()!.trimStart();
    onChange([...finished([...done, ...parts]), next]);
  };
  const onKeyDown = (event: React.KeyboardEvent) => {
    if (event.key === 'Enter' && !isComposing(event.nativeEvent)) {
      onChange([...finished(value), '']);
    } else if (event.key === 'Backspace' && !typed && done.length) {
      event.preventDefault();
      onChange(done);
    }
  };
  return (
    <Control label={props.label} hint={props.hint}>
      {own => (
        <div
          className="jp-TabstopsForm-input jp-TabstopsForm-words"
          onClick={() => input.current?.focus()}
        >
          {done.map(word => (
            <span key={word} className="jp-TabstopsForm-word">
              {word}
              <button
                type="button"
                tabIndex={-1}
                aria-label={trans.__('Remove %1', word)}
                onClick={() =>
                  onChange([...done.filter(other => other !== word), typed])
                }
              >
                <closeIcon.react tag={null} width="12px" height="12px" />
              </button>
            </span>
          ))}
          <input
            {...own}
            ref={input}
            type="text"
            value={typed}
            list={suggestions && list}
            placeholder={done.length ? undefined : props.placeholder}
            spellCheck={false}
            autoComplete="off"
            onChange={event => onType(event.target.value)}
            onKeyDown={onKeyDown}
          />
          {suggestions && (
            <datalist id={list}>
              {suggestions.map(word => (
                <option key={word} value={word} />
              ))}
            </datalist>
          )}
        </div>
      )}
    </Control>
  );
}

/** A check box that, once it is checked, takes words that narrow its meaning. */
export function CheckWithWordsControl(
  props: Labelled<boolean | Words> & {
    readonly words: { readonly label: string };
  }
): JSX.Element {
  const { value, onChange } = props;
  return (
    <>
      <CheckControl {...props} value={!!value} />
      {value && (
        <WordsControl
          {...props.words}
          value={value === true ? [''] : value}
          onChange={onChange}
        />
      )}
    </>
  );
}
