import { describe, it, expect, seeded } from '../../../testing/node.js';
import { readTable, TableError } from '../index.js';
import { MAX_CELLS, MAX_TABLE_SIZE } from './options.js';

const day = (text) => new Date(text);
const ROWS = [
  { city: 'Zürich', zip: '00501', date: day('2024-03-04'), sales: 1234.5, change: -2.25 },
  { city: 'São Paulo €', zip: '10001', date: day('2024-11-28'), sales: 1500000, change: null },
];
const HEADER = 'city,zip,date,sales,change';
const BODY = 'Zürich,00501,2024-03-04,1234.5,-2.25\nSão Paulo €,10001,2024-11-28,1500000,';
const CLEAN = `${HEADER}\n${BODY}\n`;

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text, isBig = false) =>
  Uint8Array.from(
    [...text].flatMap((letter) => {
      const pair = [letter.charCodeAt(0) & 255, letter.charCodeAt(0) >> 8];
      return isBig ? pair.reverse() : pair;
    }),
  );
const windows = (text) =>
  Uint8Array.from(text, (letter) => (letter === '€' ? 0x80 : letter.charCodeAt(0)));
const column = (cells, options?, delimiter = '\t') =>
  readTable(
    ['v' + delimiter + 'k', ...cells.map((cell) => `${cell}${delimiter}x`)].join('\n'),
    options,
  ).map(({ v }) => v);

