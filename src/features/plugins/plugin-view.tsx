import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { useSession } from '../../app/session';
import type { DeclaredView } from '../../formats/plugins/check-plugin';
import { pictureOf } from '../../formats/plugins/package';
import type { ViewRequest } from '../../plugins/start-plugin';
import { Button } from '../../ui/button';
import { ColourField, NumberField, SelectField, SwitchField, TextField } from '../../ui/fields';
import { Section } from '../../ui/section';
import { PropertyForm } from '../../widgets/property-form';
import { FrameThumbnail } from '../../widgets/thumbnails';
import type { RunningPlugin } from './running-plugin';

interface Props<View = DeclaredView> {
  plugin: RunningPlugin;
  view: View;
}

const TEXT_LOOKS = { muted: 'hint', code: 'plugin-code', warning: 'notice' };

/** The form for one of a plugin's assets, or else for its settings. */
export function PluginForm({ plugin, asset }: { plugin: RunningPlugin; asset?: string }): JSX.Element | null {
  const { doc } = useSession();
  const { settings, assetTypes = [] } = plugin.declared.value ?? {};
  const node = asset === undefined ? doc.settings : doc.get('pluginAsset', asset);
  const schemas =
    node && 'type' in node ? assetTypes.find(({ id }) => `${plugin.id}.${id}` === node.type)?.schema : settings;
  if (!node || !schemas) return null;
  const translated = Object.entries(schemas).map(([key, schema]) => [
    key,
    { ...schema, label: schema.label && plugin.translate(schema.label) },
  ]);
  return (
    <PropertyForm
      ids={[node.id]}
      schemas={Object.fromEntries(translated)}
      stored={node.properties}
      prefix={asset === undefined ? `plugin:${plugin.id}.` : ''}
    />
  );
}

function Canvas({
  plugin,
  view: { label, width, height, picture, onPointer },
}: Props<Extract<DeclaredView, { type: 'canvas' }>>): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!element.current || picture.width === 0) return;
    Object.assign(element.current, { width: picture.width, height: picture.height });
    element.current.getContext('2d')?.drawImage(picture, 0, 0);
  }, [picture]);
  const send =
    (type: string) =>
    (event: PointerEvent): void => {
      const canvas = element.current;
      if (!canvas || !onPointer) return;
      if (type === 'down') canvas.setPointerCapture(event.pointerId);
      else if (!canvas.hasPointerCapture(event.pointerId)) return;
      const box = canvas.getBoundingClientRect();
      plugin.run(onPointer, {
        type,
        x: ((event.clientX - box.left) / box.width) * width,
        y: ((event.clientY - box.top) / box.height) * height,
      });
    };
  return (
    <div role="img" aria-label={label}>
      <canvas
        ref={element}
        class="plugin-canvas"
        style={{ inlineSize: `${width}px`, touchAction: onPointer ? 'none' : undefined }}
        onPointerDown={send('down')}
        onPointerMove={send('move')}
        onPointerUp={send('up')}
      />
    </div>
  );
}

function Part({ plugin, view }: Props): JSX.Element {
  const children =
    'children' in view &&
    view.children.map((child, at) => <Part key={`${at} ${child.type}`} plugin={plugin} view={child} />);
  const onChange = (value: unknown): void => plugin.run('onChange' in view ? view.onChange : '', value);
  switch (view.type) {
    case 'column':
      return <div class="stack">{children}</div>;
    case 'row':
      return <div class="row wrap">{children}</div>;
    case 'section':
      return (
        <Section title={view.title} look="inner">
          {children}
        </Section>
      );
    case 'heading':
      return <h3>{view.text}</h3>;
    case 'text':
      return (
        <p class={view.look && TEXT_LOOKS[view.look]} dir="auto">
          {view.text}
        </p>
      );
    case 'button':
      return (
        <Button look={view.look} disabled={view.disabled} onClick={() => plugin.run(view.onClick)}>
          {view.label}
        </Button>
      );
    case 'textField':
      return <TextField {...view} lazy layout={view.multiline ? 'stacked' : 'beside'} onChange={onChange} />;
    case 'numberField':
      return <NumberField {...view} onChange={onChange} />;
    case 'toggle':
      return <SwitchField {...view} onChange={onChange} />;
    case 'colourField':
      return <ColourField {...view} onChange={onChange} />;
    case 'select':
      return (
        <SelectField {...view} options={view.options.map((value) => ({ value, label: value }))} onChange={onChange} />
      );
    case 'table':
      return (
        <table>
          <thead>
            <tr>
              {view.headings.map((heading, at) => (
                <th key={at}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {view.rows.map((row, at) => (
              <tr key={at}>
                {row.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
    case 'form':
      return <PluginForm plugin={plugin} asset={view.asset} />;
    case 'image': {
      const own = pictureOf(plugin.installed, view.source);
      if (own) return <img src={own} alt={view.label} width={view.size} />;
      return (
        <div role="img" aria-label={view.label}>
          <FrameThumbnail frame={{ image: view.source }} size={view.size} />
        </div>
      );
    }
    case 'canvas':
      return <Canvas plugin={plugin} view={view} />;
  }
}

/** Shows what a function of a plugin renders in its sandbox, with the editor's own controls. */
export function PluginView({
  plugin,
  padded,
  ...request
}: ViewRequest & { plugin: RunningPlugin; padded?: boolean }): JSX.Element {
  const view = useSignal<DeclaredView | undefined>(undefined);
  useEffect(() => plugin.show(request, view), [plugin, request.render, request.asset?.id]);
  return (
    <div class={`plugin-view ${padded ? 'padded' : ''}`}>
      {view.value && <Part plugin={plugin} view={view.value} />}
    </div>
  );
}
