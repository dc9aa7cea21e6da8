import { expect } from 'chai';
import { frame, mount, until } from '../testing/mount.js';

const HCL = `component "top" {
  type  = "section"
  title = "Größe ✓ \${var.unit}"
  component "card" { template = "card" }
  component "tabs" {
    type = "tabs"
    tab_item "one" {
      label = "One"
      text { content = "same" }
      text { content = "same" }
    }
    tab_item "two" { label = "Two" }
  }
}
form "f" {
  field "a" { required = true }
  field "b" {
    type = "select"
    option "x" {}
    option "y" {}
  }
}
component "bad" { type = "buton" }
variable "unit" { default = "m" }
template "card" { type = "alert", message = "}" }
`;

const XML = `<nemo><layout>
  <stack direction="horizontal"><label>Größe ✓</label><panel flex="1"><label text="a > b"/></panel></stack>
  <stat-group><stat n:for="n in [1, 2]" label="n" value="\${n}"/></stat-group>
  <form><field name="a"/><field name="b" type="checkbox"/></form>
  <button label="x" colour="red"/>
</layout></nemo>`;

function opened(app) {
  let writer;
  const done = app.stream(
    new ReadableStream({ start: (controller) => void (writer = controller) }),
  );
  return { writer, done };
}

/** Every tag, id and text on screen, and the diagnostics. */
function picture(app) {
  const describe = (node) =>
    node instanceof Element
      ? [
          node.localName,
          node.id,
          [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]
            .map(describe)
            .filter(Boolean),
          (node as any).value,
          (node as any).disabled || '',
        ]
      : node instanceof Text && node.data.trim();
  return JSON.stringify([describe(app), app.diagnostics]);
}

function seeded(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

describe('stream', () => {
  for (const [name, text] of Object.entries({ HCL, XML })) {
    it(`ends as loading the whole ${name} does, wherever it is cut, with no error before`, async () => {
      const whole = await mount(text);
      const bytes = new TextEncoder().encode(text);
      const random = seeded(11);
      for (let round = 0; round < 8; round++) {
        const app = await mount(undefined);
        const source = round % 2 ? bytes : text;
        await app.stream(
          (async function* () {
            for (let start = 0, end; start < source.length; start = end) {
              end = start + 1 + Math.floor(random() * 60);
              yield source.slice(start, end);
              await frame();
              expect(app.diagnostics).to.eql([]);
              expect(app.shadowRoot!.querySelector('.placeholder, .welcome, .problems')).to.equal(
                null,
              );
            }
          })(),
        );
        await frame();
        expect(picture(app)).to.equal(picture(whole));
        app.remove();
      }
    });
  }

  it('keeps an element, its text and its focus, and holds back half a form', async () => {
    const app = await mount(undefined);
    const { writer, done } = opened(app);
    writer.enqueue('<form id="f"><field id="a" name="a"/><fie');
    await until(() => app.component('a')?.hasUpdated);
    const input = app.component('a');
    input.focus();
    input.value = 'typed';
    expect(app.component('f').disabled).to.equal(true);
    writer.enqueue('ld name="b"/></form>');
    await until(() => !app.component('f').disabled);
    writer.enqueue('<label text="End"/>');
    writer.close();
    await done;
    expect([app.component('a') === input, input.value, input.matches(':focus-within')]).to.eql([
      true,
      'typed',
      true,
    ]);
  });

  it('compiles a few times for a flood of chunks, and is ready once', async () => {
    let [drawings, readies] = [0, 0];
    const vars = {
      get a() {
        return ++drawings;
      },
    };
    const app = await mount(undefined, { vars });
    app.addEventListener('nemo-ready', () => readies++);
    await app.stream(
      (async function* () {
        yield* `<variable name="a"/>${'<label text="${var.a}"/>'.repeat(500)}`;
      })(),
    );
    expect([app.shadowRoot!.querySelectorAll('nemo-label').length, readies]).to.eql([500, 1]);
    expect(drawings).to.be.within(1, 20);
  });

  it('keeps what came before a stream broke off, and says so', async () => {
    const app = await mount(undefined);
    await app.stream(
      (async function* () {
        yield '<label id="a" text="A"/>';
        throw new Error('Reset');
      })(),
    );
    expect([app.component('a').text, app.diagnostics.map(({ code }) => code)]).to.eql([
      'A',
      ['stream-failed'],
    ]);
  });

  it('gives way to a new config, and cancels the stream', async () => {
    const app = await mount(undefined);
    let isCancelled = false;
    const done = app.stream(
      new ReadableStream({
        start: (writer) => writer.enqueue('<label id="a"/>'),
        cancel: () => void (isCancelled = true),
      }),
    );
    await until(() => app.component('a'));
    app.config = '<label id="b"/>';
    await done;
    expect([app.component('a'), app.component('b').id, isCancelled]).to.eql([null, 'b', true]);
  });
});
