format: 2
id: automata-cover
kind: automata
claim:
  defs:
    - A(k) = floor(k*(1 + sqrt(5))/2)
    - "Has(x) = exists i >= 1: A(i) = x"
  formula: "forall n >= 1: Has(n) or Has(n + 1)"
proof:
  slope: (-1 + sqrt(5))/2
  shared: [Has]
---
format: 2
id: automata-sums
kind: automata
claim:
  defs:
    - A(k) = floor(k*(1 + sqrt(5))/2)
  formula: "forall n >= 2: exists i, j >= 1: A(i) + A(j) = n"
  refuted: true
  at: [3]
  least: true
proof:
  slope: (-1 + sqrt(5))/2
---
format: 2
id: automata-witness
kind: automata
claim:
  formula: "exists x, y >= -2: floor(x*sqrt(2)) + 2 = 3*y and x != y"
  at: [-1, 0]
  least: true
proof:
  slope: -1 + sqrt(2)
---
format: 2
id: automata-digits
kind: automata
claim:
  formula: 'forall n >= 0: pell(n) matches ".*1" implies pell(n - 1) matches "[0-2]*0"'
proof:
  slope: -1 + sqrt(2)
---
format: 2
id: automata-false
kind: automata
claim:
  formula: "exists n: floor(n*sqrt(3)) - floor((n - 1)*sqrt(3)) > 2"
  refuted: true
proof:
  slope: -1 + sqrt(3)
