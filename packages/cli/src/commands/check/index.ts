import { checkProject } from '@loquo/compiler';
import { printCoverage, printFindings, printSummary } from './report.ts';
import { CATALOG_OPTIONS, defineCommand } from '../../frame/command.ts';
import { inFileOrder, isError } from '../../frame/findings.ts';

const UNTRANSLATED = ['missing-key', 'unextracted-key'];

export const check = defineCommand({
  arguments: '[locales...]',
  details:
    'With sources, it also finds unknown and unused keys. It exits with 1 if there are errors.',
  options: {
    src: {
      type: 'string',
      multiple: true,
      value: 'dir',
      description: 'The source code; may be repeated',
    },
    strict: { type: 'boolean', description: 'Count missing translations as errors' },
    all: { type: 'boolean', description: 'List every warning, not ten of a kind for each file' },
    json: { type: 'boolean', description: 'Print the findings and the coverage as JSON' },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo check locales', 'Check the catalogs against each other'],
    [
      'loquo check locales --src src --strict',
      'Before a release: against the code too, with nothing untranslated',
    ],
  ],
  async run({ positionals, options, config, terminal }) {
    const src = options.src ?? config.src;
    const result = await checkProject(positionals, { ...config, src }, terminal.progress);
    const findings = inFileOrder(result.findings);
    for (const finding of options.strict ? findings : [])
      if (UNTRANSLATED.includes(finding.code)) finding.severity = 'error';
    const errors = findings.filter(isError).length;
    const warnings = findings.length - errors;
    const { coverage } = result;
    if (options.json)
      terminal.print(
        JSON.stringify({ errors, warnings, findings, coverage: coverage.flat() }, null, 2),
      );
    else {
      printFindings(findings, options.all ?? false, terminal);
      for (const rows of coverage) printCoverage(rows, terminal);
      printSummary(errors, warnings, terminal);
    }
    return errors ? 1 : 0;
  },
});
