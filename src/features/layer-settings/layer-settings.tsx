import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { PropertyForm } from '../../widgets/property-form';

/** What extensions let the user set on a layer. The base layer is what the others are set against, so it has none. */
export function LayerSettings({ id }: { id: string }): JSX.Element {
  const { doc, registry } = useSession();
  const layer = doc.get('layer', id);
  return (
    <>
      {[...registry.extensions.values()].map(
        ({ id: owner, name, layerProperties }) =>
          layer?.name &&
          layerProperties && (
            <Section key={owner} title={t(name)}>
              <PropertyForm ids={[id]} schemas={layerProperties} stored={layer.properties} prefix={`${owner}.`} />
            </Section>
          ),
      )}
    </>
  );
}
