import { describe, expect, it } from 'vitest';
import { Enclosure, InputError, Rational, UndecidedError } from '../../../bounds/index.js';
import { counterexampleTo } from '../../../checks/constants/counterexample.js';
import { readProbabilities } from '../../../checks/constants/probabilities.js';
import { isCertified, touching } from '../../../checks/constants/sharp-constant.js';
import { compareTails, searchConstant, tailRatio } from '../../../checks/index.js';
import { expectEncloses, expectMeets } from '../../bounds/matchers.js';

describe('the largest c', () => {
  it('is found, with the k that sets it and those that follow', () => {
    const { k, c, gamma, candidates, settledFrom } = searchConstant(50);
    expect([k, settledFrom]).toEqual([2, 38]);
    expectEncloses(c, '12.56915278675680688577941200632347926481219970767034101350', 50);
    expectEncloses(gamma, '1.179395118023722939845181461260390369533457708330208815', 50);
    expectEncloses(candidates[1].c, '13.064012318067466677', 15);
    expectEncloses(candidates[8].c, '17.579297857408631766', 15);
  });

  it.each([1, 300])('has %i digits on request', (digits) => {
    const { c } = searchConstant(digits);
    expectEncloses(c, '12.56915278675680688577941200632347926481219970767034101350', digits);
  });

  it('is not certified once its enclosure is moved either way', () => {
    const found = touching(3, 60);
    const moved = ['-1e-20', '0', '1e-20'].map((by) => isCertified({ ...found, c: found.c.add(by) }));
    expect(moved).toEqual([false, true, false]);
  });

  it('has a counterexample just above it, and none just below', () => {
    expect(counterexampleTo(Rational.of('12.5692'))).toMatchObject({ k: 2 });
    expect(counterexampleTo(Rational.of('12.5691'))).toBeUndefined();
  });
});

describe('ratios', () => {
  it.each([
    ['weak', '4.910115166626003659', '2.19148788395312'],
    ['theorem5', '4.6419993921725619051', '2.07156286126859'],
    ['sharp', '4.5239514917034724366', '2.04537245138193'],
    ['ideal', '4.5086943646561558066', '2.04325684194826'],
  ])('of the %s tail', (tail, ratio, beta) => {
    const found = tailRatio(tail, { digits: 30 });
    expectEncloses(found.ratio, ratio, 30);
    expectEncloses(found.beta, beta, 30);
  });

  it('of the envelope', () => {
    const found = tailRatio('envelope');
    expect(found.accurate).toBe(true);
    expectEncloses(found.ratio, '4.520880', 5);
  });

  it.each([
    ['exp(1-g)/2', 'weak', 'yes'],
    ['exp(-γ)*(e/2)^exp(1-γ)', 'theorem5', 'yes'],
    ['exp(-g)', 'ideal', 'no'],
  ])('of the typed tail %s match %s', (text, name, valid) => {
    const found = tailRatio(text, { digits: 12 });
    expect(found).toMatchObject({ accurate: true, tail: { valid } });
    expect(found.tail.hypotheses.map(({ verdict }) => verdict)).toEqual(Array(4).fill('proved'));
    expectMeets(found.ratio, tailRatio(name).ratio);
    expectMeets(found.beta, tailRatio(name).beta);
  });

  it.each([
    ['tailBound(g, 13.3)', 'no'],
    ['exp(-g) + (1/2 - 1/e)*exp(2 - 2g)', 'yes'],
    ['max(exp(-g), exp(2 - 2g)/2)', 'yes'],
    ['(1 + g)*exp(-g)', 'yes'],
    ['exp((1 - g)/2)/2', 'yes'],
  ])('know that %s is valid: %s', (text, valid) => {
    const found = tailRatio(text, { digits: 6 });
    expect(found).toMatchObject({ accurate: true, tail: { valid } });
    expect(found.tail.hypotheses.every(({ verdict }) => verdict === 'proved')).toBe(true);
  });

  it.each([
    ['2*exp(1-g)', 'at most 1'],
    ['exp(-(g-1)^2)/2', 'convex'],
    ['g^3*exp(-g)', 'non-increasing'],
    ['exp(-g) - 0.1', 'not negative'],
    ['envelop', 'did you mean "envelope"'],
    ['exp(-x)', 'unknown name "x"'],
  ])('refuse %s', (text, message) => {
    expect(() => tailRatio(text)).toThrow(InputError);
    expect(() => tailRatio(text)).toThrow(message);
  });

  it('bound no integral that diverges', () => {
    expect(() => tailRatio('1/(2*g^2)')).toThrow(UndecidedError);
    expect(() => tailRatio('exp((1-g)/2)/2', { beta: '1.5' })).toThrow(UndecidedError);
    expect(() => tailRatio('weak', { beta: 1 })).toThrow('above 1');
  });
});

