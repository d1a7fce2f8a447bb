# The skeleton of Theorem 2: the inequalities of Appendix A over the reals, and
# the cover of the orders. Here b is β, g is γ, and s is written in terms of them
# where they determine it.

- path: paper/estimates/lemma-14-gap.yaml
  cites: Cloitre 2026, Lemma 14
  args: [inequality, 0 < t/2 - s*b < 1/2, --def=t = (s + b)^2 - s^2, --var=s >= 1, --var=0 < b < 1]

- path: paper/estimates/lemma-14-floor.yaml
  cites: Cloitre 2026, Lemma 14
  args: [prove, floor(n/2 - d) = floor((n - 1)/2), --solve=d]

- path: paper/estimates/lemma-18-t${t}.yaml
  cites: Cloitre 2026, Lemma 18, the family t = ${t}
  cases: [{t: 1, least: 4, u: 0}, {t: 2, least: 3, u: 1}]
  args:
    - inequality
    - (s + b)^2 = s^2 + ${t} and (s >= ${least} implies s*b < 1 and s*(1 - s*b) + (1 - b)*(${u} + 1) < s - 1)
    - --def=s = (${t} - b^2)/(2*b)
    - --var=0 < b < 1

- path: paper/estimates/lemma-18-${name}.yaml
  cites: Cloitre 2026, Lemma 18, the family t = ${t}
  cases: [{name: t2s-1, t: 2*s - 1, v: 2, u: s - 1}, {name: t2s, t: 2*s, v: 1, u: s}]
  args:
    - inequality
    - >-
      (s + 1 - g)^2 = s^2 + ${t} and (s >= 3 implies s*g < 1
      and g*s + g*(${u} + 1) < s - 1 and (s - 1)*(1 - s*g) + g*(${u} + 1) < s - 1)
    - --def=s = (${v} + g^2)/(2*g) - 1
    - --var=0 < g < 1

- path: paper/estimates/lemma-18-steps.yaml
  cites: Cloitre 2026, proof of Lemma 18
  args:
    - inequality
    - >-
      (s >= 5 implies s^2 + 1 > 2*(2*s + 1)) and 17 > 8 + 2*sqrt(17) and 2*s^2 - 6*s + 1 > 0
      and (s - 1)^2 < s^2 + 2*s - 1 and s + 1 < s*(s - 1)
    - --var=s >= 3

# With eta = g*x and delta = z*(g + eta), the ranges hold every block of the lemma.
- path: paper/estimates/lemma-44-block-sum.yaml
  cites: Cloitre 2026, Lemma 44(b)
  args:
    - inequality
    - h >= L*delta + g*L*(L - 1)/2 - L/2 >= -h
    - --def=eta = g*x
    - --def=L = (1 - eta)/g
    - --def=delta = z*(g + eta)
    - --def=h = (1 - eta)*(g + eta)/(2*g)
    - --var=0 < g <= 1/2
    - --var=-1 < x < 1
    - --var=0 <= z < 1

- path: paper/estimates/lemma-44-small-angle.yaml
  cites: Cloitre 2026, Lemma 44(b)
  args: [inequality, (1 - eta)*(g + eta)/(2*g) < 1 - g, --def=eta = g*x, --var=0 < g <= 1/3, --var=-1 < x < 1]

# As y runs over the reals, so do eta and the length l.
- path: paper/estimates/lemma-44-squares.yaml
  cites: Cloitre 2026, Lemma 44(b, c)
  args:
    - inequality
    - (1 - eta)*(g + eta)/(2*g) <= (1 + g)^2/(8*g) and l/2*(1 - g*(l - 1)) <= (1 + g)^2/(8*g)
    - --def=eta = (1 - g)/2 + y
    - --def=l = (1 + g)/(2*g) + y
    - --var=0 < g <= 1/2
    - --var=y in (-inf, inf)

# t is r - s^2 for the order (s + b)^2, and v is 2s + 1 - t for the order (z + 1 - b)^2.
- path: paper/estimates/lemma-19-angle.yaml
  cites: Cloitre 2026, proof of Lemma 19, the lower bound on the angle
  args:
    - inequality
    - (s + b)^2 = s^2 + t and b*(2*s + 2) > 3 and (z + 1 - b)^2 = z^2 + 2*z + 1 - t and b*(2*z + 2) > 3
    - --def=s = (t - b^2)/(2*b)
    - --def=z = (t + b^2)/(2*b) - 1
    - --var=0 < b < 1
    - --var=t >= 3

