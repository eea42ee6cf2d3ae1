import { type Instrumenter, quote, type Unit } from '../compiler/unit';

function probeOf(unit: Unit, id: string, names: string[] = []): string {
  return unit.constants.of(`library.probes.of(${[id, ...names].map(quote).join(', ')})`);
}

/** Makes compiled events report to `Probes`. */
export const instrumenter: Instrumenter = {
  event(unit, { id, type }, code) {
    const probe = probeOf(unit, id);
    if (type === 'script') return `${probe}.reach();\n${probe}.hold();\n${code}`;
    if (type !== 'group' && type !== 'link') return `${probe}.reach();\n${code}`;
    const began = unit.name('began');
    return `${probe}.reach();\n${probe}.hold();\nconst ${began} = ${probe}.begin();\n${code}\n${probe}.end(${began});`;
  },

  held: (unit, { id }) => `${probeOf(unit, id)}.hold();\n`,

  condition(unit, id, code, picks) {
    const counted = picks.filter(({ lists }) => lists.length > 0).slice(0, 2);
    const probe = probeOf(
      unit,
      id,
      counted.map(({ name }) => name),
    );
    const counts = counted.map(({ lists }) => lists.map((list) => `${list}.count`).join(' + '));
    return `${probe}.test(${counts.join(', ')});\n${code}\n${probe}.answer(${['ok', ...counts].join(', ')});`;
  },
};
