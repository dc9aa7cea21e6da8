import { createRequire } from 'node:module';
import { defaultMeasures, defaultTheme, type Mode } from '@nemo-web/themes/tokens';
import { formatRatio, measureContrast, propertyOf, tokensOf } from '../shared/contrast.js';
import { html, type Html } from './html.js';
import type { Page } from './page.js';
import { code, heading, table } from './parts.js';

const MODES: Mode[] = ['light', 'dark'];
const COLOR_GROUPS: [title: string, roles: RegExp, note: string][] = [
  [
    'Grounds and lines',
    /^(background|surface|sidebar|raised|selection|overlay|border.*)$/,
    'Depth comes from hairlines first. Only what floats has a shadow.',
  ],
  [
    'Text and action',
    /^((muted-)?foreground|primary.*|accent|focus)$/,
    'Primary marks the one main action, the focus and the selection.',
  ],
  [
    'Status',
    /^(success|warning|danger|info)/,
    'Each has a shade for text, a bright fill for bars and buttons, and the text on that fill.',
  ],
  ['Chart series', /^chart-/, 'Series take these in order.'],
  ['Code', /^syntax-/, 'Code blocks, editors and data views share them.'],
];

/** Each icon's name, with the words that it can be found by. */
export function iconNames(): Record<string, string[]> {
  return createRequire(import.meta.url)('lucide-static/tags.json') as Record<string, string[]>;
}

function colorCell(role: string, mode: Mode): Html {
  const color = tokensOf(defaultTheme, mode)[propertyOf(role)]!;
  const reading = measureContrast(defaultTheme, mode).find((each) => each.role === role);
  return html`<span class="color">
    <svg viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill="${color}" /></svg>
    <span>
      <samp>${color}</samp>
      ${reading && html`<small>${formatRatio(reading.ratio)} on ${reading.on}</small>`}
    </span>
  </span>`;
}

function colors(): Html[] {
  const roles = Object.keys(tokensOf(defaultTheme, 'light')).map((property) =>
    property.replace(/^--nemo-(color-)?/, ''),
  );
  return COLOR_GROUPS.map(([title, pattern, note]) => {
    const rows = roles
      .filter((role) => pattern.test(role))
      .map((role) => [html`<code>${role}</code>`, ...MODES.map((mode) => colorCell(role, mode))]);
    return html`${heading(3, title.toLowerCase().replaceAll(' ', '-'), title)}
      <p>${note}</p>
      <div class="even">${table(title, ['Role', 'Light', 'Dark'], rows)}</div>`;
  });
}

function specimens(items: [label: string, sample: Html][]): Html {
  const rows = items.map(
    ([label, sample]) =>
      html`<div>
        <dt><code>${label}</code></dt>
        <dd>${sample}</dd>
      </div>`,
  );
  return html`<dl class="specimens unsearched">${rows}</dl>`;
}

export function foundationsPage(): Page {
  const description = 'The colours, type, spacing and icons that every element is drawn with.';
  const measures = Object.entries(defaultMeasures).map(([name, value]) => [
    html`<code>--nemo-${name}</code>`,
    value,
  ]);
  const type = specimens(
    ['2xl', 'xl', 'lg', 'md', 'sm', 'xs'].map((size) => [
      `size="${size}"`,
      html`<nemo-label size="${size}">48 hosts are up</nemo-label>`,
    ]),
  );
  const spacing = specimens(
    [4, 8, 12, 16, 24, 32, 48].map((size) => [
      `${size}px`,
      html`<nemo-stack width="${size}" height="16" background="theme.primary"></nemo-stack>`,
    ]),
  );
  const corners = specimens(
    ['none', 'sm', 'md', 'lg', 'xl', 'full'].map((size) => [
      `rounded="${size}"`,
      html`<nemo-stack
        width="96"
        height="40"
        border="1"
        border-color="theme.primary"
        background="theme.selection"
        rounded="${size}"
      ></nemo-stack>`,
    ]),
  );
  return {
    path: 'foundations.html',
    title: 'Foundations',
    description,
    layout: 'article',
    entry: 'foundations',
    body: html`<h1>Foundations</h1>
      <p class="lead">${description} Each is a custom property: set it on any ancestor.</p>
      ${code(':root {\n  --nemo-color-primary: light-dark(#5b3cc4, #b3a4ff);\n  --nemo-radius: 2px;\n}', 'css')}
      ${heading(2, 'colour', 'Colour')}
      <p>
        A colour is named for its role, as <code>--nemo-color-primary</code> in CSS and
        <code>theme.primary</code> in a config. These are the default theme's. Each ratio is the
        WCAG contrast on the worst ground that the colour is drawn on: text needs 4.5:1, and marks
        need 3:1. The <a href="themes.html">theme studio</a> measures any other theme.
      </p>
      ${colors()} ${heading(2, 'type', 'Type')}
      <p>
        Text is set in Inter where it is installed, and otherwise in the system's face. No font is
        downloaded. Every size scales from <code>--nemo-font-size</code>.
      </p>
      ${type} ${heading(2, 'spacing', 'Spacing')}
      <p>
        The grid step is 4px. Cards have 16px inside and between them, and a page has 24px at its
        edge.
      </p>
      ${spacing} ${heading(2, 'corners', 'Corners')}
      <p>Every corner scales from <code>--nemo-radius</code>.</p>
      ${corners} ${heading(2, 'measures', 'Measures')}
      ${table('Measures', ['Token', 'Default'], measures)} ${heading(2, 'icons', 'Icons')}
      <p>
        Every <code>icon</code> property takes the name of a Lucide icon, which is fetched from your
        own host when it is first drawn. Press one to copy its name.
      </p>
      <nemo-input
        id="icon-query"
        type="search"
        icon="search"
        label="Find an icon"
        placeholder="server, alert, arrow…"
      ></nemo-input>
      <div id="icon-list"></div>`,
  };
}
