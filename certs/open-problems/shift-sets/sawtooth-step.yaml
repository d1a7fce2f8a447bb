format: 2
id: sawtooth-step
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real theta: Phi(theta) - Phi(theta - 1/alpha) = if(frac(theta) >= beta, beta, beta - 1))"
proof:
  uses:
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
    - name: sum_shift
      id: sum-shift
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
  steps:
    - let t = floor(sqrt(r))
    - "have goal: r >= 1 implies (forall real theta: Phi(theta) - Phi(theta - 1/alpha) = if(frac(theta) >= beta, beta, beta - 1))"
    - "obtain h: theta from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - arithmetic h4 + h3
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - let t1 = 1/sqrt(r)
    - "have h7: r/alpha = alpha"
    - "case h8: 2 of h7"
    - arithmetic h8 + (-t1)*h2.2 + (sqrt(r))*h6
    - arithmetic h8 + (t1)*h2.2 + (-sqrt(r))*h6
    - "case h8: 2 of sum_first[j: theta - t1*j - floor(theta - t1*j)](0, r)"
    - arithmetic goal.1 + tight(h8)
    - "case h9: 2 of sum_last[j: theta - t1*j - floor(theta - t1*j)](0, r)"
    - arithmetic goal.1 + tight(h9)
    - "have h10: Phi(theta) - Phi(theta - 1/alpha) = frac(theta) - frac(theta - r/alpha)"
    - "fact h11: sum_shift[j: theta - t1*j - floor(theta - t1*j)](1, 0, r - 1)"
    - "case h12: 2 of h10"
    - arithmetic (-1)*h11 + h8 + h12 + (-1)*h9
    - arithmetic h11 + (-1)*h8 + h12 + h9
    - let t2 = floor(theta - r*t1)
    - "fact h11: floor(theta - r*t1)"
    - "aside h12: t + t2 + 1 >= floor(theta)"
    - arithmetic (-1)*h7 + floor(sqrt(r)).2 + floor(theta).1 + h11.2 + tight(h12)
    - "fact h13: branch[: t + theta >= sqrt(r) + floor(theta)](sqrt(r) - t, sqrt(r) - t - 1)"
    - "case h14: 2 of h"
    - "case h15: 2 of h13"
    - "aside h16: t + t2 >= floor(theta)"
    - arithmetic (-1)*h7 + h11.2 + h15.1 + tight(h16)
    - arithmetic h7 + h10 + h14 + (-1)*h15.2 + h16
    - arithmetic h7 + h10 + h14 + (-1)*h15.2 + h12
    - "case h15: 2 of h13"
    - "aside h16: t + t2 >= floor(theta) + 1"
    - arithmetic (-1)*h7 + (-1)*h10 + h14 + h15.2 + tight(h16)
    - arithmetic h7 + floor(sqrt(r)).1 + floor(theta).2 + h11.1 + h16
    - "aside h16: t + t2 >= floor(theta)"
    - arithmetic (-1)*h7 + (-1)*h10 + h14 + h15.2 + tight(h16)
    - arithmetic h7 + h11.1 + h15.1 + h16
    - "aside h: 1 > r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0 and (sqrt(r) + floor(theta) > t + theta or r >= 0) and (t + theta >= sqrt(r) + floor(theta) or r >= 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "case h5: 1 of h4"
    - arithmetic h.1 + tight(h5)
    - arithmetic h3 + (-1)*h5
    - arithmetic h.1 + tight(h5.2)
    - arithmetic h.1 + tight(h5.2)
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
