format: 2
id: window-before-order
kind: derivation
claim:
  defs:
    - a(r, k) = if(k < 1, 0, floor(k/sqrt(r) + sqrt(r)/2))
    - S(r, n) = sum(j, 0, r - 1, a(r, n - j))
  formula: "forall m, n: 1 <= n <= m implies S(m, n) = sum(k, 1, n, a(m, k))"
proof:
  uses:
    - name: sum_constant
      id: sum-constant
      formula: "forall real c: forall a, b: a - 1 <= b implies sum(j, a, b, c) = (b - a + 1)*c"
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
    - name: sum_reverse
      id: sum-reverse
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(k - j)) = sum(j, k - b, k - a, f(j))"
    - name: sum_split
      id: sum-split
      arbitrary: [function f(x)]
      formula: "forall a, m, b: a - 1 <= m <= b implies sum(j, a, b, f(j)) = sum(j, a, m, f(j)) + sum(j, m + 1, b, f(j))"
  steps:
    - "have goal: forall m, n: 1 <= n <= m implies S(m, n) = sum(k, 1, n, a(m, k))"
    - "obtain h: m from goal"
    - "obtain h1: n from h"
    - "case h2: 2 of sum_constant(0, n - m + 1, 0)"
    - contradiction h2, h1.2
    - let t = 1/sqrt(m)
    - "case h3: 2 of sum_equal[k: if(1 > k, 0, floor(sqrt(m)/2 + t*k))][k: 0](n - m + 1, 0)"
    - "obtain h4: i from h3"
    - "case h5: 2 of branch[: 1 > i](0, floor(sqrt(m)/2 + t*i))"
    - contradiction h5.2, h4.3
    - arithmetic h4.2 + h5.1
    - "have h4: sum(k, n - m + 1, 0, a(m, k)) = 0"
    - "case h5: 2 of h4"
    - arithmetic h2 + h3 + tight(h5)
    - arithmetic (-1)*h2 + (-1)*h3 + tight(h5)
    - "case h5: 3 of sum_split[k: if(1 > k, 0, floor(sqrt(m)/2 + t*k))](n - m + 1, 0, n)"
    - contradiction h5, h1.2
    - arithmetic h1.1 + tight(h5)
    - "fact h6: sum_reverse[k: if(1 > k, 0, floor(sqrt(m)/2 + t*k))](n, 0, m - 1)"
    - "case h7: 2 of h1.3"
    - arithmetic h6 + h4 + h5 + tight(h7)
    - arithmetic (-1)*h6 + (-1)*h4 + (-1)*h5 + tight(h7)
    - "aside h: forall m: forall n: 1 > n or n > m or (forall j: 0 > j or j + 1 > m or j + 1 > n or m >= 0 and sqrt(m) != 0) and (forall k: 1 > k or k > n or 1 > k or m >= 0 and sqrt(m) != 0)"
    - "obtain h1: m from h"
    - "obtain h2: n from h1"
    - "aside h3: m >= 0"
    - arithmetic h2.1 + h2.2 + tight(h3)
    - "case h4: 2 of root(m)"
    - contradiction h4, h3
    - "aside h5: m >= 1"
    - arithmetic h2.1 + h2.2 + tight(h5)
    - "aside h6: sqrt(m) >= 1"
    - arithmetic h6 + h5 + h4.1*h6 + h4.2
    - "case h7: 2 of h2.3"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.4"
    - arithmetic h2.1 + h2.2 + tight(h9)
    - arithmetic h6 + (-1)*h9
    - "obtain h8: k from h7"
    - "case h9: 2 of h8.4"
    - arithmetic h2.1 + h2.2 + tight(h9)
    - arithmetic h6 + (-1)*h9
