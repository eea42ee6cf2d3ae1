import { Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type ChosenFile, droppedFiles } from './files';
import './drop-zone.css';

/** Makes the whole window take files. */
export function DropZone({
  hint,
  onFiles,
}: {
  hint: string;
  onFiles(files: Promise<ChosenFile[]>): void;
}): JSX.Element | null {
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') onFiles(droppedFiles(event.dataTransfer));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, handle, listening);
    return () => listening.abort();
  }, [onFiles]);
  if (!hovering) return null;
  return (
    <div class="drop-zone">
      <Upload size={36} />
      {hint}
    </div>
  );
}
