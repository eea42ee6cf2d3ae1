import 'pixi.js/filters';
import { clamp } from '../../runtime/extension';
import { defineView, type EffectView } from '../../runtime/extension/view';
import { RECIPES, type Recipe } from './filters';
import { EFFECTS, type EffectName } from './types';

type Values = Record<string, unknown>;

function effectView(name: EffectName): EffectView {
  const recipe = RECIPES[name] as Recipe<Values>;
  const schemas = Object.entries(EFFECTS[name].properties);
  return {
    blends: name === 'blend',
    create({ values }, { assets }) {
      const filter = recipe.make(values, assets);
      const around = { assets, width: 0, height: 0 };
      const seen: Values = {};
      const safe: Values = {};
      let isStale = true;
      filter.resolution = 'inherit';
      // Only here is the size known of what is filtered.
      const apply = filter.apply.bind(filter);
      filter.apply = (system, input, output, clear) => {
        const { width, height } = input.frame;
        if (width !== around.width || height !== around.height)
          recipe.tune(filter, safe, Object.assign(around, { width, height }));
        apply(system, input, output, clear);
      };
      return {
        filter,
        update(time) {
          for (const [key, schema] of schemas) {
            const value = values[key];
            if (seen[key] === value) continue;
            isStale = true;
            seen[key] = value;
            // Events can set any number, and a huge one would stall the graphics card.
            safe[key] = schema.type === 'number' ? clamp(Number(value), schema.min ?? -1e6, schema.max ?? 1e6) : value;
            if (schema.type === 'number' && schema.integer) safe[key] = Math.round(Number(safe[key]));
          }
          if (isStale) recipe.tune(filter, safe, around);
          isStale = false;
          recipe.animate?.(filter, safe, time);
        },
      };
    },
  };
}

export default defineView({
  effects: Object.fromEntries(
    (Object.keys(EFFECTS) as EffectName[]).map((name) => [`effects.${name}`, effectView(name)]),
  ),
});
