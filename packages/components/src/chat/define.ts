import '../button/define.js';
import '../code/define.js';
import '../markdown/define.js';
import { define } from '../internal/define.js';
import { NemoChat } from './chat.js';

define('nemo-chat', NemoChat);

export type { ChatAdapter, ChatMessage, ChatPart, ClientFrame, ServerFrame } from './types.js';
export { NemoChat };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-chat': NemoChat;
  }
}
