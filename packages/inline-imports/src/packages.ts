import { createRequire } from 'node:module';
import path from 'node:path';
import type { Hooks } from '@inlinery/core';
import { statsOf } from '@inlinery/core/node';

/** Adds Node's resolution of `package/file.txt` and `#alias`, for what the user's hook leaves to the default. */
export function withPackageResolution(hooks: Hooks | undefined): Hooks {
  return {
    ...hooks,
    resolve(reference, context) {
      const orPackage = <Answer>(answer: Answer): Answer | string | undefined =>
        answer ?? resolvePackage(reference, context.referrer);
      const answer = hooks?.resolve?.(reference, context);
      return answer && typeof answer === 'object' && 'then' in answer
        ? answer.then(orPackage)
        : orPackage(answer);
    },
  };
}

export function isBareSpecifier(specifier: string): boolean {
  return !/^(?:\.{0,2}[/\\]|[a-z][a-z\d+.-]*:)/i.test(specifier);
}

function resolvePackage(specifier: string, importer = path.resolve('index.js')): string | undefined {
  if (!isBareSpecifier(specifier) || !path.isAbsolute(importer)) return undefined;
  // A macro's path needs no "./".
  if (statsOf(path.join(path.dirname(importer), specifier))) return undefined;
  try {
    const file = createRequire(importer).resolve(specifier);
    return path.isAbsolute(file) ? file : undefined;
  } catch {
    // The relative path is tried next, and reported if it fails too.
    return undefined;
  }
}
