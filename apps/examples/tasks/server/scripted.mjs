import { setTimeout } from 'node:timers/promises';

const NOTICE =
  '*I am a scripted responder, not a model. Set `OPENAI_BASE_URL` and `OPENAI_MODEL` to use one.*';

const FORM = `<form action="/api/tasks" submit-label="Add">
  <field name="title" label="Title" required="true"/>
  <field name="team" label="Team" type="searchable-select" api-source="/api/teams"/>
</form>`;

const TABLE = `<table source="/api/tasks" refresh="5s">
  <column key="title" label="Title"/>
  <column key="status" label="Status" format="status"/>
</table>`;

async function* type(text, signal) {
  for (const content of text.match(/[^]{1,8}/gu)) {
    await setTimeout(12, undefined, { signal });
    yield { type: 'content', content };
  }
}

/** Answers from two fixed replies, in the frames that a model's answer would have. */
export function scriptedResponder(tasks) {
  return async function* respond(history, signal) {
    if (/\b(add|new|create)\b/i.test(history.at(-1).content)) {
      yield* type(`${NOTICE}\n\nFill this in:\n\n\`\`\`nemo\n${FORM}\n\`\`\`\n`, signal);
      return;
    }
    const id = `call-${history.length}`;
    const open = tasks.open();
    yield { type: 'tool_call', id, name: 'list_open_tasks', arguments: {} };
    yield { type: 'tool_result', id, content: open };
    yield* type(
      `${NOTICE}\n\nOpen tasks: **${open.length}**.\n\n\`\`\`nemo\n${TABLE}\n\`\`\`\n`,
      signal,
    );
  };
}
