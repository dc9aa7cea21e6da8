import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { settle, until } from './fixture.js';

function centreOf(element: Element): [number, number] {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Presses real keys in turn, such as `Enter` or `Shift+Tab`. */
export async function press(...keys: string[]): Promise<void> {
  for (const combination of keys) {
    const modifiers = combination.split('+');
    const key = modifiers.pop()!;
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    for (const up of modifiers) await sendKeys({ up });
    await settle();
  }
}

/** Types into whatever has the focus. */
export async function type(text: string): Promise<void> {
  await sendKeys({ type: text });
  await settle();
}

/** Clicks the middle of an element, or a point, with the real mouse. */
export async function click(target: Element | [number, number]): Promise<void> {
  await sendMouse({ type: 'click', position: Array.isArray(target) ? target : centreOf(target) });
  await settle();
}

/** Moves the real mouse over an element, or to a point. */
export async function hover(target: Element | [number, number]): Promise<void> {
  await sendMouse({ type: 'move', position: Array.isArray(target) ? target : centreOf(target) });
  await settle();
}

/** Changes what the system prefers, and waits until the page has heard of it. */
export async function prefer(media: {
  colorScheme?: string;
  reducedMotion?: string;
}): Promise<void> {
  await executeServerCommand('prefer', media);
  const { colorScheme, reducedMotion } = media;
  if (colorScheme) await until(() => matchMedia(`(prefers-color-scheme: ${colorScheme})`).matches);
  if (reducedMotion)
    await until(() => matchMedia(`(prefers-reduced-motion: ${reducedMotion})`).matches);
}
