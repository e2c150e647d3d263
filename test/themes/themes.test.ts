import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { defineTheme, page, render, themeCss, themes } from 'lozenge';
import { describe, expect, it } from 'vitest';
import { contrast } from '../../themes/color.js';
import { check } from '../support/property.js';

describe.each(Object.entries(themes))('the %s theme', (name, theme) => {
  it('passes its own checks, and survives JSON', () => {
    expect(defineTheme(JSON.parse(JSON.stringify(theme)))).toEqual(theme);
  });

  it('has a dark scheme, unless it is classic', () => {
    expect(themeCss(name).includes('light-dark(')).toBe(name !== 'classic');
  });

  it('has a style sheet under 8 kB gzipped', () => {
    expect(gzipSync(themeCss(name)).length).toBeLessThan(8000);
  });
});

describe('defineTheme', () => {
  it('measures contrast as WCAG does', () => {
    expect([contrast('#000', '#fff'), contrast('#767676', '#ffffff').toFixed(2)]).toEqual([21, '4.54']);
  });

  it('keeps a brand’s colour where it is readable', () => {
    expect(defineTheme({ accent: '#7a1fa2' }).light).toMatchObject({
      accent: '#7a1fa2',
      link: '#7a1fa2',
      onAccent: '#ffffff',
    });
  });

  it('makes readable links and buttons from any accent, on any theme', () => {
    const hex = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`);
    check(
      fc.property(hex, fc.constantFrom(...Object.keys(themes)), (accent, base) => {
        const { light, dark } = defineTheme({ accent, extends: base });
        for (const palette of [light, dark].filter(Boolean)) {
          expect(contrast(palette.link, palette.background)).toBeGreaterThanOrEqual(4.5);
          expect(contrast(palette.onAccent, palette.accent)).toBeGreaterThanOrEqual(4.5);
        }
      }),
    );
  });

  it('inherits what it leaves out', () => {
    const theme = defineTheme({
      extends: defineTheme({ extends: 'classic', radius: 3 }),
      table: { cellPadding: 5 },
    });
    expect(theme).toEqual({
      ...themes.classic,
      radius: 3,
      table: { ...themes.classic.table, cellPadding: [5, 5] },
    });
  });

  it('derives a dark version of a new row colour', () => {
    const { lilac } = defineTheme({ rowColors: { Lilac: '#f0e9fa' } }).rowColors;
    expect(contrast(lilac.dark, themes.default.dark.muted)).toBeGreaterThanOrEqual(4.5);
  });

  it.each([
    [{ light: { text: '#999999' } }, /light: text #999999 on background #ffffff is 2.84:1, and needs 4.5:1/],
    [{ rowColors: { navy: '#000080' } }, /text #1c2127 on rowColors.navy/],
    [{ dark: { accent: '#ffffff', onAccent: '#eeeeee' } }, /dark: onAccent/],
    [{ acent: '#000' }, /"acent"/],
    [{ light: { txt: '#000' } }, /txt/],
    [{ extends: 'pink' }, /default, classic, blue, green, high-contrast/],
    [{ table: { color: 'tan-red' } }, /not a pair/],
  ])('refuses %j, naming the fault', (options, message) => {
    expect(() => defineTheme(options)).toThrow(message);
  });

  it.each(['red;}body{x:y', '</style><script>', '#fff/*', 'url(//other.example)', '"a', 'a\\', '#fff\n'])(
    'lets %j into no part of the style sheet',
    (bad) => {
      const places = [
        { accent: bad },
        { font: bad },
        { radius: bad },
        { light: { line: bad } },
        { rowColors: { a: bad } },
      ];
      for (const options of [
        ...places,
        { rowColors: { [bad]: '#fff' } },
        { table: { color: bad } },
        { extends: { font: bad } },
      ]) {
        expect(() => defineTheme(options)).toThrow(/Bad theme|not a pair/);
      }
      expect(() => render(page({ title: 'T' }), { theme: { ...themes.default, font: bad } })).toThrow(
        /Bad theme/,
      );
    },
  );
});
