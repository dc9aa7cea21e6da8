import { compile } from '@nemo-web/config';
import type { Dialect } from '../../shared/share-link.js';

/** Converts between XML and HCL. Going back with no edit gives the original, comments and all. */
export class Converter {
  #last?: { dialect: Dialect; original: string; converted: string };

  /** Throws, in words for the viewer, if the config has a problem: that part would be lost. */
  async convert(config: string, from: Dialect, to: 'xml' | 'hcl'): Promise<string> {
    const converted =
      config === this.#last?.converted && to === this.#last.dialect
        ? this.#last.original
        : await this.#write(config, from, to);
    this.#last = { dialect: from, original: config, converted };
    return converted;
  }

  async #write(config: string, format: Dialect, to: 'xml' | 'hcl'): Promise<string> {
    const { spec, diagnostics } = await compile(config, { format });
    const problem = diagnostics.find(({ severity }) => severity === 'error');
    if (problem || !spec) {
      throw new Error(
        `Mend line ${problem?.line ?? 1} before converting. ${problem?.message ?? ''}`,
      );
    }
    const { toHcl, toXml } = await import('@nemo-web/config/write');
    return to === 'xml' ? toXml(spec) : toHcl(spec);
  }
}
