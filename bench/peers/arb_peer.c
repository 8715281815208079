/* Usage: arb_peer WORK ARGUMENT DIGITS. Prints the answer and the least CPU seconds of one warm call. */
#include <acb_calc.h>
#include <arb_hypgeom.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static arb_t argument, count_limit, theta, answer;
static slong bits;

static void poisson(void) { arb_hypgeom_gamma_upper(answer, count_limit, argument, 1, bits); }
static void exponential(void) { arb_exp(answer, argument, bits); }
static void logarithm(void) { arb_log(answer, argument, bits); }

/* exp(θ·e^(1−x) − x + (x − 1)/β), which is entire. */
static int integrand(acb_ptr out, const acb_t x, void *unused, slong order, slong precision) {
  acb_t offset;
  acb_init(offset);
  acb_sub_ui(offset, x, 1, precision);
  acb_neg(out, offset);
  acb_exp(out, out, precision);
  acb_mul_arb(out, out, theta, precision);
  acb_sub(out, out, x, precision);
  acb_div_arb(offset, offset, argument, precision);
  acb_add(out, out, offset, precision);
  acb_exp(out, out, precision);
  acb_clear(offset);
  return 0;
}

/* For β > 2 the integrand is below e^(−(x−1)/2), so what lies past the cut is under the last bit. */
static void cover_factor(void) {
  acb_t from, to, integral;
  arb_t factor;
  mag_t tolerance;
  acb_init(from), acb_init(to), acb_init(integral), arb_init(factor), mag_init(tolerance);
  arb_const_log2(theta, bits);
  arb_sub_ui(theta, theta, 1, bits);
  arb_neg(theta, theta);
  acb_one(from);
  acb_set_si(to, 1.39 * bits + 3);
  mag_set_ui_2exp_si(tolerance, 1, -bits);
  acb_calc_integrate(integral, integrand, NULL, from, to, bits, tolerance, NULL, bits);
  arb_add_error_mag(acb_realref(integral), tolerance);
  arb_div(answer, acb_realref(integral), argument, bits);
  arb_add_ui(answer, answer, 1, bits);
  arb_inv(factor, argument, bits);
  arb_exp(factor, factor, bits);
  arb_mul(answer, answer, factor, bits);
  acb_clear(from), acb_clear(to), acb_clear(integral), arb_clear(factor), mag_clear(tolerance);
}

/* Integrals from 0 to the argument. */
static int rational(acb_ptr out, const acb_t x, void *unused, slong order, slong precision) {
  acb_sqr(out, x, precision);
  acb_add_ui(out, out, 1, precision);
  acb_inv(out, out, precision);
  return 0;
}

static int oscillating(acb_ptr out, const acb_t x, void *unused, slong order, slong precision) {
  acb_exp(out, x, precision);
  acb_add(out, out, x, precision);
  acb_sin(out, out, precision);
  return 0;
}

static void integrate(acb_calc_func_t f) {
  acb_t from, to, integral;
  mag_t tolerance;
  acb_init(from), acb_init(to), acb_init(integral), mag_init(tolerance);
  acb_set_arb(to, argument);
  mag_set_ui_2exp_si(tolerance, 1, -bits);
  acb_calc_integrate(integral, f, NULL, from, to, bits, tolerance, NULL, bits);
  arb_set(answer, acb_realref(integral));
  acb_clear(from), acb_clear(to), acb_clear(integral), mag_clear(tolerance);
}

static void rational_integral(void) { integrate(rational); }
static void oscillating_integral(void) { integrate(oscillating); }

static const struct {
  const char *name;
  void (*run)(void);
} works[] = {{"poisson", poisson}, {"r", cover_factor}, {"exp", exponential}, {"log", logarithm},
             {"rational", rational_integral}, {"oscillating", oscillating_integral}};

int main(int count, char **words) {
  if (count != 4) return 2;
  void (*work)(void) = NULL;
  for (size_t i = 0; i < sizeof works / sizeof *works; i++)
    if (!strcmp(words[1], works[i].name)) work = works[i].run;
  if (!work) return 2;
  slong digits = atol(words[3]);
  arb_init(argument), arb_init(count_limit), arb_init(theta), arb_init(answer);
  /* The Poisson work is Pr[X < k], where k is the whole part of the mean. */
  arb_set_si(count_limit, atol(words[2]));
  /* Arb does not raise its own precision, so the least that gives the digits is found before the clock starts. */
  for (bits = digits * 3.322 + 8;; bits += bits / 16) {
    arb_set_str(argument, words[2], bits);
    work();
    if (arb_rel_accuracy_bits(answer) >= digits * 3.322 + 1) break;
  }
  double least = 1e9;
  for (long calls = 1, rounds = 0; rounds < 3;) {
    clock_t start = clock();
    for (long i = 0; i < calls; i++) work();
    double spent = (double)(clock() - start) / CLOCKS_PER_SEC;
    if (spent < 0.05) calls *= 2;
    else if (rounds++, spent / calls < least) least = spent / calls;
  }
  flint_printf("%s %g\n", arb_get_str(answer, digits + 2, ARB_STR_NO_RADIUS | ARB_STR_MORE), least);
  return 0;
}
