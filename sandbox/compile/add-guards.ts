import type { Function as FunctionNode, Node, Statement } from 'acorn';
import { simple } from 'acorn-walk';
import { parse } from './parse';

/**
 * Puts a call to `__guard(line)` at the top of each loop body and function, so that the frame can
 * stop code that never yields. Functions count because a promise chain loops with no loop in it.
 * Nothing moves to another line.
 */
export function addGuards(code: string): string {
  const inserts: { at: number; text: string }[] = [];
  const call = (node: Node): string => `__guard(${node.loc?.start.line ?? 1})`;
  const wrap = (node: Node, before: string, after: string): void => {
    inserts.push({ at: node.start, text: before }, { at: node.end, text: after });
  };

  const guardLoop = (loop: Node & { body: Statement }): void => {
    wrap(loop.body, `{${call(loop)};`, '}');
  };
  const guardFunction = (node: FunctionNode): void => {
    if (node.body.type !== 'BlockStatement') wrap(node.body, `(${call(node)},`, ')');
    else inserts.push({ at: node.body.start + 1, text: `${call(node)};` });
  };

  // The walk visits children first, so closers that share a place go in from the inside out.
  simple(parse(code), {
    WhileStatement: guardLoop,
    DoWhileStatement: guardLoop,
    ForStatement: guardLoop,
    ForInStatement: guardLoop,
    ForOfStatement: guardLoop,
    Function: guardFunction,
  });

  let guarded = '';
  let done = 0;
  for (const { at, text } of inserts.sort((a, b) => a.at - b.at)) {
    guarded += code.slice(done, at) + text;
    done = at;
  }
  return guarded + code.slice(done);
}
