export interface SchemaOptions {
  /** What an editor shows for an element, or for one of its properties by its snake-case name. */
  describe?(tag: string, property?: string): string | undefined;
  /** The components that an app's imports and plugins add. They may have any attributes. */
  components?: readonly string[];
}
