import React from 'react';
import type { Draft } from '../../authoring/draft';
import { isUnderMore } from '../../authoring/more';
import type { Fix, Warning } from '../../authoring/warnings';
import { trans } from '../../base/translation';
import { Action } from './controls';

/** More messages than this may have to be scrolled, which needs the focus. */
const IN_VIEW = 2;

/** The errors and the warnings, each with a button that mends it or goes to its control. */
export function Messages(props: {
  readonly errors: readonly Warning[];
  readonly warnings: readonly Warning[];
  readonly onFix: (fix: Fix) => void;
  readonly onShow: (control: keyof Draft) => void;
}): JSX.Element {
  const { errors, warnings } = props;
  const row = ({ message, fix, at }: Warning, level: string) => (
    <div key={message} className="jp-TabstopsForm-message" data-level={level}>
      <span>{message}</span>
      {fix ? (
        <Action onClick={() => props.onFix(fix)}>{fix.label}</Action>
      ) : (
        at &&
        isUnderMore(at) && (
          <Action onClick={() => props.onShow(at)}>
            {trans.__('Go there')}
          </Action>
        )
      )}
    </div>
  );
  return (
    <div
      role="group"
      aria-label={trans.__('Messages')}
      className="jp-TabstopsForm-messages"
      tabIndex={errors.length + warnings.length > IN_VIEW ? 0 : undefined}
    >
      <div role="alert">{errors.map(each => row(each, 'error'))}</div>
      <div role="status">{warnings.map(each => row(each, 'warning'))}</div>
    </div>
  );
}
