import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render, type TemplateResult } from 'lit';
import '../../packages/components/src/stack/define.js';

export type { Meta };
export type Story = StoryObj;

type Render = (args: Record<string, unknown>) => HTMLElement;

/** A `render` that makes the element, sets the story's args as its properties and fills it. */
export function element(tag: keyof HTMLElementTagNameMap, children?: () => TemplateResult): Render {
  return (args) => {
    const node = Object.assign(document.createElement(tag), args);
    if (children) render(children(), node);
    return node;
  };
}

/** Shows several states side by side. */
export function row(content: unknown): TemplateResult {
  return html`<nemo-stack direction="horizontal" spacing="12" wrap>${content}</nemo-stack>`;
}

/** Shows several states one under another. */
export function column(content: unknown, maxWidth?: number): TemplateResult {
  return html`<nemo-stack spacing="16" .maxWidth=${maxWidth}>${content}</nemo-stack>`;
}
