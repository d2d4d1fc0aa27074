import { transform } from 'esbuild';

// The engine is in every user's bundle, and a minifier cannot shorten property names. These belong only to objects
// that never leave the engine. Add at the end, so that a line from one version means the same to the next.
const INTERNAL =
  `column lag writer readers past kernel own begin steady level node nodes groups columns reach plan fields
  names takesSeries runner origin block cursor steps settled isSettled instantiate scan lists times hasBars label memory
  workspace`.split(/\s+/);

const LETTERS = 'etrnosaiucfpdlmhgybxwvkzjqETRNOSAIUCF';

export const isEngineSource = (path: string): boolean => /[\\/]engine[\\/]src[\\/]/.test(path);

export async function shortenNames(code: string): Promise<string> {
  const mangleCache = Object.fromEntries(INTERNAL.map((name, k) => [name, LETTERS[k]]));
  const mangleProps = new RegExp(`^(${INTERNAL.join('|')})$`);
  return (await transform(code, { loader: 'ts', target: 'es2022', mangleProps, mangleCache })).code;
}
