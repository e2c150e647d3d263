import { nice, ticks } from 'd3-array';
import type { Locale } from '../../locale/locale.js';
import { DAY } from '../../locale/time-zone.js';
import { calendarSteps, unitOf, type Unit } from './calendar-steps.js';
import { DATE_FORMATS, placeText } from './positions.js';
import { along, spanOf, type Span } from './scale.js';

export interface Tick {
  /** From 0 to 100. */
  readonly at: number;
  readonly label: string;
  readonly isZero?: boolean;
}

export interface Axis {
  readonly span: Span;
  readonly ticks: readonly Tick[];
}

/** About how many characters fit under a chart on a phone. */
const NARROWEST = 40;

/** Round numbers in a span: whole ones, if `isWhole`. */
function roundNumbers([low, high]: Span, count: number, isWhole: boolean): number[] {
  const all = ticks(low, high, count).filter((value) => !isWhole || Number.isInteger(value));
  return all.length > 0 ? all : [...new Set([low, high])];
}

/** Short labels for long numbers, as long as they can still be told apart. */
function numberLabels(
  locale: Locale,
  values: readonly number[],
  usual: (value: number) => string,
  format?: Intl.NumberFormatOptions,
): string[] {
  const largest = Math.max(...values.map(Math.abs));
  const notation = largest >= 1e15 || (largest > 0 && largest < 1e-5) ? 'scientific' : 'compact';
  const isRound = values.every((value) => Number(value.toPrecision(3)) === value);
  if (!isRound || (notation === 'compact' && largest < 1e5)) return values.map(usual);
  const short = locale.numbers({ ...format, notation, maximumSignificantDigits: 3 });
  return values.map((value) => (value === 0 ? usual(0) : short.format(value)));
}

/** The upright axis. It reaches round numbers on both sides of the amounts. */
export function amountAxis(
  locale: Locale,
  amounts: readonly (number | undefined)[],
  format?: Intl.NumberFormatOptions,
): Axis {
  const [low, high] = spanOf(amounts);
  const span =
    low === high ? nice(Math.min(low, 0), low === 0 ? 1 : Math.max(low, 0), 4) : nice(low, high, 4);
  const values = roundNumbers(
    span,
    4,
    amounts.every((amount) => Number.isInteger(amount ?? 0)),
  );
  const exact = locale.numbers({ ...format, maximumSignificantDigits: 15 });
  const labels = numberLabels(locale, values, (value) => exact.format(value || 0), format);
  return {
    span,
    ticks: values.map((value, index) => ({
      at: along(span, value),
      label: labels[index] as string,
      isZero: value === 0,
    })),
  };
}

function dateLabels(locale: Locale, moments: readonly number[]): string[] {
  const unit = unitOf(moments);
  const [low, high] = spanOf(moments);
  const isOneDay = high - low <= DAY;
  const formats: Record<Unit, Intl.DateTimeFormatOptions> = {
    ...DATE_FORMATS,
    day: low === high ? DATE_FORMATS.day : { day: 'numeric', month: 'short' },
    minute: isOneDay ? { timeStyle: 'short' } : { weekday: 'short', hour: 'numeric', minute: 'numeric' },
    second: { timeStyle: 'medium' },
  };
  return moments.map((moment) => locale.dates(formats[unit]).format(moment));
}

/** The axis along the bottom, with as many round places as a phone has room for. It runs `margin` past either end. */
export function placeAxis(
  locale: Locale,
  places: readonly number[],
  isTime: boolean,
  format?: Intl.NumberFormatOptions,
  margin = 0,
): Axis {
  const [low, high] = spanOf(places);
  const span: Span = [low - margin, high + margin];
  const [unit, isWhole] = [isTime ? unitOf(places) : undefined, places.every(Number.isInteger)];
  let best: Tick[] = [];
  for (const count of [8, 6, 4, 3, 2, 0]) {
    const round = unit
      ? calendarSteps([low, high], count || 1, unit)
      : roundNumbers([low, high], count, isWhole);
    const inside = round.filter((value) => value >= low && value <= high);
    const values = count === 0 || low === high ? [...new Set([low, high])] : inside;
    const labels = unit
      ? dateLabels(locale, values)
      : numberLabels(locale, values, (value) => placeText(locale, value, format), format);
    best = values.map((value, index) => ({ at: along(span, value), label: labels[index] as string }));
    const room = (((best[1]?.at ?? 0) - (best[0]?.at ?? 0)) / 100) * NARROWEST;
    if (labels.length > 1 && labels.every((label) => label.length + 1 <= room)) break;
  }
  return { span, ticks: best };
}
