import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/** `bundled('./entry.ts')` gets a second argument: that file and all it imports, as the text of one browser script. */
export function bundledScripts(file: ts.SourceFile): Promise<[position: number, text: string][]> {
  const folder = resolve(dirname(file.fileName));
  const entries: ts.StringLiteral[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'bundled') {
      entries.push(...node.arguments.filter(ts.isStringLiteral));
    }
    ts.forEachChild(node, visit);
  };
  if (file.text.includes('bundled(')) visit(file);
  return Promise.all(entries.map(async ({ end, text }) => [end, `, ${JSON.stringify(await bundle(folder, text))}`]));
}

async function bundle(folder: string, entry: string): Promise<string> {
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'inline',
    metafile: true,
    write: false,
  });
  const libraries = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const notices = await Promise.all([...new Set(libraries)].map((library) => noticeOf(join(folder, library), folder)));
  return outputFiles[0].text + notices.join('');
}

/**
 * Whoever is given a copy of a library must be given its licence too. If the library is published without the text,
 * the package that bundles it keeps a copy in its `licences` folder, beside `src`. With neither, the build fails.
 */
async function noticeOf(library: string, source: string): Promise<string> {
  const { name, version, license } = JSON.parse(await readFile(join(library, 'package.json'), 'utf8'));
  const kept = join(source, '..', 'licences', `${name}.txt`);
  const terms = await readFile(join(library, 'LICENSE'), 'utf8').catch(() => readFile(kept, 'utf8'));
  return `/*! Includes ${name} ${version}, under the ${license} licence.\n${terms.replaceAll('*/', '* /')}*/\n`;
}
