import { resolveProperties } from '../extension/properties';
import type { Registry } from '../extension/registry';
import type { Attachment } from '../project/types';

/** The state of one visual effect on an instance or a layer. */
export interface Effect {
  readonly name: string;
  readonly type: string;
  enabled: boolean;
  readonly values: Record<string, unknown>;
}

export function createEffects(attachments: readonly Attachment[], registry: Registry): Effect[] {
  return attachments.map(({ name, type, disabled, properties }) => ({
    name,
    type,
    enabled: !disabled,
    values: resolveProperties(registry.effects.get(type)?.properties ?? {}, properties),
  }));
}

/** The key in `values` that a user means by a name, whatever its case and its spelling of "colour" or "centre". */
export function effectSettingKey({ values }: Effect, name: string): string | undefined {
  if (Object.hasOwn(values, name)) return name;
  const plain = name.toLowerCase().replace(/\s/g, '').replace('color', 'colour').replace('center', 'centre');
  return Object.keys(values).find((key) => key.toLowerCase() === plain);
}
