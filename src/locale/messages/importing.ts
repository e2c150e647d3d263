import { defineMessages } from '../message.js';

export const importing = defineMessages(
  {
    importButton: 'Import',
    importTitle: 'Import {name}',
    importIntro:
      'A row whose key is already there changes that record. Any other row is added. You will see what would happen before anything is saved.',
    importTemplate: 'An empty file to fill in:',
    importFile: 'File',
    importFileHint: 'Excel (.xlsx), CSV or TSV, with a row of headings',
    importFileMissing: 'Choose a file that has some rows',
    importTooLarge: 'The file is too large to import at once. Split it',
    importUnavailable: 'This site cannot read spreadsheets. Whoever runs it can add that with: {command}',
    importMatchTitle: 'Match the columns',
    importMatchHint: 'Check which field each of the file’s columns fills.',
    importSkip: 'Do not import',
    importPreviewTitle: 'Check the import',
    importCounts:
      'Nothing is saved yet. To add: {added}. To change: {changed}. Already as in the file: {same}. Refused: {refused}.',
    importAdded: { one: '{count} row to add', other: '{count} rows to add' },
    importChanged: { one: '{count} row to change', other: '{count} rows to change' },
    importRefused: { one: '{count} row refused', other: '{count} rows refused' },
    importFirst: 'The first {count}',
    importRow: 'Row in file',
    importReason: 'Why it was refused',
    importField: 'Field',
    importOld: 'Now',
    importNew: 'In the file',
    importUnknown: '{label}: there is no “{text}”',
    importAmbiguous:
      '{label}: “{text}” could be more than one record. Give its key, in a column headed “{name}”',
    importNoKey: 'No column is matched to {label}, so every row is taken as a new record.',
    importRepeated: 'Row {row} has the same key',
    importConfirm: { one: 'Import {count} row', other: 'Import {count} rows' },
    importDownload: 'Download the refused rows',
    importRefusedFile: '{name} refused',
    importBack: 'Back to the columns',
    importStale:
      'The records have changed since the preview, so nothing was imported. This is what would happen now.',
    importUndone:
      'Some rows could not be written, so nothing was imported. They are now among the refused, and you can import the rest.',
    importDone: 'The file was imported. Added: {added}. Changed: {changed}. Refused: {refused}.',
  },
  {
    de: {
      importButton: 'Importieren',
      importTitle: '{name} importieren',
      importIntro:
        'Eine Zeile, deren Schlüssel schon vorhanden ist, ändert diesen Datensatz. Jede andere wird hinzugefügt. Vor dem Speichern sehen Sie, was geschehen würde.',
      importTemplate: 'Eine leere Datei zum Ausfüllen:',
      importFile: 'Datei',
      importFileHint: 'Excel (.xlsx), CSV oder TSV, mit einer Zeile Überschriften',
      importFileMissing: 'Wählen Sie eine Datei mit Zeilen',
      importTooLarge: 'Die Datei ist für einen Import zu groß. Teilen Sie sie auf',
      importUnavailable:
        'Diese Website kann keine Tabellen lesen. Wer sie betreibt, kann das so nachrüsten: {command}',
      importMatchTitle: 'Spalten zuordnen',
      importMatchHint: 'Prüfen Sie, welches Feld jede Spalte der Datei füllt.',
      importSkip: 'Nicht importieren',
      importPreviewTitle: 'Import prüfen',
      importCounts:
        'Noch ist nichts gespeichert. Neu: {added}. Zu ändern: {changed}. Schon wie in der Datei: {same}. Abgelehnt: {refused}.',
      importAdded: { one: '{count} neue Zeile', other: '{count} neue Zeilen' },
      importChanged: { one: '{count} zu ändernde Zeile', other: '{count} zu ändernde Zeilen' },
      importRefused: { one: '{count} Zeile abgelehnt', other: '{count} Zeilen abgelehnt' },
      importFirst: 'Die ersten {count}',
      importRow: 'Zeile der Datei',
      importReason: 'Grund der Ablehnung',
      importField: 'Feld',
      importOld: 'Jetzt',
      importNew: 'In der Datei',
      importUnknown: '{label}: „{text}“ gibt es nicht',
      importAmbiguous:
        '{label}: „{text}“ passt auf mehrere Datensätze. Geben Sie den Schlüssel in einer Spalte „{name}“ an',
      importNoKey: 'Keine Spalte ist {label} zugeordnet, daher gilt jede Zeile als neuer Datensatz.',
      importRepeated: 'Zeile {row} hat denselben Schlüssel',
      importConfirm: { one: '{count} Zeile importieren', other: '{count} Zeilen importieren' },
      importDownload: 'Abgelehnte Zeilen herunterladen',
      importRefusedFile: '{name} abgelehnt',
      importBack: 'Zurück zu den Spalten',
      importStale:
        'Die Datensätze haben sich seit der Vorschau geändert, daher wurde nichts importiert. Das würde jetzt geschehen.',
      importUndone:
        'Einige Zeilen ließen sich nicht schreiben, daher wurde nichts importiert. Sie stehen jetzt bei den abgelehnten, den Rest können Sie importieren.',
      importDone:
        'Die Datei wurde importiert. Hinzugefügt: {added}. Geändert: {changed}. Abgelehnt: {refused}.',
    },
    fr: {
      importButton: 'Importer',
      importTitle: 'Importer : {name}',
      importIntro:
        'Une ligne dont la clé existe déjà modifie cet enregistrement. Les autres sont ajoutées. Vous verrez le résultat avant tout enregistrement.',
      importTemplate: 'Un fichier vide à remplir :',
      importFile: 'Fichier',
      importFileHint: 'Excel (.xlsx), CSV ou TSV, avec une ligne d’en-têtes',
      importFileMissing: 'Choisissez un fichier qui contient des lignes',
      importTooLarge: 'Le fichier est trop gros pour un seul import. Divisez-le',
      importUnavailable:
        'Ce site ne peut pas lire de tableurs. Son responsable peut l’ajouter avec : {command}',
      importMatchTitle: 'Associer les colonnes',
      importMatchHint: 'Vérifiez le champ que remplit chaque colonne du fichier.',
      importSkip: 'Ne pas importer',
      importPreviewTitle: 'Vérifier l’import',
      importCounts:
        'Rien n’est encore enregistré. À ajouter : {added}. À modifier : {changed}. Déjà conformes : {same}. Refusées : {refused}.',
      importAdded: { one: '{count} ligne à ajouter', other: '{count} lignes à ajouter' },
      importChanged: { one: '{count} ligne à modifier', other: '{count} lignes à modifier' },
      importRefused: { one: '{count} ligne refusée', other: '{count} lignes refusées' },
      importFirst: 'Les {count} premières',
      importRow: 'Ligne du fichier',
      importReason: 'Motif du refus',
      importField: 'Champ',
      importOld: 'Actuellement',
      importNew: 'Dans le fichier',
      importUnknown: '{label} : « {text} » n’existe pas',
      importAmbiguous:
        '{label} : « {text} » peut désigner plusieurs enregistrements. Donnez sa clé, dans une colonne « {name} »',
      importNoKey:
        'Aucune colonne ne correspond à {label} : chaque ligne compte comme un nouvel enregistrement.',
      importRepeated: 'La ligne {row} a la même clé',
      importConfirm: { one: 'Importer {count} ligne', other: 'Importer {count} lignes' },
      importDownload: 'Télécharger les lignes refusées',
      importRefusedFile: '{name} refus',
      importBack: 'Retour aux colonnes',
      importStale:
        'Les enregistrements ont changé depuis l’aperçu, et rien n’a été importé. Voici ce qui se passerait maintenant.',
      importUndone:
        'Certaines lignes n’ont pas pu être écrites, et rien n’a été importé. Elles figurent parmi les refusées, et vous pouvez importer les autres.',
      importDone:
        'Le fichier a été importé. Ajoutées : {added}. Modifiées : {changed}. Refusées : {refused}.',
    },
    es: {
      importButton: 'Importar',
      importTitle: 'Importar: {name}',
      importIntro:
        'Una fila cuya clave ya existe cambia ese registro. Las demás se añaden. Verá lo que ocurriría antes de guardar nada.',
      importTemplate: 'Un archivo vacío para rellenar:',
      importFile: 'Archivo',
      importFileHint: 'Excel (.xlsx), CSV o TSV, con una fila de encabezados',
      importFileMissing: 'Elija un archivo que tenga filas',
      importTooLarge: 'El archivo es demasiado grande para importarlo de una vez. Divídalo',
      importUnavailable:
        'Este sitio no puede leer hojas de cálculo. Quien lo administra puede añadirlo con: {command}',
      importMatchTitle: 'Asignar las columnas',
      importMatchHint: 'Compruebe qué campo rellena cada columna del archivo.',
      importSkip: 'No importar',
      importPreviewTitle: 'Revisar la importación',
      importCounts:
        'Aún no se ha guardado nada. Por añadir: {added}. Por cambiar: {changed}. Ya iguales: {same}. Rechazadas: {refused}.',
      importAdded: { one: '{count} fila por añadir', other: '{count} filas por añadir' },
      importChanged: { one: '{count} fila por cambiar', other: '{count} filas por cambiar' },
      importRefused: { one: '{count} fila rechazada', other: '{count} filas rechazadas' },
      importFirst: 'Las primeras {count}',
      importRow: 'Fila del archivo',
      importReason: 'Motivo del rechazo',
      importField: 'Campo',
      importOld: 'Ahora',
      importNew: 'En el archivo',
      importUnknown: '{label}: no existe «{text}»',
      importAmbiguous:
        '{label}: «{text}» puede ser más de un registro. Indique su clave, en una columna «{name}»',
      importNoKey: 'Ninguna columna corresponde a {label}, así que cada fila cuenta como un registro nuevo.',
      importRepeated: 'La fila {row} tiene la misma clave',
      importConfirm: { one: 'Importar {count} fila', other: 'Importar {count} filas' },
      importDownload: 'Descargar las filas rechazadas',
      importRefusedFile: '{name} rechazos',
      importBack: 'Volver a las columnas',
      importStale:
        'Los registros han cambiado desde la vista previa, así que no se ha importado nada. Esto es lo que ocurriría ahora.',
      importUndone:
        'Algunas filas no se han podido escribir, así que no se ha importado nada. Ahora están entre las rechazadas y puede importar el resto.',
      importDone:
        'Se ha importado el archivo. Añadidas: {added}. Cambiadas: {changed}. Rechazadas: {refused}.',
    },
  },
);
