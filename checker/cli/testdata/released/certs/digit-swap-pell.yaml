format: 1
id: digit-swap-pell
kind: digit-swap
cites: Cloitre 2026, Open problem 4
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
