format: 2
id: morphic-wythoff
kind: morphic-bound
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - "a = {k >= 1 : w(k) = 0}"
    - r = (1 + sqrt(5))/2
  formula: "forall n >= 1: 0 < n*r - a(n) < 1"
  error: r*n - a(n)
  infimum: {value: 0}
  supremum: {value: 1}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(1 - sqrt(5), 2 - sqrt(5))"}
    - {letter: 1, interval: "(2 - sqrt(5), (3 - sqrt(5))/2)"}
---
format: 2
id: morphic-thue-morse
kind: morphic-bound
claim:
  defs:
    - t = word(0 -> 01, 1 -> 10; 0)
  formula: "forall n >= 0: abs(2*sum(k, 1, n, t(k)) - n) <= 1"
  error: sum(k, 1, n, t(k) - 1/2)
  infimum: {value: -1/2, at: 1}
  supremum: {value: 1/2, at: 3}
proof:
  power: 1
  depth: 2
---
format: 2
id: morphic-drift
kind: morphic-bound
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: a(n) - 8*n/5 < 1"
  refuted: true
  at: [60]
  least: true
  error: a(n) - 8*n/5
  infimum: {value: -4/5, at: 3}
proof:
  power: 1
  depth: 10
---
format: 2
id: morphic-constant
kind: morphic-bound
claim:
  defs: ["w = word(1 -> 12, 2 -> 2; 1)", "S(m) = sum(k, 1, m, w(k))"]
  formula: "forall n >= 1: S(n) = 2*n - 1"
  error: S(n) - 2*n
proof:
  power: 1
  depth: 0
---
format: 2
id: morphic-image
kind: morphic-bound
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 000)
    - "a = {k >= 1 : v(k) = 0}"
  formula: "forall n >= 1: -2 < n*((7 + sqrt(5))/6) - a(n) < 1"
  error: n*((7 + sqrt(5))/6) - a(n)
  infimum: {value: (-1 - sqrt(5))/3}
  supremum: {value: 1}
proof:
  power: 1
  depth: 1
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(1 - sqrt(5), 2 - sqrt(5))"}
    - {letter: 1, interval: "(2 - sqrt(5), (3 - sqrt(5))/2)"}
---
format: 2
id: morphic-no-unit
kind: morphic-bound
claim:
  defs:
    - w = word(0 -> 11, 1 -> 101; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*(2 + sqrt(3)) - a(n) < 4"
  error: n*(2 + sqrt(3)) - a(n)
  # No ends are claimed: the error nears them too slowly for a short prefix to confirm them.
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(2 - 2*sqrt(3), 2)"}
    - {letter: 1, interval: "(-2*sqrt(3), 3 - sqrt(3))"}
