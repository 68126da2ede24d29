import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';

const options = {
  strictTypes: false,
  strictTuples: false,
  allowMatchingProperties: true,
  ownProperties: true,
  addUsedSchema: false,
  code: { optimize: false },
};
const validators = {
  'https://json-schema.org/draft/2020-12/schema': addFormats(new Ajv2020(options)),
  'http://json-schema.org/draft-07/schema#': addFormats(new Ajv(options)),
};

/** Ajv's test for a document. It throws if the document breaks its draft's meta-schema or has an unknown keyword. */
export const compileWithAjv = (document) => validators[document.$schema].compile(document);
