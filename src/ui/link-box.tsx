import { Check, Copy, Share } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { encode } from 'uqr';
import { Button } from './button';
import { t } from './i18n';
import './link-box.css';

/** A longer text makes a code too fine for a phone to read from a screen. */
const MAX_QR_CHARACTERS = 1200;

function QrCode({ text }: { text: string }): JSX.Element {
  const { size, path } = useMemo(() => {
    const code = encode(text, { border: 3 });
    const squares = code.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, path: squares.join('') };
  }, [text]);
  return (
    <svg
      class="qr-code"
      role="img"
      aria-label={t('QR code')}
      viewBox={`0 0 ${size} ${size}`}
      style={{ inlineSize: `${Math.max(200, size * 3)}px` }}
    >
      <path d={path} />
    </svg>
  );
}

/** A link or a code, with the ways to pass it on. `children` go above it. */
export function LinkBox({
  label,
  link,
  children,
}: {
  label: string;
  link: string;
  children?: ComponentChildren;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState('');
  const copy = async (): Promise<void> => {
    input.current?.select();
    // A page served over plain HTTP has only the older way.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (isCopied || document.execCommand('copy')) setCopied(link);
  };
  const isAddress = /^https?:/.test(link);
  // Closing the sheet without choosing counts as a failure.
  const share = (): unknown => navigator.share(isAddress ? { url: link } : { text: link }).catch(() => {});
  return (
    <div class="link-box">
      <div class="stack">
        {children}
        <div class="box">
          <input
            ref={input}
            readOnly
            dir="ltr"
            aria-label={label}
            value={link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </div>
        <div class="row wrap">
          <Button look="primary" icon={copied === link ? Check : Copy} onClick={copy}>
            {copied === link ? t('Copied') : t('Copy')}
          </Button>
          {'share' in navigator && (
            <Button icon={Share} onClick={share}>
              {t('Send…')}
            </Button>
          )}
        </div>
        {/^https?:\/\/(localhost|127\.|\[::1\])/.test(link) && (
          <p class="hint">
            {t(
              'This address works only on this computer. For other devices, put Playloom on a website or start it with --host.',
            )}
          </p>
        )}
      </div>
      {link.length <= MAX_QR_CHARACTERS && <QrCode text={link} />}
    </div>
  );
}
