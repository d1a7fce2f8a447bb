format: 2
id: affine-window
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - f(x) = c*x + d
    - g(x) = sum(j, 0, r - 1, f(x - j))
  formula: "r >= 1 implies (forall real x: g(x) = r*(c*x + d) - c*r*(r - 1)/2)"
proof:
  uses:
    - name: sum_arithmetic
      id: sum-arithmetic
      formula: "forall real c, d: forall a, b: a - 1 <= b implies sum(j, a, b, c*j + d) = (b - a + 1)*(c*(a + b)/2 + d)"
  steps:
    - "have goal: r >= 1 implies (forall real x: g(x) = r*(c*x + d) - c*r*(r - 1)/2)"
    - "obtain h: x from goal.2"
    - "case h1: 2 of sum_arithmetic(-c, d + c*x, 0, r - 1)"
    - arithmetic goal.1 + tight(h1)
    - contradiction h1, h
