import { SAMPLES } from '../shared/samples.js';
import { html } from './html.js';
import type { Page } from './page.js';

export function playgroundPage(): Page {
  return {
    path: 'playground.html',
    title: 'Playground',
    description: 'Write an app in XML, HCL or YAML, and watch it run as you type.',
    layout: 'tool',
    entry: 'playground',
    body: html`<div class="toolbar">
        <h1>Playground</h1>
        <nemo-dropdown-button
          id="samples"
          label="Samples"
          items="${JSON.stringify(Object.keys(SAMPLES))}"
        ></nemo-dropdown-button>
        <nemo-button id="share" icon="link">Share</nemo-button>
        <nemo-button id="download" icon="download" variant="primary">Download</nemo-button>
      </div>
      <div class="bench">
        <div class="pane">
          <nemo-tabs id="files" label="File" size="sm">
            <nemo-tab-item id="config-tab" label="app.xml">
              <nemo-code-editor
                id="config"
                language="xml"
                tab-size="2"
                accessible-label="Config"
              ></nemo-code-editor>
            </nemo-tab-item>
            <nemo-tab-item label="Script">
              <nemo-code-editor
                id="script"
                language="rhai"
                tab-size="2"
                accessible-label="Script"
                placeholder="${'// This is scripts/handlers.rhai. Load it with <script src="scripts" />.'}"
              ></nemo-code-editor>
            </nemo-tab-item>
            <nemo-radio
              slot="actions"
              id="dialect"
              variant="segmented"
              size="sm"
              options="XML, HCL, YAML"
              value="XML"
              accessible-label="Dialect"
            ></nemo-radio>
          </nemo-tabs>
          <div id="problems"></div>
        </div>
        <div class="result">
          <nemo-app id="preview" sandbox quiet allow="api/ scripts/"></nemo-app>
          <nemo-tabs id="inspector" label="Inspector" size="sm">
            <nemo-tab-item label="Store">
              <nemo-data-view
                id="store"
                accessible-label="Store"
                depth="2"
                bordered="false"
                height="150"
              ></nemo-data-view>
            </nemo-tab-item>
            <nemo-tab-item label="Sources">
              <nemo-table
                id="states"
                accessible-label="Sources"
                bordered="false"
                height="150"
                empty-text="This app has no sources"
              ></nemo-table>
            </nemo-tab-item>
          </nemo-tabs>
        </div>
      </div>
      <p class="caption">
        The app runs in the <a href="guide/sandbox.html">sandbox</a>. It can read
        <code>api/load.json</code>, <code>api/services.json</code> and
        <code>api/regions.json</code>, which this page simulates.<br />
        Control+Space completes. Converting drops comments and expands templates; switch straight
        back for your own text.
      </p>`,
  };
}
