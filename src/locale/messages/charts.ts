import { defineMessages } from '../message.js';

/** About charts, mostly for those who cannot see them. */
export const charts = defineMessages(
  {
    chartEmpty: 'No data',
    chartNumbers: 'Numbers',
    chartCount: 'Count',
    chartValue: 'Value',
    chartRange: '{from} to {to}',
    chartRangeBelow: '{from} to under {to}',
    chartTallest: 'The tallest bar is {range}, with {amount}',
    chartLine: 'From {first} to {last}; lowest {low}, highest {high}',
  },
  {
    de: {
      chartEmpty: 'Keine Daten',
      chartNumbers: 'Zahlen',
      chartCount: 'Anzahl',
      chartValue: 'Wert',
      chartRange: '{from} bis {to}',
      chartRangeBelow: '{from} bis unter {to}',
      chartTallest: 'Der höchste Balken ist {range}, mit {amount}',
      chartLine: 'Von {first} bis {last}; Minimum {low}, Maximum {high}',
    },
    fr: {
      chartEmpty: 'Aucune donnée',
      chartNumbers: 'Chiffres',
      chartCount: 'Nombre',
      chartValue: 'Valeur',
      chartRange: '{from} à {to}',
      chartRangeBelow: '{from} à moins de {to}',
      chartTallest: 'La barre la plus haute est {range}, avec {amount}',
      chartLine: 'De {first} à {last} ; minimum {low}, maximum {high}',
    },
    es: {
      chartEmpty: 'Sin datos',
      chartNumbers: 'Cifras',
      chartCount: 'Cantidad',
      chartValue: 'Valor',
      chartRange: '{from} a {to}',
      chartRangeBelow: '{from} a menos de {to}',
      chartTallest: 'La barra más alta es {range}, con {amount}',
      chartLine: 'De {first} a {last}; mínimo {low}, máximo {high}',
    },
  },
);
