import type { Content, Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { checkControl, type ControlOptions } from './field.js';
import { checkRange, numberMenu, prompt, range, type Prompt, type PromptState } from './parts.js';
import { promptState, type PromptOptions } from './prompt-state.js';

/** How a time is asked for. A value that the menus lack is added to them, so that it is not lost. */
export interface TimeStyle {
  /** The first and last hour to offer. `[22, 6]` runs through midnight. Default: `[0, 23]`. */
  readonly hours?: readonly [first: number, last: number] | undefined;
  /** The step between the minutes on offer. Default: 1. */
  readonly minuteInterval?: number | undefined;
  /** Adds a menu for seconds. Default: only if the value has some. */
  readonly seconds?: boolean | undefined;
}

/**
 * What `timePrompt` takes.
 *
 * @example
 * const options: TimePromptOptions = { label: 'Appointment', hours: [8, 17], minuteInterval: 15 };
 */
export interface TimePromptOptions extends PromptOptions, TimeStyle {
  /** `HH:MM` or `HH:MM:SS`. Default: blank. */
  readonly value?: string | null | undefined;
}

export const TIME_KEYS = ['hours', 'minuteInterval', 'seconds'];

export function checkTimeStyle(name: string, { hours = [0, 23], minuteInterval = 1 }: TimeStyle): void {
  checkRange(`The hours of "${name}"`, hours, 0, 23);
  if (Number.isInteger(minuteInterval) && minuteInterval >= 1 && minuteInterval <= 60) return;
  throw new RangeError(
    `The minuteInterval of "${name}" cannot be ${describe(minuteInterval)}. Use a whole number from 1 to 60.`,
  );
}

export function timeFields(given: Prompt, style: TimeStyle, whole = ''): Content {
  const { hour = '', minute = '', second = '' } = given.typed;
  const prompt = hour + minute === '' ? { ...given, typed: { hour: whole, second } } : given;
  const { hours: [first, last] = [0, 23], minuteInterval, seconds = Number(second) !== 0 } = style;
  const hours = range(first, last < first ? last + 24 : last).map((each) => each % 24);
  return [
    numberMenu(prompt, 'hour', hours, 2),
    numberMenu(prompt, 'minute', range(0, 59, minuteInterval), 2),
    seconds ? numberMenu(prompt, 'second', range(0, 59), 2) : undefined,
  ];
}

export function showTime(name: string, options: ControlOptions & TimeStyle, state: PromptState): Html {
  return prompt(name, options, state, (each) => timeFields(each, options, state.typed.whole));
}

/**
 * Asks for a time on the 24-hour clock. It sends `NAME-hour`, `NAME-minute` and perhaps `NAME-second`,
 * which `parseTime` reads.
 *
 * @example
 * timePrompt('start', { value: '09:30', hours: [8, 17], minuteInterval: 15 });
 */
export function timePrompt(name: string, options: TimePromptOptions = {}): Html {
  checkControl('timePrompt', name, options, ['value', 'result', ...TIME_KEYS]);
  checkTimeStyle(name, options);
  return showTime(name, ...promptState(name, 'time', options));
}
