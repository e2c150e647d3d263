import { defineMessages } from '../message.js';

export const sheets = defineMessages(
  { sheetEmpty: 'The file has no rows', cellCut: '… [cut short: the CSV file has all {count} characters]' },
  {
    de: {
      sheetEmpty: 'Die Datei enthält keine Zeilen',
      cellCut: '… [gekürzt: die CSV-Datei enthält alle {count} Zeichen]',
    },
    fr: {
      sheetEmpty: 'Le fichier ne contient aucune ligne',
      cellCut: '… [tronqué : le fichier CSV contient les {count} caractères]',
    },
    es: {
      sheetEmpty: 'El archivo no tiene filas',
      cellCut: '… [recortado: el archivo CSV tiene los {count} caracteres]',
    },
  },
);
