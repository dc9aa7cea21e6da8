import '@nemo-web/components/tag';
import type { Adjustment, Mode, Theme } from '@nemo-web/themes';
import { html, nothing, type TemplateResult } from 'lit';
import { formatRatio, measureContrast, type Reading } from '../../shared/contrast.js';

const passes = ({ ratio, needs }: Reading): boolean => ratio >= needs;

function swatch(color: string): TemplateResult {
  return html`<span class="color">
    <svg viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill=${color}></rect></svg>
    <samp>${color}</samp>
  </span>`;
}

function renderRow(reading: Reading, repairs: Adjustment[]): TemplateResult {
  const { role, color, on, ratio, needs } = reading;
  const repair = repairs.find(({ token, to }) => token === role && to === color);
  return html`<tr>
    <td><code>${role}</code></td>
    <td>${swatch(color)}</td>
    <td>${formatRatio(ratio)} on ${on}</td>
    <td>
      <nemo-tag
        dot
        variant=${passes(reading) ? 'success' : 'danger'}
        label=${`${passes(reading) ? 'Reaches' : 'Under'} ${needs}:1`}
      ></nemo-tag>
    </td>
    <td>${repair ? swatch(repair.from) : nothing}</td>
  </tr>`;
}

/** Each colour's contrast in one mode, the failures first. */
export function renderReport(theme: Theme, mode: Mode, adjustments: Adjustment[]): TemplateResult {
  const readings = measureContrast(theme, mode);
  const failing = readings.filter((reading) => !passes(reading));
  const repairs = adjustments.filter((each) => each.mode === mode);
  const rows = [...failing, ...readings.filter(passes)];
  const verdict =
    failing.length > 0
      ? `${failing.length} of ${readings.length} colours are hard to read in ${mode} mode.`
      : `All ${readings.length} colours reach WCAG AA in ${mode} mode.`;
  return html`<p role="status">
      ${verdict} Each is measured on the worst ground that it is drawn on.
    </p>
    <div class="table" role="group" aria-label="Contrast" tabindex="0">
      <table>
        <thead>
          <tr>
            <th>Role</th>
            <th>Colour</th>
            <th>Contrast</th>
            <th>Result</th>
            <th>Repaired from</th>
          </tr>
        </thead>
        <tbody>
          ${rows.map((reading) => renderRow(reading, repairs))}
        </tbody>
      </table>
    </div>`;
}
