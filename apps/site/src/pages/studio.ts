import { themeNames } from '@nemo-web/themes/load';
import { readSource } from '../../../../scripts/support/files.js';
import { html } from './html.js';
import type { Page } from './page.js';
import { icon } from './parts.js';

export function studioPage(): Page {
  return {
    path: 'themes.html',
    title: 'Theme studio',
    description:
      'Drop a theme from VS Code, iTerm2 or base16, see it on a dashboard, adjust its colours and export it.',
    layout: 'tool',
    entry: 'studio',
    body: html`<div class="toolbar">
        <h1>Theme studio</h1>
        <nemo-radio
          id="mode"
          variant="segmented"
          options="Light, Dark"
          accessible-label="Mode of the preview"
        ></nemo-radio>
        <nemo-dropdown-button id="export" label="Export" icon="download" variant="primary">
          <nemo-menu-item value="json" label="Nemo theme (JSON)"></nemo-menu-item>
          <nemo-menu-item value="css" label="CSS custom properties"></nemo-menu-item>
          <nemo-menu-item value="tokens" label="W3C design tokens"></nemo-menu-item>
        </nemo-dropdown-button>
      </div>
      <div class="studio">
        <div class="controls">
          <label id="drop">
            <input id="theme-file" type="file" multiple />
            ${icon('upload')}
            <strong>Drop a theme file, or choose one</strong>
            <small>VS Code, iTerm2, base16, desktop Nemo and more. It stays in this browser.</small>
          </label>
          <div id="messages"></div>
          <nemo-select
            id="built-in"
            label="Or start from"
            placeholder="A built-in theme"
            options="${JSON.stringify(themeNames)}"
            value="nemo"
          ></nemo-select>
          <nemo-select id="variant" label="Variant" visible="false"></nemo-select>
          <nemo-switch
            id="repair"
            label="Repair the file's contrast"
            checked
            visible="false"
          ></nemo-switch>
          <nemo-input id="theme-name" label="Name"></nemo-input>
          <fieldset>
            <legend>Colours of this mode</legend>
            <div id="colors"></div>
          </fieldset>
          <nemo-button id="reset" icon="rotate-ccw" disabled>Undo my changes</nemo-button>
        </div>
        <div id="stage">
          <nemo-app
            id="preview"
            data-own-mode
            config="${readSource('apps/site/content/studio.xml')}"
          ></nemo-app>
        </div>
      </div>
      <h2>Contrast report</h2>
      <div id="report"></div>
      <p class="caption">
        To use an exported theme, name its file: <code>${'<nemo-app theme="harbour.json">'}</code>.
        The guide has <a href="guide/themes.html">every format and token</a>.
      </p>`,
  };
}
