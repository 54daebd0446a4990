// As much of the formula language as highlighting and completion need. The server alone parses it.

/** A comment, a text (perhaps unfinished), a function's name with its bracket, a number, or a mark. */
export const TOKEN =
  /(?<comment>\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|(?<text>'(?:\\.|[^'\\])*(?<single>')?|"(?:\\.|[^"\\])*(?<double>")?)|(?<call>[a-z_]\w*)(?=\s*\()|(?<number>\b\d+(?:\.\d+)?)|[(),]/gi;

export interface Call {
  name: string;
  /** Which argument the cursor is in, from 0. */
  argument: number;
  /** The first finished text among its arguments. */
  firstText?: string;
}

/** What the end of `before` is inside of: the innermost call, and the start of a text that is not yet closed. */
export function surroundings(before: string): { call?: Call; openText?: number } {
  const calls: Call[] = [];
  let name = '';
  let openText: number | undefined;
  for (const { 0: token, groups = {}, index } of before.matchAll(TOKEN)) {
    const inner = calls.at(-1);
    if (token === '(') calls.push({ name, argument: 0 });
    else if (token === ')') calls.pop();
    else if (token === ',' && inner) inner.argument++;
    else if (groups.text && !groups.single && !groups.double) openText = index;
    else if (groups.text && inner) inner.firstText ??= token.slice(1, -1).replace(/\\(.)/g, '$1');
    name = groups.call?.toLowerCase() ?? '';
  }
  return { call: calls.findLast((call) => call.name), openText };
}
