import type { FileFormat } from './format';
import { fileStart } from './file-start';

const TEMPLATES = /<templateSet\b|<template\s[^<]*?\bvalue\s*=/;

/** The live templates of PyCharm, DataSpell and their relatives. */
export const jetBrains: FileFormat = {
  tool: { id: 'jetbrains', label: 'JetBrains' },
  suffixes: ['.xml'],
  recognises: file => TEMPLATES.test(fileStart(file)),
  reading: ({ source }) => ({
    async read(text, collector) {
      // A user's folder may hold unrelated XML, which is skipped silently.
      const isMeant = source.kind === 'jetbrains' || source.form === 'file';
      if (isMeant || TEMPLATES.test(text)) {
        const { readLiveTemplates } = await import('./live-templates');
        return readLiveTemplates(text, collector);
      }
    }
  })
};
