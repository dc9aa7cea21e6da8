import { render } from 'lit';
import type { Meta, Story } from './story.js';

export interface NamedStory {
  name: string;
  /** Draws it into a canvas that is on the page, and runs its `play` function. */
  draw(canvas: HTMLElement): Promise<void>;
}

/** The stories of a file, ready to draw with no Storybook. */
export function storiesOf(file: { default: Meta }): NamedStory[] {
  const { default: meta, ...stories } = file as { default: Meta } & Record<string, Story>;
  return Object.entries(stories).map(([name, story]) => ({
    name,
    async draw(canvasElement) {
      const args = { ...meta.args, ...story.args };
      const context = { args, canvasElement } as never;
      render((story.render ?? meta.render)!(args, context), canvasElement);
      await story.play?.(context);
    },
  }));
}
