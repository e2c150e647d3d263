import fc from 'fast-check';
import { barChart, histogram, lineChart, render, sparkline } from 'lozenge';
import { describe, expect, it } from 'vitest';
import { all, attributes, rendered, texts } from '../../support/dom.js';
import { check } from '../../support/property.js';

const title = 'T';
const bars = (...values) =>
  barChart({ title, bars: values.map((value, index) => ({ label: `b${index}`, value })) });
const line = (...ys) => lineChart({ title, points: ys.map((y, x) => ({ x, y })) });
const numbers = (chart, scope?) => all(rendered(chart, scope), 'tbody tr').map((row) => texts(row, 'th, td'));
const bottom = (chart) => texts(rendered(chart), 'svg svg text');
const side = (chart) => texts(rendered(chart), '.lz-plot > svg > text');

describe('barChart', () => {
  it('takes a decimal as a driver gives it', () => {
    expect(texts(rendered(bars('45.50')), 'li')).toEqual(['b0 45.5']);
  });

  it('draws in proportion from zero, to both sides', () => {
    const page = rendered(bars(30, -10, 0, null));
    expect(attributes(page, 'rect', 'x')).toEqual(['25%', '0%', '25%', '25%']);
    expect(attributes(page, 'rect', 'width')).toEqual(['75%', '25%', '0%', '0%']);
    expect(texts(page, 'li')).toEqual(['b0 30', 'b1 -10', 'b2 0', 'b3 –']);
  });

  it('writes amounts in the locale, with every digit of a bigint and some of a small number', () => {
    expect(texts(rendered(bars(1234.5, 2n ** 63n, 0.00012), { locale: 'de' }), 'bdi')).toEqual([
      '1.234,5',
      '9.223.372.036.854.775.808',
      '0,00012',
    ]);
  });

  it('links with the context, and keeps a label as text', () => {
    const page = rendered(barChart({ title, bars: [{ label: '<b>', value: 1, url: '?a=1' }] }), {
      context: { study: 7 },
    });
    expect([attributes(page, 'a', 'href'), texts(page, 'a')]).toEqual([['?a=1&cx_study=7'], ['<b> 1']]);
  });
});

describe('histogram', () => {
  it('gives each of a few whole numbers a bar, and leaves blanks out', () => {
    const chart = histogram({ title, values: [1, 3, 3, null, NaN] });
    expect(numbers(chart)).toEqual([
      ['1', '1'],
      ['2', '0'],
      ['3', '2'],
    ]);
    expect([bottom(chart), side(chart)]).toEqual([
      ['1', '2', '3'],
      ['0', '1', '2'],
    ]);
  });

  it('puts a value on an edge into the bin above', () => {
    expect(numbers(histogram({ title, values: [0, 0.5, 1] }))).toEqual([
      ['0 to under 0.5', '1'],
      ['0.5 to under 1', '1'],
      ['1 to under 1.5', '1'],
    ]);
  });

  it('counts dates by the calendar', () => {
    const values = ['2021-01-01', '2021-12-31', new Date('2024-06-01')];
    expect(numbers(histogram({ title, values }))).toEqual([
      ['2021', '2'],
      ['2022', '0'],
      ['2023', '0'],
      ['2024', '1'],
    ]);
  });

  it('takes bins, whose links a keyboard reaches once', () => {
    const bins = [
      { from: '2024-01-01', to: '2024-02-01', value: 5, url: '?m=1' },
      { from: '2024-02-01', to: '2024-03-01', value: 10, url: '?m=2', label: { en: 'Leap', de: 'Schalt' } },
    ];
    const page = rendered(histogram({ title, bins }), { context: { s: 1 }, locale: 'de' });
    expect(attributes(page, 'svg a[tabindex="-1"]', 'href')).toEqual(['?m=1&cx_s=1', '?m=2&cx_s=1']);
    expect(texts(page, 'table a')).toEqual(['Jan. 2024', 'Schalt']);
    expect(attributes(page, 'rect[rx]', 'height')).toEqual(['50%', '100%']);
  });

  it('counts every value once', () => {
    const values = fc.oneof(
      fc.array(fc.double({ noNaN: true, min: -1e299, max: 1e299 }), { minLength: 1 }),
      fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 1 }),
      fc.array(fc.date({ noInvalidDate: true, min: new Date('0001-01-01'), max: new Date('9999-01-01') }), {
        minLength: 1,
      }),
    );
    check(
      fc.property(values, (list) => {
        const counts = numbers(histogram({ title, values: list })).map(([, count]) => Number(count));
        expect(counts.reduce((sum, count) => sum + count)).toBe(list.length);
      }),
      100,
    );
  });
});