describe('one sum beside its bounds', () => {
  it('has them in order', () => {
    const found = compareTails(3, ['0.9', '0.8', '0.7', '0.6', '0.5']);
    expectEncloses(found.exact, '0.15', 20);
    expectEncloses(found.binomial, '0.16308', 20);
    expectMeets(found.chernoff, Enclosure.of('-1.5').exp().mul('3.0625'));
    expect([found.poisson.isBelow(found.sharp), found.sharp.isBelow(found.theorem5)]).toEqual([true, true]);
  });

  it('has bounds at γ = 1 exactly, and none below', () => {
    expectEncloses(compareTails(1, ['0.1', '0.2', '0.7']).theorem5, '0.5', 20);
    expect(compareTails(1, ['0.1', '0.2', '0.69'])).toMatchObject({ theorem5: null, sharp: null, chernoff: null });
  });

  it.each([
    '0.5 0.25\n1',
    '[0.5, 0.25, 1]',
    '0.5,0.25,1\n',
    'Trials of 2026\nprobability\n"0.5"\n\n"0.25"\n1.0 # sure\n',
    '0,5;0,25;1',
    '０.５ 0.25 1',
    '"0,5","0,25","1"',
    '50 %\n1/4\n100%',
    '0,5\n0,25\n1,0',
    'p, by trial\n0,5\n0,25\n1,0',
    'a,b,c\n0.5,0.25,1',
    '0.5,\n0.25,\n1',
    '[1] 0.50 0.25\n[3] 1.00',
    'p,outcome\n0.5,1\n0.25,0\n1,1\n',
    'Trials of 2026\nname;Pass probability;cost\n"a; b";0,5;3\nFoo#c;25 %;1\nd;1;0\n',
    ',0\n0,0.5\n1,0.25\n2,1.0\n',
    'login 0.5\nsync 0.25\npay 1',
    'trial\tp\tq\n1\t0.5\t0.5\n2\t0.25\t0.75\n3\t1\t0',
  ])('reads the list %j', (text) => {
    expect(readProbabilities(text).probabilities.map(String)).toEqual(['0.5', '0.25', '1']);
  });

  it.each([
    ['0.5\n1.5', 'line 2: a probability must lie between 0 and 1'],
    ['0.5\nn/a\n0.1', 'line 2'],
    ['0,1', 'one number or two'],
    ['p\nNaN\n0.5', 'line 2'],
    ['p\n#DIV/0!\n0.5', 'line 2'],
    ['about 0.9\n0.5', 'line 1'],
    ['0.9,,0.5', 'a cell is empty'],
    ['0.9,1\n0.8,0\n0.7,1', '--column'],
    ['0.9 1\n0.8\n0.7 1', '--column'],
    ['0,9 0,1\n0,8 0,2', '--column'],
    ['[[0.9, 1], [0.8, 0]]', 'list of lists'],
    ['before,after\n0.9,0.1\n0.8,0.2', '"before", "after"'],
    ['p,outcome\n0.9,1\n,0\n0.7,1', 'line 3: a cell is empty'],
    ['name,p\na,0.9\nb,0,8\nc,0.7', 'line 3: the rows have 2 cells, but this one has 3'],
    ['name,p\na,\nb,0.5\nc,0.2', 'line 2: a cell is empty'],
    ['a,NaN\nb,0.5\nc,0.2', 'line 1'],
    ['a,0.5\nb,0.2\nTotal,0.7', 'line 3: "Total" is not a trial'],
    ['Success probability\n0.5 0.2\n0.1 0.3', '--column'],
    ['p (%)\n0.5\n0.7', 'write 0.5%'],
  ])('refuses the list %j', (text, message) => expect(() => readProbabilities(text)).toThrow(message));

  it('takes the column that is asked for', () => {
    const read = (column) => readProbabilities('before,after\n0.9,0.1\n0.8,0.2', column).probabilities.join(' ');
    expect(['After', '1', 'all'].map(read)).toEqual(['0.1 0.2', '0.9 0.8', '0.9 0.1 0.8 0.2']);
    expect(() => read('3')).toThrow('no column "3"');
  });

  it.each(['[0.1 0.2\n 0.3 0.4]', '0.1 0.1 0.1 0.1\n0.1 0.1 0.1 0.1\n0.2'])('takes %j for a wrapped list', (text) => {
    expect(String(readProbabilities(text).probabilities.reduce((a, b) => a.add(b)))).toBe('1');
  });
});
