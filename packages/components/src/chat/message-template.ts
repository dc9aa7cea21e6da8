import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import check from '../generated/glyphs/check.js';
import chevronRight from '../generated/glyphs/chevron-right.js';
import loaderCircle from '../generated/glyphs/loader-circle.js';
import minus from '../generated/glyphs/minus.js';
import { glyph } from '../internal/glyph.js';
import { statusGlyphs } from '../internal/status-icons.js';
import { toText } from '../internal/values.js';
import type { CodeRenderer } from '../markdown/token-renderer.js';
import { partsOf } from './transcript.js';
import type { ChatMessage, ChatPart, ToolPart } from './types.js';
import { word } from './words.js';

export interface MessageContext {
  imageHosts?: string[];
  renderCode?: CodeRenderer;
  retry(): void;
}

const TOOL_GLYPHS = { running: loaderCircle, done: check, unanswered: minus };

/** Tools often give JSON as text. Either way it is shown indented. */
function renderValue(label: string, value: unknown): TemplateResult | typeof nothing {
  if (value == null || value === '') return nothing;
  let json: string | undefined;
  try {
    json = JSON.stringify(typeof value === 'string' ? JSON.parse(value) : value, null, 2);
  } catch {
    // It is plain text.
  }
  return html`<nemo-code
    wrap
    max-height="240"
    .title=${label}
    .language=${json && 'json'}
    .content=${json ?? toText(value)}
  ></nemo-code>`;
}

function renderTool(tool: ToolPart, isOpenReply: boolean): TemplateResult {
  const { name, result, startedAt, endedAt } = tool;
  const state = result !== undefined ? 'done' : isOpenReply ? 'running' : 'unanswered';
  const seconds = startedAt && endedAt && ((endedAt - startedAt) / 1000).toFixed(1);
  return html`<details part="tool">
    <summary>
      <span class=${state} role="img" aria-label=${word(state)}>${glyph(TOOL_GLYPHS[state])}</span>
      <code>${name}</code>
      <span>${seconds ? word('seconds', { seconds }) : nothing}</span>
      <span class="chevron">${glyph(chevronRight)}</span>
    </summary>
    <div>
      ${renderValue(word('arguments'), tool.arguments)}${renderValue(word('result'), result)}
    </div>
  </details>`;
}

function renderPart(
  part: ChatPart,
  isOpenReply: boolean,
  isLast: boolean,
  { imageHosts, renderCode }: MessageContext,
): unknown {
  if (part?.type === 'tool') return guard([part, isOpenReply], () => renderTool(part, isOpenReply));
  if (part?.type === 'handoff')
    return html`<p part="handoff">${word('handoff', { agent: part.agent })}</p>`;
  return html`<nemo-markdown
    exportparts="view"
    .imageHosts=${imageHosts}
    .renderCode=${renderCode}
    .streaming=${isOpenReply && isLast}
    .content=${part?.text}
  ></nemo-markdown>`;
}

function renderEnding({ state, error }: ChatMessage, retry?: () => void): unknown {
  if (state !== 'failed' && state !== 'stopped') return nothing;
  const text = state === 'failed' ? error || word('failed') : word('stopped');
  const button = html`<nemo-button
    size="xs"
    .label=${word('retry')}
    @click=${retry}
  ></nemo-button>`;
  return html`<div part="ending ${state}">
    ${state === 'failed' ? glyph(statusGlyphs.danger) : nothing}
    <span>${text}</span>
    ${retry ? button : nothing}
  </div>`;
}

/** Only the last message can be tried again. */
export function renderMessage(
  message: ChatMessage,
  isLast: boolean,
  context: MessageContext,
): TemplateResult {
  if (message.role === 'user') {
    return html`<div part="message user">
      <span class="visually-hidden">${word('user')}</span>
      <p part="bubble">${toText(message.content)}</p>
      ${message.state === 'unsent' ? html`<small>${word('unsent')}</small>` : nothing}
    </div>`;
  }
  const parts = partsOf(message);
  const isOpen = message.state === 'streaming';
  return html`<div part="message assistant">
    <span class="visually-hidden">${word('assistant')}</span>
    ${parts.map((part, index) => renderPart(part, isOpen, index === parts.length - 1, context))}
    ${renderEnding(message, isLast ? context.retry : undefined)}
  </div>`;
}
