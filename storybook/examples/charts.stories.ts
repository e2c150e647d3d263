import { barChart, histogram, html, lineChart, sparkline, table } from 'lozenge';
import { example } from './example.js';

export default { title: 'Widgets/Charts' };

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
/** Made-up amounts that rise and fall, and are the same on every run. */
const wave = (index: number, period: number): number =>
  Math.abs((index % period) - period / 2) + ((index * 37) % 11) / 5;
const month = (index: number): string => new Date(Date.UTC(2023, index)).toISOString().slice(0, 10);
const phases = {
  Approach: 4619,
  Climb: 1956,
  'Landing roll': 1405,
  'Take-off run': 1592,
  Descent: 399,
  Parked: 11,
};

/** Each bar is a link. */
export const Bars = example({ title: 'Strikes by phase of flight' }, ({ title }) =>
  barChart({
    title,
    bars: Object.entries(phases).map(([label, value]) => ({
      label,
      value,
      url: `?phase=${encodeURIComponent(label)}`,
    })),
  }),
);

/** Negatives, a zero, a blank and long labels. */
export const AwkwardBars = example({ title: 'Balance by department' }, ({ title }) =>
  barChart({
    title,
    format: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 },
    bars: [
      { label: 'Imaging', value: 48_200 },
      { label: 'Department of Comparative Neuroanatomy and Developmental Biology', value: -21_750 },
      { label: 'Grundstücksverkehrsgenehmigungsstelle', value: 9400 },
      { label: 'Library', value: 0 },
      { label: 'Workshop', value: null },
    ],
  }),
);

export const BarsRightToLeft = example(
  { title: 'الطلبات حسب المدينة' },
  ({ title }) =>
    barChart({
      title,
      bars: [
        { label: 'القاهرة', value: 320 },
        { label: 'عمّان', value: 180 },
      ],
    }),
  { scope: { locale: 'ar' } },
);

export const Histogram = example({ title: 'Body mass (g)' }, ({ title }) =>
  histogram({
    title,
    values: upTo(340).map((index) => 2700 + ((index * 7919) % 1300) + ((index * 104_729) % 47) ** 2),
  }),
);

/** Bins that a database has counted, each a link. */
export const HistogramOfDates = example({ title: 'Reports by month' }, ({ title }) =>
  histogram({
    title,
    bins: upTo(18).map((index) => ({
      from: month(index),
      to: month(index + 1),
      value: Math.round(wave(index, 12) * 14),
      url: `?from=${month(index)}`,
    })),
  }),
);

export const Line = example({ title: 'Visits a day' }, ({ title }) =>
  lineChart({
    title,
    points: upTo(60).map((day) => ({
      x: new Date(Date.UTC(2024, 0, day + 1)),
      y: Math.round(wave(day, 14) * 9000 + day * 2100),
    })),
  }),
);

/** With negatives, and a gap. */
export const Lines = example({ title: 'Mean temperature' }, ({ title }) =>
  lineChart({
    title,
    format: { style: 'unit', unit: 'celsius', maximumFractionDigits: 1 },
    lines: ['Lisbon', 'Berlin', 'Tromsø'].map((label, city) => ({
      label,
      points: upTo(12).map((index) => ({
        x: month(index),
        y: city === 1 && index === 8 ? null : 26 - city * 6 - wave(index, 12) * (2 + city / 2),
      })),
    })),
  }),
);

export const Sparklines = example({}, () => [
  html`<p>Reports have doubled ${sparkline([4, 5, 4, 6, 7, 6, 8], { label: 'Reports' })} since June.</p>`,
  table({
    header: ['Freezer', 'This week'],
    rows: [
      ['Drifting', sparkline([-80, -79, -80, -77, -74, -75, -70])],
      ['With a gap', sparkline([-20, -22, -21, null, -19, -21, -20])],
      ['Steady', sparkline([4, 4, 4, 4])],
      ['New', sparkline([4])],
    ],
  }),
]);

export const OneValue = example({ value: 42 }, ({ value }) => [
  barChart({ title: 'One bar', bars: [{ label: 'Only', value }] }),
  histogram({ title: 'One value', values: [value] }),
  lineChart({ title: 'One point', points: [{ x: '2024-02-29', y: value }] }),
]);

export const NoData = example({ title: 'Strikes by phase of flight' }, ({ title }) =>
  barChart({ title, bars: [] }),
);