describe('lineChart', () => {
  it('sorts its points, and leaves a gap at a blank', () => {
    const points = [4, 0, 1, 2, 3].map((x) => ({ x, y: x === 2 ? null : x * 10 }));
    const page = rendered(lineChart({ title, points }));
    expect(attributes(page, 'path', 'd')[0]).toBe('M0,100 25,75M75,25 100,0');
    expect(attributes(page, '[role=img]', 'aria-label')).toEqual(['From 0 to 40; lowest 0, highest 40']);
  });

  it('lists several lines side by side', () => {
    const lines = [
      { label: 'A', points: [{ x: '2024-01', y: 1 }] },
      { label: 'B', points: [{ x: '2024-02', y: 2 }] },
    ];
    expect(numbers(lineChart({ title, lines }))).toEqual([
      ['Jan 2024', '1', '–'],
      ['Feb 2024', '–', '2'],
    ]);
  });

  it('writes years plainly, and large amounts briefly while they differ', () => {
    const years = lineChart({
      title,
      points: [
        { x: 2020, y: 0 },
        { x: 2022, y: 2e6 },
      ],
    });
    expect([bottom(years), side(years)]).toEqual([
      ['2020', '2021', '2022'],
      ['0', '500K', '1M', '1.5M', '2M'],
    ]);
    expect(side(line(1_000_001, 1_000_002))).toEqual(['1,000,001', '1,000,002']);
  });

  it('stays small with 100,000 points, and keeps a spike', () => {
    const points = Array.from({ length: 100_000 }, (_, x) => ({ x, y: x === 50_001 ? 100 : x % 7 }));
    const markup = render(lineChart({ title, points }));
    expect(markup.length).toBeLessThan(40_000);
    expect(markup).toContain(' 50,0 ');
  });
});

describe('every chart', () => {
  it('says when there is no data', () => {
    const charts = [
      bars(),
      line(),
      line(null),
      histogram({ title, values: [null] }),
      histogram({ title, bins: [] }),
    ];
    expect(texts(rendered(charts), 'p')).toEqual(Array(5).fill('No data'));
    expect(attributes(rendered(sparkline([], { label: 'S' })), 'svg', 'aria-label')).toEqual(['S: No data']);
  });

  it('has a place for any amounts', () => {
    const amounts = fc.array(fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 }), fc.constant(null)), {
      maxLength: 4,
    });
    check(
      fc.property(amounts, (values) => {
        const points = values.map((x) => ({ x, y: x }));
        const charts = [
          bars(...values),
          lineChart({ title, points }),
          histogram({ title, values }),
          sparkline(values),
        ];
        expect(render(charts)).not.toMatch(/NaN|Infinity|undefined/);
      }),
    );
  });

  it.each([
    [() => bars('12 kg'), /cannot draw "12 kg". Use a number/],
    [() => barChart({ title }), /bars cannot be undefined/],
    [() => histogram({ title }), /either values or bins/],
    [() => histogram({ title, bins: [{ from: 2, to: 1, value: 1 }] }), /from 2 to 1/],
    [() => lineChart({ title, points: [{ x: 'May', y: 1 }] }), /cannot place "May".*barChart/],
    [() => sparkline([], { title }), /no option "title"/],
  ])('names a programmer’s mistake: %#', (draw, message) => {
    expect(draw).toThrow(message);
  });
});
