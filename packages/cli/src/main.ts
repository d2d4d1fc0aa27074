import { loadCatalogue, planRun, UsageError } from '@windrow/scan/internal';
import manifest from '../package.json' with { type: 'json' };
import { parseArguments } from './arguments/parse-arguments.ts';
import { createProgram } from './arguments/program.ts';
import { explain } from './arguments/reader-flags.ts';
import { splitOperands } from './arguments/split-operands.ts';
import { follow } from './follow/follow.ts';
import { ClosedPipe, note, print } from './output/console.ts';
import { checkTargets } from './output/targets.ts';
import { describeIndicator } from './reference/describe-indicator.ts';
import { listIndicators } from './reference/list-indicators.ts';
import { runFile } from './run-file.ts';

/** A message may repeat an argument, and that may be the address of a queue. */
const withoutPasswords = (message: string) => message.replace(/(rediss?:\/\/).*@/i, '$1***@');

async function run(argv: string[]): Promise<void> {
  const { operands, flags } = parseArguments(createProgram(), argv);
  if (flags.version) return print(`${manifest.version}\n`);
  if (flags.state !== undefined && !flags.follow) throw new UsageError('--state needs --follow.');
  const [first, ...rest] = operands;
  const catalogue = await loadCatalogue(flags.import);
  if (first === 'list') return print(listIndicators(catalogue, rest, flags.format));
  if (first === 'help' || flags.help || argv.length === 0) {
    const topics = first === 'help' ? rest : [];
    return print(
      topics.map((topic) => describeIndicator(catalogue, topic)).join('\n') || createProgram().helpInformation(),
    );
  }
  const { file, specs } = splitOperands(operands, catalogue, flags);
  const plan = planRun(specs, catalogue, flags);
  checkTargets(file, flags);
  return (flags.follow ? follow : runFile)(file, plan, flags);
}

/**
 * Runs the `windrow` command on the arguments after the program's name, with the process's standard streams.
 * Resolves to the exit code: 0, 1 if the input or a file is at fault, 2 if the arguments are.
 */
export async function main(argv: string[]): Promise<number> {
  try {
    await run(argv);
    return 0;
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    note(`windrow: ${withoutPasswords(explain(error))}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
