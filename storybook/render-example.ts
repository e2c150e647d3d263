import type { Scope } from 'lozenge';
import { renderStory } from '../src/storybook/render-story.js';
import type { Example } from './examples/example.js';

export function scopeOf({ args, parameters }: Omit<Example, 'render'>): Scope | undefined {
  const { scope } = parameters.setting;
  return typeof scope === 'function' ? scope(args) : scope;
}

/** An example as a whole document, as Storybook shows it. */
export async function renderExample(example: Example, toolbar: Scope = {}): Promise<string> {
  return (await renderStory(example.render(example.args), { ...toolbar, ...scopeOf(example) })).markup;
}
