format: 2
id: sum-add
kind: derivation
claim:
  arbitrary: [function f(x), function g(x)]
  formula: "forall a, b: sum(j, a, b, f(j) + g(j)) = sum(j, a, b, f(j)) + sum(j, a, b, g(j))"
proof:
  uses:
    - name: sum_linear
      id: sum-linear
      arbitrary: [function f(x), function g(x)]
      formula: "forall real p, q: forall a, b: sum(j, a, b, p*f(j) + q*g(j)) = p*sum(j, a, b, f(j)) + q*sum(j, a, b, g(j))"
  steps:
    - "have goal: forall a, b: sum(j, a, b, f(j) + g(j)) = sum(j, a, b, f(j)) + sum(j, a, b, g(j))"
    - "contradiction sum_linear[x: f(x)][x: g(x)](1, 1), goal"
