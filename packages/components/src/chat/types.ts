/** What a server sends. */
export type ServerFrame =
  | { type: 'content'; content: string }
  | { type: 'tool_call'; id: string; name: string; arguments?: unknown }
  | { type: 'tool_result'; id: string; content?: unknown }
  | { type: 'handoff'; agent: string }
  | { type: 'finish' }
  | { type: 'error'; message?: string };

/** What the chat sends. A server is free to ignore `stop`. */
export type ClientFrame = { type: 'message'; content: string } | { type: 'stop' };

/** Maps another protocol to ours. */
export interface ChatAdapter {
  /** What to send for a frame: text, a value to send as JSON, or nothing. */
  encode?(frame: ClientFrame): unknown;
  /** The frames that a message of the socket stands for. `data` is parsed if it is JSON. */
  decode?(data: unknown): ServerFrame | ServerFrame[] | null | undefined;
}

export interface ToolPart {
  type: 'tool';
  id: string;
  name: string;
  arguments?: unknown;
  /** Absent while the tool runs. */
  result?: unknown;
  /** Epoch milliseconds. */
  startedAt?: number;
  endedAt?: number;
}

export type ChatPart =
  { type: 'text'; text: string } | { type: 'handoff'; agent: string } | ToolPart;

export interface ChatMessage {
  role: 'user' | 'assistant';
  /** All of its text. An assistant's is Markdown. */
  content: string;
  /** Its text, tool calls and handoffs in order. Without them, `content` is shown. */
  parts?: ChatPart[];
  /** Absent once it has been sent, or has ended well. */
  state?: 'unsent' | 'streaming' | 'stopped' | 'failed';
  /** Why it failed. */
  error?: string;
}
