import { Button, type LabIcon } from '@jupyterlab/ui-components';
import React from 'react';

export function IconButton({
  icon,
  label,
  ...others
}: {
  readonly icon: LabIcon;
  readonly label: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}): JSX.Element {
  return (
    <Button minimal small title={label} aria-label={label} {...others}>
      <icon.react tag="span" elementPosition="center" width="16px" />
    </Button>
  );
}
