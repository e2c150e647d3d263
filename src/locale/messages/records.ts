import { defineMessages } from '../message.js';

/** About a form's lists, its lookups, and two editors. */
export const records = defineMessages(
  {
    rowTitle: '{label} {number}',
    inRow: '{row}: {message}',
    addRow: 'Add {noun}',
    remove: 'Remove',
    removeRow: 'Remove {row}',
    moveRowUp: 'Move {row} up',
    moveRowDown: 'Move {row} down',
    rowsTooFew: { one: 'Add at least one row to “{label}”', other: 'Add at least {count} rows to “{label}”' },
    rowsTooMany: {
      one: '“{label}” can have only {count} row',
      other: '“{label}” can have no more than {count} rows',
    },
    rowsPastLimit: 'This form can take no more than {count} rows',
    itemsPastLimit: '{label} has too many items. This form can take no more than {count} in all',
    find: 'Find',
    findFor: 'Find {label}',
    matchesFor: 'Choices for {label}',
    matchesMore: 'There are more. Type more of the name to narrow them down',
    matchesNone: 'Nothing matches',
    matchMissing: 'Nothing matches “{text}” for “{label}”',
    matchUnchosen: 'Select one of the matches for “{label}”',
    searchesTooMany:
      '{label} was not looked up, since this form makes {count} searches at a time. Send it again',
    passwordAgain: 'Enter this again, since a password is never sent back',
    storedNow: 'Now stored:',
    fieldContested: 'Someone else has changed “{label}” too. Check it, then save again',
    listContested:
      'Someone else has changed “{label}” too. Check the rows, which include theirs, then save again',
    rowRestored:
      'Someone else has changed this row, which you removed. Check it, and remove it again if it is to go',
    rowContested:
      'Someone else has removed or replaced this row. Remove it too, or save again to add it as a new one',
  },
  {
    de: {
      rowTitle: '{label} {number}',
      inRow: '{row}: {message}',
      addRow: '{label} hinzufügen',
      remove: 'Entfernen',
      removeRow: '{row} entfernen',
      moveRowUp: '{row} nach oben',
      moveRowDown: '{row} nach unten',
      rowsTooFew: {
        one: '„{label}“ braucht mindestens eine Zeile',
        other: '„{label}“ braucht mindestens {count} Zeilen',
      },
      rowsTooMany: {
        one: '„{label}“ darf nur {count} Zeile haben',
        other: '„{label}“ darf höchstens {count} Zeilen haben',
      },
      rowsPastLimit: 'Dieses Formular nimmt höchstens {count} Zeilen an',
      itemsPastLimit: '{label} hat zu viele Einträge. Dieses Formular nimmt insgesamt höchstens {count} an',
      find: 'Suchen',
      findFor: '{label} suchen',
      matchesFor: 'Auswahl für {label}',
      matchesMore: 'Es gibt weitere. Geben Sie mehr vom Namen ein, um sie einzugrenzen',
      matchesNone: 'Keine Treffer',
      matchMissing: 'Bei „{label}“ gibt es keinen Treffer für „{text}“',
      matchUnchosen: 'Wählen Sie bei „{label}“ einen der Treffer',
      searchesTooMany:
        '{label} wurde nicht gesucht, denn dieses Formular sucht nur {count}-mal auf einmal. Senden Sie es erneut',
      passwordAgain: 'Geben Sie dies erneut ein, denn ein Passwort wird nie zurückgesendet',
      storedNow: 'Jetzt gespeichert:',
      fieldContested:
        'Jemand anderes hat „{label}“ ebenfalls geändert. Prüfen Sie es und speichern Sie erneut',
      listContested:
        'Jemand anderes hat „{label}“ ebenfalls geändert. Prüfen Sie die zusammengeführten Zeilen und speichern Sie erneut',
      rowRestored:
        'Jemand anderes hat diese Zeile geändert, die Sie entfernt haben. Prüfen Sie sie, und entfernen Sie sie bei Bedarf erneut',
      rowContested:
        'Jemand anderes hat diese Zeile entfernt oder ersetzt. Entfernen Sie sie auch, oder speichern Sie erneut, um sie neu anzulegen',
    },
    fr: {
      rowTitle: '{label} {number}',
      inRow: '{row} : {message}',
      addRow: 'Ajouter : {label}',
      remove: 'Retirer',
      removeRow: 'Retirer {row}',
      moveRowUp: 'Monter {row}',
      moveRowDown: 'Descendre {row}',
      rowsTooFew: {
        one: '« {label} » doit comporter au moins une ligne',
        other: '« {label} » doit comporter au moins {count} lignes',
      },
      rowsTooMany: {
        one: '« {label} » ne peut comporter que {count} ligne',
        other: '« {label} » ne peut pas comporter plus de {count} lignes',
      },
      rowsPastLimit: 'Ce formulaire accepte au plus {count} lignes',
      itemsPastLimit: '{label} comporte trop de valeurs. Ce formulaire en accepte au plus {count} en tout',
      find: 'Chercher',
      findFor: 'Chercher {label}',
      matchesFor: 'Choix pour {label}',
      matchesMore: 'Il y en a d’autres. Précisez le nom pour en réduire le nombre',
      matchesNone: 'Aucun résultat',
      matchMissing: 'Aucun résultat pour « {text} » dans « {label} »',
      matchUnchosen: 'Choisissez l’un des résultats pour « {label} »',
      searchesTooMany:
        '{label} n’a pas été cherché, car ce formulaire fait {count} recherches à la fois. Envoyez-le de nouveau',
      passwordAgain: 'Saisissez-le de nouveau, car un mot de passe n’est jamais renvoyé',
      storedNow: 'Valeur enregistrée :',
      fieldContested: 'Quelqu’un d’autre a aussi modifié « {label} ». Vérifiez, puis enregistrez de nouveau',
      listContested:
        'Quelqu’un d’autre a aussi modifié « {label} ». Vérifiez les lignes, qui incluent les siennes, puis enregistrez de nouveau',
      rowRestored:
        'Quelqu’un d’autre a modifié cette ligne, que vous avez retirée. Vérifiez-la, et retirez-la de nouveau s’il le faut',
      rowContested:
        'Quelqu’un d’autre a retiré ou remplacé cette ligne. Retirez-la aussi, ou enregistrez de nouveau pour la recréer',
    },
    es: {
      rowTitle: '{label} {number}',
      inRow: '{row}: {message}',
      addRow: 'Añadir: {label}',
      remove: 'Quitar',
      removeRow: 'Quitar {row}',
      moveRowUp: 'Subir {row}',
      moveRowDown: 'Bajar {row}',
      rowsTooFew: {
        one: '«{label}» debe tener al menos una fila',
        other: '«{label}» debe tener al menos {count} filas',
      },
      rowsTooMany: {
        one: '«{label}» solo puede tener {count} fila',
        other: '«{label}» no puede tener más de {count} filas',
      },
      rowsPastLimit: 'Este formulario admite como máximo {count} filas',
      itemsPastLimit: '{label} tiene demasiados valores. Este formulario admite como máximo {count} en total',
      find: 'Buscar',
      findFor: 'Buscar {label}',
      matchesFor: 'Opciones para {label}',
      matchesMore: 'Hay más. Escriba más del nombre para acotarlas',
      matchesNone: 'No hay coincidencias',
      matchMissing: 'No hay coincidencias con «{text}» en «{label}»',
      matchUnchosen: 'Elija una de las coincidencias en «{label}»',
      searchesTooMany:
        'No se ha buscado {label}, porque este formulario hace {count} búsquedas cada vez. Envíelo de nuevo',
      passwordAgain: 'Vuelva a escribirla, porque una contraseña nunca se devuelve',
      storedNow: 'Valor guardado ahora:',
      fieldContested: 'Otra persona también ha cambiado «{label}». Revíselo y vuelva a guardar',
      listContested:
        'Otra persona también ha cambiado «{label}». Revise las filas, que incluyen las suyas, y vuelva a guardar',
      rowRestored:
        'Otra persona ha cambiado esta fila, que usted quitó. Revísela, y vuelva a quitarla si procede',
      rowContested:
        'Otra persona ha quitado o sustituido esta fila. Quítela también, o vuelva a guardar para añadirla como nueva',
    },
  },
);
