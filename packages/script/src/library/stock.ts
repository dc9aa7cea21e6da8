import { plainDecimal } from '../values/format.js';
import { integerOperation, parseInteger } from '../values/integers.js';
import { parseFloatText } from './numbers.js';
import { replaceAll, subString, trim } from './strings.js';

/** Parts of the standard library, for a host that builds its own functions on them. */
export const stock = {
  trim,
  subString,
  replace: replaceAll,
  /** These two give nothing for bad text, and do not trim. */
  parseInt: parseInteger,
  parseFloat: parseFloatText,
  /** The shortest decimal form of a float, with no `.0` and no exponent. */
  decimal: plainDecimal,
  /** Checked 64-bit arithmetic. */
  integers: integerOperation,
};
