import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './button';
import { t } from './i18n';

interface DialogProps {
  title: string;
  size?: 'small' | 'medium' | 'large' | 'full';
  footer?: ComponentChildren;
  children: ComponentChildren;
  onClose(): void;
}

export function Dialog({ title, size = 'small', footer, children, onClose }: DialogProps): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog ref={element} class={`dialog ${size}`} aria-label={title} onClose={onClose}>
      <header>
        <h2 class="grow">{title}</h2>
        <IconButton icon={X} label={t('Close')} onClick={onClose} />
      </header>
      <div class="dialog-body">{children}</div>
      {footer && <footer>{footer}</footer>}
    </dialog>
  );
}
