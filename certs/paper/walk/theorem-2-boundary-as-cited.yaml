format: 1
id: theorem-2-boundary-as-cited
kind: counterexample
cites: Cloitre 2026, proof of Theorem 2, as printed
claim:
  defs:
    - s(r) = floor(sqrt(r))
    - t(r) = r - s(r)^2
    - E(r, A) = sum(j, A - s(r), A - 1, frac(j*sqrt(r)))
  formula: s(n) >= 3 and (t(n) = 1 or t(n) = 2 or t(n) = 2*s(n) - 1 or t(n) = 2*s(n)) implies greatest(A, 0, s(n), E(n, A)) - least(A, 0, s(n), E(n, A)) + (1 - frac(sqrt(n)))*(floor(t(n)/2) + 1) < s(n) - 1
  from: 2
  at: 10
  least: true
proof:
  parts:
    - {from: 2, to: 9}
