/** The text under one heading of a page: what a search finds. */
export interface Section {
  /** From the site's root. */
  url: string;
  page: string;
  heading: string;
  level: number;
  text: string;
}
