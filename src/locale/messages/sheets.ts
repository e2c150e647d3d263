import { defineMessages } from '../message.js';

export const sheets = defineMessages(
  { sheetEmpty: 'The file has no rows' },
  {
    de: { sheetEmpty: 'Die Datei enthält keine Zeilen' },
    fr: { sheetEmpty: 'Le fichier ne contient aucune ligne' },
    es: { sheetEmpty: 'El archivo no tiene filas' },
  },
);
