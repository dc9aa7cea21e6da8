import type { LayerName, Setting, Settings } from '@nemo-web/settings';
import { faultOf, isMissing } from '@nemo-web/settings/internal';
import type { SettingValue } from '@nemo-web/settings';
import { word } from './words.js';

/** What a control holds: text, or a switch's state. */
export type Entered = string | boolean;

/** The choice that stands for `null`, which no option's value can be. */
export const NULL_CHOICE = '\0';

function toValue({ type }: Setting, entered: Entered): SettingValue | undefined {
  if (typeof entered === 'boolean') return entered;
  if (type === 'list') return entered.split('\n').flatMap((line) => line.trim() || []);
  if (type === 'number' || type === 'integer') return entered.trim() ? Number(entered) : null;
  if (type === 'password') return entered || undefined;
  return type === 'choice' && entered === NULL_CHOICE ? null : entered;
}

/** What has been entered in one layer's controls and is not saved yet, and why not. */
export class Edits {
  readonly drafts = new Map<string, Entered>();
  readonly errors = new Map<string, string>();

  constructor(
    readonly model: Settings,
    readonly layer: LayerName,
    /** Called when a draft or an error changes, and with a name when that setting has been saved. */
    private readonly onChange: (saved?: string) => void,
  ) {}

  async commit(setting: Setting, entered: Entered): Promise<void> {
    const { name } = setting;
    const value = toValue(setting, entered);
    const fault = value === undefined ? undefined : faultOf(setting, value);
    this.drafts.set(name, entered);
    if (!fault) return this.#save(setting, value);
    this.errors.set(name, word('fault', { fault }));
    this.onChange();
  }

  /** Saves what was typed in a field that has not been left. */
  async commitDrafts(): Promise<void> {
    for (const setting of this.model.schema) {
      const draft = this.drafts.get(setting.name);
      if (draft !== undefined && !this.errors.has(setting.name)) await this.commit(setting, draft);
    }
  }

  /** Resolves to the name of the first of these settings that is invalid or missing. */
  async check(settings: Setting[]): Promise<string | undefined> {
    for (const { name } of settings) this.errors.delete(name);
    await this.commitDrafts();
    for (const setting of settings) {
      const { value } = this.model.resolve(setting);
      if (isMissing(setting, value) && !this.errors.has(setting.name))
        this.errors.set(setting.name, word('fault', { fault: faultOf(setting, value)! }));
    }
    this.onChange();
    return settings.find(({ name }) => this.errors.has(name))?.name;
  }

  reset(setting: Setting): Promise<void> {
    this.drafts.delete(setting.name);
    return this.#save(setting, undefined);
  }

  async #save({ name, type }: Setting, value: SettingValue | undefined): Promise<void> {
    const draft = this.drafts.get(name);
    try {
      await this.model.change(this.layer, { name, value });
      if (this.drafts.get(name) === draft) this.drafts.delete(name);
      this.errors.delete(name);
      this.onChange(name);
    } catch (error) {
      // Typed text stays to be tried again, but a switch must show what is so.
      if (type === 'boolean' || type === 'choice') this.drafts.delete(name);
      this.errors.set(name, (error as Error).message);
      this.onChange();
    }
  }
}
