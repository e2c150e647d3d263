import { defineMessages } from '../message.js';

export const gateway = defineMessages(
  { recordEdit: 'Edit' },
  { de: { recordEdit: 'Bearbeiten' }, fr: { recordEdit: 'Modifier' }, es: { recordEdit: 'Editar' } },
);
