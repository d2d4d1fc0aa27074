import { pathToFileURL } from 'node:url';
import { checkBudgets } from '../budgets.ts';
import { checkBundlers } from '../bundlers.ts';
import { useUmbrella } from '../consumer.ts';
import { project, repositoryCopy } from '../scratch.ts';

/** Installing from git gives all that the packed umbrella does. The catalogue's long run is not repeated. */
export async function git(): Promise<void> {
  const path = project('from-git', `git+${pathToFileURL(repositoryCopy('repository'))}`);
  useUmbrella(path);
  checkBudgets(path);
  await checkBundlers(path, ['two-indicators']);
}