describe('readTable', () => {
  for (const [name, file] of Object.entries({
    text: CLEAN,
    bytes: utf8(CLEAN).buffer,
    'a part of a buffer': utf8(`xx${CLEAN}`).subarray(2),
    'a byte-order mark': utf8(`\ufeff${CLEAN}`),
    'UTF-16': utf16(`\ufeff${CLEAN.replaceAll(',', '\t')}`),
    'big-endian UTF-16': utf16(`\ufeff${CLEAN}`, true),
    'UTF-16 without a mark': utf16(CLEAN),
    'Windows-1252': windows(CLEAN),
    'two encodings': Uint8Array.from([...windows(CLEAN.slice(0, 40)), ...utf8(CLEAN.slice(40))]),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'decomposed accents': CLEAN.normalize('NFD'),
    'semicolons and decimal commas':
      'city;zip;date;sales;change\nZürich;00501;04.03.2024;1.234,5;-2,25\nSão Paulo €;10001;28.11.2024;1.500.000;',
    'thousands marks and US dates': `${HEADER}\nZürich,00501,3/4/2024,"$1,234.50",(2.25)\nSão Paulo €,10001,11/28/2024,"1,500,000",NA`,
    'spaces, minus signs and month names':
      ' city , zip , date , sales , change \n "Zürich" , 00501, 4 Mar 2024, 1\u202f234.5, −2.25\nSão Paulo €, 10001, "Nov 28, 2024", 1 500 000, #N/A',
    'a sep line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
    'a title': `Sales, by city\n\n${CLEAN}`,
    'a padded title': `Sales,,,,\n,,,,\n${CLEAN}`,
    comments: `# made today, by us\n${CLEAN}`,
    'empty rows and columns': CLEAN.replaceAll('\n', ',,\n,,,,\n  \n'),
    units: `${HEADER}\n,,,(EUR),%\n${BODY}`,
    'a total and notes': `${CLEAN}Total,,,1501234.5,-2.25\n\nSource: us`,
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  })) {
    it(`reads the same rows from ${name}`, () => expect(readTable(file)).to.deep.equal(ROWS));
  }

  it('gives a column one type, and keeps codes as text', () => {
    expect(column(['1', 'two'])).to.deep.equal(['1', 'two']);
    expect(column(['007', '12'])).to.deep.equal(['007', '12']);
    expect(column(['12345678901234567890'])).to.deep.equal(['12345678901234567890']);
    expect(column(['NA', 'NO', ''])).to.deep.equal(['NA', 'NO', null]);
    expect(column(['male', 'NA'])).to.deep.equal(['male', null]);
    expect(column(['TRUE', 'false'])).to.deep.equal([true, false]);
    expect(column(['12.5%', '1e3', '-', '5-', '.5', '１２', 'inf'])).to.deep.equal([
      0.125,
      1000,
      null,
      -5,
      0.5,
      12,
      null,
    ]);
    expect(column(['1.2.10', '2024-02-30'])).to.deep.equal(['1.2.10', '2024-02-30']);
    expect(column(['501'], { textColumns: ['v'] })).to.deep.equal(['501']);
    expect(column(['=1+1', '@x'])).to.deep.equal(['=1+1', '@x']);
  });

  it('reads times in UTC, unless they have an offset', () => {
    expect(
      column([
        '2024-03-04T10:30:00+02:00',
        '2024-03-04 1:05 PM',
        '2024-03',
        'Mon, 4 March 2024',
        '4-Mar-24',
      ]),
    ).to.deep.equal(
      ['2024-03-04T08:30Z', '2024-03-04T13:05Z', '2024-03-01', '2024-03-04', '2024-03-04'].map(day),
    );
  });

  it('names what is ambiguous, and the attribute that settles it', () => {
    expect(() => column(['03/04/2024', '05/06/2024'])).to.throw(
      TableError,
      /"v".*"03\/04\/2024" on line 2.*date-order="dmy"/,
    );
    expect(column(['03/04/2024'], { dateOrder: 'dmy' })).to.deep.equal([day('2024-04-03')]);
    expect(column(['03/04/2024'], { dateOrder: 'mdy' })).to.deep.equal([day('2024-03-04')]);
    expect(() => column(['1,234'])).to.throw(TableError, /1234 or 1.234.*decimal=/);
    expect(() => column(['1.234'], {}, ';')).to.throw(TableError, /decimal=/);
    expect(column(['1.234'], { decimal: 'comma' }, ';')).to.deep.equal([1234]);
    expect(readTable('a;b\n1.234;2,5')).to.deep.equal([{ a: 1234, b: 2.5 }]);
    const cyrillic = Uint8Array.from([
      ...utf8('a,b\n'),
      0xcc,
      0xee,
      0xf1,
      0xea,
      0xe2,
      0xe0,
      ...utf8(',1'),
    ]);
    expect(() => readTable(cyrillic)).to.throw(TableError, /encoding=/);
    expect(readTable(cyrillic, { encoding: 'windows-1251' })).to.deep.equal([
      { a: 'Москва', b: 1 },
    ]);
  });

  it('reads odd shapes of table', () => {
    expect(readTable('v\n1,5\n2,25')).to.deep.equal([{ v: 1.5 }, { v: 2.25 }]);
    expect(readTable('a,a,\n1,2,3\n4')).to.deep.equal([
      { a: 1, 'a 2': 2, 'column 3': 3 },
      { a: 4, 'a 2': null, 'column 3': null },
    ]);
    expect(readTable('Details,Values\nyear,temp\n1880,2')).to.deep.equal([{ year: 1880, temp: 2 }]);
    expect(readTable('a,b\nx,1\ny,2\nTotal,7')).to.have.length(3);
    expect(readTable('a,b\nx,NA\ny,2')).to.have.length(2);
    expect(readTable('a,b\n"one\n\ntwo ""2""",1')).to.deep.equal([{ a: 'one\n\ntwo "2"', b: 1 }]);
    expect(Object.entries(readTable('__proto__,b\nx,1')[0])).to.deep.equal([
      ['__proto__', 'x'],
      ['b', 1],
    ]);
    expect([readTable(''), readTable('a,b')]).to.deep.equal([[], []]);
  });

  it('gives JSON back as it stands, however loosely it was written', () => {
    expect(readTable(utf8('\ufeff{"children": [{"zip": "1"}]}'))).to.deep.equal({
      children: [{ zip: '1' }],
    });
    expect(readTable('// rows\n[{"a": NaN, "b": "//,]"},]')).to.deep.equal([
      { a: null, b: '//,]' },
    ]);
    expect(readTable('{"a": 1}\n{"a": 2}\n')).to.deep.equal([{ a: 1 }, { a: 2 }]);
  });

  it('says what is wrong with a broken file', () => {
    for (const [file, message, options] of [
      ['a,b\n1,"x\n2,y', /quote on line 2/],
      ['a,b\n1,2\n3,4\n5,6,7', /Line 4 has 3 cells/],
      ['[{a: 1}]', /not JSON/],
      ['<!DOCTYPE html><p>Not found', /web page/],
      [utf8('PK\x03\x04'), /Save the sheet as CSV/],
      [null, /text or bytes/],
      ['a', /Did you mean "comma"/, { decimal: 'coma' }],
      [utf8('a'), /not an encoding/, { encoding: 'x' }],
    ])
      expect(() => readTable(file, options)).to.throw(TableError, message);
  });

  it('has limits', () => {
    expect(readTable('[]'.padEnd(MAX_TABLE_SIZE))).to.deep.equal([]);
    expect(() => readTable('[]'.padEnd(MAX_TABLE_SIZE + 1))).to.throw(TableError, /bytes at most/);
    const header = Array.from({ length: 1000 }, (_, index) => `c${index}`).join();
    const withRows = (count) => readTable(header + '\n1'.repeat(count), { delimiter: ',' });
    expect(withRows(MAX_CELLS / 1000).length).to.equal(10_000);
    expect(() => withRows(MAX_CELLS / 1000 + 1)).to.throw(TableError, /cells at most/);
  });

  it('drops the NUL that pads a cell, and still refuses what is not text', () => {
    expect(readTable('a,b\r\nx\0\0,1\0\r\n"y\0",2\0')).to.deep.equal([
      { a: 'x', b: 1 },
      { a: 'y', b: 2 },
    ]);
    expect(() => readTable('a,b\nx\0y,1')).to.throw(TableError, /not text/);
  });

  it('gives rows without NaN, or its own error, for any text', () => {
    const random = seeded(5);
    const pieces = [
      ...',,,;;\t\n\n\n\r""  .-/:%()[]{}e0123456789aé',
      'NA',
      '2024-01-',
      'sep=',
      'Mar ',
      'Total',
      '1e999',
    ];
    for (let run = 0; run < 4000; run++) {
      const text = Array.from({ length: random.integer(0, 40) }, () => random.pick(pieces)).join(
        '',
      );
      let rows = [];
      try {
        rows = [readTable(run % 2 ? text : windows(text))].flat();
      } catch (error) {
        expect(error, JSON.stringify(text)).to.be.instanceOf(TableError);
      }
      for (const value of rows.flatMap((row) => Object.values(row ?? {})))
        expect(Number.isNaN(value?.valueOf()), JSON.stringify(text)).to.equal(false);
    }
  });
});
