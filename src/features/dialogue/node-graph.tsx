import type { JSX } from 'preact';
import type { Story, StoryNode } from '../../../extensions/dialogue/yarn/story';
import { layOut, type PlacedNode } from './graph-layout';

const CARD = { width: 136, height: 60 };
const CELL = { width: 150, height: 100 };
const MARGIN = 36;

interface NodeGraphProps {
  story: Story;
  current: string;
  onChoose(node: StoryNode): void;
}

export function NodeGraph({ story, current, onChoose }: NodeGraphProps): JSX.Element {
  const placed = layOut(story);
  const all = [...placed.values()];
  const reach = all.reduce((most, { column }) => Math.max(most, column), 0);
  const size = {
    width: 2 * reach * CELL.width + CARD.width + 2 * MARGIN,
    height: (all.at(-1)?.row ?? 0) * CELL.height + CARD.height + MARGIN,
  };
  const topOf = ({ column, row }: PlacedNode): [number, number] => [
    size.width / 2 + column * CELL.width,
    MARGIN / 2 + row * CELL.height,
  ];
  const arrow = (from: PlacedNode, to: PlacedNode): string => {
    const [[x, y], [toX, toY]] = [topOf(from), topOf(to)];
    const foot = y + CARD.height;
    if (to.row > from.row) return `M${x} ${foot} C${x} ${foot + 22} ${toX} ${toY - 28} ${toX} ${toY - 2}`;
    if (to.row === from.row && to !== from)
      return `M${x} ${foot} C${x} ${foot + 28} ${toX} ${foot + 28} ${toX} ${foot + 2}`;
    // A way back goes round the side.
    const side = (from.column < 0 ? -1 : 1) * (CARD.width / 2 + 2);
    const out = side < 0 ? Math.min(x, toX) + side - 36 : Math.max(x, toX) + side + 36;
    return `M${x + side} ${y + 42} C${out} ${y + 42} ${out} ${toY + 18} ${toX + side} ${toY + 18}`;
  };
  return (
    <div class="node-graph" dir="ltr">
      <div style={{ inlineSize: `${size.width}px`, blockSize: `${size.height}px` }}>
        <svg {...size} aria-hidden="true">
          <marker
            id="dialogue-arrow"
            viewBox="0 0 8 8"
            refX="7"
            refY="4"
            markerWidth="5"
            markerHeight="5"
            orient="auto"
          >
            <path d="M0 0 8 4 0 8z" />
          </marker>
          {all.flatMap((from) =>
            from.leadsTo.map((title) => (
              <path key={`${from.node.title} ${title}`} d={arrow(from, placed.get(title) ?? from)} />
            )),
          )}
        </svg>
        {all.map((each) => {
          const { node } = each;
          const [x, y] = topOf(each);
          const last = node.bodyLine + node.body.length;
          const isFaulty = story.problems.some(
            ({ source, line }) => source === node.source && line >= node.line && line <= last,
          );
          const first = node.steps.find((step) => step.is === 'line');
          return (
            <button
              key={node.title}
              type="button"
              class={isFaulty ? 'faulty' : undefined}
              aria-current={node.title === current}
              style={{
                left: `${x - CARD.width / 2}px`,
                top: `${y}px`,
                inlineSize: `${CARD.width}px`,
                blockSize: `${CARD.height}px`,
              }}
              onClick={() => onChoose(node)}
            >
              <strong class="truncate">{node.title}</strong>
              <small class="truncate">{first?.is === 'line' && first.template.text}</small>
            </button>
          );
        })}
      </div>
    </div>
  );
}
