import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type {
  IFormRenderer,
  IFormRendererRegistry
} from '@jupyterlab/ui-components';
import { JSONExt, type PartialJSONValue } from '@lumino/coreutils';
import React from 'react';
import { guardSettings } from './guard';
import type { Forms } from './forms';

type FieldProps = React.ComponentProps<
  Required<IFormRenderer>['fieldRenderer']
>;

const STANDARD: Readonly<Record<string, string>> = {
  array: 'ArrayField',
  boolean: 'BooleanField',
  object: 'ObjectField'
};

function settingsOf(props: FieldProps): ISettingRegistry.ISettings {
  return (props.formContext as { settings: ISettingRegistry.ISettings })
    .settings;
}

/** JupyterLab's own control for a setting, with a set of names as check boxes. */
function StandardField(props: FieldProps): JSX.Element {
  const { schema, registry, name } = props;
  const Field = registry.fields[STANDARD[String(schema.type)] ?? 'StringField'];
  // JupyterLab leaves out its mark of a changed value where a renderer is set.
  const modified = !JSONExt.deepEqual(
    (props.formData as PartialJSONValue | undefined) ?? null,
    settingsOf(props).default(name) ?? null
  );
  return (
    <div
      className="jp-TabstopsForm-setting"
      data-modified={modified || undefined}
    >
      {schema.uniqueItems && <legend>{schema.title}</legend>}
      <Field
        {...props}
        // JupyterLab shows a list's description itself.
        schema={
          schema.type === 'array' ? { ...schema, description: '' } : schema
        }
        uiSchema={schema.uniqueItems ? { 'ui:widget': 'checkboxes' } : {}}
      />
    </div>
  );
}

/**
 * Puts the form into the settings editor. Every setting gets a renderer, since a
 * search may show any of them alone, and the guard must be in place even then.
 */
export function addRenderers(
  registry: IFormRendererRegistry,
  { id, schema }: ISettingRegistry.ISettings,
  load: () => Promise<Forms>
): void {
  const SnippetsField = React.lazy(async () => ({
    default: (await load()).SettingsField
  }));
  for (const key of Object.keys(schema.properties ?? {})) {
    registry.addRenderer(`${id}.${key}`, {
      fieldRenderer: props => {
        guardSettings(settingsOf(props), load);
        return key === 'snippets' ? (
          <React.Suspense>
            <SnippetsField />
          </React.Suspense>
        ) : (
          <StandardField {...props} />
        );
      }
    });
  }
}
