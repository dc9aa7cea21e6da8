import { toText } from '../internal/values.js';
import type { ChatMessage, ChatPart, ServerFrame, ToolPart } from './types.js';
import { word } from './words.js';

type Messages = readonly ChatMessage[];

export function partsOf({ parts, content }: ChatMessage): ChatPart[] {
  if (Array.isArray(parts)) return parts;
  return content ? [{ type: 'text', text: toText(content) }] : [];
}

/** The place of the reply that is still arriving, or -1. */
export function openReply(messages: Messages): number {
  const last = messages.findLastIndex(({ role }) => role !== 'user');
  return messages[last]?.state === 'streaming' ? last : -1;
}

function withPart(reply: ChatMessage, part: ChatPart): ChatMessage {
  return { ...reply, parts: [...partsOf(reply), part] };
}

function withText(reply: ChatMessage, text: string): ChatMessage {
  const parts = partsOf(reply);
  const last = parts.at(-1);
  if (last?.type === 'text') {
    const grown = parts.with(-1, { type: 'text', text: last.text + text });
    return { ...reply, content: reply.content + text, parts: grown };
  }
  const content = reply.content ? `${reply.content}\n\n${text}` : text;
  return { ...withPart(reply, { type: 'text', text }), content };
}

/** A result may come after the reply that made the call has ended. */
function withResult(messages: Messages, id: string, result: unknown): Messages | undefined {
  const isCall = (part: ChatPart): boolean =>
    part.type === 'tool' && part.id === id && !part.endedAt;
  const index = messages.findLastIndex((message) => partsOf(message).some(isCall));
  if (index < 0) return undefined;
  const parts = partsOf(messages[index]!);
  const place = parts.findIndex(isCall);
  const answered = { ...(parts[place] as ToolPart), result, endedAt: Date.now() };
  return messages.with(index, { ...messages[index]!, parts: parts.with(place, answered) });
}

function applyToReply(reply: ChatMessage, frame: ServerFrame): ChatMessage {
  switch (frame.type) {
    case 'content':
      return frame.content ? withText(reply, toText(frame.content)) : reply;
    case 'tool_call': {
      const [id, name] = [toText(frame.id), toText(frame.name)];
      const call = { id, name, arguments: frame.arguments, startedAt: Date.now() };
      return withPart(reply, { type: 'tool', ...call });
    }
    case 'tool_result': {
      const id = toText(frame.id);
      return withPart(reply, { type: 'tool', id, name: id, result: frame.content ?? null });
    }
    case 'handoff':
      return withPart(reply, { type: 'handoff', agent: toText(frame.agent) });
    case 'error':
      return { ...reply, state: 'failed', error: toText(frame.message) || word('failed') };
    case 'finish': {
      const { state: _state, ...finished } = reply;
      return finished;
    }
    default:
      return reply;
  }
}

/** The transcript after a frame. Messages that it leaves alone stay the same objects. */
export function applyFrame(messages: Messages, frame: ServerFrame): Messages {
  if (frame.type === 'tool_result') {
    const answered = withResult(messages, toText(frame.id), frame.content ?? null);
    if (answered) return answered;
  }
  const index = openReply(messages);
  if (index < 0 && frame.type === 'finish') return messages;
  const before = messages[index] ?? { role: 'assistant', content: '', state: 'streaming' };
  const after = applyToReply(before, frame);
  if (after === before) return messages;
  return index < 0 ? [...messages, after] : messages.with(index, after);
}

/** The transcript with its last reply, which may not have begun, ended by the user. */
export function stopReply(messages: Messages): Messages {
  const index = openReply(messages);
  if (index < 0) return [...messages, { role: 'assistant', content: '', state: 'stopped' }];
  return messages.with(index, { ...messages[index]!, state: 'stopped' });
}
