import { defineMessages } from '../message.js';

export const charts = defineMessages(
  { chartEmpty: 'No data' },
  { de: { chartEmpty: 'Keine Daten' }, fr: { chartEmpty: 'Aucune donnée' }, es: { chartEmpty: 'Sin datos' } },
);
