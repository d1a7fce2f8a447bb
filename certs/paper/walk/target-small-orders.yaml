format: 1
id: target-small-orders
kind: for-all
claim:
  defs:
    - s(r) = floor(sqrt(r))
    - E(r, A) = sum(j, A - s(r), A - 1, frac(j*frac(sqrt(r))))
  formula: s(n)^2 != n implies (greatest(A, 0, s(n), E(n, A)) - least(A, 0, s(n), E(n, A)) + (1 - frac(sqrt(n)))*(floor((n - s(n)^2)/2) + 1) < s(n) - 1 iff n > 10)
  from: 2
  to: 168
proof:
  parts:
    - {from: 2, to: 168}
