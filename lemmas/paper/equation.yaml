# The equation itself: its continuous model, its reductions, squares and the full range.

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
