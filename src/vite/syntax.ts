// What the plugin reads from a module's ESTree.

/** A node, with those members of all kinds of node that are used here. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  body?: SyntaxNode[];
  source?: SyntaxNode;
  specifiers?: SyntaxNode[];
  imported?: SyntaxNode;
  callee?: SyntaxNode;
  property?: SyntaxNode;
}

/** Whether a module imports `define`, perhaps by way of a file of the project's own, or all of Skerry. */
export const importsDefine = (program: SyntaxNode): boolean =>
  program.body!.some(({ source, specifiers }) =>
    specifiers?.some(({ type, imported }) =>
      type === "ImportNamespaceSpecifier"
        ? /^skerry(\/core)?$/.test(source!.value as string)
        : imported?.name === "define",
    ),
  );

const replaceableSteps = ["withProps", "withRefs", "withContexts", "setup"];

function* replaceableRanges(node: unknown): Generator<[start: number, end: number]> {
  if (typeof node !== "object" || !node) return;
  const { callee, end } = node as SyntaxNode;
  if (callee && replaceableSteps.includes(callee.property?.name ?? "")) {
    yield* replaceableRanges(callee);
    yield [callee.end, end];
  } else for (const child of Object.values(node)) yield* replaceableRanges(child);
}

/** The module's text without the arguments of those steps of `define` that an edit can replace. */
export function outline(code: string, program: SyntaxNode): string {
  const lastFirst = [...replaceableRanges(program)].sort(([one], [other]) => other - one);
  return lastFirst.reduce((text, [start, end]) => text.slice(0, start) + text.slice(end), code);
}
