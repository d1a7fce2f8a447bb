format: 2
id: first-arc-large
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
  formula: r >= 2 implies U >= 1 + 1/alpha
proof:
  uses:
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
  steps:
    - let peak(j) = if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies U >= 1 + 1/alpha"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: 0 < 1/alpha < 1"
    - "have h5: alpha > 1"
    - contradiction h3, h5
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "case h10: 2 of h4"
    - contradiction h10, h9
    - arithmetic h5 + h10*h6 + (-1)*h8
    - "case h5: 2 of sum_first[j: t - t*j - floor(t - t*j)](0, r - 1)"
    - arithmetic goal.1 + tight(h5)
    - "case h6: 3 of sum_at_least[j: t - t*j - floor(t - t*j)](0, 1, r - 1)"
    - arithmetic goal.1 + tight(h6)
    - "obtain h7: i from h6"
    - contradiction floor(t - t*i).1, h7.3
    - "aside h7: 0 >= floor(t)"
    - arithmetic h4.2 + floor(t).1 + tight(h7)
    - "have h8: Phi(1/alpha) >= 1/alpha"
    - arithmetic h8 + h5 + h6 + h7
    - "case h9: 2 of greatest[j: if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0)](1, r - 1)"
    - contradiction h9, goal.1
    - "case h10: 3 of h9.1(1)"
    - arithmetic h10
    - contradiction h10, goal.1
    - "have h11: peak(1) <= U"
    - contradiction h10, h11
    - "case h12: 2 of branch[: floor(t) >= 0](sum(j, 0, r - 1, t - t*j - floor(t - t*j)) + 1, 0)"
    - arithmetic goal.2 + h8 + h11 + h12.2
    - arithmetic h4.1 + floor(t).2 + tight(h12.1)
    - "aside h: 2 > r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0 and sqrt(r) != 0"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 2 of h.2"
    - contradiction h5, h.1
    - arithmetic h.1 + tight(h5)
    - arithmetic h4 + (-1)*h5
    - "obtain h6: j from h5"
    - "case h7: 3 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "case h8: 3 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "obtain h9: j1 from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h4 + (-1)*h10
