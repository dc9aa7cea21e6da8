import { toPrompt, writableCatalogue } from '@nemo-web/config/schema';
import { EventSourceParserStream } from 'eventsource-parser/stream';

const ROLE = `You help a team with its tasks. Be brief. Your views may use only these URLs:
- GET /api/tasks: rows with title, team, priority and status
- POST /api/tasks: creates one from title, team and priority (normal or high)
- GET /api/teams?q=: options for a searchable-select`;

/** Answers through an OpenAI-compatible chat completions endpoint. */
export async function modelResponder(tasks, { baseUrl, model, key }) {
  const components = toPrompt(await writableCatalogue());

  return async function* respond(history, signal) {
    const system = `${ROLE}\n\n${components}\nOpen tasks: ${JSON.stringify(tasks.open())}`;
    const messages = [{ role: 'system', content: system }, ...history];
    const response = await fetch(`${baseUrl.replace(/\/$/, '')}/chat/completions`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ model, messages, stream: true }),
      signal,
    });
    if (!response.ok) throw new Error(`The model's server answered ${response.status}.`);

    const text = response.body.pipeThrough(new TextDecoderStream());
    for await (const { data } of text.pipeThrough(new EventSourceParserStream())) {
      if (data === '[DONE]') return;
      const { choices, error } = JSON.parse(data);
      if (error) throw new Error(error.message);
      const content = choices?.[0]?.delta?.content;
      if (content) yield { type: 'content', content };
    }
  };
}
