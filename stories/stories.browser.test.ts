import { expect } from 'chai';
import { html } from 'lit';
import {
  prefer,
  deepElements,
  expectAccessible,
  fixture,
  settle,
} from '../packages/components/src/testing/index.js';
import files from './generated/files.js';
import { storiesOf } from './support/draw.js';
import { applyTheme } from './support/theme.js';

const modules = await Promise.all(files.map((file) => import(`./${file}`)));

// Colours are judged at rest, not halfway through a fade.
before(() => prefer({ reducedMotion: 'reduce' }));
after(() => prefer({ reducedMotion: 'no-preference' }));

for (const module of modules) {
  describe(module.default.title, () => {
    for (const story of storiesOf(module)) {
      for (const mode of ['light', 'dark'] as const) {
        it(`${story.name} meets WCAG 2.2 AA in ${mode} mode`, async () => {
          await applyTheme(document.body, 'nemo', mode);
          const canvas = await fixture(html`<div></div>`);
          await story.draw(canvas);
          await settle(canvas);
          await new Promise(requestAnimationFrame);
          // The one tag that elements fetch for themselves.
          await import('../packages/components/src/icon/define.js');
          await settle(canvas);

          const tags = deepElements(canvas)
            .map((node) => node.localName)
            .filter((tag) => tag.startsWith('nemo-'));
          expect(tags).not.to.be.empty;
          expect(
            tags.filter((tag) => !customElements.get(tag)),
            'undefined tags',
          ).to.eql([]);
          await expectAccessible(canvas);
        });
      }
    }
  });
}
