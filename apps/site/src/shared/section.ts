/** The text under one heading of a page: what a search finds. */
export interface Section {
  /** From the site's root. */
  url: string;
  page: string;
  heading: string;
  level: number;
  text: string;
}

export function titleOf({ page, heading, level }: Section): string {
  return level > 1 ? `${page} › ${heading}` : page;
}
