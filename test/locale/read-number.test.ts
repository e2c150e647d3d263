import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localeFor } from '../../src/locale/locale.js';
import { readNumber, writeNumber } from '../../src/locale/read-number.js';
import { check } from '../support/property.js';

function read(text, tag) {
  const reading = readNumber(text, localeFor(tag));
  return reading.success ? reading.data : reading.problem.key;
}

test.each([
  ['en', ' ', undefined],
  ['en', '-0', 0],
  ['en', ' +1,234.5 ', 1234.5],
  ['en', '1 234', 1234],
  ['en', '12,34,567', 1234567],
  ['en', '−.5', -0.5],
  ['en', '1E3', 1000],
  ['en', '１２．５', 12.5],
  ['en', '١٢٫٥', 12.5],
  ['de', '1.234,5', 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['fr', '1\u202f234,5', 1234.5],
  ['fr', '1.5', 1.5],
  ['en', '1,5', 'numberAmbiguous'],
  ['en', '0,500', 'numberAmbiguous'],
  ['en', '1.234,5', 'numberAmbiguous'],
  ['de', '1.5', 'numberAmbiguous'],
  ['fr', '1.500', 'numberAmbiguous'],
  ...[
    '.',
    '-',
    '1 2',
    '100\t200',
    '100\n200',
    '100  200',
    '1.2.3',
    '0x10',
    'Infinity',
    '1e999',
    '12 kg',
    '5²',
  ].map((text) => ['en', text, 'numberUnreadable']),
])('in %s, "%s" gives %s', (tag, text, expected) => expect(read(text, tag)).toBe(expected));

test.each(['en', 'en-IN', 'de', 'de-AT', 'de-CH', 'fr', 'es', 'sv', 'ar-EG', 'fa', 'bn'])(
  'a number in %s is read back from an input and from a page',
  (tag) => {
    const locale = localeFor(tag);
    check(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (number) => read(writeNumber(number, locale), tag) === number,
      ),
    );
    const amounts = fc.integer().map((cents) => cents / 100);
    check(fc.property(amounts, (number) => read(locale.numbers().format(number), tag) === number));
  },
);
