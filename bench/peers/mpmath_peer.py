"""Usage: mpmath_peer.py WORK ARGUMENT DIGITS. Prints the answer and the least CPU seconds of one warm call."""
import sys
import time

from mpmath import mp, mpf

work, argument, digits = sys.argv[1:]
mp.dps = int(digits) + 3


def cover_factor(beta):
    theta = 1 - mp.log(2)
    integral = mp.quad(lambda x: mp.exp(theta * mp.exp(1 - x) - x + (x - 1) / beta), [1, mp.inf])
    return mp.exp(1 / beta) * (1 + integral / beta)


def poisson(mean):
    return mp.gammainc(int(mean), mean, mp.inf, regularized=True)


function = {"poisson": poisson, "r": cover_factor, "exp": mp.exp, "log": mp.log}[work]
x = int(argument) if work == "poisson" and argument.isdigit() else mpf(argument)
answer = function(x)

times, count = [], 1
while len(times) < 3:
    start = time.process_time()
    for _ in range(count):
        function(x)
    spent = time.process_time() - start
    if spent < 0.05:
        count *= 2
    else:
        times.append(spent / count)
print(mp.nstr(answer, int(digits) + 2), min(times))
