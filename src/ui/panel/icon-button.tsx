import {
  type LabIcon,
  ToolbarButtonComponent
} from '@jupyterlab/ui-components';
import React, { useRef } from 'react';
import { below, type MenuGroups, openMenu } from './menu';

interface IconProps {
  readonly icon: LabIcon;
  readonly label: string;
}

/** One of JupyterLab's toolbar buttons. */
export function IconButton(
  props: IconProps & {
    readonly onClick: (button: HTMLElement) => void;
    readonly opensMenu?: boolean;
  }
): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  // After a click the host's button takes the focus, which the action may want to move on.
  const onClick = () =>
    queueMicrotask(() => holder.current && props.onClick(holder.current));
  return (
    <span
      ref={holder}
      className="jp-Tabstops-iconButton"
      // An older host acts on the key, and again on the click that the key makes.
      onKeyDown={event =>
        ['Enter', ' '].includes(event.key) && event.preventDefault()
      }
    >
      <ToolbarButtonComponent
        icon={props.icon}
        tooltip={props.label}
        onClick={onClick}
        aria-haspopup={props.opensMenu ? 'menu' : undefined}
      />
    </span>
  );
}

export function MenuButton({
  menu,
  ...others
}: IconProps & { readonly menu: () => MenuGroups }): JSX.Element {
  return (
    <IconButton
      {...others}
      opensMenu
      onClick={button => openMenu(menu(), below(button))}
    />
  );
}
