export interface GridRequest {
  /** The columns asked for, or 0 for as many as fit. */
  columns: number;
  /** How many children of the least width fit side by side. */
  fit: number;
  /** The columns that each child asks for. */
  spans: number[];
}

export interface GridLayout {
  columns: number;
  spans: number[];
}

/** The most columns, up to `limit`, that fill whole rows: four become two, not three and one. */
function evenColumns(wanted: number, limit: number): number {
  for (let columns = limit; columns > 1; columns--) {
    if (wanted % columns === 0) return columns;
  }
  return limit;
}

/** Widens the last child of each row into the hole that it would leave. */
function fillRows(spans: number[], columns: number): number[] {
  let used = 0;
  return spans.map((span, index) => {
    used += span;
    if (used + (spans[index + 1] ?? columns) <= columns) return span;
    const hole = columns - used;
    used = 0;
    return span + hole;
  });
}

/** Chooses the columns and spans for the room that there is. */
export function fitColumns({ columns, fit, spans }: GridRequest): GridLayout {
  const limit = Math.max(1, fit);
  const within = (count: number): number[] => spans.map((span) => Math.min(span, count));

  if (!columns) {
    const total = spans.reduce((sum, span) => sum + span, 0);
    const rows = Math.ceil(total / limit);
    const count = Math.max(1, Math.ceil(total / rows) || 1, ...new Set(within(limit)));
    return { columns: count, spans: within(count) };
  }

  // Twelve columns with spans of three are four abreast, and need room for four.
  const abreast = Math.floor(columns / Math.min(columns, ...new Set(spans)));
  if (abreast <= limit) return { columns, spans: within(columns) };

  const count = evenColumns(abreast, limit);
  const scaled = within(columns).map((span) => Math.ceil((span * count) / columns));
  return { columns: count, spans: fillRows(scaled, count) };
}
