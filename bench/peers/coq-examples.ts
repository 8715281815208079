// Inequalities from the test suite of CoqInterval, by Guillaume Melquiond and others, and from the benchmarks in
// validsdp/benchs-primitive-floats, which gather those of MetiTarski and of the papers named here.
import type { Example } from './coq.js';

const taylor = (degree: number, x = 'x'): string => `interval with (i_bisect ${x}, i_taylor ${x}, i_degree ${degree})`;

const cody = 'x*(1/4 + x^2*1116769/2^28)';

/** The relative error of a rational approximation of exp, from Cody and Waite's manual. */
export const codyWaite: Example = {
  name: 'Cody and Waite’s exp',
  claim: `abs((2*(${cody}/((1/2 + x^2*13418331/2^28) - ${cody}) + 1/2) - exp(x))/exp(x)) <= 17/2^34`,
  ranges: ['x=-0.35..0.35'],
  tactic: taylor(6),
};

const radius = '(6378137/sqrt(1 + (1 - 1000000000/298257223563)^2*tan(x)^2))';
const fitted = [
  '4439091/4',
  '9023647/4',
  '13868737/64',
  '13233647/2048',
  '-1898597/16384',
  '-6661427/131072',
].reduceRight((inner, coefficient) => `${coefficient} + ((715/512)^2 - x^2)*(${inner})`);

export const others: Example[] = [
  {
    name: 'a square root by Remez',
    claim:
      'abs(sqrt(x) - (((((122/7397*x - 1733/13547)*x + 529/1274)*x - 767/999)*x + 407/334)*x + 227/925)) <= 5/65536',
    ranges: ['x=1/2..2'],
    tactic: taylor(5),
  },
  {
    name: 'Harrison’s exp',
    claim: 'abs((exp(x) - 1) - (x + 8388676/2^24*x^2 + 11184876/2^26*x^3)) <= 23/27/2^33',
    ranges: ['x=-0.010831..0.010831'],
    tactic: taylor(3),
  },
  {
    name: 'Daumas, Lester and Muñoz’s atan',
    claim: 'abs(atan(x) - (x - 11184811/33554432*x^3 - 13421773/67108864*x^5)) <= 5/268435456',
    ranges: ['x=-1/30..1/30'],
    tactic: taylor(5),
  },
  {
    name: 'the radius of the Earth',
    claim: `abs((${radius} - (${fitted}))/${radius}) <= 23/16777216`,
    ranges: ['x=0..715/512'],
    tactic: taylor(5),
  },
  {
    name: 'nested roots in two variables',
    claim: 'abs(sqrt(1 + x/sqrt(x + y)) - (144/1000*x + 118/100)) <= 71/32768',
    ranges: ['x=3/2..2', 'y=1..33/32'],
    tactic: 'interval with (i_bisect x)',
  },
  {
    name: 'a cubic on a half-line',
    claim: 'x < 1 + x^3',
    ranges: ['x=-1..inf'],
    tactic: 'apply Rminus_lt; interval with (i_bisect x, i_autodiff x)',
  },
  {
    name: 'a sine on a half-line',
    claim: 'sin(x - 1)/(x - 3/4) <= 7/10',
    ranges: ['x=1..inf'],
    tactic: 'interval with (i_bisect x)',
  },
  {
    name: 'the root of a quintic',
    claim: 'abs(x - 11673039782614185/10000000000000000) <= 1/1000000',
    ranges: ['x=-inf..inf'],
    given: 'x^5 == x + 1',
    tactic: 'root H',
  },
  {
    name: 'Ahmed’s integral',
    claim: 'abs(integral(atan(sqrt(x*x + 2))/(sqrt(x*x + 2)*(x*x + 1)), x, 0, 1) - 5/96*pi*pi) <= 1/1000',
    ranges: [],
    tactic: 'integral with (i_degree 5)',
  },
  {
    name: 'an improper integral',
    claim: 'abs(integral(log(x)^2/(1 + x)^2, x, 0, 1) - pi^2/6) <= 1/1000000',
    ranges: [],
    inCoq: 'Rabs (RInt_gen (fun x => 1 / (1 + x)^2 * (ln x)^2) (at_right 0) (at_point 1) - PI^2 / 6) <= 1 / 1000000',
    tactic: 'integral with (i_degree 7)',
  },
  {
    name: 'Lotka–Volterra in four variables',
    claim: '-20801/1000 <= x*y^2 + x*z^2 + x*w^2 - 11/10*x + 1',
    ranges: ['x=-2..2', 'y=-2..2', 'z=-2..2', 'w=-2..2'],
    tactic: taylor(4),
  },
  {
    name: 'MetiTarski’s ninth problem',
    claim: 'abs(exp(x) - (1 + x/2)^2) <= abs(exp(abs(x)) - (1 + abs(x)/2)^2)',
    ranges: ['x=-10..-1/1024'],
    tactic: `apply Rminus_le; ${taylor(3)}`,
  },
  {
    name: 'MetiTarski’s 25th problem',
    claim: '12 - 14.2*exp(-0.318*x) + (3.25*cos(1.16*x) - 0.155*sin(1.16*x))*exp(-1.34*x) > 0',
    ranges: ['x=0..2'],
    tactic: 'interval with (i_bisect x, i_autodiff x)',
  },
];