- path: paper/estimates/lemma-19-first-bound.yaml
  cites: Cloitre 2026, proof of Lemma 19, the constants 4/27 and 9/8
  args:
    - inequality
    - b^2*(1 - b) <= 4/27 and (1 - b)*(t/2 + 1) <= s*b*(1 - b) + 9/8
    - --def=t = b*(2*s + b)
    - --var=0 < b < 1
    - --var=s >= 1

- path: paper/estimates/lemma-19-theta-large.yaml
  cites: Cloitre 2026, proof of Lemma 19, the bound 8/9
  args:
    - inequality
    - (g > 1/3 implies Theta((1 + g)^2/(8*g), 2) < 8/9) and (g <= 1/3 implies Theta(1 - g, 3) <= 11/16 < 8/9)
    - --def=Theta(K, m) = 2*K/m + g*(1 - g)
    - --var=1/4 < g <= 1/2

# m is any real above 1/g - 1, and so stands for floor(1/g).
- path: paper/estimates/lemma-19-theta-small.yaml
  cites: Cloitre 2026, proof of Lemma 19, the bound 8/9
  args:
    - inequality
    - 2*(1 - g)/m + g*(1 - g) <= 3*g < 8/9
    - --def=m = 1/g - 1 + y
    - --var=0 < g <= 1/4
    - --var=y >= 0

- path: paper/estimates/lemma-19-wide.yaml
  cites: Cloitre 2026, proof of Lemma 19, the threshold 74
  args: [inequality, 8/9*s + (1 + g)^2/(2*g) + 25/8 <= 8/9*s + 131/16 < s, --var=s >= 74, --var=1/8 <= g <= 1/2]

# s is any real with g > 3/(2s + 2).
- path: paper/estimates/lemma-19-narrow.yaml
  cites: Cloitre 2026, proof of Lemma 19, the threshold 18
  args:
    - inequality
    - 3*g*s + (1 + g)^2/(2*g) + 25/8 < 3*s/8 + 27*(s + 1)/64 + 25/8
    - --def=s = 3/(2*g) - 1 + y
    - --var=0 < g < 1/8
    - --var=y > 0

# The two bounds add up to the target. K and m stand for K(g) and floor(1/g).
- path: paper/estimates/lemma-19-assembly.yaml
  cites: Cloitre 2026, proof of Lemma 19, the constant 25/8
  args:
    - inequality
    - >-
      oscE + first - (s - 1) = s*Theta + (1 + g)^2/(2*g) + 25/8 - s and (1 - g)*(1 - (1 - g)) = g*(1 - g)
    - --def=oscE = 2*s*K/m + (1 + g)^2/(2*g) + 1
    - --def=first = s*g*(1 - g) + 9/8
    - --def=Theta = 2*K/m + g*(1 - g)
    - --var=s >= 74
    - --var=0 < g <= 1/2
    - --var=K > 0
    - --var=m >= 2

- path: paper/estimates/lemma-19-thresholds.yaml
  cites: Cloitre 2026, proof of Lemma 19, the thresholds 74 and 18
  args: [prove, (8/9*n + 131/16 < n iff n >= 74) and (3*n/8 + 27*(n + 1)/64 + 25/8 < n iff n >= 18)]

- path: paper/estimates/theorem-2-cover-small.yaml
  cites: Cloitre 2026, proof of Theorem 2
  args:
    - prove
    - >-
      (t(n) = 0 or n = 2 or computed(n) or boundary(n) or middle(n))
      and (n = 10 implies computed(n) and not boundary(n) and not middle(n))
      and (n in {5474, 5475} implies boundary(n) and not computed(n) and not middle(n))
    - --def=s(r) = floor(sqrt(r))
    - --def=t(r) = r - s(r)^2
    - --def=computed(r) = 3 <= r <= 5473
    - --def=boundary(r) = s(r) >= 3 and r != 10 and t(r) in {1, 2, 2*s(r) - 1, 2*s(r)}
    - --def=middle(r) = s(r) >= 74 and 3 <= t(r) <= 2*s(r) - 2
    - --from=2
    - --to=5476

- path: paper/estimates/theorem-2-boundary-as-cited.yaml
  cites: Cloitre 2026, proof of Theorem 2, as printed
  expect: refuted
  args:
    - prove
    - >-
      s(n) >= 3 and t(n) in {1, 2, 2*s(n) - 1, 2*s(n)} implies
      greatest(A, 0, s(n), E(n, A)) - least(A, 0, s(n), E(n, A)) + (1 - frac(sqrt(n)))*(floor(t(n)/2) + 1) < s(n) - 1
    - --def=s(r) = floor(sqrt(r))
    - --def=t(r) = r - s(r)^2
    - --def=E(r, A) = sum(j, A - s(r), A - 1, frac(j*sqrt(r)))
    - --from=2
    - --to=500
