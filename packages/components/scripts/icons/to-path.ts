type Attributes = Record<string, string>;

function ellipse(cx: number, cy: number, rx: number, ry: number): string {
  return `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;
}

function rectangle(attributes: Attributes): string {
  const { x = 0, y = 0, width = 0, height = 0, ...corner } = numbers(attributes);
  const rx = Math.min(corner.rx ?? corner.ry ?? 0, width / 2);
  const ry = Math.min(corner.ry ?? corner.rx ?? 0, height / 2);
  const across = width - 2 * rx;
  const down = height - 2 * ry;
  const arc = (dx: number, dy: number): string => (rx ? `a${rx} ${ry} 0 0 1 ${dx} ${dy}` : '');
  return [
    `M${x + rx} ${y}`,
    `h${across}${arc(rx, ry)}`,
    `v${down}${arc(-rx, ry)}`,
    `h${-across}${arc(-rx, -ry)}`,
    `v${-down}${arc(rx, -ry)}z`,
  ].join('');
}

function numbers(attributes: Attributes): Record<string, number> {
  return Object.fromEntries(Object.entries(attributes).map(([name, text]) => [name, Number(text)]));
}

function shapeToPath(tag: string, attributes: Attributes): string {
  const { cx = 0, cy = 0, r = 0, rx = r, ry = r } = numbers(attributes);
  const { d = '', x1, y1, x2, y2, points } = attributes;
  switch (tag) {
    case 'path':
      // A first `m` is absolute only at the very start of a path.
      return d.startsWith('m') ? `M0 0${d}` : d;
    case 'circle':
    case 'ellipse':
      return ellipse(cx, cy, rx, ry);
    case 'rect':
      return rectangle(attributes);
    case 'line':
      return `M${x1} ${y1} ${x2} ${y2}`;
    case 'polyline':
      return `M${points}`;
    case 'polygon':
      return `M${points}z`;
    default:
      throw new Error(`An icon has a <${tag}>, which cannot be turned into a path.`);
  }
}

/** Joins the shapes of a Lucide file into one path, which draws with no markup to parse. */
export function toPath(svg: string): string {
  const shapes = [...svg.matchAll(/<(?!svg)(\w+)\s([^>]*)\/>/g)].map(([, tag, text]) => {
    const pairs = [...text!.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [
      name,
      value,
    ]);
    return shapeToPath(tag!, Object.fromEntries(pairs));
  });
  return shapes.join('');
}
