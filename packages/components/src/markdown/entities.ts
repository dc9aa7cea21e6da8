import { characterEntitiesHtml4 } from 'character-entities-html4';

const LAST_CODE_POINT = 0x10ffff;

/** Replaces `&amp;`, `&#8212;` and the like. A name outside HTML 4 stays as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi, (whole, digits, name) => {
    if (name === 'apos') return "'";
    if (name)
      return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name]! : whole;
    const point = Number(`0${digits}`);
    return point > 0 && point <= LAST_CODE_POINT ? String.fromCodePoint(point) : '\uFFFD';
  });
}
