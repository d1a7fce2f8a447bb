format: 2
id: padded-window
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - padded(k) = if(k < 1, 0, a(k))
    - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
  formula: "forall n >= r: PaddedS(n) = S(n)"
proof:
  uses:
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: forall n >= r: PaddedS(n) = S(n)"
    - "obtain h: n from goal"
    - "case h1: 1 of sum_equal[j: if(j + 1 > n, 0, floor(d + c*n - c*j))][j: floor(d + c*n - c*j)](0, r - 1)"
    - contradiction h1, h.2
    - "obtain h2: i from h1"
    - "case h3: 2 of branch[: i + 1 > n](0, floor(d + c*n - c*i))"
    - arithmetic h.1 + h2.2 + tight(h3.1)
    - contradiction h3.2, h2.3
