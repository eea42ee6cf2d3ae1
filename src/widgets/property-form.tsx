import type { ComponentChildren, JSX } from 'preact';
import {
  labelFromKey,
  type PropertySchema,
  type PropertySchemas,
  resolveProperties,
  validateProperty,
} from '../../runtime/extension/properties';
import { formatColour, parseColour } from '../../runtime/project/colour';
import type { Json, Properties } from '../../runtime/project/types';
import { useSession } from '../app/session';
import type { Edit } from '../document/edit';
import { ColourField, NumberField, SelectField, SwitchField, TextField } from '../ui/fields';
import { t, tMessage } from '../ui/i18n';
import { Section } from '../ui/section';
import { AssetField } from './asset-field';

interface PropertyFieldProps {
  name: string;
  schema: PropertySchema;
  value: unknown;
  error?: string;
  apply(edit: Edit, value: Json): void;
}

function PropertyField({ name, schema, value, error, apply }: PropertyFieldProps): JSX.Element | null {
  const session = useSession();
  const label = t(schema.label ?? labelFromKey(name));
  const common = {
    label,
    error,
    hint: schema.description && t(schema.description),
    onChange: (changed: Json, gesture?: object): void =>
      session.edit('Change a property', (edit) => apply(edit, changed), gesture),
  };
  switch (schema.type) {
    case 'number': {
      const { min, max, step, integer, unit } = schema;
      return <NumberField {...common} {...{ min, max, step, integer, unit }} value={Number(value)} />;
    }
    case 'string':
      return (
        <TextField
          {...common}
          value={String(value)}
          multiline={schema.multiline}
          layout={schema.multiline ? 'stacked' : 'beside'}
        />
      );
    case 'boolean':
      return <SwitchField {...common} value={value === true} />;
    case 'choice':
      return (
        <SelectField
          {...common}
          value={String(value)}
          options={schema.choices.map((choice) => ({ value: choice, label: t(labelFromKey(choice)) }))}
        />
      );
    case 'colour':
      return <ColourField {...common} value={formatColour(parseColour(String(value)))} />;
    case 'resource':
      return <AssetField label={label} error={error} kind={schema.kind} value={String(value)} apply={apply} />;
    default:
      return null;
  }
}

interface PropertyFormProps {
  /** The nodes whose `properties` change. The form shows `stored`, which is the first one's. */
  ids: readonly string[];
  schemas: PropertySchemas;
  stored: Properties;
  /** Goes before each key, where several owners share one table. */
  prefix?: string;
  /** Further fields for the folded part. */
  children?: ComponentChildren;
}

/** The form for a set of property schemas. */
export function PropertyForm({ ids, schemas, stored, prefix = '', children }: PropertyFormProps): JSX.Element {
  const values = resolveProperties(schemas, stored, prefix);
  const shown = Object.entries(schemas).filter(([, { hidden }]) => !hidden);
  const fields = (advanced: boolean): JSX.Element[] =>
    shown
      .filter(([, schema]) => Boolean(schema.advanced) === advanced)
      .map(([name, schema]) => {
        const key = prefix + name;
        const fault = key in stored ? validateProperty(schema, stored[key]) : undefined;
        const apply = (edit: Edit, value: Json): void => {
          for (const id of ids) edit.setEntry(id, 'properties', key, value);
        };
        return (
          <PropertyField
            key={name}
            name={name}
            schema={schema}
            value={values[name]}
            error={fault && tMessage(fault)}
            apply={apply}
          />
        );
      });
  const more = fields(true);
  return (
    <>
      {fields(false)}
      {(more.length > 0 || children) && (
        <Section title={t('More')} look="inner" folded>
          {more}
          {children}
        </Section>
      )}
    </>
  );
}
