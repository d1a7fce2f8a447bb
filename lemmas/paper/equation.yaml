# The equation itself: its continuous model, its reductions, squares and the full range.

# f(x) = c*x + d, and window(r) is the sum of f(x - j) over 0 <= j < r, by induction on r.
- path: paper/equation/theorem-5-window.yaml
  cites: Cloitre 2026, proof of Theorem 5
  args:
    - inequality
    - window(0) = 0 and window(r + 1) = window(r) + c*(x - r) + d
    - --def=window(k) = k*(c*x + d) - c*k*(k - 1)/2
    - --var=r >= 0
    - --var=c in (-inf, inf)
    - --var=d in (-inf, inf)
    - --var=x in (-inf, inf)

# The order is a^2. As u and y run over the reals, f runs over all affine maps.
- path: paper/equation/theorem-5-${name}.yaml
  cites: Cloitre 2026, ${place}
  cases:
    - {name: affine, place: Theorem 5, claim: "f(g(1)) - f(g(0)) = 1 and f(g(0)) = 0 iff u^2 = 1 and y = 0"}
    - {name: nested, place: "\"The continuous equation\", corrected", claim: "f(f(g(1))) - f(f(g(0))) = f(1) - f(0) and f(f(g(0))) = f(0) iff u = 0 or (u^2 = 1 and y = 0)"}
  args:
    - inequality
    - ${claim}
    - --def=f(x) = u/a*x + (u*a - 1)/2 + y
    - --def=g(x) = a^2*f(x) - u/a*a^2*(a^2 - 1)/2
    - --var=a > 1
    - --var=u in (-inf, inf)
    - --var=y in (-inf, inf)

- path: paper/equation/theorem-5-constant.yaml
  cites: Cloitre 2026, "The continuous equation", as printed
  args:
    - inequality
    - f(f(f(x) + f(x - 1))) = f(x) and f(1) - f(0) != 1/sqrt(2)
    - --def=f(z) = 0*z + d
    - --var=x in (-inf, inf)
    - --var=d in (-inf, inf)

# step(z, p) is floor(c*z + d) when p is the fractional part dropped, and q is the mean of those in the window.
- path: paper/equation/theorem-7-rates.yaml
  cites: Cloitre 2026, proof of Theorem 7
  args:
    - inequality
    - >-
      step(r*step(x, q) - c*r*(r - 1)/2, p) - x = (r*c^2 - 1)*x + c*r*(d - q - c*(r - 1)/2) + d - p
      and step(x, p) - step(y, q) = c*(x - y) + q - p
    - --def=step(z, dropped) = c*z + d - dropped
    - --var=r >= 2
    - --var=c > 0
    - --var=d in (-inf, inf)
    - --var=x in (-inf, inf)
    - --var=y in (-inf, inf)
    - --var=0 <= p < 1
    - --var=0 <= q < 1

- path: paper/equation/theorem-7-slope.yaml
  cites: Cloitre 2026, Theorem 7
  args:
    - inequality
    - all(k, 1, 4, c^(k - 1)*(a^2*c^2 - 1) = 0 iff c = 1/a)
    - --def=c = u/a
    - --var=a > 1
    - --var=u > 0

# The sets that the closed forms describe, to stand beside the sets proved from the definition.
- path: paper/equation/theorem-3-formula-r${r}.yaml
  cites: Cloitre 2026, Theorem 3 and Lemma 24, the closed forms
  orders: 2..30 non-square
  args:
    - prove
    - abs(d - alpha/2) <= (alpha - top + bottom)/(2*alpha*(alpha + 1)) and top/alpha = D(alpha - right) and bottom/alpha + 1 = D(right)
    - --def=alpha = sqrt(${r})
    - --def=low(j) = sum(i, 0, ${r - 1}, frac((j - i)/alpha))
    - --def=top = greatest(j, 0, ${r - 1}, low(j)) + 1
    - --def=bottom = least(j, 0, ${r - 1}, low(j))
    - --def=right = alpha/2 + (alpha - top + bottom)/(2*alpha*(alpha + 1))
    - --def=D(x) = x*(alpha + 1) - (${r} - 1)/2
    - --solve=d

- path: paper/equation/full-range-r7-shifts.yaml
  cites: Cloitre 2026, the full-range classification, other shifts
  args: [shifts, --order, "7", --from, "1"]

- path: paper/equation/remark-26-radius.yaml
  cites: Cloitre 2026, Remark 26
  args:
    - inequality
    - sqrt(3)/2 - rho = 2 - 2/sqrt(3) and sqrt(3)/2 + rho = (5*sqrt(3) - 6)/3
    - --def=rho = (3*sqrt(3) - 5)/(6 + 2*sqrt(3))

- path: paper/equation/remark-26-terms.yaml
  cites: Cloitre 2026, Remark 26
  args:
    - prove
    - 2 - 2/sqrt(5) <= d <= (25 - sqrt(5))/20 implies a(1) = 1 and a(2) = a(3) = a(4) = 2
    - --def=a(n) = floor(n/sqrt(5) + d)
    - --solve=d
