// Replaces functions by the first terms of their expansions. At each point some value of each new variable makes the
// replacement exact, so a claim that holds for all their values holds as it was.
import Fraction from 'fraction.js';
import { primitive } from '../primitives/table.js';
import { demand } from '../rejection.js';
import type { Term } from '../term.js';
import type { Rules } from './position.js';

export const seriesRules: Rules = {
  series({ expression, calls, terms: count, rest }, at) {
    const of = at.terms.of.bind(at.terms);
    const term = at.read(expression);
    at.same(at.form(at.claim.term), at.form(term), 'the expression');
    const [spans, replaced] = [new Map(at.spans), new Map<Term, Term>()];
    for (const { call: text, share } of calls) {
      const call = at.read(text);
      const [{ expansion, jumps } = {}, [u]] = [primitive(call.op), call.args];
      demand(expansion, 'the function has no expansion');
      demand(at.region.range(u).isAbove(true) || jumps, 'the argument may not be positive');
      const length = jumps ? 0 : count;
      demand(!spans.has(share), 'the variable of a share must be new');
      spans.set(share, { lo: new Fraction(0), hi: new Fraction(1), open: jumps ? ['hi'] : [] });
      let series = of('+', 0, 0);
      for (let j = 0; j < length; j++) series = of('+', series, expansion.term(of, u, j));
      series = of('+', series, of('*', at.terms.variable(share), expansion.term(of, u, length)));
      replaced.set(call, expansion.whole(of, u, series));
    }
    const visit = (part: Term): Term => {
      if (part.args.length > 0 && !replaced.has(part)) replaced.set(part, of(part.op, ...part.args.map(visit)));
      return replaced.get(part) ?? part;
    };
    at.prove(rest, { claim: { ...at.claim, term: visit(term) }, spans });
  },
};
