import { type LabIcon, MenuSvg } from '@jupyterlab/ui-components';
import { CommandRegistry } from '@lumino/commands';

/** A row of a menu, which runs something or leads to more rows. */
export interface MenuRow {
  readonly label: string;
  readonly icon?: LabIcon;
  readonly isTicked?: boolean;
  readonly isDisabled?: boolean;
  readonly run?: () => void;
  readonly submenu?: MenuGroups;
}

/** A line is drawn between the groups, and `false` is left out. */
export type MenuGroups = readonly (readonly (MenuRow | false)[])[];

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where a menu opens that belongs to an element. */
export function below(element: Element): Point {
  const { left, bottom } = element.getBoundingClientRect();
  return { x: left, y: bottom };
}

/** Opens one of JupyterLab's menus. When it closes, the focus goes back to where it was. */
export function openMenu(groups: MenuGroups, { x, y }: Point): void {
  // The rows are no commands of the application, so they have a registry of their own.
  const commands = new CommandRegistry();
  const rows: MenuRow[] = [];
  const menus: MenuSvg[] = [];
  const command = 'row';
  commands.addCommand(command, {
    label: ({ at }) => rows[Number(at)].label,
    icon: ({ at }) => rows[Number(at)].icon,
    isToggled: ({ at }) => !!rows[Number(at)].isTicked,
    isEnabled: ({ at }) => !rows[Number(at)].isDisabled,
    execute: ({ at }) => rows[Number(at)].run?.()
  });
  const build = (groups: MenuGroups, label = '') => {
    const menu = new MenuSvg({ commands });
    menus.push(menu);
    menu.addClass('jp-Tabstops-menu');
    menu.title.label = label;
    for (const group of groups) {
      menu.addItem({ type: 'separator' });
      for (const row of group.filter(each => each !== false)) {
        menu.addItem(
          row.submenu
            ? { type: 'submenu', submenu: build(row.submenu, row.label) }
            : { command, args: { at: rows.push(row) - 1 } }
        );
      }
    }
    return menu;
  };
  const menu = build(groups);
  const { activeElement } = document;
  menu.aboutToClose.connect(() => {
    if (activeElement instanceof HTMLElement) {
      activeElement.focus({ preventScroll: true });
    }
    // The chosen row runs after this signal.
    setTimeout(() => menus.forEach(each => each.dispose()));
  });
  menu.open(x, y);
}
