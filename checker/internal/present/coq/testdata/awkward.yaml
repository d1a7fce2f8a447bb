# Names that Coq or the prelude has a use for, ids that collide, and symbols of every arity.
format: 2
id: sum
kind: derivation
claim:
  arbitrary: [integer Z, "function fun(x, y)", real R, condition Prop, "condition match(x, y)"]
  defs:
    - "in(let, unused) = fun(let, R) - Z"
    - "power = in(Z, 0)"
    - "S = power + 1"
  formula: "forall IZR: Prop and match(IZR, S) implies match(IZR, fun(Z, R) - Z + 1)"
proof:
  steps:
    - "have goal: forall IZR: Prop and match(IZR, S) implies match(IZR, fun(Z, R) - Z + 1)"
    - "obtain h: O from goal"
    - contradiction h.2, h.3
---
format: 2
id: 1.a
kind: derivation
claim:
  formula: "forall real y: (exists k: k > y) and 0 = 0 and y > 2 implies y - 2 > 0"
proof:
  uses:
    - name: row
      id: sum
      arbitrary: [integer a, "function f(x, y)", real b, condition C, "condition P(x, y)"]
      formula: "forall i: C and P(i, f(a, b) - a + 1) implies P(i, f(a, b) - a + 1)"
  steps:
    - "have goal: forall real y: (exists k: k > y) and 0 = 0 and y > 2 implies y - 2 > 0"
    - "obtain h: u from goal"
    - "case c: 4 of row[x, y: x - 2*y][: (exists k: k > u) and 0 = 0][x, y: y > x](7, -u/2, 3)"
    - contradiction c, h.1
    - contradiction c, h.2
    - contradiction c, h.3
    - contradiction c, h.4
---
format: 2
id: 1-a
kind: derivation
claim:
  formula: "-2^2 + (-2)^2 + 2^-2 - -0 + 2^(1 + 1) = 17/4"
proof:
  steps:
    - "have goal: 0 = 0"
    - "case c: 1 of goal"
    - arithmetic c
    - arithmetic c
---
format: 2
id: law-floor
kind: derivation
claim:
  formula: "forall real x: x^2 - 2*x + 2 > 0"
proof:
  steps:
    - "have goal: forall real x: x^2 - 2*x + 2 > 0"
    - "obtain h: x from goal"
    - arithmetic h + (x - 1)^2 + 0*(x)
