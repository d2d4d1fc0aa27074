// What the command shares with this package. It is no part of the API, and it loads no threads and no queue.
export { cannot, codeOf, lacks, messageOf, UsageError } from './specs/errors.ts';
export { findIndicator } from './specs/find-indicator.ts';
export { type Catalogue, loadCatalogue, namesIn } from './specs/load-catalogue.ts';
export { columnNames, studyName } from './specs/names.ts';
export { misaligned, optionsFor, readOther } from './specs/other-columns.ts';
export { type Given, seriesKeys } from './specs/parse-options.ts';
export { type Plan, planRun } from './specs/plan-run.ts';
export { GAPS, type RunOptions, runOptionsOf } from './specs/run-options.ts';
export { shapeBars } from './specs/shape-bars.ts';
export { applyStudy, BAR_FIELDS, groupsOf, headingsOf, keyOf, MEANS, type Study, type Values } from './specs/study.ts';
export { didYouMean, matchName } from './specs/suggest.ts';
