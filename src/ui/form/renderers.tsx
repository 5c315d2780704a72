import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type {
  IFormRenderer,
  IFormRendererRegistry
} from '@jupyterlab/ui-components';
import { JSONExt, type PartialJSONValue } from '@lumino/coreutils';
import React from 'react';
import type { Lazy } from '../../base/lazy';
import { logFault, messageOf } from '../../base/failures';
import { trans } from '../../base/translation';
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

/** The settings editor passes its settings object to each control, though no interface says so. */
function settingsOf({
  formContext
}: FieldProps): ISettingRegistry.ISettings | undefined {
  return (formContext as { settings?: ISettingRegistry.ISettings } | undefined)
    ?.settings;
}

/** JupyterLab's own control for a setting, with a set of names as check boxes. */
function StandardField(props: FieldProps): JSX.Element {
  const { schema, registry, name } = props;
  const Field = registry.fields[STANDARD[String(schema.type)] ?? 'StringField'];
  // JupyterLab leaves out its mark of a changed value where a renderer is set.
  const modified = !JSONExt.deepEqual(
    (props.formData as PartialJSONValue | undefined) ?? null,
    settingsOf(props)?.default(name) ?? schema.default ?? null
  );
  return (
    <div
      className="jp-TabstopsForm-setting"
      data-modified={modified || undefined}
    >
      {schema.uniqueItems && <legend>{schema.title}</legend>}
      {schema.type === 'string' && (
        <label className="jp-TabstopsForm-title" htmlFor={props.idSchema.$id}>
          {schema.title}
        </label>
      )}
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
 * Loads the form and shows it. Unlike `React.lazy`, which remembers a failed
 * fetch, this tries again each time that it is shown.
 */
function SnippetsField({ load }: { load: Lazy<Forms> }): JSX.Element | null {
  const [forms, setForms] = React.useState(load.now);
  const [failure, setFailure] = React.useState('');
  React.useEffect(() => {
    load().then(setForms, (error: unknown) => {
      logFault('The form could not be loaded.', error);
      setFailure(
        trans.__(
          'Your snippets could not be shown. Check your connection to the server, and open these settings again. (%1)',
          messageOf(error)
        )
      );
    });
  }, [load]);
  if (forms) {
    return <forms.SettingsField />;
  }
  return failure ? <p role="alert">{failure}</p> : null;
}

/**
 * Puts the form into the settings editor. Every setting gets a renderer, since
 * a search may show any of them alone, and `guardSettings` must run even then.
 */
export function addRenderers(
  registry: IFormRendererRegistry,
  { id, schema }: ISettingRegistry.ISettings,
  load: Lazy<Forms>
): void {
  for (const key of Object.keys(schema.properties ?? {})) {
    registry.addRenderer(`${id}.${key}`, {
      fieldRenderer: props => {
        const settings = settingsOf(props);
        if (settings) {
          guardSettings(settings, load);
        }
        if (key === 'snippets') {
          return <SnippetsField load={load} />;
        }
        // The form's code brings the styles. If it cannot be loaded, a change says so.
        load().catch(() => undefined);
        // The editor's own save could lose snippets, so without our guard nothing can be changed.
        return (
          <StandardField {...props} disabled={props.disabled || !settings} />
        );
      }
    });
  }
}
