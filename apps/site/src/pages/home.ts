import { codeBlocksOf, type Doc } from '../content/docs.js';
import { elements } from '../content/manifest.js';
import { DASHBOARD } from '../shared/samples.js';
import { html, type Html } from './html.js';
import type { Page } from './page.js';
import { cards, code, icon, type Card } from './parts.js';

const TAG = '<nemo-app src="app.xml"></nemo-app>';

const FEATURES: Card[] = [
  {
    href: 'guide/data.html',
    icon: 'radio-tower',
    title: 'Live data, declared',
    text: 'HTTP, WebSocket, MQTT, Redis, NATS, files and commands. Sources reconnect by themselves, and stale data says its age.',
  },
  {
    href: 'components/table.html',
    icon: 'table-2',
    title: 'Made for a lot of data',
    text: 'Tables, trees and logs draw only the rows on screen. Sort, filter and selection survive each update.',
  },
  {
    href: 'guide/scripting.html',
    icon: 'braces',
    title: 'Scripts with limits',
    text: 'Handlers are written in Rhai, and reach only what the app gives them. No eval, so a strict CSP stays strict.',
  },
  {
    href: 'guide/sandbox.html',
    icon: 'shield-check',
    title: 'Screens from plugins and models',
    text: 'Stream in a view that someone else wrote. In the sandbox it reaches only the URLs that you allow.',
  },
  {
    href: 'themes.html',
    icon: 'palette',
    title: 'Your own colours',
    text: 'Bring a theme from VS Code, iTerm2 or base16. It gets a light and a dark mode, with its contrast repaired.',
  },
  {
    href: 'guide/termstack.html',
    icon: 'square-terminal',
    title: 'Files that you already have',
    text: 'Apps for desktop Nemo and dashboards for TermStack open in the browser unchanged.',
  },
];

/** The commands are the manual's own, so that the two cannot differ. */
function steps(start: Doc): Html[] {
  const commands = codeBlocksOf(start).filter(({ lang }) => lang === 'sh');
  const titled: [title: string, note: Html, command: RegExp][] = [
    [
      'Install the command',
      html`Nothing is on a public registry yet, so it comes from the repository's address.`,
      /^npm install .*git\+/m,
    ],
    [
      'Write an app',
      html`The page follows each save, and shows a mistake where you made it.`,
      /^nemo init/m,
    ],
    [
      'Put it anywhere',
      html`The result is a folder for any static host, under any path.`,
      /^nemo build/m,
    ],
  ];
  return titled.map(([title, note, pattern]) => {
    const block = commands.find(({ text }) => pattern.test(text));
    if (!block) throw new Error(`docs/start.md has no command for "${title}".`);
    return html`<li>
      <div>
        <h3>${title}</h3>
        <p>${note}</p>
      </div>
      ${code(block.text, 'bash')}
    </li>`;
  });
}

export function homePage(docs: Doc[]): Page {
  const alone = [
    '<script type="module">',
    "  import '@nemo-web/components/stat';",
    '</script>',
    '',
    '<nemo-stat label="Requests" value="18400" format="compact"',
    '  unit="/s" change="+6%" sparkline="[12, 14, 13, 15, 17, 16, 18]"',
    '></nemo-stat>',
  ];
  return {
    path: 'index.html',
    title: 'Nemo for the web: one tag, one file, a live app',
    description:
      'Describe a dashboard in XML, HCL or YAML and drop it into any page. No build step, and no framework to adopt.',
    layout: 'home',
    entry: 'home',
    body: html`<div class="hero">
        <h1><span>One tag.</span> <span>One file.</span> <span>A live app.</span></h1>
        <p>
          <span>Describe a dashboard in XML, HCL or YAML and drop it into any page.</span>
          <span>No build step, and no framework to adopt.</span>
        </p>
        <div class="actions">
          <a class="button" href="guide/start.html">Get started ${icon('arrow-right')}</a>
          ${code(TAG, 'html')}
        </div>
      </div>

      <div class="bench">
        <div class="pane">
          <div class="bar">
            <samp id="file-name">app.xml</samp>
            <nemo-radio
              id="dialect"
              variant="segmented"
              size="sm"
              options="XML, HCL"
              value="XML"
              accessible-label="Dialect"
            ></nemo-radio>
          </div>
          <nemo-code-editor
            id="config"
            language="xml"
            tab-size="2"
            accessible-label="Config"
            value="${DASHBOARD}"
          ></nemo-code-editor>
        </div>
        <nemo-app id="preview" sandbox allow="api/"></nemo-app>
      </div>
      <p class="caption">
        Edit the file and the app follows. Its numbers are simulated in this page.
        <a id="continue" href="playground.html">Continue in the playground</a>
      </p>

      <h2>All that a dashboard needs, and nothing to wire</h2>
      ${cards(FEATURES)}

      <h2>From nothing to deployed in three steps</h2>
      <ol class="steps">
        ${steps(docs.find(({ name }) => name === 'start')!)}
      </ol>

      <h2>Or take one element</h2>
      <p class="lead">
        Under every app are ${elements.length} standard custom elements. Each works alone, in plain
        HTML, React or Vue, and brings only its own code.
      </p>
      <div class="alone">
        ${code(alone.join('\n'), 'html')}
        <nemo-stat
          label="Requests"
          value="18400"
          format="compact"
          unit="/s"
          change="+6%"
          sparkline="[12, 14, 13, 15, 17, 16, 18]"
        ></nemo-stat>
      </div>
      <div class="actions">
        <a class="button" href="components/index.html">See the components ${icon('arrow-right')}</a>
        <a class="button quiet" href="guide/performance.html">Read the measurements</a>
      </div>`,
  };
}
