format: 1
id: zeckendorf
kind: digit-swap
claim:
  slope: (-1 + sqrt(5))/2
  offset: (-1 + sqrt(5))/2
  quotients: [1]
  weights: [1, 2]
  swapped: [1, 1]
  largest-digit: 1
  condition: e + f <= 1
proof:
  ratio: (1 - sqrt(5))/2
  invariant:
    - {position: 1, digit: 0, interval: "(2 - sqrt(5), (3 - sqrt(5))/2)"}
    - {position: 1, digit: 1, interval: "((1 - sqrt(5))/2, 2 - sqrt(5))"}
---
format: 1
id: pell
kind: digit-swap
claim:
  slope: sqrt(2)/2
  offset: sqrt(2)/2
  quotients: [2]
  weights: [1, 3]
  swapped: [1, 2]
  largest-digit: 2
proof:
  ratio: 1 - sqrt(2)
  invariant:
    - {position: 1, digit: 0, interval: "((4 - 3*sqrt(2))/2, (2 - sqrt(2))/2)"}
    - {position: 1, digit: 1, interval: "(1 - sqrt(2), 0)"}
    - {position: 1, digit: 2, interval: "(-sqrt(2)/2, (-2 + sqrt(2))/2)"}
---
format: 1
id: period-two
kind: digit-swap
claim:
  slope: -1 + sqrt(3)
  offset: -1 + sqrt(3)
  quotients: [1, 2]
  weights: [1, 3]
  swapped: [1, 2]
  largest-digit: 2
  condition: f + min(e, 1) <= nth(k, 1, 2)
  first: e <= 2
proof:
  ratio: 2 - sqrt(3)
  invariant:
    - {position: 1, digit: 0, interval: "(5 - 3*sqrt(3), 2 - sqrt(3))"}
    - {position: 1, digit: 1, interval: "(3 - 2*sqrt(3), 5 - 3*sqrt(3))"}
    - {position: 1, digit: 2, interval: "(1 - sqrt(3), 3 - 2*sqrt(3))"}
    - {position: 2, digit: 0, interval: "(5 - 3*sqrt(3), 7 - 4*sqrt(3))"}
    - {position: 2, digit: 1, interval: "(7 - 4*sqrt(3), 2 - sqrt(3))"}
    - {position: 2, digit: 2, interval: "(2 - sqrt(3), -3 + 2*sqrt(3))"}
